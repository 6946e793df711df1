// The functions that ask and edit work on the parser's own nodes. This is how they get them from a caller's text.
import type { Dockerfile } from '../dockerfile/nodes';
import { parseDockerfile } from '../dockerfile/parse';
import { LimitError, LIMITS } from '../source/limits';
import { SourceFile } from '../source/source-file';
import { splitByteOrderMark } from '../source/text-edits';

export interface Opened extends Dockerfile {
  /** The byte order mark, or nothing. It is no part of `file`. */
  readonly mark: string;
}

/** Throws a `LimitError`. */
export function openText(text: string): Opened {
  const [mark, rest] = splitByteOrderMark(text);
  if (rest.length > LIMITS.fileBytes) throw new LimitError(`It has more than ${LIMITS.fileBytes} characters.`);
  return { ...parseDockerfile(new SourceFile('Dockerfile', rest)), mark };
}
