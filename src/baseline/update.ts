// Works out the baseline that `accept` and `prune` write.
import type { Finding } from '../rules/finding';
import { hasExpired } from '../source/dates';
import { groupBy } from '../source/group-by';
import { type Baseline, entriesOf, type BaselineEntry, identityOf, toBaseline } from './entry';
import { sectionAt } from './sketch';
import type { Origin } from './trace';

/** How a baseline and the findings of a run relate. */
export interface Comparison {
  /** The entry that accepts each finding, even if it has expired. */
  readonly matches: ReadonlyMap<Finding, BaselineEntry>;
  /** Entries of the files and rules that ran, with how many of their `count` match nothing. */
  readonly stale: ReadonlyMap<BaselineEntry, number>;
  readonly origins: readonly Origin[];
}

export interface Acceptance {
  readonly reason?: string | undefined;
  readonly until?: string | undefined;
  readonly today: string;
  /** Entries to remove on the way, with how many of their `count`. */
  readonly dropped?: ReadonlyMap<BaselineEntry, number> | undefined;
}

export interface Update {
  readonly baseline: Baseline;
  /** What was added or removed. */
  readonly changes: readonly BaselineEntry[];
  /** Those that it has written down. */
  readonly origins: readonly Origin[];
}

const sum = (left: number, right: number): number => left + right;

/** The new path of each file that has moved, by its path in the baseline. */
export function newPathsIn(origins: readonly Origin[]): Map<string, string> {
  return new Map(origins.filter(({ kind }) => kind === 'moved-file').map(({ from, path }) => [from, path]));
}

/** Adds the findings that are new or expired, and brings the paths and stages of the others up to date. */
export function accept(
  baseline: Baseline,
  findings: readonly Finding[],
  { matches, origins }: Comparison,
  { reason, until, today, dropped }: Acceptance,
): Update {
  const newPaths = newPathsIn(origins);
  const uses = groupBy(matches.values(), (entry) => entry);
  const kept = entriesOf(baseline)
    .map((entry) => ({
      ...entry,
      file: newPaths.get(entry.file) ?? entry.file,
      count: entry.count - (uses.get(entry)?.length ?? 0) - (dropped?.get(entry) ?? 0),
      packages: uses.has(entry) ? undefined : entry.packages,
      // The unused part of an expired entry is joined with the renewed part below, and must not bring the old date back.
      until: uses.has(entry) && hasExpired(entry.until, today) ? until : entry.until,
    }))
    .filter(({ count }) => count > 0);
  const added: BaselineEntry[] = [];
  for (const finding of findings) {
    const old = matches.get(finding);
    const amounts = { count: 1, packages: finding.packageCount };
    // An entry that stays in its file keeps its sketch, so that an ordinary edit changes no line of the baseline.
    const sketch = old?.file === finding.file.path ? old.sketch : sectionAt(finding)?.sketch;
    const entry = { reason, until, others: undefined, ...old, ...identityOf(finding), ...amounts, sketch };
    if (old === undefined) added.push(entry);
    else if (hasExpired(old.until, today)) added.push({ ...entry, reason: old.reason ?? reason, until });
    else kept.push({ ...entry, rule: old.rule });
  }
  return {
    baseline: withNotesKept(kept, added),
    changes: entriesOf(toBaseline(added, sum)),
    origins: origins.filter(({ kind }) => kind !== 'copy'),
  };
}

/** A finding that equals an accepted one raises the count of its entry, and leaves its reason and date as they are. */
function withNotesKept(kept: readonly BaselineEntry[], added: readonly BaselineEntry[]): Baseline {
  const keyOf = ({ file, rule, stage, build, subject, detail }: BaselineEntry): string =>
    JSON.stringify([file, rule, stage, build, subject, detail]);
  const annotated = new Map(kept.filter(({ reason, until }) => reason ?? until).map((entry) => [keyOf(entry), entry]));
  const joining = added.map((entry) => {
    const old = annotated.get(keyOf(entry));
    return old ? { ...entry, reason: old.reason ?? entry.reason, until: old.until ?? entry.until } : entry;
  });
  return toBaseline([...kept, ...joining], sum);
}

/** Removes what is stale, and changes nothing else. */
export function prune(baseline: Baseline, { stale }: Comparison): Update {
  const rest = entriesOf(baseline)
    // Which packages went with the fixed installs is not known.
    .map((entry) =>
      stale.has(entry) ? { ...entry, count: entry.count - (stale.get(entry) ?? 0), packages: undefined } : entry,
    )
    .filter(({ count }) => count > 0);
  const removed = [...stale].map(([entry, count]) => ({ ...entry, count }));
  return { baseline: toBaseline(rest, sum), changes: entriesOf(toBaseline(removed, sum)), origins: [] };
}
