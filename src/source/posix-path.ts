// Paths with `/`, as workspaces and images have them. Each function answers as the one of that name in Node's
// `path.posix` does, which a browser lacks.

export function isAbsolute(path: string): boolean {
  return path.startsWith('/');
}

function withoutFinalSlashes(path: string): string {
  let end = path.length;
  while (end > 0 && path[end - 1] === '/') end--;
  return path.slice(0, end);
}

/** The names of a path, with `.` and `..` worked out. Only a relative path keeps the `..` that it starts with. */
function namesOf(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') names.push(name);
    else if (names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (!isAbsolute(path)) names.push(name);
  }
  return names;
}

/** Finds an empty name, a `.` or a `..`. Most paths have none, and need not be taken apart. */
const UNTIDY = /^$|\/\/|(?:^|\/)\.\.?(?:\/|$)/;

/** A final `/` stays. */
export function normalize(path: string): string {
  if (!UNTIDY.test(path)) return path;
  const names = namesOf(path).join('/');
  const ending = path.endsWith('/') ? '/' : '';
  if (isAbsolute(path)) return names === '' ? '/' : `/${names}${ending}`;
  return (names || '.') + ending;
}

export function join(...parts: readonly string[]): string {
  return normalize(parts.filter((part) => part !== '').join('/'));
}

/** Where a `cd` to each of the parts leads. There is no working directory: it starts at `/`. */
export function resolve(...parts: readonly string[]): string {
  const path = parts.slice(Math.max(0, parts.findLastIndex(isAbsolute))).join('/');
  return withoutFinalSlashes(normalize(isAbsolute(path) ? path : `/${path}`)) || '/';
}

/** From one path to another, both taken from `/`. Empty if they are the same. */
export function relative(from: string, to: string): string {
  const [fromNames, toNames] = [namesOf(`/${from}`), namesOf(`/${to}`)];
  let shared = 0;
  while (shared < fromNames.length && fromNames[shared] === toNames[shared]) shared++;
  return [...fromNames.slice(shared).map(() => '..'), ...toNames.slice(shared)].join('/');
}

export function basename(path: string): string {
  const trimmed = withoutFinalSlashes(path);
  return trimmed.slice(trimmed.lastIndexOf('/') + 1);
}

export function dirname(path: string): string {
  const slash = withoutFinalSlashes(path).lastIndexOf('/');
  if (slash <= 0) return isAbsolute(path) ? '/' : '.';
  return slash === 1 && isAbsolute(path) ? '//' : path.slice(0, slash);
}
