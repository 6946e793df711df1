import { code } from '../../../messages/wording';
import { type Call, callOf, callsTo, stagesInside } from '../../../shell/analysis/calls';
import { descriptorOf, redirectsOf } from '../../../shell/analysis/redirects';
import { DECLARING_BUILTINS } from '../../../shell/analysis/targets';
import { wordCountOfOutput } from '../../../shell/analysis/word-count';
import { flatPartsOf } from '../../../shell/analysis/words';
import type { NodeOf } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { memoize } from '../../../source/memoize';
import { type Edit, insertAfter, remove } from '../../edits';
import { defineRule } from '../../rule';

/** A local constant cannot be assigned in a second step. */
function isLocalConstant(script: Script, call: Call): boolean {
  const isInFunction = script.ancestorsOf(call.node).some(({ type }) => type === 'Function');
  return call.hasFlag('-r') && (call.name === 'local' || (isInFunction && !call.hasFlag('-g')));
}

const isAllAnd = memoize(({ operators }: NodeOf<'AndOr'>) => !operators.includes('||'));

/** `export A=$(b)` becomes `A=$(b) && export A`, where that keeps the order of `&&` and `||`. */
function exportAfterwards(script: Script, { name, node }: Call, assignment: NodeOf<'Assignment'>): Edit[] | undefined {
  const parent = script.parentOf(node);
  const isPlainStep = parent?.type === 'Statement' || (parent?.type === 'AndOr' && isAllAnd(parent));
  const isAlone = node.prefix.length === 0 && node.suffix.length === 1;
  if (name !== 'export' || !isAlone || !isPlainStep || script.sourceOf(node) !== script.source) return undefined;
  // Before `&&`, a failure would not trigger `set -e`.
  const separator = parent.type === 'AndOr' ? ' &&' : ';';
  const span = script.spanOf(assignment);
  return [
    remove({ start: script.spanOf(node).start, end: span.start }),
    insertAfter(span, `${separator} export ${assignment.name}`),
  ];
}

function hardlyFails(substitution: NodeOf<'CommandExpansion'>): boolean {
  const last = stagesInside(substitution).at(-1);
  // An `if` takes the failure of its condition for an answer.
  return wordCountOfOutput(substitution) === 'likely-word' || callOf(last)?.name === 'echo' || last?.type === 'If';
}

/** These fail when they find nothing, which the script may count on. */
const SEARCHES = /^(?:command|e?grep|ls|pgrep|printenv|type|which)$/;

function mayFailOnPurpose(substitution: NodeOf<'CommandExpansion'>): boolean {
  const last = stagesInside(substitution).at(-1);
  return SEARCHES.test(callOf(last)?.name ?? '') || redirectsOf(last).some((redirect) => descriptorOf(redirect) === 2);
}

export const maskedStatus = defineRule({
  id: 'shellcheck/SC2155',
  name: 'assign-before-export',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Assign first, then export',
  summary: 'Assign a command’s output in one step, and export or declare it in another.',
  why:
    '`export`, `local` and `declare` succeed even if the command in the value fails, so the build goes on with an ' +
    'empty variable. For a command that hardly fails, such as `mktemp`, the finding is only `info`.',
  examples: {
    bad: 'RUN export VERSION="$(cat VERSION)" && make',
    good: 'RUN VERSION="$(cat VERSION)" && export VERSION && make',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const call of callsTo(script, ...DECLARING_BUILTINS)) {
        if (isLocalConstant(script, call)) continue;
        for (const assignment of call.args) {
          if (assignment.type !== 'Assignment' || assignment.value.type !== 'Word') continue;
          const substitutions = flatPartsOf(assignment.value).filter((part) => part.type === 'CommandExpansion');
          if (substitutions.length === 0) continue;
          const mayFail = substitutions.some(mayFailOnPurpose);
          report({
            at: script.spanOf(assignment),
            subject: `${call.name} ${assignment.name}`,
            message: `Assign ${code(assignment.name)} in a step of its own${mayFail ? ', with `|| true` if the command may fail' : ''}: ${code(call.name)} hides a failure of the command.`,
            isMinor: substitutions.every(hardlyFails),
            fix: mayFail ? undefined : exportAfterwards(script, call, assignment),
          });
        }
      }
    }
  },
});
