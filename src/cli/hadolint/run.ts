import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { toConfigLayer } from '../../config/hadolint-config';
import type { HadolintConfig, HadolintFormat } from '../../config/hadolint-settings';
import { causeOf, UserError } from '../../messages/user-error';
import type { Environment } from '../../node/hadolint-environment';
import { resolveHadolintConfig } from '../../node/hadolint-sources';
import { lintText } from '../../node/lint';
import { writeFileAtomically } from '../../node/write-file';
import { diagnosticsOf } from '../../report/diagnostics';
import { logSafe } from '../../report/escape';
import { failsHadolint, type HadolintFile, toHadolintFile } from '../../report/hadolint/findings';
import { renderHadolint } from '../../report/hadolint/formats';
import { type HadolintRequest, parseHadolintFlags } from './flags';

export interface HadolintProcess {
  readonly args: readonly string[];
  readonly env: Environment;
  readonly cwd: string;
  /** Called only if a file is `-`. */
  readonly readStdin: () => Promise<Uint8Array>;
  /** Whether stdout can show colours. */
  readonly hasColors: boolean;
}

export interface HadolintOutcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: 0 | 1;
}

/** What goes to stderr. An error fails the run, even with `--no-fail`. */
class Log {
  text = '';
  hasErrors = false;

  add(level: 'error' | 'warning' | 'info', message: string): void {
    this.text += `hadolint: ${level}: ${logSafe(message)}\n`;
    this.hasErrors ||= level === 'error';
  }
}

/** hadolint takes each name for a Dockerfile, whatever it is called, and also reads pipes such as `<(…)`. */
async function readInput(file: string, { cwd, readStdin }: HadolintProcess, log: Log): Promise<Uint8Array | undefined> {
  try {
    return await (file === '-' ? readStdin() : readFile(resolve(cwd, file)));
  } catch (error) {
    log.add('error', `Cannot read ${file}: ${causeOf(error)}.`);
    return undefined;
  }
}

async function lintFiles(
  files: readonly string[],
  config: HadolintConfig,
  host: HadolintProcess,
  log: Log,
): Promise<HadolintFile[]> {
  const options = { cwd: host.cwd, configLayer: toConfigLayer(config), standalone: true, baseline: false } as const;
  const linted: HadolintFile[] = [];
  for (const file of new Set(files)) {
    const content = await readInput(file, host, log);
    if (content === undefined) continue;
    const result = await lintText(content, options);
    for (const { level, message } of diagnosticsOf(result)) log.add(level, `${file}: ${message}`);
    linted.push(toHadolintFile({ file, violations: result.files.flatMap(({ violations }) => violations) }));
  }
  return linted;
}

function describeSettings(config: HadolintConfig): string {
  return JSON.stringify({ ...config, labelSchema: Object.fromEntries(config.labelSchema ?? []) });
}

/** Writes the reports that have a file, and gives the others. */
function deliver(
  files: readonly HadolintFile[],
  { outputs, filePathInReport: filePath }: HadolintRequest,
  config: HadolintConfig,
  { cwd, hasColors }: HadolintProcess,
): string {
  const formats: readonly HadolintFormat[] = config.formats?.length ? config.formats : ['tty'];
  if (outputs.length > formats.length) throw new UserError('Give a --format for each --output.');
  let stdout = '';
  for (const [index, format] of formats.entries()) {
    const output = outputs[index];
    const color = output === undefined && hasColors && config.noColor !== true;
    const report = renderHadolint(format, files, { color, filePath });
    if (output === undefined) stdout += report;
    else writeFileAtomically(resolve(cwd, output), report, output);
  }
  return stdout;
}

async function execute(host: HadolintProcess, log: Log): Promise<{ stdout: string; fails: boolean }> {
  const request = parseHadolintFlags(host.args);
  if (typeof request === 'string') return { stdout: request, fails: false };
  if (request.files.length === 0) throw new UserError('Name a Dockerfile, or `-` for stdin.');
  const { config, file } = await resolveHadolintConfig({
    cwd: host.cwd,
    env: host.env,
    flags: request.config,
    file: request.configFile,
    warn: (message) => log.add('warning', message),
  });
  if (config.verbose) log.add('info', `Config file: ${file ?? 'none'}. Settings: ${describeSettings(config)}`);
  const files = await lintFiles(request.files, config, host, log);
  return { stdout: deliver(files, request, config, host), fails: failsHadolint(files, config) };
}

/** Does what the `hadolint` program would. It writes the files of `--output`, and prints nothing. */
export async function runHadolint(host: HadolintProcess): Promise<HadolintOutcome> {
  const log = new Log();
  const { stdout, fails } = await execute(host, log).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    log.add('error', error.message);
    return { stdout: '', fails: true };
  });
  return { stdout, stderr: log.text, exitCode: fails || log.hasErrors ? 1 : 0 };
}
