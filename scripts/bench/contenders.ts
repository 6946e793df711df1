import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile } from '../bundler';
import { writeFiles } from './generate';
import type { Process } from './measure';

const TALLY = '@wharflab/tally-linux-x64';
const TALLY_VERSION = '0.45';

export type Contender = (cwd: string, args: readonly string[]) => Process;

export const dockerlint: Contender = (cwd, args) => ({
  cwd,
  command: [process.execPath, resolve(process.env.DOCKERLINT_BUNDLE ?? 'dist', 'cli.js'), ...args],
});

/** Bundled as dockerlint is, so that both pay the same for loading. */
export async function floor(scratch: string): Promise<Contender> {
  const [chunk] = await compile({ floor: 'scripts/bench/floor.ts' });
  writeFiles(scratch, [['floor.cjs', chunk?.code ?? '']]);
  return (cwd, args) => ({ cwd, command: [process.execPath, join(scratch, 'floor.cjs'), ...args] });
}

/** With the flags that keep it off the network. Its package is for Linux on x64 only. */
export function tally(scratch: string): Contender | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const program = join(scratch, 'node_modules', TALLY, 'bin/tally');
  if (!existsSync(program))
    execFileSync('npm', ['install', '--silent', '--prefix', scratch, `${TALLY}@${TALLY_VERSION}`]);
  return (cwd, args) => ({ cwd, command: [program, 'lint', '--slow-checks=off', '--ignore', 'powershell/*', ...args] });
}
