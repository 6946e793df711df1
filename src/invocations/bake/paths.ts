import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { askOnce } from '../../workspace/cache/cached-workspace';
import { resolveFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { classifyContext } from '../build-context';
import { toText } from '../hcl/operands';
import { toValue, writtenAt } from '../hcl/text';
import { type MapEntry, stringOf } from '../hcl/values';
import type { BuildContext, DockerfileSource, Placement } from '../invocation';
import type { Settings } from './settings';

/** Marks a path as relative to the working directory, even if the Bake file or the context is remote. */
const WORKING_DIRECTORY = /^cwd:\/\/+/;

export const UNKNOWN_DOCKERFILE: DockerfileSource = { kind: 'unknown' };

/** The builds of a matrix ask about the same few paths. */
export const kindOf = askOnce((workspace, path) => workspace.kindOf(path));

/** BuildKit falls back on `dockerfile` where there is no `Dockerfile`. */
function inCaseOnDisk(workspace: Workspace, path: string): string {
  const lowerCase = path.replace(/(?<=^|\/)Dockerfile$/, 'dockerfile');
  return kindOf(workspace, path) === 'missing' && kindOf(workspace, lowerCase) === 'file' ? lowerCase : path;
}

/** The text that Bake computes, where an unset variable is empty. */
function textOf(entry: MapEntry | undefined): string {
  return entry ? (toText(entry.value)?.text ?? UNKNOWN_MARK) : '';
}

function toContext(text: string, entry: MapEntry | undefined, folder: string): BuildContext {
  const path = valueOf(text.replace(WORKING_DIRECTORY, '') || '.', entry?.value.isPrivate);
  return { ...classifyContext(path, folder), at: entry?.at, nameAt: entry?.nameAt };
}

/** The context as rules may rely on it: unknown wherever an unset variable stands. */
export function certainContext(entry: MapEntry | undefined, folder: string): BuildContext {
  return toContext(toValue(entry?.value ?? stringOf('')).shape, entry, folder);
}

function placeFile(workspace: Workspace, settings: Settings, context: BuildContext, folder: string): DockerfileSource {
  const entry = settings.get('dockerfile');
  const written = textOf(entry) || 'Dockerfile';
  const isLocal = WORKING_DIRECTORY.test(written);
  if (!isLocal && context.kind === 'unknown') return UNKNOWN_DOCKERFILE;
  if (/^https?:\/\//.test(written) || (!isLocal && context.kind !== 'dir')) return { kind: 'remote' };
  if (written.includes(UNKNOWN_MARK)) return UNKNOWN_DOCKERFILE;
  const path = resolveFrom(isLocal ? folder : context.value, written.replace(WORKING_DIRECTORY, ''));
  const isPrivate = entry?.value.isPrivate === true || (!isLocal && context.isPrivate);
  return { kind: 'file', path: inCaseOnDisk(workspace, path), isPrivate, at: entry?.at ?? context.at };
}

/** Unknown if not a word of it is known. */
function placeInline({ value, at }: MapEntry): DockerfileSource {
  const written = at && writtenAt(at, value);
  return written && /[a-z]/i.test(written.content.text) ? { kind: 'inline', ...written } : UNKNOWN_DOCKERFILE;
}

/** Where a target reads from, if Bake runs in `folder`. */
export function place(workspace: Workspace, settings: Settings, folder: string): Placement {
  const entry = settings.get('context');
  const inline = settings.get('dockerfile-inline');
  if (inline && textOf(inline) !== '') {
    return { context: certainContext(entry, folder), dockerfile: placeInline(inline) };
  }
  const context = toContext(textOf(entry), entry, folder);
  return { context, dockerfile: placeFile(workspace, settings, context, folder) };
}
