import { code } from '../../messages/wording';
import { baseLikelySets } from '../../model/base-environment';
import { declarationsOf } from '../../model/declarations';
import { isProvided, type ScriptRun } from '../../model/runs';
import { usageOf } from '../../shell/analysis/usage';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { isShellVariable } from '../shell/environment';

/** What the build lacks for a variable that it reads. Undefined if it has a value, or may have one. */
function lackFor(name: string, run: ScriptRun, { image, model, invocation }: DockerfileContext): string | undefined {
  const { stage, state } = run.step;
  if (!stage || invocation.incomplete.has('args') || invocation.args.has(name)) return undefined;
  const { profile } = image.after(stage).base;
  const hasDefault =
    declarationsOf(model)
      .get(name)
      ?.some(({ value }) => value !== undefined) ?? false;
  if (hasDefault || isShellVariable(name) || baseLikelySets(stage, name) || profile.env.has(name)) return undefined;
  if (state.variables.get(name)?.kind === 'arg') return 'Pass it under `build.args`';
  if (isProvided(run, name) || !profile.isComplete) return undefined;
  return `Add ${code(`ARG ${name}`)}, and pass it under \`build.args\``;
}

export const runtimeVariableInBuild = defineRule({
  id: 'dockerlint/runtime-variable-in-build',
  name: 'runtime-variable-in-build',
  category: 'reliability',
  severity: 'warning',
  summary: 'Give a build its variables under `build.args`.',
  why: 'Compose sets `environment` and `env_file` in the container only. During the build the variable is empty.',
  examples: {
    bad: 'RUN mkdir "/srv/$SITE"',
    good: 'ARG SITE=shop\nRUN mkdir "/srv/$SITE"',
    files: { 'compose.yaml': 'services:\n  web:\n    build: .\n    environment:\n      SITE: shop\n' },
  },
  twins: ['shellcheck/SC2154', 'dockerlint/arg-out-of-scope'],

  check(build) {
    const { invocation, scripts, image, report } = build;
    const { runtime, at } = invocation;
    if (!runtime || runtime.environment.size === 0) return;
    for (const run of scripts.filter(({ step }) => !step.isTrigger && image.isBuilt(step.stage))) {
      const { expansions, writes, hasUnseenCode } = usageOf(run.script);
      for (const [name, node] of hasUnseenCode ? [] : expansions) {
        const cure = runtime.environment.has(name) && !writes.has(name) ? lackFor(name, run, build) : undefined;
        if (cure === undefined) continue;
        report({
          at: run.script.spanOf(node),
          subject: name,
          message: `${code(name)} is empty during the build: Compose sets it only in the container. ${cure}.`,
          related: at && [{ at, label: 'this service sets it for the container' }],
        });
      }
    }
  },
});
