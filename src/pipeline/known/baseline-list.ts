// The command `baseline list`.
import { type BaselineEntry, entriesOf } from '../../baseline/entry';
import type { RuleMetadata } from '../../rules/metadata';
import { hasExpired } from '../../source/dates';
import { openRun } from '../engine';
import type { Host } from '../host';
import type { LintOptions } from '../options';
import { loadBaseline } from './baseline-file';
import { pathScope } from './baseline-scope';

export interface ListedEntry extends BaselineEntry {
  readonly isExpired: boolean;
  /** Undefined if no such rule is known here. */
  readonly about: Pick<RuleMetadata, 'name' | 'summary'> | undefined;
}

/** The entries under the paths, of the rules that `select` and `ignore` leave. Nothing is linted. */
export async function listBaseline(host: Host, options: LintOptions): Promise<ListedEntry[]> {
  const run = await openRun(host, options);
  const { index } = run.configuration;
  const isInScope = pathScope(run);
  const idsOf = (names: readonly string[] = []): Set<string> =>
    new Set(names.flatMap((name) => [name, ...(index.resolve(name) ?? [])]));
  const [selected, ignored] = [idsOf(options.select), idsOf(options.ignore)];
  return entriesOf(loadBaseline(run).baseline)
    .filter(({ file, rule }) => isInScope(file) && (selected.size === 0 || selected.has(rule)) && !ignored.has(rule))
    .map((entry) => ({
      ...entry,
      file: run.project.toDisplayPath(entry.file),
      isExpired: hasExpired(entry.until, run.today),
      about: index.find(entry.rule),
    }));
}
