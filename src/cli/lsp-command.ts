import type { Command } from 'commander';
import { EXIT } from '../pipeline/exit-codes';

/** Without `--stdio`, `lsp` is a path like any other. */
export function isLspCommand([verb, ...flags]: readonly string[]): boolean {
  return verb === 'lsp' && flags.includes('--stdio');
}

/** Editors add flags of their own, such as `--clientProcessId`, so none is refused. */
export async function runLspCommand(): Promise<number> {
  (await import('../lsp/server')).startServer();
  return EXIT.clean;
}

/** Only for the help: as a real command, it would take the word away from a folder of that name. */
export function addLspToHelp(program: Command, args: readonly string[]): void {
  if (!args.includes('--help') && !args.includes('-h')) return;
  program
    .command('lsp')
    .description('run the language server for an editor; needs --stdio')
    .option('--stdio', 'talk to the editor over stdin and stdout');
}
