const partsOf = (version: string): number[] => version.split('.').map(Number);

/** Orders dotted numbers. A part that is left out counts as 0, so `3.9` equals `3.9.0`. */
export function compareVersions(first: string, second: string): number {
  const [left, right] = [partsOf(first), partsOf(second)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether `version` is `line` or one of its updates, as `3.9.2` is of `3.9` and of `3`. */
export function isInLine(version: string, line: string): boolean {
  return version === line || version.startsWith(`${line}.`);
}

/** Whether every update of `line` is older than `version`: true of `1.22` and `1.23`, but not of `1` and `1.23`. */
export function isBefore(line: string, version: string): boolean {
  return compareVersions(line, version) < 0 && !isInLine(version, line);
}

export function isAtLeast(version: string, least: string): boolean {
  return compareVersions(version, least) >= 0;
}
