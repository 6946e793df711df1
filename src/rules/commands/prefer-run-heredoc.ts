import type { Dockerfile } from '../../dockerfile/nodes';
import type { ScriptRun } from '../../model/runs';
import { type Link, linksOf } from '../../shell/links';
import { isNegated } from '../../shell/status';
import { type Edit, replace } from '../edits';
import { takesHeredocs } from '../formatting';
import { defineRule } from '../rule';

/**
 * Comment lines, blank lines and blanks after a backslash: Docker drops them from a continuation, and a shell does not.
 */
const DOCKER_ONLY_LAYOUT = /\n[ \t]*[#\n]|\\[ \t]+\n/;

/** Whether the chained commands would do the same on lines of their own, under `set -e`. */
function keepsMeaning({ script, commands }: ScriptRun, links: readonly Link[], { file }: Dockerfile): boolean {
  const isErrexitOn = commands.at(-1)?.setting.options.errexit === true;
  const operators = new Set(links.slice(1).map(({ operator }) => operator));
  const isSequence = !operators.has('&') && (operators.has(';') ? isErrexitOn : !operators.has('||'));
  // In `{ a; b; } && c`, a failure of `a` is ignored. On a line of its own under `set -e`, it would end the script.
  const isSimple = ({ node }: Link): boolean =>
    node.type === 'Command' || (node.type === 'Pipeline' && !isNegated(node));
  return (
    isSequence &&
    (operators.has(';') || links.every(isSimple)) &&
    script.comments.length === 0 &&
    !script.root.commands.at(-1)?.background &&
    script.all('SingleQuoted').every((node) => script.isVerbatim(node)) &&
    links.every(({ span }) => !DOCKER_ONLY_LAYOUT.test(file.slice(span)))
  );
}

function asHeredoc(run: ScriptRun, links: readonly Link[], dockerfile: Dockerfile): Edit | undefined {
  const { file } = dockerfile;
  const { argumentText } = run.step.instruction;
  if (!keepsMeaning(run, links, dockerfile) || /\bEOF\b/.test(argumentText.text)) return undefined;
  const gaps = links.map(({ gap }) => (gap ? file.slice(gap) : ''));
  // An ignore comment stops working once it is inside a heredoc.
  if (gaps.some((gap) => /#\s*(?:hadolint|dockerlint)\b/.test(gap))) return undefined;

  // A list that already relies on `set -e` keeps its `&&` and `||`, which are then conditions.
  const isList = links.slice(1).some(({ operator }) => operator === ';');
  const body = links.map(({ span, operator }, index) => {
    const comments = (gaps[index] ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line.startsWith('#'));
    const joint = isList && operator !== ';' ? ` ${operator}${comments.length > 0 ? '\n' : ' '}` : '\n';
    return joint + [...comments, file.slice(span)].join('\n');
  });
  const stopsAtFailure = isList || run.commands.every(({ name, setting }) => name === 'set' || setting.options.errexit);
  return replace(argumentText, `<<EOF${stopsAtFailure ? '' : '\nset -e'}${body.join('')}\nEOF`);
}

export const preferRunHeredoc = defineRule({
  id: 'dockerlint/prefer-run-heredoc',
  name: 'prefer-run-heredoc',
  category: 'maintainability',
  severity: 'off',
  summary: 'Write a RUN of many commands as a heredoc.',
  why: 'A heredoc reads like a script, with no `&&` and no backslash to forget at the end of a line.',
  examples: {
    bad: 'RUN ./configure && make && make install',
    good: 'RUN <<EOF\nset -e\n./configure\nmake\nmake install\nEOF',
  },
  fixable: 'unsafe',
  fixTitle: 'Rewrite as a heredoc',
  options: {
    'min-commands': { default: 3, description: 'The number of commands from which a RUN should be a heredoc.' },
  },

  check({ dockerfile, scripts, options, report }) {
    if (!takesHeredocs(dockerfile)) return;
    for (const run of scripts) {
      const { instruction } = run.step;
      const links = linksOf(run.script);
      const count = links.filter(({ operator }) => operator !== '||').length;
      if (instruction.heredocs.length > 0 || count < Math.max(2, options['min-commands'])) continue;
      report({
        at: instruction.keyword,
        subject: run.commands.find(({ name }) => name !== 'set')?.program.shown ?? 'RUN',
        message: `Write these ${count} commands as a heredoc that starts with \`set -e\`.`,
        fix: asHeredoc(run, links, dockerfile),
      });
    }
  },
});
