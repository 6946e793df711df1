/** What installing any one of some packages does to the tracked programs. Lists are words with spaces between them. */
export interface PackageRow {
  /** The first is the one to suggest for `programs`. */
  readonly names: string;
  /** It holds for other packages too, if their names match. */
  readonly pattern?: RegExp;
  /** Sure to be there afterwards. */
  readonly programs?: string;
  /** Brought by a dependency, at least in some release. */
  readonly mayBring?: string;
  /** Brought only in the releases before this version. */
  readonly formerly?: { readonly brought: string; readonly before: string };
  /** Brought by a package that is only recommended. */
  readonly recommends?: string;
  /** A user and a group that it is sure to add. */
  readonly accounts?: string;
}

export interface PackageTable {
  /** A program is provided by the first row that has it. */
  readonly rows: readonly PackageRow[];
  /** What holds for every row as well. */
  readonly always: Pick<PackageRow, 'mayBring' | 'recommends'>;
}

/** A row for each of these packages, which have a program of their own name and bring no other. */
export function namedAfterProgram(names: string): PackageRow[] {
  return names.split(' ').map((name) => ({ names: name, programs: name }));
}

/** The package with the CA certificates is the one that has `update-ca-certificates`. */
export const CERTIFICATES = 'update-ca-certificates openssl';
export const PYTHONS = 'python python3';
export const SSH = 'ssh ssh-keygen ssh-keyscan';
