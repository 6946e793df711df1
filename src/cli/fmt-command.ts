import { type Command, Option } from 'commander';
import type { FmtFlags } from './run-fmt';
import { addFileFlags } from './shared-flags';

/** With help, the command is listed or described. */
const REVEALING_FLAGS = ['--check', '--write', '--help', '-h'];

const EXIT_CODES = `
Exit codes:
  0  all is formatted, or now is           3  no files found
  1  --check found a file to format        4  a syntax error; that file is left alone
  2  misuse, or a failure of the run`;

/** Without one of its flags `fmt` is a path, since a project may have a folder of that name. */
function isFmtACommand(args: readonly string[]): boolean {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return flags.some((flag) => REVEALING_FLAGS.includes(flag));
}

export function addFmtCommand(program: Command, args: readonly string[], setExitCode: (code: number) => void): void {
  if (!isFmtACommand(args)) return;
  const command = program
    .command('fmt')
    .description('format Dockerfiles; needs --check or --write')
    .usage('--check|--write [options] [paths...]')
    .argument('[paths...]', 'files, folders or globs; `-` for stdin (default: .)')
    .addOption(new Option('--check', 'list the files that would change').conflicts('write'))
    .option('--write', 'change them; text from stdin goes to stdout')
    .option('--config <file>', 'use this dockerlint or hadolint config for every file')
    .option('--no-config', 'read no dockerlint or hadolint config')
    .addHelpText('after', EXIT_CODES);
  addFileFlags(command);
  command.action(async (paths: string[], flags: FmtFlags) =>
    setExitCode(await (await import('./run-fmt')).runFmt(paths, flags)),
  );
}
