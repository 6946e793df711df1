import { type Command, InvalidArgumentError } from 'commander';
import { FAIL_LEVELS } from '../config/settings';
import { pathOnceSaved } from '../discovery/saved-path';
import { renderingIn, type ReportFile, writeReports } from '../node/deliver';
import { locateProject } from '../node/disk-project';
import { nodeHost } from '../node/host';
import { lint } from '../node/lint';
import { EXIT } from '../pipeline/exit-codes';
import type { LintOptions } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { diagnosticsOf } from '../report/diagnostics';
import { type Format, FORMATS, render } from '../report/formats';
import { staleRemark, summaryLine } from '../report/labels';
import { pendingRemarks } from '../report/pending';
import { defaultShow } from '../report/shown';
import { SEVERITIES, type Severity } from '../rules/metadata';
import { encode } from '../source/encoding';
import { type Shell, SHELLS } from './completion/shells';
import { choiceOf, choiceOption, splitAssignment } from './flag-values';
import { watched } from './long-run';
import { addLintingFlags, type SharedFlags, toOptions } from './shared-flags';
import { print, printBytes, tell, wantsColor } from './terminal';

export interface LintFlags extends SharedFlags {
  readonly init?: boolean;
  readonly completion?: Shell;
  readonly format?: Format;
  readonly show?: Severity;
  readonly statistics?: boolean;
  readonly output?: readonly ReportFile[];
  readonly sarifCategory?: string;
  readonly color?: boolean;
  readonly fix?: boolean;
  readonly fixUnsafe?: boolean;
  readonly diff?: boolean;
}

const FORMATS_WITH_STALE_ENTRIES: readonly Format[] = ['text', 'json', 'markdown'];
const FORMATS_WITH_ADVICE: readonly Format[] = ['text', 'markdown'];
const FORMATS_WITH_STATISTICS: readonly Format[] = ['text', 'json', 'markdown'];

function reportFile(text: string, earlier: readonly ReportFile[] = []): ReportFile[] {
  const [format, file] = splitAssignment(text);
  if (!file) throw new InvalidArgumentError('Write it as FORMAT=FILE, such as sarif=results.sarif.');
  return [...earlier, { format: choiceOf(format, FORMATS), file }];
}

/** What the command prints in place of the report, which then goes to stderr. */
interface Outcome {
  readonly result: LintResult;
  readonly product?: Uint8Array;
}

async function lintOrDiff(options: LintOptions, wantsDiff: boolean): Promise<Outcome> {
  if (wantsDiff) {
    const { result, patch } = await (await import('../pipeline/fixing/diff')).diff(nodeHost, options);
    return { result, product: patch };
  }
  const result = await lint(options);
  if (options.fix === undefined || options.stdin === undefined) return { result };
  // An editor replaces its buffer with the output, so text that was not linted comes back as it is.
  const project = nodeHost.openProject(options);
  const stdinPath = pathOnceSaved(project.files, project.toWorkspacePath(options.stdinFilename ?? '-'));
  const source = result.files.find(({ path }) => path === stdinPath)?.source;
  return { result, product: source?.text ? encode(source.text, source.encoding) : Buffer.from(options.stdin) };
}

function fixSafetyOf({ fix, fixUnsafe }: LintFlags): LintOptions['fix'] {
  if (fixUnsafe) return 'unsafe';
  return fix ? 'safe' : undefined;
}

async function runLint(paths: readonly string[], flags: LintFlags): Promise<number> {
  const { format = 'text', output = [], sarifCategory, color, statistics, diff = false } = flags;
  const options: LintOptions = { ...(await toOptions(paths, flags)), fix: fixSafetyOf(flags) };
  const { result, product } = await watched((onProgress) => lintOrDiff({ ...options, onProgress }, diff));
  const rendering = { category: sarifCategory, ...renderingIn(locateProject('.')) };
  // A format that is asked for by name holds every finding, since a script may read it.
  const show = flags.show ?? (flags.format === undefined ? defaultShow(result, options) : undefined);
  const printing = { ...rendering, show, statistics };
  for (const { level, message } of diagnosticsOf(result)) tell(`${level}: ${message}`);
  if (result.summary.stale > 0 && !FORMATS_WITH_STALE_ENTRIES.includes(format)) tell(staleRemark(result.summary));
  if (!FORMATS_WITH_ADVICE.includes(format)) pendingRemarks(result.summary).forEach(tell);
  if (product === undefined) {
    await print(render(format, result, { ...printing, color: wantsColor(color) }));
  } else {
    await printBytes(product);
    process.stderr.write(diff ? `${summaryLine(result)}\n` : render(format, result, printing));
  }
  if (statistics && (diff || !FORMATS_WITH_STATISTICS.includes(format)))
    process.stderr.write(render('text', result, printing));
  writeReports('.', output, result, rendering);
  if (result.exitCode === EXIT.noFiles)
    tell('No Dockerfile, Bake file or Compose file was found. Pass --allow-empty to accept that.');
  return result.exitCode;
}

async function printCompletion(command: Command, shell: Shell): Promise<number> {
  const { completionScript } = await import('./completion/script');
  await print(completionScript(command.parent ?? command, shell));
  return EXIT.clean;
}

async function run(paths: readonly string[], flags: LintFlags, command: Command): Promise<number> {
  if (flags.completion !== undefined) return printCompletion(command, flags.completion);
  return flags.init ? (await import('./init')).runInit(paths, flags) : runLint(paths, flags);
}

export function addLintCommand(command: Command, setExitCode: (code: number) => void): void {
  command
    .argument('[paths...]', 'files, folders or globs; `-` for stdin (default: .)')
    .optionsGroup('Setting up:')
    .option('--init', 'accept the current findings, write a config, and print what to add to CI')
    .addOption(choiceOption('--completion <shell>', 'print the completion script of a shell', SHELLS))
    .optionsGroup('Reports:')
    .addOption(choiceOption('--format <format>', 'what to print', FORMATS))
    .addOption(
      choiceOption('--show <severity>', 'the lowest severity that is shown in full; the rest is counted', SEVERITIES),
    )
    .option('--statistics', 'print the count of each rule in place of the findings')
    .option('--output <format=file>', 'also write a report to a file, as in sarif=lint.sarif (repeatable)', reportFile)
    .addOption(choiceOption('--fail-level <level>', 'the lowest severity that fails (default warning)', FAIL_LEVELS))
    .option('--sarif-category <name>', 'a name for this SARIF report, if a commit has several')
    .option('--color', 'use colours, also in a pipe')
    .option('--no-color', 'use no colours')
    .optionsGroup('Fixes:')
    .option('--fix', 'make the fixes that cannot change what is built')
    .option('--fix-unsafe', 'also make the fixes that may change it')
    .option('--diff', 'print the fixes as a patch, and change no file')
    .optionsGroup('Old findings:')
    .option('--baseline <file>', 'the file of accepted findings (default .dockerlint-baseline.jsonl)')
    .option('--no-baseline', 'report accepted findings too')
    .option('--fail-on-stale', 'fail if the baseline has entries that match nothing')
    .option('--since <ref>', 'report only what is new since your branch left this git revision');
  addLintingFlags(command);
  command.option('--image <ref>', 'lint a built image: in a registry, an OCI layout or a `docker save` archive');
  command.action(async (paths: string[], flags: LintFlags) => setExitCode(await run(paths, flags, command)));
}
