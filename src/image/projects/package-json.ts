import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';

type Entries = ReadonlyMap<string, string>;

export interface PackageJson {
  readonly file: SourceFile;
  readonly scripts: Entries;
  /** Those that a production install brings: ordinary, optional and peer dependencies. */
  readonly dependencies: Entries;
  readonly devDependencies: Entries;
  readonly packageManager: string | undefined;
  readonly hasWorkspaces: boolean;
}

/** A value inside parsed JSON, or undefined where the way to it ends. */
export function valueAt(data: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined,
    data,
  );
}

/** Undefined if the file is no JSON. */
export const jsonOf = memoize(({ text }: SourceFile): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
});

function entriesAt(data: unknown, ...keys: readonly string[]): Entries {
  const entries = keys
    .map((key) => valueAt(data, key))
    .flatMap((value) => (typeof value === 'object' ? Object.entries(value ?? {}) : []));
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

const readPackageJson = memoize((file: SourceFile): PackageJson | undefined => {
  const data = jsonOf(file);
  if (data === undefined) return undefined;
  const packageManager = valueAt(data, 'packageManager');
  return {
    file,
    scripts: entriesAt(data, 'scripts'),
    dependencies: entriesAt(data, 'dependencies', 'optionalDependencies', 'peerDependencies'),
    devDependencies: entriesAt(data, 'devDependencies'),
    packageManager: typeof packageManager === 'string' ? packageManager : undefined,
    hasWorkspaces: valueAt(data, 'workspaces') !== undefined,
  };
});

export function packageJsonOf(file: SourceFile | undefined): PackageJson | undefined {
  return file && readPackageJson(file);
}
