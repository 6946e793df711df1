import { basename } from 'node:path';
import { describeBug, UserError } from '../messages/user-error';
import { EXIT } from '../pipeline/exit-codes';
import { isLspCommand, runLspCommand } from './lsp-command';
import { runProgram } from './program';
import { tell } from './terminal';

/** A link or a copy named `hadolint` behaves as that program. */
function argumentsOfProcess(): string[] {
  const [, script = '', ...args] = process.argv;
  return /^hadolint(\.[cm]?js)?$/i.test(basename(script)) ? ['hadolint', ...args] : args;
}

/** Runs the command line, and sets the exit code. A failure is one line, never a stack trace. */
export async function startCli(): Promise<void> {
  // There is nowhere left to report a closed stderr.
  process.stderr.on('error', () => undefined);
  try {
    const args = argumentsOfProcess();
    process.exitCode = await (isLspCommand(args) ? runLspCommand() : runProgram(args));
  } catch (error) {
    tell(error instanceof UserError ? error.message : describeBug(error));
    process.exitCode = EXIT.failure;
  }
}
