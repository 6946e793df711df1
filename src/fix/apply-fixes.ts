import { parseDockerfile } from '../dockerfile/parse';
import type { FileKind } from '../invocations/build-kind';
import { settingsOf, standaloneInvocation } from '../invocations/standalone';
import { buildModel } from '../model/build-model';
import { runsOf } from '../model/runs';
import type { Edit } from '../rules/edits';
import { uniqueBy } from '../source/group-by';
import { LimitError } from '../source/limits';
import { SourceFile } from '../source/source-file';
import { chooseFixes, type Fixable } from './choose-fixes';

export interface FixedText {
  readonly file: SourceFile;
  readonly applied: readonly Fixable[];
}

/** In source order. Of those that start together, an insertion goes first. */
function distinctEdits(findings: readonly Fixable[]): Edit[] {
  const edits = findings.flatMap(({ fix }) => fix.edits);
  const distinct = uniqueBy(edits, ({ span, text }) => `${span.start} ${span.end} ${text}`);
  return distinct.sort(({ span: left }, { span: right }) => left.start - right.start || left.end - right.end);
}

function edited(file: SourceFile, findings: readonly Fixable[]): SourceFile {
  let text = '';
  let offset = 0;
  for (const { span, text: inserted } of distinctEdits(findings)) {
    text += file.text.slice(offset, span.start) + file.withOwnLineEndings(inserted, span.start);
    offset = span.end;
  }
  return new SourceFile(file.path, text + file.text.slice(offset), file.encoding);
}

/** Faults of syntax, in the Dockerfile and in its scripts. */
function faultsIn(file: SourceFile): number {
  try {
    const dockerfile = parseDockerfile(file);
    const runs = runsOf(buildModel(dockerfile, settingsOf(standaloneInvocation(file.path))));
    return dockerfile.problems.length + runs.filter(({ script }) => script?.errors.length).length;
  } catch (error) {
    if (error instanceof LimitError) return Infinity;
    throw error;
  }
}

/** One pass over a file. A fix that would keep a Dockerfile from parsing is left out. */
export function applyFixes(file: SourceFile, findings: readonly Fixable[], kind: FileKind = 'dockerfile'): FixedText {
  const countFaults = kind === 'dockerfile' ? faultsIn : () => 0;
  const faults = countFaults(file);
  /** Halves the candidates until it has found the ones at fault. */
  function keepSound(accepted: readonly Fixable[], candidates: readonly Fixable[]): readonly Fixable[] {
    const all = [...accepted, ...candidates];
    if (countFaults(edited(file, all)) <= faults) return all;
    if (candidates.length === 1) return accepted;
    const middle = Math.ceil(candidates.length / 2);
    return keepSound(keepSound(accepted, candidates.slice(0, middle)), candidates.slice(middle));
  }

  // If all the chosen fixes were left out, those that they overlapped get their turn.
  for (let waiting = findings; waiting.length > 0;) {
    const chosen = new Set(chooseFixes(waiting));
    const applied = keepSound([], [...chosen]);
    const fixed = edited(file, applied);
    if (fixed.text !== file.text) return { file: fixed, applied };
    waiting = waiting.filter((finding) => !chosen.has(finding));
  }
  return { file, applied: [] };
}
