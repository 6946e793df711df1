import { DockerfileError } from '../error';
import { openText } from '../open';
import { onOneLine } from './quote';

/** An instruction, a comment or a list of parts. `false`, `null` and `undefined` are skipped, and `''` is a blank line. */
export type Part = string | false | null | undefined | readonly Part[];

export interface FileOptions {
  /** The frontend for a `# syntax=` line, such as `docker/dockerfile:1`. */
  readonly syntax?: string;
}

const DIRECTIVE = /^#\s*(syntax|escape|check)\s*=/i;

function textsOf(part: Part): string[] {
  if (typeof part === 'string') return [part];
  return part ? part.flatMap(textsOf) : [];
}

/** Each line of the text becomes a comment line. */
export function comment(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => `# ${line}`.trimEnd())
    .join('\n');
}

/** Puts a blank line above each stage but the first, and above the comments that introduce it. */
function withStagesApart(texts: readonly string[]): string[] {
  const spaced: string[] = [];
  for (const text of texts) {
    const above = text.startsWith('FROM ') ? spaced.findLastIndex((each) => !each.startsWith('#')) : -1;
    if (above !== -1 && spaced[above] !== '') spaced.splice(above + 1, 0, '');
    spaced.push(text);
  }
  return spaced;
}

/** Joins instructions and comments into the text of a file, and makes sure that Docker accepts it. */
export function dockerfile(parts: readonly Part[], { syntax }: FileOptions = {}): string {
  const texts = withStagesApart(textsOf(parts));
  const header = syntax === undefined ? [] : [`# syntax=${onOneLine(syntax)}`];
  // A blank line ends the parser directives, so that a comment cannot pass for one.
  const needsBlankLine = header.length > 0 || DIRECTIVE.test(texts[0] ?? '');
  const text = [...header, ...(needsBlankLine ? [''] : []), ...texts, ''].join('\n');
  const { problems, file } = openText(text);
  const [problem] = problems;
  if (problem)
    throw new DockerfileError(`Docker would refuse line ${file.lineAt(problem.span.start)}. ${problem.message}`);
  return text;
}
