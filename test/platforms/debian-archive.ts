// The package lists of one Debian release, as its minimal image would get them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, run } from './release';

/** The packages that hold a tracked program and are not named after it. */
const PROGRAMS_OF: Record<string, string> = {
  adduser: 'adduser addgroup',
  bundler: 'bundle',
  'ca-certificates': 'update-ca-certificates',
  cron: 'crontab',
  gcc: 'gcc cc',
  'gettext-base': 'envsubst',
  'golang-go': 'go',
  'iputils-ping': 'ping',
  'java-common': 'java',
  'libcap2-bin': 'setcap',
  locales: 'locale-gen',
  'lsb-release': 'lsb_release',
  maven: 'mvn',
  'netcat-openbsd': 'nc',
  'netcat-traditional': 'nc',
  'node-corepack': 'corepack',
  nodejs: 'node',
  npm: 'npm npx',
  'openssh-client': 'ssh ssh-keygen ssh-keyscan',
  'php-common': 'php',
  pkgconf: 'pkg-config',
  'postgresql-client-common': 'psql pg_isready',
  procps: 'ps',
  'python-is-python3': 'python',
  'python3-pip': 'pip pip3',
  'ruby-rubygems': 'gem',
  'software-properties-common': 'add-apt-repository apt-add-repository',
  'xz-utils': 'xz',
};

/** Each package of a list, with its relations. Each relation is a list of names, of which any will do. */
function packagesIn(list: string) {
  return list.split('\n\n').map((entry) => {
    const field = (name: string) => new RegExp(`^${name}: (.*)`, 'm').exec(entry)?.[1];
    const relations = (name: string) =>
      field(name)
        ?.split(', ')
        .map((each) => each.split(' | ').map((choice) => choice.split(/[ :]/)[0])) ?? [];
    return { name: field('Package') ?? '', relations };
  });
}

/** Fetches the release's package lists into `folder`. `root` is its root file system, which is only read. */
export function debianArchive(release: string, root: string, folder: string) {
  mkdirSync(join(folder, 'lists/partial'), { recursive: true });
  const keyring = join(root, 'usr/share/keyrings/debian-archive-keyring.gpg');
  const config = join(folder, 'apt.conf');
  writeFileSync(
    join(folder, 'sources.list'),
    `deb [signed-by=${keyring}] http://deb.debian.org/debian ${release} main\n`,
  );
  writeFileSync(
    config,
    `Dir::State "${folder}"; Dir::State::status "${root}/var/lib/dpkg/status"; Dir::Cache "${folder}";
     Dir::Cache::pkgcache "pkgcache.bin"; Dir::Cache::srcpkgcache "srcpkgcache.bin";
     Dir::Etc::SourceList "${folder}/sources.list"; Dir::Etc::SourceParts "-"; APT::Sandbox::User "root";\n`,
  );
  mustRun('apt-get', ['-c', config, 'update']);

  const available = packagesIn(mustRun('apt-cache', ['-c', config, 'dumpavail'], { maxBuffer: 2e8 }));
  const byName = new Map(available.map((each) => [each.name, each]));
  const provided = available.flatMap((each) => each.relations('Provides').map(([name]) => [name, each] as const));
  const providers = new Map(provided.reverse());
  const namesOf = ({ name, relations }: (typeof available)[number]) => [name, ...relations('Provides').flat()];
  const inRoot = packagesIn(readFileSync(join(root, 'var/lib/dpkg/status'), 'utf8')).flatMap(namesOf);

  /** The programs of all that an install brings. As apt does, it takes the first of several choices; asking apt is too slow. */
  function programsFrom(packages: string[], withRecommends: boolean) {
    const fields = ['Pre-Depends', 'Depends', ...(withRecommends ? ['Recommends'] : [])];
    const met = new Set(inRoot);
    const wanted = packages.map((name) => [name]);
    const programs: string[] = [];
    for (const choices of wanted) {
      const chosen = choices.map((name) => byName.get(name) ?? providers.get(name)).find(Boolean);
      if (!chosen || choices.some((name) => met.has(name))) continue;
      for (const name of namesOf(chosen)) met.add(name);
      wanted.push(...fields.flatMap(chosen.relations));
      programs.push(...(PROGRAMS_OF[chosen.name] ?? chosen.name).split(' '));
    }
    return programs;
  }

  /** Those of the packages that apt cannot install. */
  function refused(packages: string[]) {
    const { output } = run('apt-get', ['-c', config, '--simulate', 'install', ...packages], { env: { LC_ALL: 'C' } });
    const errors = output.matchAll(/Unable to locate package (\S+)|Package '(\S+)' has no installation/g);
    return [...errors].map(([, unknown, withoutCandidate]) => unknown ?? withoutCandidate);
  }

  return { programsFrom, refused, isListed: (name: string) => byName.has(name) };
}
