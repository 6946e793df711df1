import { defaultShellOf } from '../../model/default-shell';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import type { Pipeline } from '../../shell/execution';
import { isStatusIgnored } from '../../shell/status';
import { type Edit, insertAfter, insertBefore } from '../edits';
import { defineRule } from '../rule';

/** These fail only when their reader has gone, and then pipefail does harm. */
const INFALLIBLE = new Set(['echo', 'printf', 'yes', 'true', ':']);

function mayLoseFailure({ stages, script, node }: Pipeline): boolean {
  const feeders = stages.slice(0, -1).flat();
  return feeders.some(({ name }) => !INFALLIBLE.has(name)) && !isStatusIgnored(script, node);
}

/** `SHELL ["/bin/sh", "-o", "pipefail", "-c"]`, where nothing says that this `sh` has the option. */
function asksPlainSh(run: Run): boolean {
  const isPlain = run.script !== undefined && (run.dialect === 'sh' || run.dialect === 'dash');
  return isPlain && run.namedBy === 'instruction' && run.options.pipefail;
}

/** A reader that stops early kills the writer, which pipefail turns into a failed build. */
function endsEarly({ stages }: Pipeline): boolean {
  const stopsReading = (command: Command): boolean =>
    command.name === 'head' || (command.name === 'grep' && command.hasFlag('-q', '--quiet', '-m'));
  return stages[0]?.some(({ name }) => name === 'yes') === true || stages.slice(1).flat().some(stopsReading);
}

/** Unlike dash, Bash's `echo` prints `\n` as it stands. */
function echoesEscapes({ name, args }: Command): boolean {
  return name === 'echo' && args[0]?.text !== '-e' && args.some(({ text }) => text.includes('\\'));
}

function breaksUnderPipefail({ pipelines, commands }: Run): boolean {
  return pipelines.some(endsEarly) || commands.some(echoesEscapes);
}

function fixFor(run: Run, pipeline: Pipeline): Edit | undefined {
  const { stage } = run.step;
  if (run.script !== pipeline.script || stage?.from === undefined) return undefined;
  if (run.namedBy === 'default') {
    const imageShell = defaultShellOf(stage);
    if (imageShell === undefined || imageShell === 'sh') return undefined;
    const shell = imageShell === 'busybox' ? '/bin/ash' : '/bin/bash';
    return insertAfter(stage.from.instruction, `\nSHELL ["${shell}", "-o", "pipefail", "-c"]`);
  }
  const [first] = run.script.root.commands;
  return run.dialect === 'bash' && first ? insertBefore(run.script.spanOf(first), 'set -o pipefail; ') : undefined;
}

const ADVICE = 'Set `-o pipefail`, in SHELL or with `set`: a failure on the left of this pipe does not stop the build.';

export const pipefail = defineRule({
  id: 'hadolint/DL4006',
  name: 'pipefail',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Turn on pipefail before a RUN with a pipe.',
  why: 'A pipeline has the status of its last command, so the build goes on after a failed download on the left of a pipe.',
  examples: {
    bad: 'RUN curl -f https://example.com/a.tar.gz | tar -xz',
    good: 'SHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN curl -f https://example.com/a.tar.gz | tar -xz',
  },
  fixable: 'unsafe',
  fold: () => ADVICE,

  check({ runs, report }) {
    // A SHELL holds for later RUNs too, also in other stages.
    const isFixable = !runs.some(breaksUnderPipefail);
    for (const run of runs) {
      const isInVain = asksPlainSh(run);
      const pipelines = run.pipelines.filter((each) => (isInVain || !each.options.pipefail) && mayLoseFailure(each));
      // With the wrong shell, the fault is not that of each pipe.
      for (const [index, pipeline] of (isInVain ? pipelines.slice(0, 1) : pipelines).entries()) {
        report({
          at: pipeline.pipe,
          subject: pipeline.stages.map((stage) => stage.at(-1)?.program.shown ?? '').join(' | '),
          group: run.step.instruction,
          message: isInVain ? 'Name `/bin/bash` or `/bin/ash` in SHELL: not every `/bin/sh` has pipefail.' : ADVICE,
          fix: isFixable && index === 0 ? fixFor(run, pipeline) : undefined,
        });
      }
    }
  },
});
