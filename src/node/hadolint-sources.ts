import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseHadolintConfig } from '../config/hadolint-config';
import { type HadolintConfig, mergeHadolintConfigs } from '../config/hadolint-settings';
import { causeOf, UserError } from '../messages/user-error';
import { decode } from '../source/encoding';
import { SourceFile } from '../source/source-file';
import { type Environment, hadolintConfigFromEnvironment, hadolintConfigPaths } from './hadolint-environment';

export interface HadolintSources {
  readonly cwd: string;
  readonly env: Environment;
  readonly flags?: HadolintConfig;
  /** As `--config` gives it. Default: the first file in hadolint's search paths. */
  readonly file?: string | undefined;
  readonly warn: (message: string) => void;
}

export interface ResolvedHadolintConfig {
  readonly config: HadolintConfig;
  /** The config file that was found or named. */
  readonly file: string | undefined;
}

function readBytes(cwd: string, file: string): Uint8Array {
  try {
    return readFileSync(resolve(cwd, file));
  } catch (error) {
    throw new UserError(`Cannot read the config ${file}: ${causeOf(error)}.`);
  }
}

/** As in hadolint, a config that makes no sense is reported, and the run goes on without it. */
async function readConfig(file: string, { cwd, warn }: HadolintSources): Promise<HadolintConfig> {
  const decoded = decode(readBytes(cwd, file));
  try {
    if (decoded === undefined) throw new UserError(`${file}: It is binary, not text.`);
    return await parseHadolintConfig(new SourceFile(file, decoded.text, decoded.encoding), warn);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`${error.message} The whole file has no effect.`);
    return {};
  }
}

/** Flags beat the config file, which beats the environment. Rejects with a `UserError` if the file cannot be read. */
export async function resolveHadolintConfig(sources: HadolintSources): Promise<ResolvedHadolintConfig> {
  const { cwd, env, flags = {}, warn } = sources;
  const file = sources.file ?? hadolintConfigPaths(cwd, env).find((path) => existsSync(path));
  const fromFile = file === undefined ? {} : await readConfig(file, sources);
  return { config: mergeHadolintConfigs([flags, fromFile, hadolintConfigFromEnvironment(env, warn)]), file };
}
