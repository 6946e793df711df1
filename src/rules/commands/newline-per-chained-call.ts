import type { Dockerfile } from '../../dockerfile/nodes';
import { type Link, linksOf } from '../../shell/links';
import { replace } from '../edits';
import { indentOf, leadOf } from '../formatting';
import { defineRule } from '../rule';

const INDENT = '    ';

/** The line break and `&&` to put before a command. It copies the RUN's own style, or else starts the line with `&&`. */
function lineBreakLike(links: readonly Link[], { file, escape }: Dockerfile, indent: string): string {
  const model = links.find(({ gap, operator }) => operator === '&&' && gap && file.slice(gap).includes('\n'));
  const lead = model ? leadOf(file, model.span) : `${indent}${INDENT}&& `;
  if (lead.trim() === '') return ` && ${escape}\n${lead}`;
  return ` ${escape}\n${lead.trim() === '&&' ? lead : `${indent}${INDENT}&& `}`;
}

export const newlinePerChainedCall = defineRule({
  id: 'dockerlint/newline-per-chained-call',
  name: 'newline-per-chained-call',
  category: 'maintainability',
  severity: 'off',
  summary: 'Put each command of an `&&` chain on a line of its own.',
  why: 'A reader then sees every command at a glance, and a diff shows which one has changed.',
  examples: { bad: 'RUN make && make install', good: 'RUN make \\\n    && make install' },
  fixable: 'safe',
  fixTitle: 'Put each command on its own line',

  check({ dockerfile, scripts, report }) {
    const { file } = dockerfile;
    for (const { script, step, commands } of scripts) {
      if (step.instruction.heredocs.length > 0) continue;
      const links = linksOf(script);
      const crowded = links.flatMap(({ gap, span }) =>
        gap && /^[ \t]*&&[ \t]*$/.test(file.slice(gap)) ? [{ gap, span }] : [],
      );
      if (crowded[0] === undefined) continue;
      const indent = indentOf(leadOf(file, step.instruction.span));
      const lineBreak = lineBreakLike(links, dockerfile, indent);
      report({
        at: crowded[0],
        subject: commands[0]?.program.shown ?? 'RUN',
        message: 'Start a new line for each command that follows `&&`.',
        fix: crowded.map(({ gap }) => replace(gap, lineBreak)),
      });
    }
  },
});
