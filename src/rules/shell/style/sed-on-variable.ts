import { type Call, callsTo, pipesIn } from '../../../shell/analysis/calls';
import { literalOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { IN_BASH } from '../examples';
import { programAt } from '../subjects';

/** `sed 's/old/new/'` and no more. */
function isPlainReplacement(sed: Call | undefined): sed is Call {
  const [program = '', ...others] = sed?.name === 'sed' ? sed.texts.filter((text) => text !== '-e') : [];
  if (others.length > 0 || !/^s./.test(program)) return false;
  const [, , , flags, ...rest] = program.split(program.charAt(1));
  return rest.length === 0 && (flags === '' || flags === 'g');
}

export const sedOnVariable = defineRule({
  id: 'shellcheck/SC2001',
  name: 'sed-on-variable',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'In Bash, replace text in a variable with `${name//old/new}`.',
  why: 'For a simple pattern it is shorter, and needs no pipe.',
  examples: {
    bad: `${IN_BASH}ARG VERSION\nRUN echo "$VERSION" | sed 's/-/_/g'`,
    good: `${IN_BASH}ARG VERSION\nRUN echo "\${VERSION//-/_}"`,
  },

  check({ parsedScripts, report }) {
    for (const { script, dialect } of parsedScripts) {
      if (dialect !== 'bash' && dialect !== 'ksh') continue;
      const piped = pipesIn(script).flatMap(({ from, to, pipeline }) =>
        pipeline.commands.length === 2 && from?.name === 'echo' && from.args.length === 1
          ? [{ input: from.args[0], sed: to }]
          : [],
      );
      const fed = callsTo(script, 'sed').map((sed) => ({
        input: sed.node.redirects.find((redirect) => redirect.type === 'HereString')?.target,
        sed,
      }));
      for (const { input, sed } of [...piped, ...fed]) {
        if (input === undefined || literalOf(input) !== undefined || !isPlainReplacement(sed)) continue;
        report({
          at: script.spanOf(sed.node),
          subject: programAt(script, sed.node),
          message: 'Write `${name//old/new}` if the pattern is simple enough.',
        });
      }
    }
  },
});
