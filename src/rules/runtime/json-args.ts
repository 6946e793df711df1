import type { Run } from '../../model/runs';
import { isWindowsStage } from '../../model/windows';
import type { Command } from '../../shell/command';
import { wordSet } from '../../source/word-set';
import { defineRule } from '../rule';
import { type ExecForm, execFormOf } from './exec-form-fix';

const BRIEF_PROGRAMS = wordSet(`
  cat cd chmod chown cmp cp date diff echo head help ln ls mkdir mv printf pwd rm touch true uname usage
`);

/** With a word after it, `-h` may name a host. */
const ASKS_FOR_HELP = /^-{0,2}(?:help|version)$|(?:^| )(?:-h|--help)$/;

function isBrief({ name, args }: Command): boolean {
  return BRIEF_PROGRAMS.has(name) || ASKS_FOR_HELP.test(args.map(({ text }) => text).join(' '));
}

/** It prints something or moves some files, and ends, so nobody will have to stop it. */
function endsAtOnce({ commands }: Run): boolean {
  return commands.length > 0 && commands.every(isBrief);
}

/** It ends in `sleep infinity` or `tail -f /dev/null`, which have nothing to shut down. */
function onlyIdles({ commands }: Run): boolean {
  const last = commands.at(-1);
  return last?.name === 'sleep' || (last?.name === 'tail' && last.operands.at(-1)?.text === '/dev/null');
}

function adviceFor(form: ExecForm, isWindows: boolean): string {
  if (form.kind === 'ready') return 'Use the JSON form';
  if (form.kind === 'needs-change') return `${form.advice}, then use the JSON form`;
  return isWindows ? 'Start the program itself, in the JSON form' : 'Start the last command with `exec`';
}

export const jsonArgsRecommended = defineRule({
  id: 'buildkit/JSONArgsRecommended',
  name: 'json-args-recommended',
  category: 'reliability',
  severity: 'warning',
  summary: 'Write `CMD` and `ENTRYPOINT` as JSON arrays.',
  why: 'In shell form, a shell may stay in front of the program and keep `docker stop`’s signal from it. A stage that sets `SHELL`, or a command that starts with `exec`, is taken to be deliberate. For a command that ends at once, such as `tool --help`, for one that ends in `sleep`, and on Windows, the finding is only `info`.',
  examples: { bad: 'CMD node server.js', good: 'CMD ["node", "server.js"]' },
  twins: ['dockerlint/invalid-json-form'],
  fixable: 'unsafe',
  fixTitle: 'Rewrite as a JSON array',

  check(build) {
    const { model, steps, runOf, report } = build;
    for (const step of steps('CMD', 'ENTRYPOINT')) {
      const { kind, command } = step.instruction;
      if (command.form === 'exec' || step.state.shell || /^$|(^|[;&]\s*)exec\s/.test(command.script.text)) continue;
      const form = execFormOf(build, step);
      const isWindows = isWindowsStage(model, step.stage);
      report({
        at: command,
        subject: kind,
        message: `${adviceFor(form, isWindows)}: behind a shell, the program may miss the signal to stop.`,
        fix: form.kind === 'ready' ? form.fix : undefined,
        isMinor: isWindows || endsAtOnce(runOf(step)) || onlyIdles(runOf(step)),
      });
    }
  },
});
