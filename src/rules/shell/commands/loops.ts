import { code } from '../../../messages/wording';
import { callOf, stagesInside } from '../../../shell/analysis/calls';
import { mayBeSeveral, partsOf } from '../../../shell/analysis/words';
import type { NodeOf, Word } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';

const PRINTS_LINES: ReadonlySet<string> = new Set(['awk', 'cat', 'cut', 'egrep', 'fgrep', 'grep', 'sed', 'sort']);

interface ShortLoop {
  readonly loop: NodeOf<'For'>;
  readonly word: Word;
  /** The programs of the pipeline, if the word is one unquoted `$(…)`. */
  readonly programs: readonly string[];
}

/** The loops whose list is written as one word. */
function shortLoopsIn(script: Script): ShortLoop[] {
  return script.all('For').flatMap((loop) => {
    const [word, ...others] = loop.wordlist ?? [];
    if (word === undefined || others.length > 0) return [];
    const parts = partsOf(word);
    const stages = parts.length === 1 ? stagesInside(parts[0]) : [];
    return [{ loop, word, programs: stages.map((stage) => callOf(stage)?.name ?? '') }];
  });
}

export const loopOverFind = defineRule({
  id: 'shellcheck/SC2044',
  name: 'loop-over-find',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Use `find -exec` in place of a loop over its output.',
  why: 'The loop splits file names at spaces.',
  examples: {
    bad: 'RUN for file in $(find /app -name "*.so"); do strip "$file"; done',
    good: 'RUN find /app -name "*.so" -exec strip {} +',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { loop, word, programs } of shortLoopsIn(script)) {
        if (programs.join('|') !== 'find') continue;
        report({
          at: script.spanOf(word),
          subject: loop.name.text,
          message: 'Use `find -exec`: this loop splits file names at spaces.',
        });
      }
    }
  },
});

export const loopOverLs = defineRule({
  id: 'shellcheck/SC2045',
  name: 'loop-over-ls',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'error',
  summary: 'Loop over a pattern, not over the output of `ls`.',
  why: 'The loop splits file names at spaces, and a pattern needs no program.',
  examples: {
    bad: 'RUN for file in $(ls ./*.diff); do git apply "$file"; done',
    good: 'RUN for file in ./*.diff; do git apply "$file"; done',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { loop, word, programs } of shortLoopsIn(script)) {
        if (programs.join('|') !== 'ls') continue;
        const message = 'Loop over a pattern such as `./*`: this loop splits file names at spaces.';
        report({ at: script.spanOf(word), subject: loop.name.text, message });
      }
    }
  },
});

export const loopOverLines = defineRule({
  id: 'shellcheck/SC2013',
  name: 'loop-over-lines',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Read lines with `while read`.',
  why: 'A `for` loop runs once for each word, not for each line, and expands `*` in them.',
  examples: {
    bad: 'RUN for path in $(cat folders); do mkdir "$path"; done',
    good: 'RUN while read -r path; do mkdir "$path"; done < folders',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { loop, word, programs } of shortLoopsIn(script)) {
        if (programs.length === 0 || !programs.every((program) => PRINTS_LINES.has(program))) continue;
        report({
          at: script.spanOf(word),
          subject: loop.name.text,
          message: 'Use `while read -r` for lines: this loop runs over words.',
        });
      }
    }
  },
});

export const loopRunsOnce = defineRule({
  id: 'shellcheck/SC2043',
  name: 'loop-runs-once',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Give a loop more than one value.',
  why: 'A loop over one fixed word runs once. Often a `$`, a `$(…)` or a `/*` is missing.',
  examples: {
    bad: 'ARG LOCALES\nRUN for name in LOCALES; do locale-gen "$name"; done',
    good: 'ARG LOCALES\nRUN for name in $LOCALES; do locale-gen "$name"; done',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { loop, word } of shortLoopsIn(script)) {
        const isAllQuoted = word.parts?.every(({ type }) => type.endsWith('Quoted'));
        if (isAllQuoted || mayBeSeveral(word)) continue;
        const message = `This loop runs once, for ${code(word.text)}. Is a \`$\` or a \`*\` missing?`;
        report({ at: script.spanOf(word), subject: loop.name.text, message });
      }
    }
  },
});
