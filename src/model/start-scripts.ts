import type { CheckedScript } from './checked-scripts';
import { dialectOfSh } from './interpreter';
import { type BuildModel, isStep } from './model';
import { type Run, runOf } from './runs';
import { memoizeByStages } from './stage-graph';

function scriptOf(model: BuildModel, run: Run): CheckedScript | undefined {
  if (run.script) return { script: run.script, dialect: run.dialect, run, model };
  const [shell, first] = run.commands;
  const script = shell?.name === 'sh' ? first?.setting.syntax?.script : undefined;
  if (!first || !script) return undefined;
  const dialect = dialectOfSh(model, run.step);
  return {
    script,
    dialect,
    model,
    run: { ...run, script, dialect, options: first.setting.options, namedBy: 'default' },
  };
}

/** What CMD, ENTRYPOINT and HEALTHCHECK give to a shell: in shell form, or as `["sh", "-c", "…"]`. */
export const startScriptsOf = memoizeByStages((model: BuildModel): readonly CheckedScript[] =>
  model.steps
    .filter((step) => isStep(step, 'CMD', 'ENTRYPOINT', 'HEALTHCHECK'))
    .flatMap((step) => scriptOf(model, runOf(model, step)) ?? [])
    .filter(({ script }) => script.errors.length === 0),
);
