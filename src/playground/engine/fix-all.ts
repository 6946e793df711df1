import { structuredPatch } from 'diff';
import type { FileChange } from '../../fix/patch';
import type { FixSafety } from '../../rules/metadata';
import type { Draft, DraftFile } from '../draft';
import { openEngine } from './open-engine';

export interface Hunk {
  /** Where it starts in the file as it is. */
  readonly line: number;
  /** Each starts with `+`, `-` or a space. */
  readonly lines: readonly string[];
}

export interface FixedFile extends DraftFile {
  readonly hunks: readonly Hunk[];
}

export interface AllFixes {
  /** How many findings the changes fix. */
  readonly fixed: number;
  readonly files: readonly FixedFile[];
}

function toFixedFile({ before, after }: FileChange): FixedFile {
  const { hunks } = structuredPatch('', '', before.text, after.text, '', '', { context: 2 });
  return {
    path: after.path,
    text: after.text,
    // A backslash starts the remark on a missing last newline.
    hunks: hunks.map(({ oldStart, lines }) => ({
      line: oldStart,
      lines: lines.filter((line) => !line.startsWith('\\')),
    })),
  };
}

/** What `--fix` or `--fix-unsafe` would make of the draft. */
export async function fixAll(draft: Draft, safety: FixSafety): Promise<AllFixes> {
  const { fixed, changes } = await openEngine(draft).fix({ safety });
  return { fixed, files: changes.map(toFixedFile) };
}
