import type { Run } from '../../model/runs';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { covers, quotedWordsOf } from '../../shell/paths';
import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';

/** A file or a pattern that `rm` or `find -delete` is given. */
export interface Deletion {
  readonly command: Command;
  readonly argument: Argument;
  /** Joined with the working directory, as far as that is known. */
  readonly path: string;
  /** Its `*` is in quotes, or there is no shell to expand it, so it names no file. */
  readonly hasLiteralStar: boolean;
}

function isDeleting({ name, args }: Command): boolean {
  return name === 'rm' || (name === 'find' && args.some(({ text }) => text === '-delete' || text === 'rm'));
}

function within(folder: string, path: string): string {
  return /^[/~]/.test(path) || path.startsWith(UNKNOWN_MARK) ? path : posix.join(folder, path);
}

/** In the order in which they happen. It follows `cd`, and takes the base image's working directory for `/`. */
export const deletionsIn = memoize(({ step, commands }: Run): readonly Deletion[] => {
  let folder = within('/', step.state.workdir?.shape ?? '');
  return commands.flatMap((command) => {
    if (command.name === 'cd' || command.name === 'pushd') folder = within(folder, command.subcommand?.text ?? '~');
    if (!isDeleting(command)) return [];
    const quoted = quotedWordsOf(command);
    // `find` takes its folders first, and matches the patterns after them itself.
    const firstTest = command.args.findIndex(({ text }) => /^(?:-[a-z]{2}|[!(])/.test(text));
    return (command.name === 'rm' ? command.operands : command.args.slice(0, firstTest)).map((argument) => ({
      command,
      argument,
      path: within(folder, argument.text),
      hasLiteralStar: argument.text.includes('*') && quoted.has(argument.span.start),
    }));
  });
});

/** Whether its author may have meant it to empty the directory. */
export function aimsAt({ argument, path }: Deletion, directory: string): boolean {
  return (argument.isOpen && argument.text === UNKNOWN_MARK) || covers(path, directory);
}
