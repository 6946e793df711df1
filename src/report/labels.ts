import { counted, listed } from '../messages/wording';
import type { LintResult, Region, RuleFailure, StaleEntry, Summary, Violation } from '../pipeline/result';
import { type FixSafety, type RuleId, SEVERITIES, type Severity, shortId, sourceOf } from '../rules/metadata';
import { groupBy } from '../source/group-by';
import { entriesOf, rulesById } from './entries';
import { pendingMarks } from './pending';

const MAX_BUILD_NAMES = 4;

/** Reports for people show this many of a finding's related locations, and count the rest. */
export const MAX_RELATED_LOCATIONS = 3;

const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  info: 'info finding',
  style: 'style finding',
};

export const FIX_FLAGS: Readonly<Record<FixSafety, string>> = { safe: '--fix', unsafe: '--fix-unsafe' };

/** `SC2086 quote-variable`: a number with its name, or an id that is a name already. */
export function ruleLabel(result: LintResult, id: RuleId): string {
  const source = sourceOf(id);
  if (source === 'syntax' || source === 'custom') return id;
  const name = source === 'hadolint' || source === 'shellcheck' ? rulesById(result).get(id)?.name : undefined;
  return name === undefined ? shortId(id) : `${shortId(id)} ${name}`;
}

/** "a, b, c +9 more". */
export function abridged(items: readonly string[], max: number): string {
  if (items.length <= max) return items.join(', ');
  return `${items.slice(0, max - 1).join(', ')} +${items.length - max + 1} more`;
}

/** "bake: api, web; compose: api", or nothing for a Dockerfile on its own. */
export function buildsLabel({ invocations }: Violation): string {
  const declared = invocations.filter(({ kind }) => kind !== 'dockerfile');
  return [...groupBy(declared, ({ kind }) => kind)]
    .map(([kind, builds]) => `${kind}: ${abridged([...new Set(builds.map(({ name }) => name))], MAX_BUILD_NAMES)}`)
    .join('; ');
}

/** For formats that have no field for the builds, or for being pending. */
export function messageWithBuilds(violation: Violation): string {
  const builds = buildsLabel(violation);
  return [violation.message, ...(builds === '' ? [] : [`[${builds}]`]), ...pendingMarks(violation)].join(' ');
}

export function placeOf(file: string, { line, column }: Region): string {
  return `${file}:${line}:${column}`;
}

/** "and 45 more places", if a finding has more related locations than are shown. */
export function morePlaces({ relatedLocations }: Violation): string[] {
  const rest = relatedLocations.length - MAX_RELATED_LOCATIONS;
  return rest > 0 ? [`and ${counted(rest, 'more place')}`] : [];
}

/** "1 error and 2 warnings", or "No findings". */
export function findingCounts({ total, bySeverity, baselined, preexisting }: Summary): string {
  if (total === 0) return baselined + preexisting > 0 ? 'No new findings' : 'No findings';
  const present = SEVERITIES.filter((severity) => bySeverity[severity] > 0);
  return listed(present.map((severity) => counted(bySeverity[severity], SEVERITY_NOUNS[severity])));
}

/** "1 of 14 files (9 builds)". */
export function scopeOf({ files, declaredBuilds }: LintResult): string {
  const affected = files.filter(({ violations }) => violations.length > 0).length;
  const share = affected > 0 && files.length > 1 ? `${affected} of ` : '';
  const hasBuildFiles = files.some(({ kind }) => kind !== 'dockerfile') || declaredBuilds > 0;
  const builds = hasBuildFiles ? ` (${counted(declaredBuilds, 'build')})` : '';
  return `${share}${counted(files.length, 'file')}${builds}`;
}

/** What else the run counted, such as "31 baselined". Counts of zero are left out. */
export function tallies({ files, summary, skipped }: LintResult): string[] {
  const safeties = entriesOf(files).map(({ violation }) => violation.fix?.safety);
  const fixable = (safety: FixSafety): [number, string] => [
    safeties.filter((each) => each === safety).length,
    `fixable with ${FIX_FLAGS[safety]}`,
  ];
  const counts: [number, string][] = [
    [summary.pending, 'pending'],
    [summary.fixed, 'fixed'],
    [summary.baselined, 'baselined'],
    [summary.preexisting, 'pre-existing'],
    [summary.suppressed, 'suppressed'],
    [summary.stale, summary.stale === 1 ? 'stale baseline entry' : 'stale baseline entries'],
    [skipped.length, skipped.length === 1 ? 'file skipped' : 'files skipped'],
    fixable('safe'),
    fixable('unsafe'),
  ];
  return counts.filter(([count]) => count > 0).map(([count, label]) => `${count} ${label}`);
}

export function summaryLine(result: LintResult): string {
  return [`${findingCounts(result.summary)} in ${scopeOf(result)}`, ...tallies(result)].join(' · ');
}

export function describeFailure({ rule, file, cause }: RuleFailure): string {
  return `The rule ${rule} failed on ${file}: ${cause}`;
}

/** For the formats that have no place for the entries themselves. */
export function staleRemark({ stale }: Summary): string {
  return `The baseline has ${counted(stale, 'stale entry', 'stale entries')}. Run \`dockerlint baseline prune\`.`;
}

export function describeStale({ file, rule, subject }: StaleEntry): string {
  return `${file}  ${rule}  ${subject}`.trimEnd();
}
