import { parseLooseArray } from '../../dockerfile/loose-array';
import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import { UNKNOWN_MARK } from '../../source/value';
import { insertAfter } from '../edits';
import { defineRule } from '../rule';
import { fileNameOf, pathText } from './paths';

function mayBeFolder(step: Step<'COPY' | 'ADD'>): boolean {
  const path = pathText(step, step.instruction.destination);
  const workdir = step.state.workdir?.shape;
  return (
    ['', '.', '..'].includes(fileNameOf(path)) ||
    path.endsWith(UNKNOWN_MARK) ||
    [path, `${path}/`].some((folder) => folder === workdir)
  );
}

/** With `--from build` or a broken JSON array, other words pass for sources. Another rule reports that. */
function isMisread({ instruction: { flags, argumentText, sources } }: Step<'COPY' | 'ADD'>): boolean {
  const lacksValue = flags.some(
    ({ name, value }) => value === undefined && ['from', 'chown', 'chmod', 'exclude', 'checksum'].includes(name),
  );
  return lacksValue || (sources[0]?.text.startsWith('[') === true && parseLooseArray(argumentText) !== undefined);
}

/** Docker takes a comment or a flag after the first source for more sources. */
function adviceOnStrayWord({ instruction: { sources, destination } }: Step<'COPY' | 'ADD'>): string | undefined {
  const stray = [...sources, destination].find(({ text }) => /^(?:#|--\w)/.test(text))?.text;
  if (stray === undefined) return undefined;
  const advice = stray.startsWith('#')
    ? 'Move the comment to a line of its own'
    : `Move ${code(stray)} before the sources`;
  return `${advice}: here Docker takes it for a path.`;
}

export const copyManyToFolder = defineRule({
  id: 'hadolint/DL3021',
  name: 'copy-many-to-folder',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'error',
  summary: 'End the destination with `/` when `COPY` has several sources.',
  why: 'Unless that folder already exists, BuildKit takes the destination for a file, and each source overwrites the one before. The legacy builder refuses the line. `.` and the working directory are known to be folders.',
  examples: { bad: 'COPY go.mod go.sum /src', good: 'COPY go.mod go.sum /src/' },
  fixable: 'unsafe',
  fixTitle: 'End the destination with `/`',

  check({ steps, report }) {
    for (const step of steps('COPY', 'ADD')) {
      const { sources, heredocs, destination } = step.instruction;
      if (sources.length + heredocs.length < 2 || mayBeFolder(step) || isMisread(step)) continue;
      const otherAdvice = adviceOnStrayWord(step);
      const isEditable = destination.isVerbatim() && !/["'\\]/.test(destination.text);
      report({
        at: destination,
        subject: destination.text,
        message: otherAdvice ?? `End ${code(destination.text)} with \`/\`: several sources need a folder to go to.`,
        fix: isEditable && otherAdvice === undefined ? insertAfter(destination, '/') : undefined,
      });
    }
  },
});
