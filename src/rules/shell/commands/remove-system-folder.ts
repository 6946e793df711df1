import { code } from '../../../messages/wording';
import type { CheckedScript } from '../../../model/checked-scripts';
import { callsTo } from '../../../shell/analysis/calls';
import { flatPartsOf, isExpansion, isGlob, isParameter, shapeOf, textOfPart } from '../../../shell/analysis/words';
import type { CommandArgument, WordPart } from '../../../shell/nodes';
import { UNKNOWN_MARK } from '../../../source/value';
import { defineRule } from '../../rule';
import { isNeverEmpty } from '../emptiness';
import { wordCountAt } from '../environment';
import { expansionName } from '../subjects';

const VITAL = /^\/(?:bin|dev|etc|lib|usr|usr\/bin|var|var\/lib)?$/;
/** An image may do without these. */
const DISPENSABLE = /^\/(?:boot|home|media|mnt|usr\/local|usr\/share)$/;

interface Removal {
  readonly word: CommandArgument;
  /** What is removed if every expansion in the word is empty. */
  readonly folder: string;
  readonly expansions: readonly WordPart[];
}

function mayBeEmpty({ run }: CheckedScript, part: WordPart): boolean {
  if (!isParameter(part)) return part.type === 'CommandExpansion';
  return !isNeverEmpty(run, part) && !['word', 'words'].includes(wordCountAt(run, part));
}

/** The word with empty expansions, once for each choice in its first braces. */
function emptiedPaths(checked: CheckedScript, word: CommandArgument): string[] {
  const parts = flatPartsOf(word);
  if (parts.length === 0) return [shapeOf(word)];
  const braces = parts.find(({ type }) => type === 'BraceExpansion');
  const texts = parts.map((part) => (mayBeEmpty(checked, part) ? '' : textOfPart(part)));
  const path = texts.join('');
  if (braces === undefined) return [path];
  const choices = braces.text.slice(1, -1).split(',');
  return choices.map((choice) => path.replace(UNKNOWN_MARK, () => choice));
}

function folderOf(path: string): string | undefined {
  const names = path.split('/').filter((name) => name !== '');
  if (/^\*+$/.test(names.at(-1) ?? '')) names.pop();
  const folder = `/${names.join('/')}`;
  return path.startsWith('/') && (VITAL.test(folder) || DISPENSABLE.test(folder)) ? folder : undefined;
}

function removalsIn(checked: CheckedScript): Removal[] {
  const words = callsTo(checked.script, 'rm').flatMap((call) =>
    call.hasFlag('-r', '-R', '--recursive') ? call.operands : [],
  );
  return words.flatMap((word) => {
    const folder = emptiedPaths(checked, word).map(folderOf).find(Boolean);
    return folder === undefined ? [] : [{ word, folder, expansions: flatPartsOf(word).filter(isExpansion) }];
  });
}

function isPlainPath({ word, expansions }: Removal): boolean {
  return expansions.length === 0 && !flatPartsOf(word).some(isGlob);
}

export const removeSystemFolder = defineRule({
  id: 'shellcheck/SC2114',
  name: 'remove-system-folder',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Do not remove a system folder.',
  why: 'It is most often a stray space in a longer path, and it breaks the image.',
  examples: { bad: 'RUN rm -rf /usr /share/doc', good: 'RUN rm -rf /usr/share/doc' },

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script } = checked;
      for (const { word, folder } of removalsIn(checked).filter(isPlainPath)) {
        const message = `Check this path: it removes all of ${code(folder)}.`;
        report({ at: script.spanOf(word), subject: folder, message, isMinor: DISPENSABLE.test(folder) });
      }
    }
  },
});

export const removeByEmptyVariable = defineRule({
  id: 'shellcheck/SC2115',
  name: 'remove-by-empty-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Guard a variable in the path of `rm -r` with `${name:?}`.',
  why: 'If it is empty, the rest of the path names a system folder. A variable that has a known value or a default is not reported.',
  examples: { bad: 'ARG PREFIX\nRUN rm -rf "$PREFIX/lib"', good: 'ARG PREFIX\nRUN rm -rf "${PREFIX:?}/lib"' },

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script } = checked;
      for (const { word, folder, expansions } of removalsIn(checked).filter((removal) => !isPlainPath(removal))) {
        const [first] = expansions;
        const removes = `this removes all that is in ${code(folder)}`;
        if (first === undefined) {
          report({
            at: script.spanOf(word),
            subject: folder,
            message: `Check the path: ${removes}.`,
            isMinor: DISPENSABLE.test(folder),
          });
          continue;
        }
        report({
          at: script.spanOf(word),
          subject: expansionName(first),
          message: `Guard the path with \`\${name:?}\`: if ${code(first.text)} is empty, ${removes}.`,
          isMinor: expansions.some((part) => isParameter(part) && wordCountAt(checked.run, part) === 'likely-word'),
        });
      }
    }
  },
});
