import { isGitIgnored } from '../../discovery/gitignore';
import { code } from '../../messages/wording';
import type { Location, SourceFile } from '../../source/source-file';
import { type Value, valueOf } from '../../source/value';
import { loadSource } from '../../workspace/load-source';
import { resolveFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Fault } from './read-text';
import type { Text } from './settings';

const REMOTE = /^([a-z][a-z\d+.-]*:\/\/|git@|github\.com\/)/i;

/** A value as the file has it, which shows nothing private. */
export function asWritten({ file, span }: Location): string {
  return code(file.slice(span).replace(/^["']|["']$/g, ''));
}

/** Windows' separators become `/`. A path in the home folder or on a drive becomes absolute, and so leads outside. */
export function portablePath({ shape, isPrivate }: Value): Value {
  return valueOf(shape.replaceAll('\\', '/').replace(/^(~|[a-z]:)(?=\/|$)/i, '/$1'), isPrivate);
}

/** The workspace path that a setting names, if it is known. */
export function pathOf({ value, folder }: Text): string | undefined {
  const { exact } = portablePath(value);
  return exact === undefined ? undefined : resolveFrom(folder, exact);
}

/** A git-ignored file is not in CI, but may be on the machines that build. */
export function isMissingEverywhere(workspace: Workspace, name: Text): boolean {
  const path = pathOf(name);
  return path !== undefined && workspace.kindOf(path) === 'missing' && !isGitIgnored(workspace, path, false);
}

/** The file that an `include` or `extends` names. */
export function openNamed(workspace: Workspace, name: Text): SourceFile | Fault {
  const { at, value } = name;
  if (REMOTE.test(value.shape)) return { at, message: `${asWritten(at)} is remote, and nothing is fetched` };
  const path = pathOf(name);
  if (path === undefined)
    return { at, message: `the path ${asWritten(at)} is unknown. Give its variables with \`--var\`` };
  const loaded = loadSource(workspace, path);
  return loaded.kind === 'text' ? loaded.file : { at, message: `${asWritten(at)} cannot be read (${loaded.cause})` };
}
