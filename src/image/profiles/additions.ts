// A profile is put together like its image: from `scratch`, by adding a root file system, and then what the image's
// own Dockerfile installs.
import { type Accounts, agreed, type ImageProfile, UNKNOWN_PROFILE } from './profile';
import { PACKAGE_MANAGERS, trackedPrograms } from './programs';
import { lazily, pairs, words } from './table-text';

type Settings = Pick<
  ImageProfile,
  | 'libc'
  | 'shell'
  | 'user'
  | 'workdir'
  | 'entrypoint'
  | 'caCertificates'
  | 'externallyManagedPython'
  | 'aptLists'
  | 'platforms'
>;

/** Lists are words with spaces between them. What is left out stays as it was. */
export interface Additions extends Partial<Settings> {
  /** It adds more than is listed here, so only other systems' package managers, and `lacks`, are known to be absent. */
  readonly isOpen?: boolean;
  readonly programs?: string;
  /** Programs that some builds of the image have. */
  readonly mayHave?: string;
  readonly lacks?: string;
  /** `node=1000`, or only the name if the id varies. */
  readonly users?: string;
  readonly groups?: string;
  /** Short for a user and a group with the same name and id. */
  readonly accounts?: string;
  /** Users and groups that some builds of the image have. */
  readonly mayHaveAccounts?: string;
  /** `NAME=value`. A `$PATH` in a value stands for the PATH so far. */
  readonly env?: string;
}

export const scratchProfile = lazily((): ImageProfile => ({
  ...UNKNOWN_PROFILE,
  libc: 'none',
  shell: 'none',
  programs: { present: new Set(), absent: new Set(trackedPrograms()) },
  isComplete: true,
  users: { ids: new Map(), possible: new Set() },
  groups: { ids: new Map(), possible: new Set() },
  user: 'root',
  workdir: '/',
  env: new Map([['PATH', '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin']]),
  entrypoint: [],
  caCertificates: 'no',
  aptLists: 'no',
}));

function opened(profile: ImageProfile): ImageProfile {
  const { programs, users, groups, caCertificates } = profile;
  const managers = words(PACKAGE_MANAGERS).filter((name) => programs.absent.has(name));
  // An image of the RPM family may well have gained another of that family's package managers.
  const isRpm = ['yum', 'dnf', 'microdnf'].some((name) => programs.present.has(name));
  return {
    ...profile,
    programs: { ...programs, absent: new Set(managers.filter((name) => !(isRpm && /yum|dnf/.test(name)))) },
    isComplete: false,
    workdir: undefined,
    env: new Map([...profile.env].filter(([name]) => name !== 'PATH')),
    entrypoint: undefined,
    users: { ...users, possible: undefined },
    groups: { ...groups, possible: undefined },
    caCertificates: caCertificates === 'yes' ? 'yes' : 'unknown',
    aptLists: profile.aptLists === 'yes' ? 'yes' : 'unknown',
  };
}

function withAccounts(accounts: Accounts, added: string, mayHave = ''): Accounts {
  if (added.trim() === '' && mayHave === '') return accounts;
  const { ids, possible } = accounts;
  const addedIds = pairs(added).map(([name, id]) => [name, id === undefined ? undefined : Number(id)] as const);
  return { ids: new Map([...ids, ...addedIds]), possible: possible && new Set([...possible, ...words(mayHave)]) };
}

function withVariables(env: ImageProfile['env'], added = ''): ImageProfile['env'] {
  const path = env.get('PATH');
  const known = pairs(added).filter(([, value]) => path !== undefined || !value?.includes('$PATH'));
  return new Map([...env, ...known.map(([name, value = '']) => [name, value.replace('$PATH', path ?? '')] as const)]);
}

export function addTo(base: ImageProfile, additions: Additions): ImageProfile {
  if (Object.keys(additions).length === 0) return base;
  const {
    isOpen,
    programs,
    mayHave,
    lacks,
    users = '',
    groups = '',
    accounts = '',
    mayHaveAccounts,
    env,
    ...settings
  } = additions;
  const profile = isOpen ? opened(base) : base;
  const [present, absent] = [new Set(profile.programs.present), new Set(profile.programs.absent)];
  for (const name of words(lacks)) {
    present.delete(name);
    absent.add(name);
  }
  for (const name of [...words(programs), ...words(mayHave)]) absent.delete(name);
  for (const name of words(programs)) present.add(name);
  return {
    ...profile,
    ...settings,
    programs: { present, absent },
    users: withAccounts(profile.users, `${users} ${accounts}`, mayHaveAccounts),
    groups: withAccounts(profile.groups, `${groups} ${accounts}`, mayHaveAccounts),
    env: withVariables(profile.env, env),
  };
}

function commonAccounts(first: Accounts, second: Accounts): Accounts {
  const shared = [...first.ids].filter(([name]) => second.ids.has(name));
  const names = ({ ids, possible = new Set() }: Accounts): string[] => [...ids.keys(), ...possible];
  return {
    ids: new Map(shared.map(([name, id]) => [name, second.ids.get(name) === id ? id : undefined])),
    possible: first.possible && second.possible && new Set([...names(first), ...names(second)]),
  };
}

const same = <Fact>(first: Fact, second: Fact): Fact | undefined => (first === second ? first : undefined);

const inBoth = (first: ReadonlySet<string>, second: ReadonlySet<string>): Set<string> =>
  new Set([...first].filter((name) => second.has(name)));

/** What holds for both. */
export function commonProfile(first: ImageProfile, second: ImageProfile): ImageProfile {
  return {
    os: same(first.os, second.os),
    releases: first.os && first.os === second.os ? [...new Set([...first.releases, ...second.releases])] : [],
    libc: same(first.libc, second.libc),
    shell: same(first.shell, second.shell),
    runtime: same(first.runtime, second.runtime),
    programs: {
      present: inBoth(first.programs.present, second.programs.present),
      absent: inBoth(first.programs.absent, second.programs.absent),
    },
    isComplete: first.isComplete && second.isComplete,
    users: commonAccounts(first.users, second.users),
    groups: commonAccounts(first.groups, second.groups),
    user: same(first.user, second.user),
    workdir: same(first.workdir, second.workdir),
    env: new Map([...first.env].filter(([name, value]) => second.env.get(name) === value)),
    entrypoint: first.entrypoint?.join(' ') === second.entrypoint?.join(' ') ? first.entrypoint : undefined,
    caCertificates: agreed([first.caCertificates, second.caCertificates]),
    externallyManagedPython: agreed([first.externallyManagedPython, second.externallyManagedPython]),
    aptLists: agreed([first.aptLists, second.aptLists]),
    hasUsualSources: first.hasUsualSources && second.hasUsualSources,
    platforms: same(first.platforms, second.platforms),
  };
}
