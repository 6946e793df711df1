// Decides how far each continued line is indented. An instruction that is already regular is left as its author laid it
// out, with any deeper alignment. The others get one unit of indentation for each level.
import { groupBy } from '../source/group-by';
import type { Gap, Gaps } from './gap';
import type { FormatOptions } from './options';

/** A continued line that starts with a word. `indentation` is what it has beyond the instruction's own. */
export interface ContinuedLine extends Pick<Gap, 'before'> {
  readonly indentation: string;
}

export interface Continued extends Pick<Gaps, 'shape'> {
  readonly lines: readonly ContinuedLine[];
  /** Whether it is a list whose lines all start right below its first item. */
  readonly isAligned: boolean;
}

export interface Indent {
  /** One level. */
  readonly unit: string;
  readonly keepsAlignment: boolean;
}

const DEFAULT_UNIT = '    ';
/** The first wins a tie. */
const USUAL_UNITS = [DEFAULT_UNIT, '\t', '  '];

function widthOf({ indentation }: ContinuedLine): number {
  return indentation.replaceAll('\t', DEFAULT_UNIT).length;
}

function widthsOf(lines: readonly ContinuedLine[]): number[] {
  return [...new Set(lines.map(widthOf))].sort((left, right) => left - right);
}

function shallowest(lines: readonly ContinuedLine[]): string | undefined {
  const items = lines.filter(({ before }) => before !== 'closing-bracket');
  const [least] = widthsOf(items);
  const indentation = items.find((line) => widthOf(line) === least)?.indentation;
  return indentation?.startsWith('\t') ? '\t' : indentation;
}

/** The options decide, and then what most instructions of the file do. */
export function chooseIndent(instructions: readonly Continued[], { indentStyle, indentSize }: FormatOptions): Indent {
  const uses = groupBy(
    instructions.filter(({ isAligned }) => !isAligned),
    ({ lines }) => shallowest(lines),
  );
  const [commonest = DEFAULT_UNIT] = USUAL_UNITS.filter((unit) => unit !== '\t' || indentStyle !== 'space').sort(
    (left, right) => (uses.get(right)?.length ?? 0) - (uses.get(left)?.length ?? 0),
  );
  if (indentStyle === 'tab' || commonest === '\t') return { unit: '\t', keepsAlignment: false };
  return indentSize === undefined
    ? { unit: commonest, keepsAlignment: true }
    : { unit: ' '.repeat(indentSize), keepsAlignment: false };
}

/** In a chain, every command belongs at the first level. */
function hasLevelCommands({ lines, shape }: Continued): boolean {
  const [least] = widthsOf(lines);
  return shape === 'script' || lines.every((line) => line.before !== 'command' || widthOf(line) === least);
}

function isRegular(instruction: Continued, unit: string): boolean {
  const { lines } = instruction;
  const isOfOneKind = lines.every(({ indentation }) => !indentation.includes(unit === '\t' ? ' ' : '\t'));
  return isOfOneKind && shallowest(lines) === unit && hasLevelCommands(instruction);
}

function levelsOf(instruction: Continued): number[] {
  const { lines, shape } = instruction;
  if (shape === 'list') return lines.map(({ before }) => (before === 'closing-bracket' ? 0 : 1));
  const widths = widthsOf(lines);
  const isEvenlyStepped = widths.every((width, index) => width === (index + 1) * (widths[0] ?? 0));
  if (shape === 'script' || (isEvenlyStepped && hasLevelCommands(instruction))) {
    const levels = new Map(widths.map((width, index) => [width, index + 1]));
    return lines.map((line) => levels.get(widthOf(line)) ?? 1);
  }
  // The widths follow no plan, so they say nothing about what belongs to what.
  const argumentLevel = lines.some(({ before }) => before === 'command') ? 2 : 1;
  return lines.map(({ before }) => (before === 'command' ? 1 : argumentLevel));
}

/** The new indentation of each line. */
export function indentationsOf(instruction: Continued, { unit, keepsAlignment }: Indent): string[] {
  const { lines, shape, isAligned } = instruction;
  const stays = shape === 'list' ? isAligned && keepsAlignment : isRegular(instruction, unit);
  return stays ? lines.map(({ indentation }) => indentation) : levelsOf(instruction).map((level) => unit.repeat(level));
}
