import { code } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';
import type { Script } from '../../shell/script';
import { needsErrexit } from '../../shell/status';
import { groupBy } from '../../source/group-by';
import { wordSet } from '../../source/word-set';
import { defineRule } from '../rule';
import { prependLine } from './command-edits';
import { mayFailHarmlessly } from './failures';

/** Commands that do not fail in practice, or whose status is an answer and not a failure. */
const HARMLESS = wordSet(`
  : [ alias break cat continue date echo exit export false id local ls printf pwd readonly set shopt test true umask
  unset
`);

/** Commands that set up accounts and folders. They need no network and no input, so they work in every build or in none. */
const HOUSEKEEPING = wordSet(
  'addgroup adduser chmod chown groupadd groupdel ln mkdir rm touch useradd userdel usermod',
);

/** If the lists cannot be fetched, the install after that fails too. */
function isUnlikelyToMatter(command: Command): boolean {
  const action = packageOperationOf(command)?.action;
  return HOUSEKEEPING.has(command.name) || action === 'refresh' || action === 'clean';
}

/** The scripts that are the body of a heredoc, each with its own commands. */
function heredocScripts({ step, commands }: Run): [Script, Command[]][] {
  const starts = new Set(step.instruction.heredocs.map(({ body }) => body.span.start));
  return [...groupBy(commands, ({ setting }) => setting.syntax?.script)].flatMap(([script, own]) =>
    script && starts.has(script.source.span.start) && script.errors.length === 0 ? [[script, own]] : [],
  );
}

/** With a trap, `set +e` or `$?`, the script has its own plan for failures. */
function handlesFailures(script: Script, commands: readonly Command[]): boolean {
  const isPlan = ({ name, args }: Command): boolean =>
    (name === 'trap' && args.some(({ text }) => text === 'ERR')) ||
    (name === 'set' && args.some(({ text }) => /^\+\w*e/.test(text)));
  return commands.some(isPlan) || script.all('SimpleExpansion').some(({ text }) => text === '$?');
}

function losesFailure({ name, setting: { options, syntax } }: Command): boolean {
  return !options.errexit && !HARMLESS.has(name) && syntax !== undefined && needsErrexit(syntax.script, syntax.node);
}

/** Whether this rule asks for `set -e` in the script, with a warning. */
export function isToldToStop(run: Run, script: Script): boolean {
  const commands = heredocScripts(run).find(([each]) => each === script)?.[1] ?? [];
  return commands.some((each) => losesFailure(each) && !isUnlikelyToMatter(each)) && !handlesFailures(script, commands);
}

export const heredocWithoutErrexit = defineRule({
  id: 'dockerlint/heredoc-without-errexit',
  name: 'heredoc-without-errexit',
  category: 'reliability',
  severity: 'warning',
  summary: 'Start a RUN heredoc with `set -e`.',
  why: 'The shell runs every line and returns the status of the last, so the build succeeds after an earlier one has failed. It is only `info` if those lines just refresh package lists, or set up users and folders.',
  examples: { bad: 'RUN <<EOF\nmake\nmake install\nEOF', good: 'RUN <<EOF\nset -e\nmake\nmake install\nEOF' },
  fixable: 'unsafe',
  fixTitle: 'Add `set -e`',

  check({ dockerfile, runs, report }) {
    for (const [script, commands] of runs.flatMap(heredocScripts)) {
      const unchecked = commands.filter(losesFailure);
      const risky = unchecked.find((each) => !isUnlikelyToMatter(each));
      const command = risky ?? unchecked[0];
      if (command === undefined || handlesFailures(script, commands)) continue;
      const expected = unchecked.find(mayFailHarmlessly);
      const exception = expected ? `, and put \`|| true\` after ${code(expected.program.shown)} if it may fail` : '';
      report({
        at: command.program,
        subject: 'set -e',
        message: `Start this heredoc with \`set -e\`${exception}: if ${code(command.program.shown)} fails, the build goes on.`,
        isMinor: risky === undefined,
        fix: expected ? undefined : prependLine(script, 'set -e', dockerfile),
      });
    }
  },
});
