// Says what a system package brings with it. The tables hold the packages that people install most, and any other is
// unknown: it may bring anything.
import { cached, memoize } from '../../source/memoize';
import { apkPackages } from './packages/apk';
import { debPackages } from './packages/deb';
import type { PackageRow, PackageTable } from './packages/package-table';
import { rpmPackages } from './packages/rpm';
import { type Accounts, type Answer, hasProgram, type ImageProfile, type OsFamily, type Programs } from './profile';
import { trackedPrograms } from './programs';
import { lazily, words } from './table-text';
import { isAtLeast } from './versions';

export interface PackageFacts {
  /** `present` are sure to be there afterwards, and `absent` are sure not to be brought. */
  readonly programs: Programs;
  /** Those that it adds. Their ids are chosen at the time, from the system range. */
  readonly users: Accounts;
  readonly groups: Accounts;
  readonly caCertificates: Answer;
}

/** Wolfi's and openSUSE's packages are split in ways of their own. */
const TABLES: Readonly<Partial<Record<OsFamily, () => PackageTable>>> = {
  debian: debPackages,
  ubuntu: debPackages,
  alpine: apkPackages,
  fedora: rpmPackages,
  centos: rpmPackages,
  rhel: rpmPackages,
  amazonlinux: rpmPackages,
};

/** The users and groups that the packages of the tables, or their dependencies, create for themselves. */
const serviceAccounts = lazily(
  (): ReadonlySet<string> =>
    new Set(
      words(`
        messagebus dbus sshd ssh _ssh ssh_keys crontab netdev input kvm render sgx clock rdma tss polkitd avahi colord
        geoclue saned scanner lpadmin usbmux rtkit pulse bluetooth ssl-cert nginx www-data apache redis postgres mysql
        utmp Debian-exim postfix unbound systemd-journal systemd-network systemd-resolve systemd-timesync
        systemd-coredump systemd-bus-proxy`),
    ),
);

interface IndexedTable extends PackageTable {
  readonly byName: ReadonlyMap<string, PackageRow>;
  readonly withPatterns: readonly PackageRow[];
}

const indexed = new Map<() => PackageTable, IndexedTable>();

function tableOf({ os }: ImageProfile): IndexedTable | undefined {
  const read = os && TABLES[os];
  if (!read) return undefined;
  return cached(indexed, read, () => {
    const table = read();
    return {
      ...table,
      withPatterns: table.rows.filter(({ pattern }) => pattern),
      byName: new Map(table.rows.flatMap((row) => words(row.names).map((name) => [name, row]))),
    };
  });
}

function factsOf(row: PackageRow, { always }: PackageTable, withRecommends: boolean, isFormer: boolean): PackageFacts {
  const present = new Set(words(row.programs));
  const possible = new Set(
    [row, always]
      .flatMap(({ mayBring, recommends }) => [mayBring, withRecommends ? recommends : ''])
      .concat(isFormer ? row.formerly?.brought : '')
      .flatMap((programs) => words(programs)),
  );
  const absent = new Set(trackedPrograms().filter((program) => !present.has(program) && !possible.has(program)));
  const accounts = {
    ids: new Map(words(row.accounts).map((account) => [account, undefined])),
    possible: serviceAccounts(),
  };
  const programs = { present, absent };
  return {
    programs,
    users: accounts,
    groups: accounts,
    caCertificates: hasProgram({ programs }, 'update-ca-certificates'),
  };
}

const factsByRow = memoize<PackageRow, Map<string, PackageFacts>>(() => new Map());

/** `name` is without a version. Undefined for a package that the tables do not know. */
export function packageFacts(profile: ImageProfile, name: string, withRecommends: boolean): PackageFacts | undefined {
  const table = tableOf(profile);
  const row = table?.byName.get(name) ?? table?.withPatterns.find(({ pattern }) => pattern?.test(name));
  if (!table || !row) return undefined;
  const { formerly } = row;
  const isFormer =
    formerly !== undefined && profile.releases.some(({ version }) => !isAtLeast(version, formerly.before));
  return cached(factsByRow(row), [withRecommends, isFormer].join(), () =>
    factsOf(row, table, withRecommends, isFormer),
  );
}

/** The package to install for a program, in the image's own distribution. */
export function packageProviding(profile: ImageProfile, program: string): string | undefined {
  const rows = tableOf(profile)?.rows ?? [];
  const provides = ({ programs }: PackageRow): boolean => words(programs).includes(program);
  const row = rows.find((it) => provides(it) && words(it.names)[0] === program) ?? rows.find(provides);
  return row && words(row.names)[0];
}
