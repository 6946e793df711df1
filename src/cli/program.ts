import { Command, CommanderError, type Option } from 'commander';
import { loadAndRunAction } from '../action/start';
import { VERSION } from '../messages/product';
import { UserError } from '../messages/user-error';
import { EXIT } from '../pipeline/exit-codes';
import { addInvocationsCommand } from './invocations-command';
import { addBaselineCommand } from './baseline-command';
import { addFmtCommand } from './fmt-command';
import { addLintCommand } from './lint-command';
import { checkFirstWord, withHelpAsFlag } from './misread-words';
import { addLspToHelp } from './lsp-command';
import { addRuleCommands } from './rule-commands';
import { print } from './terminal';

const EXAMPLES = `
Examples:
  dockerlint                    lint everything below this folder
  dockerlint api/Dockerfile     lint one file
  dockerlint explain DL3008     say what a rule is for
  dockerlint --init             set up a repository, so only new findings fail`;

const EXIT_CODES = `
Exit codes:
  0  nothing at or above the fail level    3  no files found
  1  findings                              4  a syntax finding
  2  misuse, or a failure of the run`;

/** Commander's "error: unknown option '--x'\n(Did you mean --y?)" as one line of ours. */
function toUserError({ message }: CommanderError): UserError {
  const line = message.replace(/^error: /, '').replace(/\n\((.*)\)$/, '. $1');
  return new UserError(`${line.charAt(0).toUpperCase()}${line.slice(1)}${/[.?]$/.test(line) ? '' : '.'}`);
}

/** `dockerlint --config x rules` means `dockerlint rules --config x`. */
function handFlagsDown(program: Command, command: Command): void {
  for (const key of new Set(program.options.map((option) => option.attributeName()))) {
    if (command === program || program.getOptionValueSource(key) !== 'cli') continue;
    const hasKey = (option: Option): boolean => option.attributeName() === key;
    if (!command.options.some(hasKey))
      throw new UserError(`\`${command.name()}\` has no option '${program.options.find(hasKey)?.long ?? key}'.`);
    if (command.getOptionValueSource(key) !== 'cli') command.setOptionValue(key, program.getOptionValue(key));
  }
}

/** Runs one command, and gives its exit code. Rejects with a `UserError` for misuse. */
export async function runProgram(typed: readonly string[]): Promise<number> {
  const args = withHelpAsFlag(typed);
  // hadolint's flags clash with ours, so this verb has a parser of its own.
  if (args[0] === 'hadolint') return (await import('./hadolint/command')).runHadolintCommand(args.slice(1));
  let exitCode: number = EXIT.clean;
  let help = '';
  const setExitCode = (code: number): void => {
    exitCode = code;
  };
  const collect = (text: string): void => {
    help += text;
  };
  const program = new Command('dockerlint')
    .description('Lints Dockerfiles, and tells you which builds will break before you run them.')
    .usage('[options] [paths...]\n       dockerlint <command> [options]')
    .version(VERSION, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(false)
    .enablePositionalOptions()
    .hook('preAction', handFlagsDown)
    .exitOverride()
    .configureOutput({ writeOut: collect, writeErr: collect, outputError: () => undefined })
    .addHelpText('after', `${EXAMPLES}\n${EXIT_CODES}`);
  addLintCommand(program, setExitCode);
  addLintCommand(program.command('lint').description('lint files; the default'), setExitCode);
  addBaselineCommand(program, setExitCode);
  // Some commands exist only beside certain flags. Completion must know them all, as the help does.
  const revealing = args[0]?.startsWith('--completion') ? ['--help'] : args;
  addFmtCommand(program, revealing, setExitCode);
  addInvocationsCommand(program, setExitCode);
  addRuleCommands(program);
  addLspToHelp(program, revealing);
  program.command('hadolint').description('run with hadolint’s flags, formats and exit codes');
  program
    .command('action')
    .description('run as a GitHub Action, for `uses: docker://…`')
    .action(async () => setExitCode(await loadAndRunAction()));

  checkFirstWord(program, args);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (help === '') throw toUserError(error);
    await print(help);
    return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
  }
  return exitCode;
}
