import { applyFixes } from '../../fix/apply-fixes';
import type { Fixable } from '../../fix/choose-fixes';
import type { FileChange } from '../../fix/patch';
import type { Finding } from '../../rules/finding';
import { type FixSafety, sourceOf } from '../../rules/metadata';
import { encode } from '../../source/encoding';
import type { LintedFile } from '../analysis/analysis';
import type { Examination } from '../examine';
import { isNew } from '../known/known-findings';
import { fold } from '../results/fold';
import type { LintRun } from '../run';
import { withheldFixRemarks } from './withheld-fixes';

/** Each pass lets one more rule change an instruction, so real files need a handful. */
const MAX_PASSES = 30;

/** Says whether to make a finding's fix. */
export type FixFilter = (finding: Fixable, run: LintRun) => boolean;

interface FixPlan {
  /** The least safe kind of fix to make. */
  readonly safety: FixSafety;
  readonly mayFix: FixFilter | undefined;
  /** Lints the project with these texts in place of its files. */
  readonly examineWith: (texts: ReadonlyMap<string, Uint8Array>) => Promise<Examination>;
}

export interface FixOutcome {
  /** The findings of the fixed texts. */
  readonly after: Examination;
  readonly changes: readonly FileChange[];
  /** How many findings the changes fix. */
  readonly fixed: number;
}

interface FixedFile extends FileChange {
  readonly fixed: number;
}

const syntaxErrorsIn = ({ findings }: LintedFile): number =>
  findings.filter(({ rule }) => sourceOf(rule.id) === 'syntax').length;

function hasFix(finding: Finding, safety: FixSafety): finding is Fixable {
  return finding.fix !== undefined && (safety === 'unsafe' || finding.fix.safety === 'safe');
}

/** The fixed texts so far, and what the rules say of them. */
class Fixing {
  readonly files = new Map<string, FixedFile>();

  constructor(
    private readonly run: LintRun,
    private readonly plan: FixPlan,
    public latest: Examination,
  ) {}

  /** Makes one pass over the file's text. False if there was nothing to fix. */
  fix({ kind, source, findings }: LintedFile): boolean {
    const fixable = findings.filter((finding) => this.isToFix(finding));
    if (fixable.length === 0) return false;
    const { file, applied } = applyFixes(source, fixable, kind);
    if (applied.length === 0) return false;
    const { before = source, fixed = 0 } = this.files.get(source.path) ?? {};
    this.files.set(source.path, { before, after: file, fixed: fixed + fold(applied).length });
    return true;
  }

  undo({ source: { path } }: LintedFile, cause: string): void {
    this.files.delete(path);
    this.run.warnings.add(`${this.run.project.toDisplayPath(path)} is left as it was: ${cause}.`);
  }

  /** Lints the texts as they are now, and gives the files by path. */
  async lintAgain(): Promise<Map<string, LintedFile>> {
    const texts = new Map([...this.files].map(([path, { after }]) => [path, encode(after.text, after.encoding)]));
    this.latest = await this.plan.examineWith(texts);
    return new Map(this.latest.analysis.files.map((file) => [file.source.path, file]));
  }

  private isToFix(finding: Finding): finding is Fixable {
    const { safety, mayFix } = this.plan;
    return hasFix(finding, safety) && isNew(finding, this.latest.known) && (mayFix?.(finding, this.run) ?? true);
  }
}

/** A Dockerfile's fixes are checked as they are made. Only a lint can tell whether any other file still parses. */
function isBrokenBy(before: LintedFile, after: LintedFile | undefined): boolean {
  return before.kind !== 'dockerfile' && (after === undefined || syntaxErrorsIn(after) > syntaxErrorsIn(before));
}

/** Fixes, lints again, and so on until nothing is left to fix. Nothing is written. */
export async function fixInPasses(run: LintRun, first: Examination, plan: FixPlan): Promise<FixOutcome> {
  const fixing = new Fixing(run, plan, first);
  let changed = first.analysis.files.filter((file) => fixing.fix(file));
  for (let pass = 1; changed.length > 0; pass++) {
    if (pass > MAX_PASSES) {
      for (const file of changed) fixing.undo(file, 'the fixes of two rules undo each other');
      await fixing.lintAgain();
      break;
    }
    let linted = await fixing.lintAgain();
    const broken = changed.filter((file) => isBrokenBy(file, linted.get(file.source.path)));
    for (const file of broken) fixing.undo(file, 'it would not be valid after its fixes');
    if (broken.length > 0) linted = await fixing.lintAgain();
    const stillOpen = changed.filter(({ source }) => fixing.files.has(source.path));
    changed = stillOpen.flatMap(({ source }) => linted.get(source.path) ?? []).filter((file) => fixing.fix(file));
  }
  for (const remark of withheldFixRemarks(fixing.latest.known, (finding) => hasFix(finding, plan.safety)))
    run.warnings.add(remark);
  const changes = [...fixing.files.values()];
  return { after: fixing.latest, changes, fixed: changes.reduce((total, { fixed }) => total + fixed, 0) };
}
