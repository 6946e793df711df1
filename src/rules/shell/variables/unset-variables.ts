import { code } from '../../../messages/wording';
import { baseLikelySets } from '../../../model/base-environment';
import type { CheckedScript } from '../../../model/checked-scripts';
import { declarationsOf } from '../../../model/declarations';
import { isProvided } from '../../../model/runs';
import { usageOf } from '../../../shell/analysis/usage';
import type { ShellNode } from '../../../shell/nodes';
import { defineRule } from '../../rule';
import { adviceForArgOutOfScope, variableMeantBy } from '../../variables/undeclared';
import { isShellVariable } from '../environment';

/** Beyond this many names, a search for typos at each use would take quadratic time. */
const MAX_TYPO_CANDIDATES = 200;

/** The first use of each variable that neither the script nor the Dockerfile sets. */
function unsetIn({ script, run }: CheckedScript): [name: string, node: ShellNode][] {
  const { expansions, writes, hasUnseenCode } = usageOf(script);
  if (hasUnseenCode) return [];
  return [...expansions].filter(([name]) => !writes.has(name) && !isProvided(run, name) && !isShellVariable(name));
}

function nearMissOf(name: string, { script, run, model }: CheckedScript): string | undefined {
  const { writes } = usageOf(script);
  const declarations = declarationsOf(model);
  if (declarations.has(name) || writes.size + declarations.size > MAX_TYPO_CANDIDATES) return undefined;
  return variableMeantBy(name, [...writes.keys(), ...run.step.state.variables.names()]);
}

const hasLowerCase = (name: string): boolean => /[a-z]/.test(name);

export const unassignedVariable = defineRule({
  id: 'shellcheck/SC2154',
  name: 'unassigned-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Set a variable before a script uses it.',
  why:
    'An unset variable expands to nothing. Each RUN starts a new shell, so what an earlier one assigned is gone. ' +
    'Names in capitals may come from the base image and are not reported, nor is a script that sources a file.',
  examples: { bad: 'RUN echo "listen $port" > app.conf', good: 'ARG port=80\nRUN echo "listen $port" > app.conf' },

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script } = checked;
      for (const [name, node] of unsetIn(checked)) {
        if (!hasLowerCase(name)) continue;
        const meant = nearMissOf(name, checked);
        const message =
          meant === undefined
            ? `Set ${code(name)} in this RUN or with ARG or ENV, or write ${code(`\\$${name}`)} for the text: it is empty here.`
            : `${code(name)} is not set. Did you mean ${code(meant)}?`;
        const { stage } = checked.run.step;
        const advice = stage && adviceForArgOutOfScope({ name, stage, model: checked.model });
        report({ at: script.spanOf(node), subject: name, message: advice ?? message });
      }
    }
  },
});

export const misspelledVariable = defineRule({
  id: 'shellcheck/SC2153',
  name: 'misspelled-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'info',
  summary: 'Spell a variable as it was set.',
  why: 'Nothing in the Dockerfile sets this name, but one that differs by a single letter is set. The shell expands it to nothing.',
  examples: { bad: 'ENV APP_HOME=/app\nRUN mkdir "$APP_HOEM"', good: 'ENV APP_HOME=/app\nRUN mkdir "$APP_HOME"' },

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script } = checked;
      const { stage } = checked.run.step;
      for (const [name, node] of unsetIn(checked)) {
        if (hasLowerCase(name) || (stage && baseLikelySets(stage, name))) continue;
        const meant = nearMissOf(name, checked);
        if (meant === undefined) continue;
        report({
          at: script.spanOf(node),
          subject: name,
          message: `${code(name)} is not set. Did you mean ${code(meant)}?`,
        });
      }
    }
  },
});
