import { type Call, callOf, callsTo, pipesIn, stagesInside } from '../../../shell/analysis/calls';
import { substitutionsIn } from '../../../shell/analysis/places';
import { flatPartsOf, isGlob, isParameter, mayBeSeveral, onlyPartOf, partsOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

/** With these, grep prints something other than one line for each match in one file. */
const CHANGES_THE_COUNT = (
  '-o -l -L -r -R -A -B -C --only-matching --files-with-matches --files-without-match --recursive ' +
  '--after-context --before-context --context'
).split(' ');

function readsOneFile({ args: [file, ...others] }: Call): boolean {
  const isIndirect = flatPartsOf(file).some((part) => isParameter(part) && part.text.startsWith('${!'));
  return file !== undefined && others.length === 0 && !file.text.startsWith('-') && !mayBeSeveral(file) && !isIndirect;
}

export const needlessCat = defineRule({
  id: 'shellcheck/SC2002',
  name: 'needless-cat',
  category: 'maintainability',
  severity: 'off',
  hadolintSeverity: 'style',
  summary: 'Let a command read a file itself.',
  why: 'It saves a process, and a missing file then fails the command without `pipefail`.',
  examples: { bad: 'RUN cat list | sort', good: 'RUN sort < list' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to, index } of pipesIn(script)) {
        if (index > 0 || from?.name !== 'cat' || !readsOneFile(from)) continue;
        const message = 'Give the file to the next command, as an argument or with `<`.';
        report({ at: script.spanOf(from.node), subject: to?.name ?? programAt(script, from.node), message });
      }
    }
  },
});

export const echoOfOutput = defineRule({
  id: 'shellcheck/SC2005',
  name: 'echo-of-output',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Run a command directly, not through `echo "$(…)"`.',
  why: 'The output is the same, and `echo` hides a failure of the command.',
  examples: { bad: 'RUN echo "$(date)" > /built', good: 'RUN date > /built' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, args } of callsTo(script, 'echo')) {
        const stages = args.length === 1 ? stagesInside(onlyPartOf(args[0])) : [];
        if (!stages.some((stage) => callOf(stage))) continue;
        report({
          at: script.spanOf(node),
          subject: programAt(script, node),
          message: 'Run the command itself: `echo "$(…)"` only hides its failure.',
        });
      }
    }
  },
});

export const outputOfEcho = defineRule({
  id: 'shellcheck/SC2116',
  name: 'output-of-echo',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Write text directly, not as `$(echo …)`.',
  why: 'The substitution gives back what `echo` was given.',
  examples: { bad: 'ARG NAME\nRUN mkdir "$(echo "$NAME")"', good: 'ARG NAME\nRUN mkdir "$NAME"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const node of substitutionsIn(script)) {
        const stages = stagesInside(node);
        const call = stages.length === 1 ? callOf(stages[0]) : undefined;
        if (call?.name !== 'echo' || call.texts[0]?.startsWith('-') !== false) continue;
        const parts = call.args.flatMap(partsOf);
        // `$(echo $(…))` has a rule of its own.
        const echoesOutput = call.args.length === 1 && onlyPartOf(call.args[0])?.type === 'CommandExpansion';
        if (echoesOutput || parts.some((part) => isGlob(part) || part.type === 'BraceExpansion')) continue;
        report({
          at: script.spanOf(node),
          subject: programAt(script, node),
          message: 'Write the text itself in place of `$(echo …)`.',
        });
      }
    }
  },
});

export const grepIntoWc = defineRule({
  id: 'shellcheck/SC2126',
  name: 'grep-into-wc',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Count matching lines with `grep -c`.',
  why: 'It needs no pipe. Note that `grep -c` fails when the count is 0.',
  examples: { bad: 'RUN grep processor /proc/cpuinfo | wc -l', good: 'RUN grep -c processor /proc/cpuinfo' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to } of pipesIn(script)) {
        if (from?.name !== 'grep' || to?.name !== 'wc' || from.hasFlag(...CHANGES_THE_COUNT)) continue;
        if (!['-l', '--lines'].includes(to.texts.join(' '))) continue;
        report({
          at: script.spanOf(from.program),
          subject: programAt(script, from.program),
          message: 'Write `grep -c` in place of `grep | wc -l`.',
        });
      }
    }
  },
});
