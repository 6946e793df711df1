import { applyFixes } from '../../fix/apply-fixes';
import type { Fixable } from '../../fix/choose-fixes';
import type { FileChange } from '../../fix/patch';
import type { Finding } from '../../rules/finding';
import type { FixSafety } from '../../rules/metadata';
import { encode } from '../../source/encoding';
import type { SourceFile } from '../../source/source-file';
import { overlayWorkspace } from '../../workspace/overlay';
import { analyse } from '../analysis/analyse';
import type { Analysis, LintedFile } from '../analysis/analysis';
import { isNew, type KnownFindings } from '../known/known-findings';
import { fold } from '../results/fold';
import type { Run } from '../run';

/** Each pass lets one more rule change an instruction, so real files need a handful. */
const MAX_PASSES = 30;

export interface Verdict {
  readonly analysis: Analysis;
  readonly known: KnownFindings;
}

export interface FixRequest {
  /** The least safe kind of fix to make. */
  readonly safety: FixSafety;
  readonly judge: (analysis: Analysis) => Promise<Verdict>;
  readonly mayFix?: (finding: Fixable) => boolean;
}

/** The verdict is that on the fixed texts. Nothing is written yet. */
export interface FixOutcome extends Verdict {
  readonly changes: readonly FileChange[];
  readonly fixed: number;
}

interface Progress extends FileChange {
  readonly fixed: number;
}

function fixableIn({ findings }: LintedFile, { known }: Verdict, { safety, mayFix }: FixRequest): Fixable[] {
  const hasFix = (finding: Finding): finding is Fixable =>
    finding.fix !== undefined && (safety === 'unsafe' || finding.fix.safety === 'safe');
  return findings.filter(hasFix).filter((finding) => isNew(finding, known) && (mayFix?.(finding) ?? true));
}

const bytesOf = ({ text, encoding }: SourceFile): Uint8Array => encode(text, encoding);

/** Fixes, lints again, and so on until nothing is left to fix. */
export async function fixInPasses(run: Run, first: Verdict, request: FixRequest): Promise<FixOutcome> {
  const progress = new Map<string, Progress>();
  let verdict = first;
  let open = first.analysis.files.filter(({ kind }) => kind === 'dockerfile');

  for (let pass = 1; open.length > 0; pass++) {
    const changed = new Set<string>();
    for (const linted of open) {
      const fixable = fixableIn(linted, verdict, request);
      if (fixable.length === 0) continue;
      const { source } = linted;
      const { file, applied } = applyFixes(source, fixable);
      if (applied.length === 0) continue;
      const { before = source, fixed = 0 } = progress.get(source.path) ?? {};
      progress.set(source.path, { before, after: file, fixed: fixed + fold(applied).length });
      changed.add(source.path);
    }
    if (changed.size === 0) break;
    const givesUp = pass > MAX_PASSES;
    for (const path of givesUp ? changed : []) {
      progress.delete(path);
      run.warnings.add(`${run.project.toDisplayPath(path)} is left as it was: the fixes of two rules undo each other.`);
    }

    const texts = new Map([...progress].map(([path, { after }]) => [path, bytesOf(after)]));
    const workspace = overlayWorkspace(run.workspace, texts);
    const analysis = await analyse(run, { workspace }, { analysis: verdict.analysis, changed });
    verdict = await request.judge(analysis);
    open = givesUp ? [] : analysis.files.filter(({ source }) => changed.has(source.path));
  }

  const changes = [...progress.values()];
  return { ...verdict, changes, fixed: changes.reduce((total, { fixed }) => total + fixed, 0) };
}
