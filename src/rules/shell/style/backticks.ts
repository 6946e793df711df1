import { isBackticked, substitutionsIn } from '../../../shell/analysis/places';
import type { ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { type Edit, replace } from '../../edits';
import { defineRule } from '../../rule';
import { spanInside } from '../script-edits';
import { expansionName } from '../subjects';

/** Inside `$(…)` these are read differently: escapes, comments, heredocs, the `)` of a case, and `$((`. */
const DEPENDS_ON_BACKTICKS = /[\\#]|<<|\bcase\b|^`\(/;

function toDollarParentheses(script: Script, node: ShellNode): Edit[] | undefined {
  const text = script.textOf(node);
  if (DEPENDS_ON_BACKTICKS.test(text) || script.sourceOf(node) !== script.source) return undefined;
  // After a `$` that is text, `$(` would make `$$`, the process id.
  if (script.source.text[node.pos - 1] === '$') return undefined;
  return [replace(spanInside(script, node, 0, 1), '$('), replace(spanInside(script, node, text.length - 1, 1), ')')];
}

export const backticks = defineRule({
  id: 'shellcheck/SC2006',
  name: 'backticks',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  fixable: 'safe',
  fixTitle: 'Write `$(…)`',
  summary: 'Write `$(…)` in place of backticks.',
  why: 'Backticks are hard to nest, and change what backslashes and quotes mean inside them.',
  examples: { bad: 'RUN make -j"`nproc`"', good: 'RUN make -j"$(nproc)"' },

  check({ parsedScripts, report }) {
    for (const { script, dialect, run } of parsedScripts) {
      // An unknown base image may bring PowerShell, where a backtick is the escape character.
      const fixSafety = dialect === 'sh' && run.namedBy === 'default' ? 'unsafe' : 'safe';
      for (const node of substitutionsIn(script).filter(isBackticked)) {
        const fix = toDollarParentheses(script, node);
        const message = fix
          ? 'Write `$(…)` in place of backticks.'
          : 'Write `$(…)` in place of backticks, and check the escapes in and before it: they may have to change.';
        report({
          at: script.spanOf(node),
          subject: expansionName(node),
          message,
          fix,
          fixSafety,
        });
      }
    }
  },
});
