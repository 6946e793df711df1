import type { Finding } from '../../rules/finding';
import { CATEGORIES, type Category, type Severity, sourceOf } from '../../rules/metadata';
import type { LintedFile } from '../analysis/analysis';
import type { Score } from '../result';
import { fold } from './fold';

const WEIGHTS: Readonly<Record<Category, number>> = {
  security: 30,
  efficiency: 25,
  maintainability: 20,
  reliability: 15,
  'best-practice': 10,
};

/** A finding takes this share of what is left of its category, so that each further one costs less. */
const SHARES: Readonly<Record<Severity, number>> = { error: 0.6, warning: 0.3, info: 0.1, style: 0.03 };

const LEAST_VALUES = { 'A+': 97, A: 90, B: 80, C: 70, D: 60 };

/** The best that a Dockerfile can have while one of its builds fails, which is a D. */
const BEST_FOR_FAILING_FILE = LEAST_VALUES.C - 1;
/** The same for its repository, which is a B, however many other files are clean. */
const BEST_FOR_FAILING_REPOSITORY = LEAST_VALUES.A - 1;

export interface CategoryScore {
  readonly category: Category;
  /** What the findings leave of `weight`. */
  readonly points: number;
  readonly weight: number;
}

export interface Scores {
  /** By path. Only Dockerfiles have one. */
  readonly ofFiles: ReadonlyMap<string, Score>;
  readonly ofRepository: Score | undefined;
}

/** Rounds down, so that only a clean file has 100. */
function toScore(points: number): Score {
  const value = Math.floor(Number(points.toFixed(6)));
  return { value, grade: Object.entries(LEAST_VALUES).find(([, least]) => value >= least)?.[0] ?? 'F' };
}

/** Our errors mean that a build or its container fails, but for those on secrets. A config can make any rule an error. */
function breaksBuild({ rule, severity }: Finding): boolean {
  const isPolicy = rule.category === 'security' || sourceOf(rule.id) === 'custom';
  return severity === 'error' && rule.severity === 'error' && !isPolicy;
}

/** The file that a finding is in, and the Dockerfiles of its builds: a wrong `target` in Compose breaks those. */
function pathsOf({ file, invocations }: Finding): string[] {
  return [file.path, ...invocations.flatMap(({ dockerfile }) => (dockerfile.kind === 'file' ? dockerfile.path : []))];
}

export function categoryScoresOf(findings: readonly Finding[]): CategoryScore[] {
  const left = { ...WEIGHTS };
  for (const [{ rule, severity }] of fold(findings)) left[rule.category] *= 1 - SHARES[severity];
  return CATEGORIES.map((category) => ({ category, points: left[category], weight: WEIGHTS[category] }));
}

/** A Dockerfile that Docker refuses has 0. */
function pointsOf(findings: readonly Finding[]): number {
  if (findings.some(({ rule, isDormant }) => sourceOf(rule.id) === 'syntax' && !isDormant)) return 0;
  return categoryScoresOf(findings).reduce((sum, { points }) => sum + points, 0);
}

export function scoresOf(files: readonly LintedFile[]): Scores {
  const failing = new Set(files.flatMap(({ findings }) => findings.filter(breaksBuild).flatMap(pathsOf)));
  const ofFiles = new Map<string, Score>();
  for (const { kind, source, findings } of files) {
    const best = failing.has(source.path) ? BEST_FOR_FAILING_FILE : Infinity;
    if (kind === 'dockerfile') ofFiles.set(source.path, toScore(Math.min(pointsOf(findings), best)));
  }
  if (ofFiles.size === 0) return { ofFiles, ofRepository: undefined };
  const mean = [...ofFiles.values()].reduce((sum, { value }) => sum + value, 0) / ofFiles.size;
  return { ofFiles, ofRepository: toScore(failing.size > 0 ? Math.min(mean, BEST_FOR_FAILING_REPOSITORY) : mean) };
}
