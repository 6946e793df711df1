// A fragment is a piece of a Dockerfile: one that a script joins to others, or that a manual quotes.
import { parseDockerfile } from '../dockerfile/parse';
import { LimitError } from '../source/limits';
import type { SourceFile } from '../source/source-file';

const FROM_IN_COMMENT = /^[ \t]*#[ \t]*FROM\b/m;
const STARTS_STAGE = /^[ \t]*FROM\b/im;
const LEAVES_OUT_LINES = /^[ \t]*(?:\.\.\.|…)[ \t\r]*$/m;
const DEFAULT_NAME = /(?:^|\/)(?:docker|container)file$/i;
const FOLDER_OF_PIECES = /(?:^|[/._-])(?:fragments?|includes?|mixins?|partials?|parts|pieces|snippets?|templates?)\//i;

/** With a line that Docker cannot read, such as `FORM debian`, it is a Dockerfile with a typo. */
function hasOnlyValidInstructions(file: SourceFile): boolean {
  try {
    const { instructions } = parseDockerfile(file);
    return instructions.length > 0 && instructions.every(({ kind }) => kind !== 'UNPARSED');
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** Under the name that `docker build` looks for, a file is meant to be whole, unless its folder says otherwise. */
export function isFragment(file: SourceFile): boolean {
  const { path, text } = file;
  if (DEFAULT_NAME.test(path) && !FOLDER_OF_PIECES.test(path)) return false;
  if (STARTS_STAGE.test(text)) return LEAVES_OUT_LINES.test(text) && !text.includes('<<');
  return !FROM_IN_COMMENT.test(text) && hasOnlyValidInstructions(file);
}
