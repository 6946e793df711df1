import { type Command, InvalidArgumentError } from 'commander';
import { nodeHost } from '../node/host';
import { EXIT } from '../pipeline/exit-codes';
import type { Upkeep } from '../pipeline/known/baseline-upkeep';
import type { LintOptions } from '../pipeline/options';
import { isDate } from '../source/dates';
import { commaList, type ListingFormat, listingFormatOption } from './flag-values';
import { watched } from './long-run';
import { addConfigFlags, addLintingFlags, type SharedFlags, toOptions } from './shared-flags';
import { print, tell } from './terminal';

interface BaselineFlags extends SharedFlags {
  readonly reason?: string;
  readonly until?: string;
  readonly dryRun?: boolean;
  readonly format?: ListingFormat;
}

function date(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError('Write it as YYYY-MM-DD.');
  return text;
}

async function runUpkeep<Outcome extends Upkeep>(
  paths: string[],
  flags: SharedFlags,
  work: (options: LintOptions) => Promise<Outcome>,
): Promise<Outcome> {
  const options = await toOptions(paths, flags);
  const upkeep = await watched((onProgress) => work({ ...options, onProgress }));
  for (const warning of upkeep.warnings) tell(`warning: ${warning}`);
  return upkeep;
}

async function runAccept(paths: string[], flags: BaselineFlags): Promise<number> {
  const { acceptFindings } = await import('../pipeline/known/baseline-upkeep');
  const request = { reason: flags.reason, until: flags.until, isDryRun: flags.dryRun };
  const upkeep = await runUpkeep(paths, flags, (options) => acceptFindings(nodeHost, options, request));
  if (upkeep.lacksFiles) {
    tell('No Dockerfile, Bake file or Compose file was found.');
    return EXIT.noFiles;
  }
  await print((await import('../report/baseline')).describeAccepted(upkeep, request));
  return EXIT.clean;
}

async function runPrune(paths: string[], flags: BaselineFlags): Promise<number> {
  const { pruneBaseline } = await import('../pipeline/known/baseline-upkeep');
  const request = { isDryRun: flags.dryRun };
  const upkeep = await runUpkeep(paths, flags, (options) => pruneBaseline(nodeHost, options, request));
  await print((await import('../report/baseline')).describePruned(upkeep, request));
  return EXIT.clean;
}

async function runList(paths: string[], flags: BaselineFlags): Promise<number> {
  const { listBaseline } = await import('../pipeline/known/baseline-list');
  const { debtAsJson, debtAsText } = await import('../report/baseline');
  const entries = await listBaseline(nodeHost, await toOptions(paths, flags));
  await print(flags.format === 'json' ? debtAsJson(entries) : debtAsText(entries));
  return EXIT.clean;
}

export function addBaselineCommand(program: Command, setExitCode: (code: number) => void): void {
  const baseline = program
    .command('baseline')
    .description('keep a file of accepted findings, so that only new ones fail');
  const add = (name: string, description: string, run: typeof runList): Command =>
    baseline
      .command(name)
      .description(description)
      .argument('[paths...]', 'files, folders or globs (default: .)')
      .option('--baseline <file>', 'the file of accepted findings (default .dockerlint-baseline.jsonl)')
      .action(async (paths: string[], flags: BaselineFlags) => setExitCode(await run(paths, flags)));

  const accept = add('accept', 'add the current findings to the baseline', runAccept)
    .option('--reason <text>', 'why they are accepted')
    .option('--until <date>', 'the last day on which they are accepted, as YYYY-MM-DD', date);
  const prune = add('prune', 'remove the entries that match no finding', runPrune);
  for (const command of [accept, prune])
    addLintingFlags(command.option('--dry-run', 'say what would change, and write nothing'));
  const list = add('list', 'show the accepted findings by rule and by file', runList)
    .addOption(listingFormatOption())
    .option('--select <rules>', 'only these rules', commaList)
    .option('--ignore <rules>', 'all but these rules', commaList);
  addConfigFlags(list);
}
