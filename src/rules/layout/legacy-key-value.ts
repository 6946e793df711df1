import type { Dockerfile, Pair, Word } from '../../dockerfile/nodes';
import { parseTemplate } from '../../dockerfile/template';
import { splitQuotedWords } from '../../dockerfile/words';
import { code } from '../../messages/wording';
import type { SourceFile } from '../../source/source-file';
import { type Edit, insertAfter, replace } from '../edits';
import { leadOf } from '../formatting';
import { defineRule } from '../rule';

/** After `=`, the value must be one word. One with blanks gets quotes, unless it has quotes or escapes of its own. */
function withEquals({ key, value }: Pair, { file, escape }: Dockerfile): Edit[] | undefined {
  const gap = { start: key.span.end, end: value.span.start };
  if (file.slice(gap).trim() !== '' || parseTemplate(value.text, { escape, hasQuotes: true }).fault) return undefined;
  if (splitQuotedWords(value, escape).length === 1) return [replace(gap, '=')];
  const isPlain = !/['"]/.test(value.text) && !value.text.includes(escape);
  return isPlain ? [replace(gap, '="'), insertAfter(value, '"')] : undefined;
}

/** Whether a word in the middle of a value looks like the key of a pair of its own. */
function looksLikeKey(word: Word, next: Word | undefined, file: SourceFile): boolean {
  if (/^[A-Z][A-Z\d_]*=/.test(word.text)) return true;
  if (next === undefined || file.lineAt(next.span.start) !== file.lineAt(word.span.start)) return false;
  const startsLine = leadOf(file, word.span).trim() === '';
  return (
    /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(word.text) || (startsLine && /^(?:[A-Z]+|[a-z]+(?:\.[\w-]+){2,})$/.test(word.text))
  );
}

/** Advice for a value that holds more than its author meant. Quotes around it would only hide the mistake. */
function adviceOnMistake({ key, value }: Pair, { file, escape }: Dockerfile): string | undefined {
  if (value.text.startsWith('='))
    return `Write ${code(`${key.text}=…`)}: with a space before it, the \`=\` becomes a part of the value.`;
  const outcome = `Docker takes it for a part of the value of ${code(key.text)}`;
  const words = splitQuotedWords(value, escape).slice(1);
  if (words.some(({ text }) => text.startsWith('#'))) return `Move the comment to a line of its own: ${outcome}.`;
  const second = words.find((word, index) => looksLikeKey(word, words[index + 1], file));
  return (
    second &&
    `Write each pair as \`key=value\`. If ${code(second.text.replace(/=.*/, ''))} starts a second one, ${outcome}.`
  );
}

export const legacyKeyValueFormat = defineRule({
  id: 'buildkit/LegacyKeyValueFormat',
  name: 'legacy-key-value',
  category: 'maintainability',
  severity: 'style',
  summary: 'Write `ENV` and `LABEL` as `key=value`.',
  why: 'The form with a space is deprecated. It takes the rest of the line as the value, also what looks like a second pair.',
  examples: { bad: 'ENV LANG C.UTF-8', good: 'ENV LANG=C.UTF-8' },
  fixable: 'safe',
  fixTitle: 'Rewrite as `key=value`',

  check({ steps, dockerfile, report }) {
    for (const { kind, pairs, isLegacyForm } of steps('ENV', 'LABEL').map(({ instruction }) => instruction)) {
      const [pair] = pairs;
      if (!isLegacyForm || pair === undefined) continue;
      const subject = pair.key.text;
      const mistake = adviceOnMistake(pair, dockerfile);
      report({
        at: pair.key,
        subject,
        message: mistake ?? `Write ${code(`${kind} ${subject}=…`)}: the form with a space is deprecated.`,
        fix: mistake === undefined ? withEquals(pair, dockerfile) : undefined,
      });
    }
  },
});
