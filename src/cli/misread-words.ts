// A first word that is no command is a path. If there is no such path either, the user probably meant something else.
import { lstatSync } from 'node:fs';
import type { Command } from 'commander';
import { nearest } from '../messages/nearest';
import { UserError } from '../messages/user-error';

/** Commands of other tools, and what does their job here. */
const INSTEAD_OF = new Map([
  ['fix', '--fix'],
  ['init', '--init'],
  ['version', '--version'],
  ['completion', '--completion bash'],
  ['fmt', 'fmt --write'],
  ['lsp', 'lsp --stdio'],
  ['format', 'fmt --write'],
  ['check', 'lint'],
  ['run', 'lint'],
  ['accept', 'baseline accept'],
  ['prune', 'baseline prune'],
  ['help', '--help'],
]);

function isMissingPath(word: string): boolean {
  return /^[a-z]{1,20}$/.test(word) && lstatSync(word, { throwIfNoEntry: false }) === undefined;
}

/** Reads `help baseline` as `baseline --help`. */
export function withHelpAsFlag(args: readonly string[]): readonly string[] {
  return args[0] === 'help' && isMissingPath('help') ? [...args.slice(1), '--help'] : args;
}

/** Throws a `UserError` if the first word is neither a command nor a path, but looks like a command. */
export function checkFirstWord(program: Command, [word = '']: readonly string[]): void {
  const commands = program.commands.map((command) => command.name());
  if (commands.includes(word) || !isMissingPath(word)) return;
  const close = INSTEAD_OF.has(word) ? word : nearest(word, [...commands, ...INSTEAD_OF.keys()]);
  if (close === undefined) return;
  const meant = INSTEAD_OF.get(close) ?? close;
  throw new UserError(`Cannot lint ${word}: no such file or folder. Did you mean \`dockerlint ${meant}\`?`);
}
