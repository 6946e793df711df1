import { callAround } from '../../../shell/analysis/calls';
import { defineRule } from '../../rule';
import { spanInside } from '../script-edits';
import { programAt } from '../subjects';

export const quotedTilde = defineRule({
  id: 'shellcheck/SC2088',
  name: 'quoted-tilde',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Write `$HOME` in place of a quoted `~`.',
  why: 'In quotes, `~` is not the home folder but a folder named `~`.',
  examples: { bad: 'RUN mkdir -p "~/.config/app"', good: 'RUN mkdir -p "$HOME/.config/app"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const node of [...script.all('SingleQuoted'), ...script.all('DoubleQuoted')]) {
        if (!node.text.startsWith('~/', 1) || script.parentOf(node)?.pos !== node.pos) continue;
        report({
          at: spanInside(script, node, 1, 1),
          subject: programAt(script, node),
          message: 'Write `"$HOME/…"`: the shell does not expand `~` in quotes.',
          // Whatever reads this text later may expand it.
          isMinor: ['echo', 'git', 'printf'].includes(callAround(script, node)?.name ?? ''),
        });
      }
    }
  },
});
