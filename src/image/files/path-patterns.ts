// A path that a command names is a pattern: it may hold wildcards, and `UNKNOWN_MARK` for any text, slashes too.
import * as posix from '../../source/posix-path';
import { couldEqual, UNKNOWN_MARK, valueOf } from '../../source/value';

/** Some questions climb a path folder by folder, so a longer one counts as unknown. */
const MAX_FOLLOWED_LENGTH = 250;
const WILDCARD = /[*?[{]/;
const RARE_WILDCARDS = /\?|\[[^\]/]{0,100}\]|\{[^}]{0,1000}\}/g;

/** Whether it names one known path. */
export function isExactPath(pattern: string): boolean {
  return !pattern.includes(UNKNOWN_MARK) && !WILDCARD.test(pattern);
}

/** `path` as seen from `folder`, with no final slash. A home folder counts as unknown. */
export function resolvePath(folder: string, path: string): string {
  const written = path.replace(/^~[^/]*/, UNKNOWN_MARK).replace(RARE_WILDCARDS, UNKNOWN_MARK);
  const joined = written.startsWith('/') || written.startsWith(UNKNOWN_MARK) ? written : `${folder}/${written}`;
  if (joined.length > MAX_FOLLOWED_LENGTH) return UNKNOWN_MARK;
  if (!joined.includes(UNKNOWN_MARK)) return posix.resolve(joined);
  // An unknown stretch may hold any number of folders, so a `..` cannot be taken to undo it.
  return joined.includes('..') ? UNKNOWN_MARK : posix.normalize(joined).replace(/\/$/, '');
}

/** What is left of `path` below `folder`: empty for the folder itself, undefined for a path outside it. */
export function below(folder: string, path: string): string | undefined {
  if (folder === '/') return path.slice(1);
  if (!path.startsWith(folder)) return undefined;
  return path.length === folder.length || path[folder.length] === '/' ? path.slice(folder.length + 1) : undefined;
}

function namesIn(path: string): string[] {
  return path.split('/').filter((name) => name !== '');
}

function matchesName(pattern: string, name: string): boolean {
  if (name.startsWith('.') && pattern.startsWith('*')) return false;
  return couldEqual(valueOf(pattern.replaceAll('*', UNKNOWN_MARK)), name);
}

/** A quick test that is true of most pairs: the two part ways before any wildcard, so neither holds the other. */
export function liesApart(pattern: string, path: string): boolean {
  for (let at = 0; at < pattern.length && at < path.length; at++) {
    if (pattern[at] === '*' || pattern[at] === UNKNOWN_MARK) return false;
    if (pattern[at] !== path[at]) return at > 0;
  }
  return false;
}

/** Whether the pattern may name the path itself, or a folder that holds it. */
export function reach(pattern: string, path: string): 'itself' | 'inside' | undefined {
  if (liesApart(pattern, path)) return undefined;
  if (pattern.includes(UNKNOWN_MARK)) {
    const shape = pattern.replaceAll('*', UNKNOWN_MARK);
    if (couldEqual(valueOf(shape), path)) return 'itself';
    return couldEqual(valueOf(`${shape}/${UNKNOWN_MARK}`), path) ? 'inside' : undefined;
  }
  if (!pattern.includes('*')) {
    const rest = below(pattern, path);
    if (rest === undefined) return undefined;
    return rest === '' ? 'itself' : 'inside';
  }
  const [patterns, names] = [namesIn(pattern), namesIn(path)];
  if (patterns.length > names.length || !patterns.every((each, at) => matchesName(each, names[at] ?? '')))
    return undefined;
  return patterns.length === names.length ? 'itself' : 'inside';
}

/** Whether the pattern may name something below the folder. */
export function mayLieBelow(pattern: string, folder: string): boolean {
  const unknownAt = pattern.search(/[*\ufdd0]/);
  if (unknownAt === -1) return Boolean(below(folder, pattern));
  const start = pattern.slice(0, unknownAt);
  return `${folder}/`.startsWith(start) || below(folder, start) !== undefined;
}

/** A name such as `app.jar` is taken for a file where nothing else tells. `conf.d` and `app-1.2` are not. */
export function looksLikeFile(path: string): boolean {
  return /[^/]\.(?:sh|bash|py|rb|pl|php|[cm]?[jt]s|json|txt|lock|ya?ml|toml|xml|ini|cfg|conf|cnf|properties|md|mod|sum|go|[jw]ar|csproj|sln|gradle|kts|sql|html|pem|crt|key|asc|gpg|list|repo|deb|rpm|apk|whl|zip|t?gz|xz|bz2|tar)$|(?:^|\/)(?:Gemfile|Pipfile|Makefile|LICENSE|gradlew|mvnw)$/.test(
    path,
  );
}
