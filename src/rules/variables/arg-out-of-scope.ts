import { code } from '../../messages/wording';
import { baseLikelySets } from '../../model/base-environment';
import { declarationsOf } from '../../model/declarations';
import { type BuildModel, isStep, type Stage, type Step } from '../../model/model';
import { isProvided, runOf, scriptsIn } from '../../model/runs';
import { inheritedParametersIn, usageOf } from '../../shell/analysis/usage';
import { nameOf } from '../../shell/analysis/words';
import { groupBy } from '../../source/group-by';
import type { DockerfileContext } from '../context';
import { type Edit, insertAfter } from '../edits';
import { casedLike, leadOf } from '../formatting';
import { defineRule, type Report } from '../rule';
import { adviceForArgOutOfScope, adviceForEarlyUse, mayComeFromBase, type UndeclaredUse } from './undeclared';

function shellUses(model: BuildModel, step: Step): Pick<UndeclaredUse, 'name' | 'span'>[] {
  if (!isStep(step, 'RUN')) return [];
  const run = runOf(model, step);
  const { script } = run;
  if (script === undefined) return [];
  return inheritedParametersIn(script)
    .map((node) => ({ name: nameOf(node), span: script.spanOf(node) }))
    .filter(({ name }) => !isProvided(run, name));
}

/** The first use of each name in the step. */
function undeclaredUses(model: BuildModel, stage: Stage, step: Step): UndeclaredUse[] {
  const { variables } = step.state;
  const uses = [...step.references(), ...shellUses(model, step)].filter(({ name }) => !variables.get(name));
  return [...groupBy(uses, ({ name }) => name).values()]
    .map(([{ name, span }]) => ({ name, span, step, stage, model }))
    .filter((use) => !variables.isOpen || !mayComeFromBase(use));
}

/** It goes above the comments of the step that needs it, since they may be directives for that step. */
function declaration({ name, step, model }: UndeclaredUse, previous: Step | undefined): Edit | undefined {
  // Another stage's ARG may have a default, which a bare one would lack.
  if (previous === undefined || !model.globalArgs.get(name)) return undefined;
  const { file } = model.dockerfile;
  const { keyword, span } = step.instruction;
  const previousLine = file.lineSpan(file.lineAt(previous.instruction.span.end));
  return insertAfter(previousLine, `\n${leadOf(file, span)}${casedLike(keyword, 'ARG')} ${name}`);
}

/** The ARGs that a container's command reads. They are gone by then, unless an ENV or Compose sets the name too. */
function argsReadAtStart({ model, invocation, steps }: DockerfileContext): Report[] {
  return steps('CMD', 'ENTRYPOINT', 'HEALTHCHECK').flatMap((step) => {
    const { stage, isTrigger, instruction } = step;
    if (!stage || isTrigger || !model.dockerfile.file.slice(instruction.span).includes('$')) return [];
    const isGone = (name: string): boolean =>
      stage.final.variables.get(name)?.kind === 'arg' &&
      declarationsOf(model)
        .get(name)
        ?.every((each) => each.step.instruction.kind === 'ARG') === true &&
      !baseLikelySets(stage, name) &&
      !invocation.runtime?.environment.has(name);
    return scriptsIn(runOf(model, step)).flatMap((script) => {
      const { expansions, writes, hasUnseenCode } = usageOf(script);
      const uses = hasUnseenCode ? [] : [...expansions].filter(([name]) => !writes.has(name) && isGone(name));
      return uses.map(([name, node]) => ({
        at: script.spanOf(node),
        subject: name,
        message: `Add ${code(`ENV ${name}=$${name}`)}: an \`ARG\` ends with the build, so it is empty when the container starts.`,
      }));
    });
  });
}

export const argOutOfScope = defineRule({
  id: 'dockerlint/arg-out-of-scope',
  name: 'arg-out-of-scope',
  category: 'reliability',
  severity: 'warning',
  summary: 'Declare an `ARG` again in each stage that uses it.',
  why: 'An `ARG` before the first `FROM` holds only for `FROM` lines, and one in a stage only there and in the stages built on it. Anywhere else it is empty, also in `CMD` and `ENTRYPOINT`, which run after the build. Unlike Docker’s own check, this one also reads the scripts of `RUN`.',
  examples: {
    bad: 'ARG RELEASE=1.4\nFROM debian:12\nRUN echo "$RELEASE" > /etc/release',
    good: 'ARG RELEASE=1.4\nFROM debian:12\nARG RELEASE\nRUN echo "$RELEASE" > /etc/release',
  },
  twins: ['buildkit/UndefinedVar', 'shellcheck/SC2154'],
  fixable: 'unsafe',
  fixTitle: 'Declare the `ARG` in this stage',

  check(build) {
    const { stages, model, report } = build;
    argsReadAtStart(build).forEach(report);
    // Before the first FROM, an ARG would only be one more global.
    for (const stage of stages.filter(({ from }) => from !== undefined)) {
      const fixes = new Map<string, Edit | undefined>();
      const steps = stage.steps.filter(({ isTrigger }) => !isTrigger);
      for (const [index, step] of steps.entries()) {
        for (const use of undeclaredUses(model, stage, step)) {
          const advice = adviceForArgOutOfScope(use);
          if (advice === undefined) continue;
          const { name, span } = use;
          const earlyUse = adviceForEarlyUse(use);
          // One declaration serves every later use.
          if (!fixes.has(name))
            fixes.set(name, earlyUse ? undefined : declaration(use, steps[index - 1] ?? stage.from));
          report({ at: span, subject: name, message: earlyUse ?? advice, fix: fixes.get(name) });
        }
      }
    }
  },
});
