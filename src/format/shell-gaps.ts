import type { Word } from '../dockerfile/nodes';
import type { NodeType } from '../shell/nodes';
import type { Script } from '../shell/script';
import type { Gap } from './gap';

/** The blanks inside these are a part of a value. */
const TEXT_TYPES: readonly NodeType[] = ['Word', 'Assignment', 'HereDocDelimiter', 'ArithmeticCommand'];

/** These hold commands of their own, which their authors indent further. */
const BLOCK_TYPES: readonly NodeType[] = ['CompoundList', 'Case'];

/** The runs of blanks in `line` that the shell reads only as the end of a word. `script` starts with that line. */
export function shellGaps(line: Word, script: Script): Gap[] {
  const isText = new Uint8Array(line.text.length);
  for (const node of TEXT_TYPES.flatMap((type) => script.all(type)))
    if (script.sourceOf(node) === script.source) isText.fill(1, node.pos, node.end);
  const outsideText = line.text.replace(/[ \t]/g, (blank, offset: number) => (isText[offset] ? '_' : blank));

  return [...outsideText.matchAll(/[ \t]+/g)].map(({ index: start, 0: { length } }): Gap => {
    const end = start + length;
    const startsCommand = line.text.startsWith('&&', end) || line.text.endsWith('&&', start);
    return {
      span: { start: line.spanOf(start - 1, start).end, end: line.spanOf(end, end + 1).start },
      before: startsCommand ? 'command' : 'argument',
    };
  });
}

/** Whether the script is one command, or commands joined by `&&`, with no `;`, `if`, loop or group. */
export function isPlainChain(script: Script): boolean {
  return script.root.commands.length <= 1 && BLOCK_TYPES.every((type) => script.all(type).length === 0);
}
