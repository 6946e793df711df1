import type { Instruction as Node } from '../../dockerfile/nodes';
import { quoteFlag } from '../generate/quote';
import type { Text } from '../generate/text';
import type { Opened } from '../open';
import { open } from '../parse';
import type { Instruction, Source } from '../types';
import { applyEdits, findInstruction, wordRemoval } from './apply';

const REPEATABLE = ['device', 'exclude', 'mount'];

/** The flags of an ONBUILD are those of its trigger. */
function holderOf(node: Node): Node {
  return node.kind === 'ONBUILD' ? node.trigger : node;
}

/** `true` is a flag with no value. A flag that Docker lets you repeat, such as `mount`, is added unless it is there. */
export function setFlag(source: Source, instruction: Instruction, name: string, value: Text | boolean = true): string {
  const opened = open(source);
  const { keyword, flags } = holderOf(findInstruction(opened, instruction));
  const text = quoteFlag(name, value, opened.escape);
  const old = flags.findLast(
    (flag) => flag.name === name && (!REPEATABLE.includes(name) || flag.value?.text === value),
  );
  if (old) return applyEdits(opened, [{ span: old.span, text }]);
  const { end } = (flags.at(-1) ?? keyword).span;
  return applyEdits(opened, [{ span: { start: end, end }, text: ` ${text}` }]);
}

function withoutFlag(opened: Opened, position: number, name: string): string {
  const node = opened.instructions[position];
  const { keyword, flags = [], argumentText } = node ? holderOf(node) : {};
  const index = flags.findIndex((flag) => flag.name === name);
  const [previous, flag, next] = [flags[index - 1] ?? keyword, flags[index], flags[index + 1] ?? argumentText];
  if (flag === undefined || previous === undefined) return opened.mark + opened.file.text;
  // One at a time, since the removals of neighbours would overlap.
  return withoutFlag(
    open(applyEdits(opened, [wordRemoval(opened, flag.span, previous.span, next?.span)])),
    position,
    name,
  );
}

/** Every flag of that name. */
export function removeFlag(source: Source, instruction: Instruction, name: string): string {
  const opened = open(source);
  return withoutFlag(
    opened,
    opened.instructions.indexOf(findInstruction(opened, instruction)),
    name.replace(/^--/, ''),
  );
}
