// Asks apt about one Debian release, as it would answer in that release's minimal image.
import { mkdirSync, writeFileSync } from 'node:fs';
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

  const listed = new Set(mustRun('apt-cache', ['-c', config, 'pkgnames'], { maxBuffer: 1e8 }).split('\n'));

  const install = (...args: string[]) =>
    run('apt-get', ['-c', config, '-qq', '--print-uris', 'install', ...args], { env: { LC_ALL: 'C' } });

  /** The programs of all that apt would install. */
  function programsFrom(packages: string[], withRecommends: boolean) {
    const { status, stdout, output } = install(
      withRecommends ? '--install-recommends' : '--no-install-recommends',
      ...packages,
    );
    if (status !== 0) throw new Error(output);
    return [...stdout.matchAll(/^'\S+' ([^_]+)_/gm)].flatMap(([, name]) => (PROGRAMS_OF[name] ?? name).split(' '));
  }

  /** Those of the packages that apt cannot install. */
  function refused(packages: string[]) {
    const errors = install(...packages).output.matchAll(
      /Unable to locate package (\S+)|Package '(\S+)' has no installation/g,
    );
    return [...errors].map(([, unknown, withoutCandidate]) => unknown ?? withoutCandidate);
  }

  return { programsFrom, refused, isListed: (name: string) => listed.has(name) };
}
