// Sets apart the findings that the team has seen before: in the baseline, or in the revision of `--since`.
import { compareIdentities, type BaselineEntry } from '../../baseline/entry';
import type { StoredBaseline } from '../../baseline/format';
import type { Origin } from '../../baseline/trace';
import { counted } from '../../messages/wording';
import type { Finding } from '../../rules/finding';
import { hasExpired } from '../../source/dates';
import { uniqueBy } from '../../source/group-by';
import type { Analysis } from '../analysis/analysis';
import type { FileOrigin, StaleEntry } from '../result';
import type { LintRun } from '../run';
import { loadBaseline } from './baseline-file';
import { compareUnderRuleset } from './ruleset-comparison';
import type { OlderFindings } from './since';

export interface KnownFindings {
  /** The baseline accepts them. */
  readonly baselined: ReadonlySet<Finding>;
  /** Not baselined, but the revision that the run compares with has them too. */
  readonly preexisting: ReadonlySet<Finding>;
  /** Not baselined, but only a later ruleset than the baseline's has them. They are shown, and do not fail. */
  readonly pending: ReadonlySet<Finding>;
  readonly stale: readonly Omit<StaleEntry, 'file'>[];
  readonly origins: readonly (Origin & Pick<FileOrigin, 'knownFrom'>)[];
}

export function isNew(
  finding: Finding,
  { baselined, preexisting }: Pick<KnownFindings, 'baselined' | 'preexisting'>,
): boolean {
  return !baselined.has(finding) && !preexisting.has(finding);
}

/** The origins that explain something: why a file's findings are hidden, or why those of a copy are not. */
function relevantOrigins(
  origins: KnownFindings['origins'],
  { files }: Analysis,
  known: Pick<KnownFindings, 'baselined' | 'preexisting'>,
): KnownFindings['origins'] {
  const findingsByPath = new Map(files.map(({ source, findings }) => [source.path, findings]));
  const relevant = origins.filter(({ kind, path, knownFrom }) => {
    const hidden = knownFrom === 'baseline' ? known.baselined : known.preexisting;
    return findingsByPath.get(path)?.some((each) => (kind === 'copy' ? isNew(each, known) : hidden.has(each)));
  });
  return uniqueBy(relevant, ({ kind, path, stage }) => JSON.stringify([kind, path, stage]));
}

async function findKnown(
  run: LintRun,
  baseline: StoredBaseline,
  analysis: Analysis,
  older: OlderFindings,
): Promise<KnownFindings> {
  const { matches, stale, origins, pending } = await compareUnderRuleset(run, baseline, analysis, older.findings);
  const baselined = new Set<Finding>();
  const expired = new Set<BaselineEntry>();
  for (const [finding, entry] of matches) {
    if (hasExpired(entry.until, run.today)) expired.add(entry);
    else baselined.add(finding);
  }
  if (expired.size > 0) {
    const entries = counted(expired.size, 'baseline entry has', 'baseline entries have');
    run.warnings.add(`${entries} expired. Fix the findings, or accept them again.`);
  }
  const preexisting = new Set([...older.findings].filter((finding) => !baselined.has(finding)));
  const allOrigins = [
    ...origins.map((origin) => ({ ...origin, knownFrom: 'baseline' as const })),
    ...older.origins.map((origin) => ({ ...origin, knownFrom: 'revision' as const })),
  ];
  return {
    baselined,
    preexisting,
    pending,
    origins: relevantOrigins(allOrigins, analysis, { baselined, preexisting }),
    stale: [...stale.keys()].sort(compareIdentities).map(({ file, rule, subject }) => ({ path: file, rule, subject })),
  };
}

/**
 * Reads the baseline and opens the revision of `since`, each once, so that a bad one ends the run before it lints.
 * The function that it returns tells which findings of an analysis the team has seen before.
 */
export async function openKnownFindings(run: LintRun): Promise<(analysis: Analysis) => Promise<KnownFindings>> {
  const baseline = loadBaseline(run);
  const { since } = run.options;
  const olderIn = since === undefined ? undefined : await (await import('./since')).openOlderRevision(run, since);
  return async (analysis) =>
    findKnown(run, baseline, analysis, (await olderIn?.(analysis)) ?? { findings: new Set(), origins: [] });
}
