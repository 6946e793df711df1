// Replaces whole lines of a file with other instructions, and keeps `--from` pointing at the same stages.
import type { Instruction } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { isStageNumber } from '../../model/origins';
import { contains, type Span } from '../../source/span';
import type { TextEdit } from '../../source/text-edits';
import { DockerfileError } from '../error';
import { modelOf } from '../model';
import { type Opened, openText } from '../open';
import { applyEdits } from './apply';

const isFrom = (instruction: Instruction): instruction is Instruction<'FROM'> => instruction.kind === 'FROM';

/** With the file's line endings, but not in a heredoc: there a CR would become a part of its text. */
function fitted(
  { file, escape }: Opened,
  text: string,
  offset: number,
): { text: string; added: readonly Instruction[] } {
  const header = `# escape=${escape}\n\n`;
  const { instructions } = openText(header + text);
  const bodies = instructions.flatMap(({ heredocs }) =>
    heredocs.map(({ body, terminator }) => ({ start: body.span.start, end: terminator.start })),
  );
  const newline = file.withOwnLineEndings('\n', offset);
  const converted = text.replace(/\r?\n/g, (ending, index: number) => {
    const start = header.length + index;
    return bodies.some((body) => contains(body, { start, end: start + 1 })) ? ending : newline;
  });
  return { text: converted, added: instructions };
}

/** The edits that renumber stages. Throws if the rest of the file uses a stage that goes. */
function followStages(opened: Opened, span: Span, added: readonly Instruction<'FROM'>[]): TextEdit[] {
  const { stages } = modelOf(opened);
  const removed = stages.filter((stage) => stage.from && contains(span, stage.from.instruction.span));
  const shift = added.length - removed.length;
  const names = new Set(added.map(({ name }) => name?.text.toLowerCase()));
  const uses = stages
    .flatMap(({ from, base, imports }) => [
      ...(from ? [{ name: from.instruction.image, origin: base }] : []),
      ...imports,
    ])
    .filter(({ name }) => !contains(span, name.span));

  return uses.flatMap(({ name, origin }): TextEdit[] => {
    if (origin.kind !== 'stage') return [];
    const { stage } = origin;
    const isKept = isStageNumber(name) ? removed.indexOf(stage) < added.length : names.has(stage.name);
    if (removed.includes(stage) && !isKept) {
      const line = opened.file.lineAt(name.span.start);
      throw new DockerfileError(`Line ${line} still uses the stage ${code(stage.name ?? String(stage.index))}.`);
    }
    const moves = shift !== 0 && isStageNumber(name) && stage.span.start >= span.end;
    return moves ? [{ span: name.span, text: String(stage.index + shift) }] : [];
  });
}

/** Puts `text` in the place of `span`, which holds whole instructions or none. */
export function splice(opened: Opened, span: Span, text: string): string {
  const { text: inserted, added } = fitted(opened, text, span.start);
  const removed = opened.instructions.filter((instruction) => contains(span, instruction.span));
  const touchesStages = added.some(isFrom) || removed.some(isFrom);
  const renumbered = touchesStages ? followStages(opened, span, added.filter(isFrom)) : [];
  return applyEdits(opened, [{ span, text: inserted }, ...renumbered], added.length - removed.length);
}
