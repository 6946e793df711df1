// A fragment is a piece of a Dockerfile: one that a script joins to others, that a manual quotes, or that a test parses.
import { type Instruction, KEYWORDS } from '../dockerfile/nodes';
import { parseDockerfile } from '../dockerfile/parse';
import { LimitError } from '../source/limits';
import type { SourceFile } from '../source/source-file';
import { purposeOf } from './purpose';

const FROM_IN_COMMENT = /^[ \t]*#[ \t]*FROM\b/m;
const STARTS_STAGE = /^[ \t]*FROM\b/im;
const LEAVES_OUT_LINES = /^[ \t]*(?:\.\.\.|…)[ \t\r]*$/m;
const DEFAULT_NAME = /(?:^|\/)(?:docker|container)file$/i;
const FOLDER_OF_PIECES = /(?:^|[/._-])(?:fragments?|includes?|mixins?|partials?|parts|pieces|snippets?|templates?)\//i;

/** Undefined past a limit, which gets a finding of its own. */
function instructionsOf(file: SourceFile): readonly Instruction[] | undefined {
  try {
    return parseDockerfile(file).instructions;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function hasKnownKeyword({ keyword }: Instruction): boolean {
  return KEYWORDS.some((known) => known === keyword.text.toUpperCase());
}

/**
 * Under the name that `docker build` looks for, a file is meant to be whole, unless its folder says otherwise. With a
 * line such as `FORM debian`, it is a Dockerfile with a typo.
 */
export function isFragment(file: SourceFile): boolean {
  const { path, text } = file;
  const isTestInput = purposeOf(path) === 'fixture';
  if (DEFAULT_NAME.test(path) && !FOLDER_OF_PIECES.test(path) && !isTestInput) return false;
  if (STARTS_STAGE.test(text)) return LEAVES_OUT_LINES.test(text) && !text.includes('<<');
  const instructions = FROM_IN_COMMENT.test(text) ? undefined : instructionsOf(file);
  if (instructions === undefined) return false;
  // The test of a tool that reads Dockerfiles needs only the lines that it is about, and they need not be valid.
  if (isTestInput) return instructions.every(hasKnownKeyword);
  return instructions.length > 0 && instructions.every(({ kind }) => kind !== 'UNPARSED');
}
