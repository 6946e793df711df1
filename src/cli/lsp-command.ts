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
