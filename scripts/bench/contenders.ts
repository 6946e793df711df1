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

/** The `dist/` of another commit, such as the last release. */
export function revision(scratch: string, name: string): Contender {
  const input = execFileSync('git', ['archive', '--prefix=revision/', `${name}:dist`], { maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: scratch, input });
  return (cwd, args) => ({ cwd, command: [process.execPath, join(scratch, 'revision/cli.js'), ...args] });
}

/** Bundled as dockerlint is, so that both pay the same for loading. */
export async function floor(scratch: string): Promise<Contender> {
  const [chunk] = await compile({ floor: 'scripts/bench/floor.ts' });
  writeFiles(scratch, [['floor.cjs', chunk?.code ?? '']]);
  return (cwd, args) => ({ cwd, command: [process.execPath, join(scratch, 'floor.cjs'), ...args] });
}

/** Its package is for Linux on x64 only. */
function installTally(scratch: string): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const program = join(scratch, 'node_modules', TALLY, 'bin/tally');
  if (!existsSync(program))
    execFileSync('npm', ['install', '--silent', '--prefix', scratch, `${TALLY}@${TALLY_VERSION}`]);
  return program;
}

/** With the flags that keep it off the network. */
export function tally(scratch: string): Contender | undefined {
  const program = installTally(scratch);
  if (program === undefined) return undefined;
  return (cwd, args) => ({ cwd, command: [program, 'lint', '--slow-checks=off', '--ignore', 'powershell/*', ...args] });
}

/** Its server takes no such flags, so the project gets a config that says the same. */
export function tallyServer(scratch: string, cwd: string): Process | undefined {
  const program = installTally(scratch);
  if (program === undefined) return undefined;
  writeFiles(cwd, [['.tally.toml', '[slow-checks]\nmode = "off"\n\n[rules]\nexclude = ["powershell/*"]\n']]);
  return { cwd, command: [program, 'lsp', '--stdio'] };
}
