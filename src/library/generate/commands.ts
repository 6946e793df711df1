// The instructions that hold a command. A list of strings is the exec form, where no shell reads the arguments.
// A string is a script for the shell, and reaches it as it is.
import { DockerfileError } from '../error';
import { heredoc, instruction, readBack } from './checked';
import { flagsOf, mountFlag } from './flags';
import { jsonArray, quoteFlag } from './quote';
import type { Text } from './text';

/** A script for the shell, or a program and its arguments. */
export type CommandLine = string | readonly string[];

interface Owned {
  /** In octal, such as `'0400'`. */
  readonly mode?: string;
  readonly uid?: number;
  readonly gid?: number;
}

export type Mount =
  | {
      readonly type: 'bind';
      readonly target: Text;
      readonly source?: Text;
      readonly from?: string;
      readonly readwrite?: boolean;
    }
  | ({
      readonly type: 'cache';
      readonly target: Text;
      readonly id?: Text;
      readonly sharing?: 'shared' | 'private' | 'locked';
      readonly source?: Text;
      readonly from?: string;
      readonly readonly?: boolean;
    } & Owned)
  | ({
      readonly type: 'secret';
      readonly id: Text;
      readonly target?: Text;
      readonly env?: string;
      readonly required?: boolean;
    } & Owned)
  | ({ readonly type: 'ssh'; readonly id?: Text; readonly target?: Text; readonly required?: boolean } & Owned)
  | { readonly type: 'tmpfs'; readonly target: Text; readonly size?: string };

export interface RunOptions {
  readonly mounts?: readonly Mount[];
  readonly devices?: readonly string[];
  readonly network?: 'default' | 'none' | 'host';
  readonly security?: 'sandbox' | 'insecure';
}

/** Durations are written as in Docker: `'30s'`, `'1m30s'`. */
export interface HealthcheckOptions {
  readonly interval?: string;
  readonly timeout?: string;
  readonly startPeriod?: string;
  readonly startInterval?: string;
  readonly retries?: number;
}

/** Whether Docker hands the script to the shell unchanged, if it simply follows the keyword. */
function fitsOnLine(keyword: 'RUN' | 'CMD', script: string): boolean {
  // Either character at the end may continue the line, depending on the file.
  if (/[\n\r]|[\\`]$/.test(script)) return false;
  const read = readBack(`${keyword} ${script}`);
  return read?.kind === keyword && read.command.form === 'shell' && read.command.script.text === script;
}

function commandText(command: CommandLine): string {
  if (typeof command !== 'string') return jsonArray(command);
  if (fitsOnLine('CMD', command)) return command;
  throw new DockerfileError('Docker would not read this script as it is. Give it as a list: `["sh", "-c", script]`.');
}

/** A script that does not fit on one line becomes a heredoc. */
export function run(command: CommandLine, { mounts = [], devices = [], ...others }: RunOptions = {}): string {
  const flags = [
    ...mounts.map((mount) => mountFlag({ ...mount })),
    ...devices.map((device) => quoteFlag('device', device)),
    ...flagsOf(others),
  ];
  if (typeof command !== 'string') return instruction('RUN', ...flags, jsonArray(command));
  if (fitsOnLine('RUN', command)) return instruction('RUN', ...flags, command);
  const { name, lines } = heredoc(command);
  return instruction('RUN', ...flags, `<<${name}${lines}`);
}

export function cmd(command: CommandLine): string {
  return instruction('CMD', commandText(command));
}

export function entrypoint(command: CommandLine): string {
  return instruction('ENTRYPOINT', commandText(command));
}

/** Null is `HEALTHCHECK NONE`. */
export function healthcheck(command: CommandLine | null, options: HealthcheckOptions = {}): string {
  if (command === null) return 'HEALTHCHECK NONE';
  return instruction('HEALTHCHECK', ...flagsOf({ ...options }), 'CMD', commandText(command));
}

export function shell(command: readonly string[]): string {
  return instruction('SHELL', jsonArray(command));
}
