import type { ScriptRun } from '../../../model/runs';
import type { Unquoted } from '../../../shell/analysis/places';
import { wordCountOfOutput } from '../../../shell/analysis/word-count';
import { isList, isParameter, partsOf } from '../../../shell/analysis/words';
import type { ShellNode, Word, WordPart } from '../../../shell/nodes';
import { memoize } from '../../../source/memoize';
import { type Edit, insertBefore } from '../../edits';
import { wordCountAt } from '../environment';
import { doubleQuote, spanInside } from '../script-edits';

/** People leave `--prefix=`, `name=` and `-j` outside the quotes. */
const OPTION_NAME = /^(?:[\w.-]+=|-[A-Za-z](?=[$`]))/;

function meansTheSameInQuotes(run: ScriptRun, part: WordPart): boolean {
  if (part.type === 'Literal') return !/[\\~{}[\]"']/.test(part.text);
  if (isParameter(part)) return !isList(part) && !/["']/.test(part.text) && wordCountAt(run, part) !== 'words';
  if (part.type === 'CommandExpansion') return wordCountOfOutput(part) !== 'words' && !/^`.*["\\]/s.test(part.text);
  return part.type === 'ArithmeticExpansion';
}

const quotableWordsOf = memoize((run: ScriptRun) => {
  const words = run.script.all('Word').filter((word) => partsOf(word).every((part) => meansTheSameInQuotes(run, part)));
  return new Set<Word>(words);
});

/** Quotes the whole word, as in `"tool-$arch.tgz"`. Beside a wildcard, a `~` or other quotes, only the expansion. */
export function quoteWord(run: ScriptRun, { node, word }: Unquoted<ShellNode>): Edit[] | undefined {
  const { script } = run;
  if (!quotableWordsOf(run).has(word)) return doubleQuote(script, node);
  const [, closing] = doubleQuote(script, word) ?? [];
  const start = OPTION_NAME.exec(word.text)?.[0].length ?? 0;
  return closing && [insertBefore(spanInside(script, word, start, 1), '"'), closing];
}
