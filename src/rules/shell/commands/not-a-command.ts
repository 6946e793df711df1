import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import { isBackticked } from '../../../shell/analysis/places';
import { isGlob, partsOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { expansionName, programAt } from '../subjects';

export const outputAsCommand = defineRule({
  id: 'shellcheck/SC2091',
  name: 'output-as-command',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Run a command without `$(…)` around it.',
  why: 'With it, the shell runs what the command prints. If that is meant, `eval` says so, and keeps quotes intact.',
  examples: {
    bad: 'RUN if $(grep -q avx /proc/cpuinfo); then make; fi',
    good: 'RUN if grep -q avx /proc/cpuinfo; then make; fi',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, program, args } of callsIn(script)) {
        const [part, ...others] = partsOf(program);
        if (part?.type !== 'CommandExpansion' || others.length + args.length > 0) continue;
        if (isBackticked(part) || program !== node.name) continue;
        const message = 'Remove `$(` and `)`, or use `eval`: this runs the output of the command as a command.';
        report({ at: script.spanOf(part), subject: expansionName(part), message });
      }
    }
  },
});

export const globAsCommand = defineRule({
  id: 'shellcheck/SC2211',
  name: 'glob-as-command',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Name a program without wildcards.',
  why: 'If several files match, the first one runs and gets the others as arguments.',
  examples: { bad: 'RUN /opt/app-*/install.sh', good: 'RUN /opt/app-2.1/install.sh' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { program } of callsIn(script)) {
        if (!partsOf(program).some(isGlob) || program.text.startsWith('[')) continue;
        const message = `Name the program in full: ${code(program.text)} runs whichever file matches first.`;
        report({ at: script.spanOf(program), subject: programAt(script, program), message });
      }
    }
  },
});

export const flagAsCommand = defineRule({
  id: 'shellcheck/SC2215',
  name: 'flag-as-command',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Do not start a command with a flag.',
  why: 'The shell looks for a program of that name. A `\\` is missing on the line before, or an `&&` or `;` is too many.',
  examples: { bad: 'RUN ./configure && \\\n    --prefix=/usr', good: 'RUN ./configure \\\n    --prefix=/usr' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, program } of callsIn(script)) {
        if (!program.text.startsWith('-') || node.prefix.length > 0) continue;
        const flag = program.text.split('=', 1).join('');
        report({
          at: script.spanOf(program),
          subject: flag,
          message: `Join ${code(flag)} to its command: here it is run as a program.`,
        });
      }
    }
  },
});
