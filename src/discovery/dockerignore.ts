import { memoize } from '../source/memoize';
import * as posix from '../source/posix-path';
import type { SourceFile } from '../source/source-file';
import { loadSource } from '../workspace/load-source';
import { resolveFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { characterSet } from './glob';
import { ANY_CHARACTER, matchesWhole, pushText, type Wildcard } from './wildcards';

export interface IgnorePattern {
  /** Cleaned, and without its `!`. */
  readonly text: string;
  readonly isNegated: boolean;
  readonly wildcards: readonly Wildcard[];
}

export interface Dockerignore {
  readonly path: string;
  /** Undefined if the file cannot be read. */
  readonly patterns: readonly IgnorePattern[] | undefined;
}

const TOKEN = /\\.|\*\*\/?|\[(?:\\.|[^\]\\]){1,200}\]|./gsu;

function setWildcard(token: string): Wildcard {
  const isNegated = token[1] === '^';
  const has = characterSet(token.slice(isNegated ? 2 : 1, -1));
  return { kind: 'character', accepts: (character) => has(character) !== isNegated };
}

/** Unlike in git, `**` crosses folders wherever it stands, and only `^` negates a set. */
export function parseDockerGlob(glob: string): Wildcard[] {
  if (/^\*\*[^/*?[\]\\][^*?[\]\\]*$/.test(glob)) return [{ kind: 'anything' }, { kind: 'text', text: glob.slice(2) }];
  const wildcards: Wildcard[] = [];
  for (const { 0: token, index } of glob.matchAll(TOKEN)) {
    if (token.startsWith('**')) wildcards.push({ kind: index + token.length < glob.length ? 'folders' : 'anything' });
    else if (token === '*') wildcards.push({ kind: 'name' });
    else if (token === '?') wildcards.push(ANY_CHARACTER);
    else if (token.length > 1 && token.startsWith('[')) wildcards.push(setWildcard(token));
    else pushText(wildcards, token.replace(/^\\(?=.)/, ''));
  }
  return wildcards;
}

/** Every pattern starts at the root of the context, with or without a leading `/`. */
export function parseIgnorePatterns(lines: readonly string[]): IgnorePattern[] {
  return lines.flatMap((line) => {
    const isNegated = line.trimStart().startsWith('!');
    const written = line
      .trim()
      .slice(isNegated ? 1 : 0)
      .trim();
    if (written === '' || line.startsWith('#')) return [];
    const text = resolveFrom('.', written).replace(/^\/(?=.)/, '');
    return [{ text, isNegated, wildcards: parseDockerGlob(text) }];
  });
}

/** The pattern that keeps `path`, taken from the root of the context, out of the build. The last match decides. */
export function excludingPattern(patterns: readonly IgnorePattern[], path: string): IgnorePattern | undefined {
  const pathAndFolders = [...path.matchAll(/\/|$/g)].map(({ index }) => path.slice(0, index));
  const last = patterns.findLast(({ wildcards }) => pathAndFolders.some((each) => matchesWhole(wildcards, each)));
  return last?.isNegated === false ? last : undefined;
}

export function hasNegation(patterns: readonly IgnorePattern[]): boolean {
  return patterns.some(({ isNegated }) => isNegated);
}

const patternsIn = memoize((file: SourceFile) => parseIgnorePatterns(file.text.split('\n')));

/** The ignore file of a build. One named after the Dockerfile wins over the context's, even if it is empty. */
export function findDockerignore(
  workspace: Workspace,
  context: string | undefined,
  dockerfile: string | undefined,
): Dockerignore | undefined {
  const isForPodman = dockerfile !== undefined && /containerfile/i.test(posix.basename(dockerfile));
  const names = isForPodman ? ['.containerignore', '.dockerignore'] : ['.dockerignore'];
  const candidates = [
    ...(dockerfile === undefined ? [] : names.map((name) => dockerfile + name)),
    ...(context === undefined ? [] : names.map((name) => posix.join(context, name))),
  ];
  for (const path of candidates) {
    const loaded = loadSource(workspace, path);
    if (loaded.kind !== 'missing')
      return { path, patterns: loaded.kind === 'text' ? patternsIn(loaded.file) : undefined };
  }
  return undefined;
}
