import { frontendHas } from '../../dockerfile/frontend';
import { type Dockerfile, flagOf } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { isStep, type Step } from '../../model/model';
import type { Run } from '../../model/runs';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { modeOf } from '../../shell/file-changes';
import * as posix from '../../source/posix-path';
import { type Edit, insertAfter, remove } from '../edits';
import { holdsComments } from '../formatting';
import { defineRule } from '../rule';
import { hasExpansions } from './command-edits';

/** At least two letters, so that a folder such as `conf.d` does not pass for a file. */
const FILE_EXTENSION = /[^/]\.\w{2,}$/;

function resolved({ state }: Step, path: string): string {
  return posix.resolve('/', state.workdir?.shape ?? '', path);
}

/** `--chmod` applies to all that is copied, so the command has to reach all of it, and nothing else. */
function reachesAllOf(copy: Step<'COPY'>, chmod: Command): boolean {
  const { sources, heredocs, destination } = copy.instruction;
  const target = copy.expand(destination).exact;
  const names = [...sources.map((word) => copy.expand(word).exact), ...heredocs.map(({ name }) => name)];
  if (target === undefined || names.includes(undefined) || chmod.operands.some(({ value }) => !value.exact))
    return false;

  const changed = new Set(chmod.operands.slice(1).map(({ text }) => resolved(copy, text)));
  const isFolder = (path = ''): boolean => /(?:^|\/)\.?$/.test(path);
  const isWhole = changed.size === 1 && changed.has(resolved(copy, target));
  if (chmod.hasFlag('-R', '--recursive')) return isWhole;
  const makesRunnable = /\+r?x$/.test(modeOf(chmod)?.text ?? '') || target.includes('bin/');
  if (names.some((name = '') => isFolder(name) || !(makesRunnable || FILE_EXTENSION.test(name)))) return false;
  if (!isFolder(target)) return isWhole;
  const copied = names.map((name = '') => resolved(copy, posix.join(target, posix.basename(name))));
  return copied.length === changed.size && copied.every((path) => changed.has(path));
}

function chmodAfter(copy: Step<'COPY'>, { commands }: Run): Command | undefined {
  const first = commands.find(({ name }) => name !== 'set');
  return first?.name === 'chmod' && !first.setting.isConditional && reachesAllOf(copy, first) ? first : undefined;
}

function merge(copy: Step<'COPY'>, run: Run, mode: Argument, dockerfile: Dockerfile): Edit[] | undefined {
  const { instruction } = run.step;
  const isOctal = /^0?[0-7]{3}$/.test(mode.text);
  const isTaken = isOctal || (/^[ugoa]*\+[rxX]+$/.test(mode.text) && frontendHas(dockerfile, 'symbolic chmod'));
  const isAlone =
    run.commands.length === 1 && instruction.comments.length === 0 && !holdsComments(dockerfile, instruction);
  if (!isTaken || !mode.isEditable || !isAlone || hasExpansions(run)) return undefined;
  return [
    insertAfter(copy.instruction.keyword, ` --chmod=${mode.text}`),
    remove({ start: copy.instruction.span.end, end: instruction.span.end }),
  ];
}

export const preferCopyChmod = defineRule({
  id: 'dockerlint/prefer-copy-chmod',
  name: 'prefer-copy-chmod',
  category: 'efficiency',
  severity: 'off',
  summary: 'Set permissions with `COPY --chmod`.',
  why: 'A `chmod` in a later RUN stores each of the files a second time, in a layer of its own.',
  examples: { bad: 'COPY start.sh /start.sh\nRUN chmod 755 /start.sh', good: 'COPY --chmod=755 start.sh /start.sh' },
  fixable: 'unsafe',
  fixTitle: 'Move the mode into `COPY --chmod`',

  check({ dockerfile, stages, runOf, report }) {
    if (!frontendHas(dockerfile, 'chmod')) return;
    for (const { steps } of stages) {
      steps.forEach((step, index) => {
        const copy = steps[index - 1];
        if (!copy || copy.isTrigger || !isStep(copy, 'COPY') || !isStep(step, 'RUN')) return;
        const chmod = flagOf(copy.instruction, 'chmod') ? undefined : chmodAfter(copy, runOf(step));
        const mode = chmod && modeOf(chmod);
        if (chmod === undefined || mode === undefined) return;
        report({
          at: chmod.program,
          subject: copy.instruction.destination.text,
          message: `Give the COPY above ${code(`--chmod=${mode.shown}`)} instead: \`chmod\` stores the files again.`,
          fix: merge(copy, runOf(step), mode, dockerfile),
        });
      });
    }
  },
});
