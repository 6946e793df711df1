import { defaultShellOf } from '../../model/default-shell';
import { withAncestors } from '../../model/lineage';
import type { Stage } from '../../model/model';
import type { Run } from '../../model/runs';
import type { Pipeline } from '../../shell/execution';
import { isStatusIgnored } from '../../shell/status';
import type { SourceFile } from '../../source/source-file';
import { type Edit, insertAfter, insertBefore } from '../edits';
import { casedLike } from '../formatting';
import { defineRule, type Report } from '../rule';
import { dependsOnItsShell, pipefailRiskIn } from './pipefail-risks';

/** These have no failure to lose: they fail only when the reader of the pipe has already ended. */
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

function shellWithPipefail(stage: Stage): string | undefined {
  const shell = defaultShellOf(stage);
  if (shell === 'busybox') return '/bin/ash';
  return shell === 'dash' || shell === 'bash' ? '/bin/bash' : undefined;
}

function addShell(stage: Stage | undefined, file: SourceFile): Edit | undefined {
  const shell = stage && shellWithPipefail(stage);
  if (stage?.from === undefined || shell === undefined) return undefined;
  const { keyword, span } = stage.from.instruction;
  const instruction = `${casedLike(keyword, 'SHELL')} ["${shell}", "-o", "pipefail", "-c"]`;
  return insertAfter(file.lineSpan(file.lineAt(span.end)), `\n${instruction}`);
}

const HARM = 'a failure on the left of this pipe does not stop the build';
const ADVICE = `Set \`-o pipefail\`, in SHELL or with \`set\`: ${HARM}.`;

/** `keepingShell` lists the stages where a new SHELL could break a command, in them or in a stage built on them. */
function remedyFor(
  run: Run,
  { script }: Pipeline,
  keepingShell: ReadonlySet<Stage>,
  file: SourceFile,
): Pick<Report, 'message' | 'fix'> {
  const { stage } = run.step;
  const risk = pipefailRiskIn(run);
  if (risk) return { message: `Pass the output through a file: ${HARM}, and pipefail would stop it when ${risk}.` };
  if (run.script !== script) return { message: `Set \`-o pipefail\` in the inner shell: ${HARM}.` };
  if (run.namedBy !== 'default') {
    const first = run.dialect === 'bash' ? script.root.commands[0] : undefined;
    return { message: ADVICE, fix: first && insertBefore(script.spanOf(first), 'set -o pipefail; ') };
  }
  if (stage && keepingShell.has(stage)) {
    return {
      message: `Set \`-o pipefail\` for this RUN alone: ${HARM}, but a SHELL for the whole stage would change other commands.`,
    };
  }
  return { message: ADVICE, fix: addShell(stage, file) };
}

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
  fixTitle: 'Turn on pipefail',
  fold: () =>
    'A failure on the left of these pipes does not stop the build. Set `-o pipefail` for each pipe whose commands must all succeed.',

  check({ dockerfile, runs, steps, runOf, report }) {
    if (runs.every(({ pipelines }) => pipelines.length === 0)) return;
    // A SHELL holds for the rest of its stage, and in the stages that are built on that.
    const dependent = steps('RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK').filter((step) => dependsOnItsShell(runOf(step)));
    const keepingShell = withAncestors(dependent.flatMap(({ stage }) => stage ?? []));
    for (const run of runs) {
      const isInVain = asksPlainSh(run);
      const pipelines = run.pipelines.filter((each) => (isInVain || !each.options.pipefail) && mayLoseFailure(each));
      // A SHELL that lacks pipefail is one fault, however many pipes the RUN has.
      for (const [index, pipeline] of (isInVain ? pipelines.slice(0, 1) : pipelines).entries()) {
        const { message, fix } = remedyFor(run, pipeline, keepingShell, dockerfile.file);
        report({
          at: pipeline.pipe,
          subject: pipeline.stages.map((stage) => stage.at(-1)?.program.shown ?? '').join(' | '),
          group: run.step.instruction,
          message: isInVain ? 'Name `/bin/bash` or `/bin/ash` in SHELL: not every `/bin/sh` has pipefail.' : message,
          fix: index === 0 ? fix : undefined,
        });
      }
    }
  },
});
