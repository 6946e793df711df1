// A draft is what the playground's tabs hold. It is plain data: the page sends it to the engine, keeps it over a
// reload, and writes it into a share link.
import { code } from '../messages/wording';
import { utf8Length } from '../source/bytes';
import { LIMITS } from '../source/limits';

export interface DraftFile {
  /** From the project root, with `/`. */
  readonly path: string;
  readonly text: string;
}

export interface Draft {
  /** At least one. */
  readonly files: readonly DraftFile[];
  /** The project has no other files, so a `COPY` source that is not among these is missing. */
  readonly isWhole: boolean;
}

const MAX_PATH_LENGTH = 200;

/** Why a new file cannot have this path, as a sentence. */
export function problemWithPath(path: string, others: readonly DraftFile[]): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return `A path may have at most ${MAX_PATH_LENGTH} characters.`;
  if (/[\\\p{Cc}]/u.test(path) || path.split('/').some((name) => /^\.{0,2}$/.test(name)))
    return 'Give a path inside the project, such as `api/Dockerfile`.';
  const clash = others.find((other) => `${path}/`.startsWith(`${other.path}/`) || other.path.startsWith(`${path}/`));
  return clash && `There is a file ${code(clash.path)} already.`;
}

/** Why the playground cannot hold these files, as a sentence. */
export function problemWithFiles(files: readonly DraftFile[]): string | undefined {
  if (files.length > LIMITS.playgroundFiles) return `The playground holds at most ${LIMITS.playgroundFiles} files.`;
  if (files.reduce((bytes, { text }) => bytes + utf8Length(text), 0) > LIMITS.playgroundBytes)
    return `The playground holds at most ${LIMITS.playgroundBytes / 1024} KB of text.`;
  return files.map(({ path }, index) => problemWithPath(path, files.slice(0, index))).find(Boolean);
}

export function textOf({ files }: Draft, path: string): string | undefined {
  return files.find((file) => file.path === path)?.text;
}

/** Each of `files` takes the place of the one with its path, or comes last. */
export function withFiles(draft: Draft, files: readonly DraftFile[]): Draft {
  const byPath = new Map([...draft.files, ...files].map((file) => [file.path, file]));
  return { ...draft, files: [...byPath.values()] };
}

export function draftToJson({ files, isWhole }: Draft): string {
  return JSON.stringify({ files: files.map(({ path, text }) => [path, text]), whole: isWhole });
}

function toFile(entry: unknown): DraftFile | undefined {
  const [path, text] = Array.isArray(entry) ? (entry as unknown[]) : [];
  return typeof path === 'string' && typeof text === 'string' ? { path, text } : undefined;
}

/** Undefined for anything but a draft that the playground can hold. */
export function draftFromJson(json: string): Draft | undefined {
  try {
    const data = JSON.parse(json) as { readonly files: readonly unknown[]; readonly whole?: unknown };
    const files = data.files.map(toFile);
    if (files.length === 0 || !files.every((file) => file !== undefined)) return undefined;
    return problemWithFiles(files) === undefined ? { files, isWhole: data.whole === true } : undefined;
  } catch {
    return undefined;
  }
}
