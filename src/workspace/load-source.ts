import { decode } from '../source/encoding';
import { SourceFile } from '../source/source-file';
import { askOnce } from './cache/cached-workspace';
import type { ReadFailure, Workspace } from './workspace';

export type LoadFailure = ReadFailure | { readonly kind: 'binary'; readonly cause: string };
export type LoadResult = { readonly kind: 'text'; readonly file: SourceFile } | LoadFailure;

function load(workspace: Workspace, path: string): LoadResult {
  const result = workspace.read(path);
  if (result.kind !== 'bytes') return result;
  const decoded = decode(result.bytes);
  if (decoded === undefined) return { kind: 'binary', cause: 'it is binary, not text' };
  return { kind: 'text', file: new SourceFile(path, decoded.text, decoded.encoding) };
}

/** The one way from a path to text. An engine gives the same `SourceFile` for a file until its content changes. */
export const loadSource = askOnce(load);
