import { callOf } from '../../../shell/analysis/calls';
import { statusUseOf } from '../../../shell/analysis/status-use';
import type { ShellNode } from '../../../shell/nodes';
import { defineRule } from '../../rule';
import { stopsOnError } from '../environment';
import { programAt } from '../subjects';

const CANNOT_FAIL: ReadonlySet<string> = new Set([':', 'break', 'continue', 'exit', 'return', 'true']);

/** Whether it only tells of a failure or gives up, which is right whichever command failed. */
function handlesAnyFailure(node: ShellNode | undefined): boolean {
  if (node?.type === 'BraceGroup' || node?.type === 'Subshell')
    return ['exit', 'return'].includes(callOf(node.body.commands.at(-1))?.name ?? '');
  if (node?.type !== 'Command') return false;
  return ['echo', 'exit', 'printf', 'return', undefined].includes(callOf(node)?.name);
}

export const andOrAsIf = defineRule({
  id: 'shellcheck/SC2015',
  name: 'and-or-as-if',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Group the command that `||` is meant for.',
  why: 'In `a && b || c`, `c` runs if `a` or `b` fails. So `|| true` at the end of a chain hides a failure of any command in it.',
  examples: { bad: 'RUN make && make check || true', good: 'RUN make && { make check || true; }' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const chain of script.all('AndOr')) {
        const [guarded, fallback] = chain.commands.slice(-2);
        if (chain.operators.slice(-2).join(' ') !== '&& ||' || guarded === undefined || fallback === undefined)
          continue;
        if (handlesAnyFailure(fallback) || statusUseOf(script, chain) === 'tested') continue;
        // `try && break || :` is a sound if-then-else.
        if (chain.commands.length === 3 && CANNOT_FAIL.has(callOf(guarded)?.name ?? '')) continue;
        report({
          at: script.spanOf(fallback),
          subject: programAt(script, guarded),
          message: 'Write `a && { b || c; }` or use `if`: this runs when any command before it in the chain fails.',
        });
      }
    }
  },
});

export const uncheckedNegation = defineRule({
  id: 'shellcheck/SC2251',
  name: 'unchecked-negation',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Do not rely on `set -e` for a command after `!`.',
  why: '`set -e` ignores a negated command, so a check that is written this way can never fail the build.',
  examples: {
    bad: 'RUN set -e; ! grep -q TODO app.conf; make',
    good: 'RUN set -e; ! grep -q TODO app.conf || exit 1; make',
  },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      for (const negation of script.all('Negation')) {
        const pipeline = script.parentOf(negation);
        if (pipeline?.type !== 'Pipeline' || script.parentOf(pipeline)?.type !== 'Statement') continue;
        if (!stopsOnError(run) || statusUseOf(script, pipeline) !== 'dropped') continue;
        report({
          at: script.spanOf(pipeline),
          subject: programAt(script, pipeline.commands[0] ?? pipeline),
          message: 'Add `|| exit 1`: `set -e` does not stop the script for a command after `!`.',
        });
      }
    }
  },
});
