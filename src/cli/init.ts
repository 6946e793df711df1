import { UserError } from '../messages/user-error';
import { nodeHost } from '../node/host';
import { EXIT } from '../pipeline/exit-codes';
import { setUp } from '../pipeline/setup/set-up';
import { describeSetup } from '../report/setup';
import type { LintFlags } from './lint-command';
import { watched } from './long-run';
import { toOptions } from './shared-flags';
import { print, tell } from './terminal';

function checkFlags(paths: readonly string[], flags: LintFlags): void {
  const clashes = {
    '--fix': flags.fix,
    '--fix-unsafe': flags.fixUnsafe,
    '--diff': flags.diff,
    '--since': flags.since,
    '--format': flags.format,
    '--output': flags.output,
    '--no-baseline': flags.baseline === false,
    '--no-config': flags.config === false,
    stdin: paths.includes('-') || flags.stdinFilename,
  };
  const [clash] = Object.entries(clashes).find(([, isGiven]) => isGiven) ?? [];
  if (clash !== undefined) throw new UserError(`--init cannot be used with ${clash}.`);
}

export async function runInit(paths: readonly string[], flags: LintFlags): Promise<number> {
  checkFlags(paths, flags);
  const options = await toOptions(paths, flags);
  const setup = await watched((onProgress) => setUp(nodeHost, { ...options, onProgress }));
  if (setup === undefined) {
    tell('No Dockerfile, Bake file or Compose file was found, so nothing was written.');
    return EXIT.noFiles;
  }
  for (const warning of setup.warnings) tell(`warning: ${warning}`);
  await print(describeSetup(setup));
  return EXIT.clean;
}
