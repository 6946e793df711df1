import { resolve } from 'node:path';
import { toConfigLayer } from '../config/hadolint-config';
import { type HadolintFormat, isEngineFormat } from '../config/hadolint-settings';
import type { Environment } from '../node/hadolint-environment';
import { resolveHadolintConfig } from '../node/hadolint-sources';
import { writeFileAtomically } from '../node/write-file';
import type { LintOptions } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { toHadolintFile } from '../report/hadolint/findings';
import { renderHadolint } from '../report/hadolint/formats';
import { HADOLINT_INPUTS, type Inputs } from './inputs';
import { exportVariable, logVerbatim } from './runner';

/** Linux starts no program with a variable of more than 128 KiB, so a longer one would break every later step. */
const MAX_RESULTS_BYTES = 120_000;

/** A step that has one of hadolint-action's own inputs, and so behaves as that action. */
export interface HadolintMode {
  readonly options: LintOptions;
  readonly format: HadolintFormat;
  /** Absolute. Without it, the report goes to the log. */
  readonly outputFile: string | undefined;
  readonly warnings: readonly string[];
}

/** hadolint-action passes its inputs as variables, which is why a config file beats them. */
function environmentOf(inputs: Inputs): Environment {
  const variables = Object.entries({
    HADOLINT_FORMAT: inputs.format,
    HADOLINT_FAILURE_THRESHOLD: inputs['failure-threshold'],
    HADOLINT_NOFAIL: inputs['no-fail'],
    HADOLINT_IGNORE: inputs.ignore,
    HADOLINT_OVERRIDE_ERROR: inputs['override-error'],
    HADOLINT_OVERRIDE_WARNING: inputs['override-warning'],
    HADOLINT_OVERRIDE_INFO: inputs['override-info'],
    HADOLINT_OVERRIDE_STYLE: inputs['override-style'],
    HADOLINT_TRUSTED_REGISTRIES: inputs['trusted-registries'],
  }).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as const]));
  return { ...process.env, ...Object.fromEntries(variables) };
}

/** hadolint-action hands `dockerfile` to a shell: spaces separate names, unless they are quoted. */
function namesIn(dockerfile: string): string[] {
  const words = dockerfile.match(/(?:"[^"]*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'|\\( )/g, '$1$2$3'));
}

function filesOf({ dockerfile, recursive }: Inputs, { paths = [], exclude = [] }: LintOptions): LintOptions {
  const names = namesIn(dockerfile ?? (paths.length > 0 ? '' : 'Dockerfile'));
  if (!recursive) return { paths: [...paths, ...names] };
  const namesHiddenFolder = names.some((name) => /(?:^|\/)\.[^./]/.test(name));
  return {
    paths: [...paths, ...names.map((name) => `**/${name}`)],
    exclude: namesHiddenFolder ? exclude : [...exclude, '.*/'],
  };
}

export async function hadolintModeOf(
  inputs: Inputs,
  options: LintOptions,
  cwd: string,
): Promise<HadolintMode | undefined> {
  const names = Object.keys(HADOLINT_INPUTS) as (keyof typeof HADOLINT_INPUTS)[];
  if (names.every((name) => inputs[name] === undefined)) return undefined;

  const warnings: string[] = [];
  const { config } = await resolveHadolintConfig({
    cwd,
    env: environmentOf(inputs),
    file: inputs.config || undefined,
    warn: (message) => warnings.push(message),
  });
  const [format = 'tty'] = config.formats ?? [];
  const outputFile = inputs['output-file'] ?? '/dev/stdout';
  return {
    options: {
      ...options,
      ...filesOf(inputs, options),
      configLayer: toConfigLayer(config),
      // It is in the layer, where a rule that only hadolint has is no error.
      ignore: undefined,
      standalone: options.standalone === true || (options.targets ?? options.services) === undefined,
      failLevel: options.failLevel ?? (isEngineFormat(format) ? 'none' : undefined),
    },
    format,
    outputFile: outputFile === '/dev/stdout' ? undefined : resolve(cwd, outputFile),
    warnings,
  };
}

function cutAtLine(text: string, maxBytes: number): string {
  const bytes = Buffer.from(text);
  if (bytes.length <= maxBytes) return text;
  return bytes.subarray(0, Math.max(0, bytes.lastIndexOf('\n', maxBytes))).toString();
}

/** Gives the output `results`, with a warning if it had to be cut. In hadolint mode, also delivers that report. */
export function deliverResults(
  result: LintResult,
  mode: HadolintMode | undefined,
): { readonly results: string; readonly warnings: readonly string[] } {
  const report = renderHadolint(mode?.format ?? 'tty', result.files.map(toHadolintFile));
  // As a shell's `$(…)` leaves it.
  const whole = report.replaceAll('\0', '').trimEnd();
  const results = cutAtLine(whole, MAX_RESULTS_BYTES);
  if (mode === undefined) return { results, warnings: [] };

  if (mode.outputFile !== undefined) writeFileAtomically(mode.outputFile, report, mode.outputFile);
  else if (mode.format !== 'tty') logVerbatim(whole);
  exportVariable('HADOLINT_RESULTS', results);
  const warning = 'The report is too long for the output `results`, which is cut. `output-file` takes all of it.';
  return { results, warnings: results === whole ? [] : [warning] };
}
