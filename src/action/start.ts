import type { Runtime } from './report-files';

/** Only this loads GitHub's toolkit, which the command line never needs. */
async function loadAndRun(runtime: Runtime): Promise<number> {
  const { main } = await import('./main');
  return main(runtime);
}

/** `dockerlint action`, which a `docker://` step runs. Gives the exit code. */
export function loadAndRunAction(): Promise<number> {
  return loadAndRun('container');
}

/** The entry of dist/action.js. */
export async function startAction(): Promise<void> {
  process.exitCode = await loadAndRun('node');
}
