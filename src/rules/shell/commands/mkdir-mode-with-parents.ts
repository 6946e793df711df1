import { callsTo } from '../../../shell/analysis/calls';
import { literalOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const modeWithParents = defineRule({
  id: 'shellcheck/SC2174',
  name: 'mkdir-mode-with-parents',
  category: 'security',
  severity: 'style',
  hadolintSeverity: 'warning',
  summary: 'Do not expect `mkdir -p -m` to set the mode of parent folders.',
  why: 'Only the last folder of the path gets the mode. The others get the default one.',
  examples: { bad: 'RUN mkdir -p -m 700 /data/keys', good: 'RUN mkdir -p /data/keys && chmod 700 /data /data/keys' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const call of callsTo(script, 'mkdir')) {
        if (!call.hasFlag('-p', '--parents') || !call.hasFlag('-m', '--mode')) continue;
        const path = call.operands.find((word) => {
          const names = literalOf(word)?.split('/');
          return names === undefined || names.filter((name) => !/^\.{0,2}$/.test(name)).length > 1;
        });
        if (path)
          report({
            at: script.spanOf(path),
            subject: programAt(script, path),
            message: 'Use `chmod` if the parents need the mode too: `-m` sets only the last folder.',
          });
      }
    }
  },
});
