import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import { isDeclared } from '../../../shell/analysis/places';
import type { CommandArgument } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { wordSet } from '../../../source/word-set';
import { defineRule, type Report } from '../../rule';

/** Programs whose first argument may start with `=`, as in `chmod =0750` and `emerge =dev-lang/go-1.22`. */
const TAKES_EQUALS_SIGN = wordSet('chmod echo egrep emerge expr fgrep figlet grep logger printf sed test tr yes');

function spacedAssignmentsIn(script: Script, isSign: (word: CommandArgument) => boolean): Report[] {
  const functions = new Set(script.all('Function').map(({ name }) => name.value));
  return callsIn(script).flatMap(({ name, program, args: [sign] }) => {
    if (sign === undefined || !isSign(sign) || !/^[A-Za-z_]\w*$/.test(program.text)) return [];
    if (TAKES_EQUALS_SIGN.has(name) || functions.has(name)) return [];
    return [
      {
        at: script.spanOf(sign),
        subject: name,
        message: `Remove the spaces around \`=\`: this runs ${code(name)} as a program.`,
      },
    ];
  });
}

export const spaceBeforeEquals = defineRule({
  id: 'shellcheck/SC2283',
  name: 'space-before-equals',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Write an assignment with no space before `=`.',
  why: 'With a space, the name is run as a program.',
  examples: { bad: 'RUN jobs =4 && make -j"$jobs"', good: 'RUN jobs=4 && make -j"$jobs"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      spacedAssignmentsIn(script, ({ text }) => /^=(?!=)/.test(text)).forEach(report);
    }
  },
});

export const spacesAroundEquals = defineRule({
  id: 'shellcheck/SC1068',
  name: 'spaces-around-equals',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  twins: ['shellcheck/SC2283'],
  summary: 'Write an assignment with no spaces around `=`.',
  why: 'With them, the name is run as a program. This is the id that older versions of ShellCheck gave SC2283.',
  examples: { bad: 'RUN mode = fast && echo "$mode"', good: 'RUN mode=fast && echo "$mode"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      spacedAssignmentsIn(script, ({ text }) => text === '=' || text === '+=').forEach(report);
    }
  },
});

export const spaceAfterEquals = defineRule({
  id: 'shellcheck/SC1007',
  name: 'space-after-equals',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Write an assignment with no space after `=`.',
  why: "With a space, the variable is empty and the value is run as a program. If it should be empty, `NAME=''` says so.",
  examples: { bad: 'RUN mode= fast && echo "$mode"', good: 'RUN mode=fast && echo "$mode"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const assignment of script.all('Assignment')) {
        const { name, text } = assignment;
        const command = script.parentOf(assignment);
        if (text !== `${name}=` || name === 'IFS' || command?.type !== 'Command' || command.end === assignment.end)
          continue;
        // `GOFLAGS= go build` clears a variable for one program.
        const clearsForProgram =
          !isDeclared(script, assignment) && (command.name === undefined || command.args.length > 0);
        report({
          at: script.spanOf(assignment),
          subject: name,
          message: `Remove the space after \`=\`, or write ${code(`${name}=''`)} if it should be empty.`,
          isMinor: clearsForProgram || name === name.toUpperCase(),
        });
      }
    }
  },
});
