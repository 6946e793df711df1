import type { Instruction } from '../../dockerfile/nodes';
import { DockerfileError } from '../error';
import { openText } from '../open';

const STAGE = 'FROM scratch\n';

/** How Docker reads the text, if that is as one instruction that leaves the next line alone. */
export function readBack(text: string): Instruction | undefined {
  const { instructions } = openText(`${STAGE}${text}\n${STAGE}`);
  return instructions.length === 3 ? instructions[1] : undefined;
}

/** Joins the words of an instruction, and makes sure that Docker accepts it. */
export function instruction(...words: readonly string[]): string {
  const text = words.join(' ');
  const [problem] = openText(STAGE + text).problems;
  if (problem) throw new DockerfileError(`Docker would refuse this ${words[0] ?? ''}. ${problem.message}`);
  return text;
}

/** A heredoc's name and its lines. Every line of a heredoc has an ending, so the last one gets one too. */
export function heredoc(content: string, wantedName = 'EOF'): { name: string; lines: string } {
  const taken = new Set(content.split(/\r*\n|\r+$/));
  let name = wantedName;
  for (let count = 2; taken.has(name); count++) name = `${wantedName}${count}`;
  return { name, lines: `\n${content}${content === '' || content.endsWith('\n') ? '' : '\n'}${name}` };
}
