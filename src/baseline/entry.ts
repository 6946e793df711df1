// What a baseline stores of a finding. It holds no line number and no message, so that harmless edits change nothing.
import { compareText } from '../messages/compare';
import type { Finding } from '../rules/finding';
import { groupBy } from '../source/group-by';
import { UNKNOWN_MARK } from '../source/value';

/** What a finding is known by. */
export interface Identity {
  /** A workspace path. */
  readonly file: string;
  readonly rule: string;
  /** Undefined in a stage without a name, and outside stages. */
  readonly stage: string | undefined;
  /** In a Bake or Compose file, the target or service. It only tells equal findings apart. */
  readonly build: string | undefined;
  readonly subject: string;
  /** Narrows the subject, as a script's path narrows its host. An entry without one accepts any. */
  readonly detail: string | undefined;
}

/** One line of a baseline. */
export interface BaselineEntry extends Identity {
  /** How many findings with this identity are accepted. */
  readonly count: number;
  /** The number of packages in the accepted install. If that RUN is later split in two, both halves stay accepted. */
  readonly packages: number | undefined;
  /** Of the stage, as it was when the finding was accepted. By it the stage is recognized in another file. */
  readonly sketch: string | undefined;
  readonly reason: string | undefined;
  readonly until: string | undefined;
  /** Keys that a team or a later release has added. They are written back as they were read. */
  readonly others: Readonly<Record<string, unknown>> | undefined;
}

/** Entries by file, with each identity once. */
export type Baseline = ReadonlyMap<string, readonly BaselineEntry[]>;

export function identityOf({ file, rule, stage, subject, variant, detail, invocations }: Finding): Identity {
  const declaredHere = invocations.filter(({ kind, files }) => kind !== 'dockerfile' && files.includes(file.path));
  return {
    file: file.path,
    rule: rule.id,
    stage: stage?.name,
    build: declaredHere.map(({ name }) => name).sort(compareText)[0],
    subject: (variant === undefined ? subject : `${subject} (${variant})`).replaceAll(UNKNOWN_MARK, '…'),
    detail,
  };
}

export function compareIdentities(left: Identity, right: Identity): number {
  return (
    compareText(left.file, right.file) ||
    compareText(left.rule, right.rule) ||
    compareText(left.stage ?? '', right.stage ?? '') ||
    compareText(left.build ?? '', right.build ?? '') ||
    compareText(left.subject, right.subject) ||
    compareText(left.detail ?? '', right.detail ?? '')
  );
}

export function totalCount(entries: readonly Pick<BaselineEntry, 'count'>[]): number {
  return entries.reduce((total, { count }) => total + count, 0);
}

/** Chooses between two lines for one finding, such as their dates, in a way that does not depend on their order. */
function laterOf(left: string | undefined, right: string | undefined): string | undefined {
  return left === undefined || (right !== undefined && right > left) ? right : left;
}

/** Sorts entries, and joins those of one identity. */
export function toBaseline(
  entries: readonly BaselineEntry[],
  joinCounts: (left: number, right: number) => number,
): Baseline {
  const joined: BaselineEntry[] = [];
  for (const entry of entries.toSorted(compareIdentities)) {
    const last = joined.at(-1);
    if (last === undefined || compareIdentities(last, entry) !== 0) {
      joined.push(entry);
      continue;
    }
    joined[joined.length - 1] = {
      ...last,
      count: joinCounts(last.count, entry.count),
      packages: joinCounts(last.packages ?? 0, entry.packages ?? 0) || undefined,
      sketch: laterOf(last.sketch, entry.sketch),
      reason: laterOf(last.reason, entry.reason),
      until: laterOf(last.until, entry.until),
      others: (last.others ?? entry.others) && { ...last.others, ...entry.others },
    };
  }
  return groupBy(joined, ({ file }) => file);
}

export function entriesOf(baseline: Baseline): BaselineEntry[] {
  return [...baseline.values()].flat();
}
