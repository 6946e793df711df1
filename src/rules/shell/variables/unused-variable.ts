import { code } from '../../../messages/wording';
import { baseLikelySets } from '../../../model/base-environment';
import type { CheckedScript } from '../../../model/checked-scripts';
import { isProvided } from '../../../model/runs';
import { callsTo } from '../../../shell/analysis/calls';
import { usageOf } from '../../../shell/analysis/usage';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';
import { isShellVariable } from '../environment';
import { spanInside } from '../script-edits';

/** `set -a` exports every variable, and `${!name}` may read any. */
function mayUseAnyVariable(script: Script): boolean {
  return (
    usageOf(script).hasUnseenCode ||
    callsTo(script, 'set').some((call) => call.hasFlag('-a') || call.texts.includes('allexport')) ||
    script.all('ParameterExpansion').some(({ prefix, index }) => prefix === '!' && index === undefined)
  );
}

/** A variable that is in the environment already stays exported when it gets a new value. */
function isExported({ run }: CheckedScript, name: string): boolean {
  const { stage } = run.step;
  // Many images set this one, but the official ones do not, and that is where people forget to export it.
  const mayComeFromBase = stage !== undefined && name !== 'DEBIAN_FRONTEND' && baseLikelySets(stage, name);
  return mayComeFromBase || isProvided(run, name) || isShellVariable(name);
}

export const unusedVariable = defineRule({
  id: 'shellcheck/SC2034',
  name: 'unused-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Use, export or remove a shell variable.',
  why:
    'Programs do not see a variable that is not exported, and it is gone when the RUN ends. An unused variable of a ' +
    'loop or of `read` is only `info`.',
  examples: { bad: 'RUN CFLAGS=-O2 && make', good: 'RUN export CFLAGS=-O2 && make' },

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script } = checked;
      const { writes, used } = usageOf(script);
      const unused = [...writes].filter(([name]) => !used.has(name) && !isExported(checked, name));
      const isUnsure = unused.length > 0 && mayUseAnyVariable(script);
      for (const [name, node] of unused) {
        if (node.type !== 'Assignment') {
          report({
            at: script.spanOf(node),
            subject: name,
            message: `Use ${code(name)}, or name it \`_\`: nothing reads it.`,
            isMinor: true,
          });
        } else if (!isUnsure) {
          report({
            at: spanInside(script, node, 0, name.length),
            subject: name,
            message: `Export ${code(name)}, set it with ENV, or remove it: nothing in this RUN reads it.`,
          });
        }
      }
    }
  },
});
