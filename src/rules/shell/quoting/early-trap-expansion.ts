import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { isExpansion, partsOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { expansionName } from '../subjects';

export const earlyTrapExpansion = defineRule({
  id: 'shellcheck/SC2064',
  name: 'early-trap-expansion',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Put the command of a trap in single quotes.',
  why: 'In double quotes, variables expand when the trap is set, not when it runs, and their values are parsed again.',
  examples: {
    bad: 'RUN work="$(mktemp -d)"; trap "rm -r $work" EXIT; make',
    good: 'RUN work="$(mktemp -d)"; trap \'rm -r "$work"\' EXIT; make',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { args } of callsTo(script, 'trap')) {
        const [action, ...others] = partsOf(args[0]);
        if (action?.type !== 'DoubleQuoted' || others.length > 0) continue;
        for (const part of action.parts.filter(isExpansion)) {
          report({
            at: script.spanOf(part),
            subject: expansionName(part),
            message: `Use single quotes: ${code(part.text)} expands now, not when the trap runs.`,
          });
        }
      }
    }
  },
});
