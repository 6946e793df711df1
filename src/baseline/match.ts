// Takes the past findings of one file and its findings of today, and says which of today's is which old one. It pairs
// them in rounds, from the surest evidence to the loosest, and uses each old finding once.
import type { Finding } from '../rules/finding';
import { groupBy } from '../source/group-by';
import { type BaselineEntry, type Identity, identityOf, totalCount } from './entry';
import { isFromOtherRegistry, withoutImagePath, withoutVersions } from './subjects';

/** A finding of a baseline or of an older revision. */
export interface PastFinding extends Omit<BaselineEntry, 'file' | 'reason' | 'until' | 'others'> {
  /** The text of its instruction, where that is known. Like `build`, it only tells equal findings apart. */
  readonly context?: string;
}

export interface PresentFile {
  /** Of equal findings that cannot be told apart, the first ones count as the old ones. */
  readonly findings: readonly Finding[];
  /** The names of its stages, with undefined for those that have none. */
  readonly stages: readonly (string | undefined)[];
  readonly contextOf?: (finding: Finding) => string;
}

type Described = Pick<PastFinding, 'rule' | 'stage' | 'build' | 'subject' | 'context'>;
interface Candidate extends Identity, Described {
  readonly finding: Finding;
}

/** In a round, two findings are paired if they have the same key, and `allows` has nothing against their subjects. */
interface Round {
  readonly keyOf: (finding: Described) => string;
  readonly allows?: (before: string, after: string) => boolean;
}

const ROUNDS: readonly Round[] = [
  { keyOf: ({ subject, build = '', context = '' }) => `${build}\n${context}\n${subject}` },
  { keyOf: ({ subject, build = '' }) => `${build}\n${subject}` },
  { keyOf: ({ subject, context = '' }) => `${context}\n${subject}` },
  { keyOf: ({ subject }) => subject },
  { keyOf: ({ subject }) => withoutVersions(subject) },
  { keyOf: ({ rule, subject }) => withoutImagePath(rule, subject), allows: isFromOtherRegistry },
];

function inSameStage({ keyOf, allows }: Round): Round {
  return { keyOf: (finding) => `${finding.stage ?? ''}\n${keyOf(finding)}`, allows };
}

class Matcher<Past extends PastFinding> {
  readonly matches = new Map<Finding, Past>();
  private readonly used = new Map<Past, number>();

  /** Gives each unpaired candidate an unused old finding of its rule or of a twin. */
  pair(past: readonly Past[], candidates: readonly Candidate[], { keyOf, allows }: Round): void {
    const unpaired = candidates.filter(({ finding }) => !this.matches.has(finding));
    if (unpaired.length === 0) return;
    const unused = past.filter((old) => (this.used.get(old) ?? 0) < old.count).reverse();
    const stacks = groupBy(unused, (old) => `${old.rule}\n${old.detail ?? ''}\n${keyOf(old)}`);
    for (const candidate of unpaired) {
      const key = keyOf(candidate);
      // An old finding without a detail stands for any.
      const details = candidate.detail === undefined ? [''] : [candidate.detail, ''];
      const stack = [candidate.rule, ...candidate.finding.twins]
        .flatMap((rule) => details.map((detail): Past[] | undefined => stacks.get(`${rule}\n${detail}\n${key}`)))
        .find((each) => each?.length);
      const old = stack?.at(-1);
      if (old === undefined || allows?.(old.subject, candidate.subject) === false) continue;
      const used = (this.used.get(old) ?? 0) + 1;
      this.used.set(old, used);
      this.matches.set(candidate.finding, old);
      if (used === old.count) stack?.pop();
    }
  }

  /** If `apk add a b` is split into `apk add a` and `apk add b`, both are old: they name as many packages as it did. */
  pairSplitInstalls(candidates: readonly Candidate[]): void {
    const installs = candidates.filter(({ finding }) => finding.packageCount !== undefined);
    const byProblem = groupBy(installs, ({ rule, stage = '', subject }) => `${rule}\n${stage}\n${subject}`);
    for (const group of byProblem.values()) {
      const findings = group.map(({ finding }) => finding);
      const past = [...new Set(findings.flatMap((finding) => this.matches.get(finding) ?? []))];
      const before = past.reduce((total, { packages = 0 }) => total + packages, 0);
      const now = findings.reduce((total, { packageCount = 0 }) => total + packageCount, 0);
      const [whole] = past;
      if (whole === undefined || before !== now) continue;
      for (const finding of findings)
        if (finding.packageCount && !this.matches.has(finding)) this.matches.set(finding, whole);
    }
  }
}

const problemOf = ({ rule, subject }: Pick<PastFinding, 'rule' | 'subject'>): string => `${rule}\n${subject}`;

/** Fewer could well have been fixed in one stage and made anew in another. */
const MIN_PROBLEMS_TO_KNOW_A_STAGE = 3;

/**
 * Finds names that now belong to another stage, as when `build` is renamed to `base` and a new `build` is added. The
 * sign is that all the old stage's problems still exist, and that most of them now look new in a stage of another name.
 */
function reusedStageNames(
  past: readonly PastFinding[],
  candidates: readonly Candidate[],
  unpaired: readonly Candidate[],
): Set<string> {
  const placeOf = (each: PastFinding | Candidate): string => `${each.stage ?? ''}\n${problemOf(each)}`;
  const present = new Set(candidates.map(problemOf));
  const places = new Set(candidates.map(placeOf));
  const unexplained = new Set(unpaired.map(problemOf));
  const names = new Set<string>();
  for (const [stage, old] of groupBy(past, (each) => each.stage)) {
    const moved = old.filter((each) => !places.has(placeOf(each)) && unexplained.has(problemOf(each)));
    const isKnown = moved.length >= MIN_PROBLEMS_TO_KNOW_A_STAGE && moved.length > old.length / 2;
    if (stage !== undefined && isKnown && old.every((each) => present.has(problemOf(each)))) names.add(stage);
  }
  return names;
}

/** The same problem in another stage is a new one, unless the old stage was renamed or merged into that one. */
export function matchFindings<Past extends PastFinding>(
  past: readonly Past[],
  present: PresentFile,
): Map<Finding, Past> {
  const matcher = new Matcher<Past>();
  const candidates = present.findings.map((finding) => ({
    context: present.contextOf?.(finding),
    finding,
    ...identityOf(finding),
  }));
  for (const round of ROUNDS) matcher.pair(past, candidates, inSameStage(round));
  if (matcher.matches.size === candidates.length) return matcher.matches;

  const presentStages = new Set(present.stages);
  const oldStages = new Set(past.map(({ stage }) => stage));
  const unpaired = candidates.filter(({ finding }) => !matcher.matches.has(finding));
  for (const name of reusedStageNames(past, candidates, unpaired)) presentStages.delete(name);
  const ofLostStages = past.filter(({ stage }) => !presentStages.has(stage));
  const ofUnnamedStages = past.filter(({ stage }) => stage === undefined);
  const inNewStages = candidates.filter(({ stage }) => !oldStages.has(stage));
  for (const round of ROUNDS) {
    matcher.pair(ofLostStages, inNewStages, round);
    matcher.pair(ofLostStages, candidates, round);
  }
  // One of several stages without a name may have got one.
  for (const round of ROUNDS) matcher.pair(ofUnnamedStages, inNewStages, round);
  matcher.pairSplitInstalls(candidates);
  return matcher.matches;
}

/**
 * Two equal findings are told apart by the other findings of their instructions. If `curl` is accepted once and is now
 * installed twice, the old one is in the RUN whose other packages are accepted too, so that one is put first.
 */
export function oldestFirst(past: readonly PastFinding[], findings: readonly Finding[]): Finding[] {
  const before = groupBy(past, problemOf);
  /** For each instruction, its surely old findings less its surely new ones. */
  const ages = new Map<number | undefined, number>();
  for (const [problem, equals] of groupBy(findings, (finding) => problemOf(identityOf(finding)))) {
    const accepted = totalCount(before.get(problem) ?? []);
    if (accepted > 0 && accepted < equals.length) continue;
    for (const { instruction } of equals)
      ages.set(instruction?.start, (ages.get(instruction?.start) ?? 0) + (accepted > 0 ? 1 : -1));
  }
  const ageOf = ({ instruction }: Finding): number => ages.get(instruction?.start) ?? 0;
  return findings.toSorted((left, right) => ageOf(right) - ageOf(left));
}
