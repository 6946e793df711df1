import { code } from '../../messages/wording';
import { DockerfileError } from '../error';
import { heredoc, instruction } from './checked';
import { flagsOf } from './flags';
import { pathList, quoteFlag, quoteWord } from './quote';
import type { Text } from './text';

/** A file whose text stands in the Dockerfile, as a heredoc. */
export interface InlineFile {
  readonly content: string;
}

/** One path, several, or a file's text. For a single path made of several parts, nest the list: `[['a-', variable('B')]]`. */
export type Sources = Exclude<Text, readonly unknown[]> | readonly Text[] | InlineFile;

interface TransferOptions {
  readonly chown?: Text;
  readonly chmod?: Text;
  readonly link?: boolean;
  readonly exclude?: readonly string[];
}

export interface CopyOptions extends TransferOptions {
  /** A stage, an image or a named context. */
  readonly from?: string;
  readonly parents?: boolean;
}

export interface AddOptions extends TransferOptions {
  readonly checksum?: Text;
  readonly keepGitDir?: boolean;
  readonly unpack?: boolean;
}

/** The quotes around the heredoc's name keep Docker from filling in variables. */
function inlineFile({ content }: InlineFile, destination: Text): string {
  const path = quoteWord(destination);
  if (/[\s\u0085]/.test(path))
    throw new DockerfileError(`Docker cannot copy a heredoc to a path with a blank in it: ${code(path)}.`);
  const { name, lines } = heredoc(content);
  return `<<"${name}" ${path}${lines}`;
}

function transfer(keyword: string, sources: Sources, destination: Text, options: CopyOptions | AddOptions): string {
  const { exclude = [], ...others } = options;
  const flags = [...flagsOf(others), ...exclude.map((pattern) => quoteFlag('exclude', pattern))];
  const isInline = typeof sources === 'object' && 'content' in sources;
  const paths = isInline ? inlineFile(sources, destination) : pathList([...[sources].flat(), destination]);
  return instruction(keyword, ...flags, paths);
}

export function copy(sources: Sources, destination: Text, options: CopyOptions = {}): string {
  return transfer('COPY', sources, destination, options);
}

export function add(sources: Sources, destination: Text, options: AddOptions = {}): string {
  return transfer('ADD', sources, destination, options);
}
