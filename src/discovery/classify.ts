import type { FileKind } from '../invocations/build-kind';
import type { ForeignSource } from '../invocations/build-source';
import { FOREIGN_SOURCES, LINTED_SOURCES, lintedSourceOf } from '../invocations/sources';
import { loadSource } from '../workspace/load-source';
import type { Workspace } from '../workspace/workspace';
import { isFragment } from './fragments';
import { hasAmbiguousName, hasDocumentName, hasTemplateName, kindByEnding, suggestedKind } from './names';
import { isTemplate } from './templates';

const SKIP_REASONS = ['template', 'fragment', 'look-alike'] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];

export function isSkipReason(verdict: FileKind | SkipReason | undefined): verdict is SkipReason {
  return SKIP_REASONS.some((reason) => reason === verdict);
}

const FIRST_STATEMENT = /^[ \t]*([^\s#].*)/m;
/** Python's `from a import b` has too many words for this. */
const DOCKERFILE_OPENING = /^(?:ARG\s+\w|FROM\s+(?:--\S+\s+)*\S+(?:\s+AS\s+\S+)?\s*$)/i;

/** Files that are not linted, but change what a build does: env files and ignore files. */
const SUPPORTING_FILE = /(?:^|[./])env(?:\.[\w.-]{1,255})?$|\.(?:docker|container|git)ignore$/;
const SOURCE_CODE = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|php|java|md)$/;

function hasContentOf(kind: FileKind, text: string): boolean {
  return lintedSourceOf(kind)?.hasContent(text) ?? DOCKERFILE_OPENING.test(FIRST_STATEMENT.exec(text)?.[1] ?? '');
}

function isLookAlike(path: string, kind: FileKind, text: string): boolean {
  if (kind !== 'dockerfile') return lintedSourceOf(kind)?.isLookAlike?.(text) ?? false;
  return (text.startsWith('#!') || hasAmbiguousName(path)) && !hasContentOf(kind, text);
}

function classifyAsLinted(workspace: Workspace, path: string): FileKind | SkipReason | undefined {
  const suggested = suggestedKind(path);
  if (suggested !== undefined && hasTemplateName(path)) return 'template';
  if (hasDocumentName(path)) return 'look-alike';

  const kind = suggested ?? kindByEnding(path);
  const loaded = loadSource(workspace, kind === 'dockerfile' ? workspace.realPath(path) : path);
  if (loaded.kind !== 'text') return suggested !== undefined && hasAmbiguousName(path) ? 'look-alike' : suggested;

  const { text } = loaded.file;
  if (suggested === undefined && !hasContentOf(kind, text)) return undefined;
  if (isTemplate(text, kind)) return 'template';
  if (isLookAlike(path, kind, text)) return 'look-alike';
  return kind === 'dockerfile' && isFragment(loaded.file) ? 'fragment' : kind;
}

function mentionsBuild(workspace: Workspace, path: string, source: ForeignSource): boolean {
  const loaded = loadSource(workspace, path);
  return loaded.kind === 'text' && source.mentionsBuild.test(loaded.file.text);
}

/** The source that has the file's name. A name such as `compose.yml` or `Dockerfile.sh` leaves that to the content. */
function foreignSourceOf(workspace: Workspace, path: string): ForeignSource | undefined {
  const source = FOREIGN_SOURCES.find(({ names }) => names.test(path));
  if (!source || (source.sharesNames && !mentionsBuild(workspace, path, source))) return undefined;
  return suggestedKind(path) === undefined || classifyAsLinted(workspace, path) === 'look-alike' ? source : undefined;
}

/**
 * What discovery makes of a file, or undefined if it is none of ours. With a usual name, a broken or unreadable file
 * keeps its kind, so that it is reported. With any other name, the content must show the kind. A workflow, a script
 * and the like count only if they mention a build.
 */
export function classify(workspace: Workspace, path: string): FileKind | SkipReason | undefined {
  const foreign = foreignSourceOf(workspace, path);
  if (!foreign) return classifyAsLinted(workspace, path);
  if (mentionsBuild(workspace, path, foreign)) return foreign.kind;
  return suggestedKind(path) === undefined ? undefined : 'look-alike';
}

/** As `hasUsualName`, but a name that unrelated files share, such as `x.build`, counts only if the file mentions a build. */
export function isKnownByName(workspace: Workspace, path: string): boolean {
  return suggestedKind(path) !== undefined || foreignSourceOf(workspace, path) !== undefined;
}

/** Whether a search of a folder should classify the file. */
export function isCandidate(workspace: Workspace, path: string): boolean {
  return isKnownByName(workspace, path) || LINTED_SOURCES.some(({ claims }) => claims?.(workspace, path));
}

/** How a file is read when the user names it. */
export function kindOfNamedFile(workspace: Workspace, path: string): FileKind {
  return foreignSourceOf(workspace, path)?.kind ?? kindByEnding(path);
}

/** Whether the content of a file can change a finding, as far as the file itself tells. */
export function bearsOnBuilds(workspace: Workspace, path: string): boolean {
  if (SUPPORTING_FILE.test(path) && !SOURCE_CODE.test(path)) return true;
  const verdict = classify(workspace, path);
  return verdict !== undefined && verdict !== 'template' && verdict !== 'look-alike';
}
