import { code } from '../../../messages/wording';
import { isDeclared } from '../../../shell/analysis/places';
import { wordSet } from '../../../source/word-set';
import { defineRule } from '../../rule';

/** The utilities of POSIX, without those whose names are also everyday values, such as `test`, `file` and `patch`. */
const UTILITIES = wordSet(`
  ar awk basename bc cat chgrp chmod chown cksum cmp comm cp cut date dd df diff dirname du echo ed env expr find
  getconf grep head iconv kill ln locale logname ls m4 make mkdir mv nl nm od paste printf ps pwd rm rmdir sed sh
  sleep sort strings strip stty tail tee touch tput tr tty umask uname uniq val vi wc who xargs yacc zcat
`);

export const commandAsValue = defineRule({
  id: 'shellcheck/SC2209',
  name: 'command-as-value',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Write `$(…)` to assign the output of a command.',
  why: 'Without it the variable gets the name of the command. Quotes around the name show that this is meant.',
  examples: { bad: 'RUN start=pwd && echo "$start"', good: 'RUN start="$(pwd)" && echo "$start"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const assignment of script.all('Assignment')) {
        const { name, value } = assignment;
        if (value.type !== 'Word' || !UTILITIES.has(value.text) || isDeclared(script, assignment)) continue;
        report({
          at: script.spanOf(value),
          subject: name,
          message: `Write ${code(`$(${value.text})`)} for its output, or ${code(`'${value.text}'`)} for the word itself.`,
        });
      }
    }
  },
});
