// Asks apt about one Debian release, as it would answer in that release's minimal image.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, run } from './release';

/** Programs that a package sets up with `update-alternatives`, so that no list of files has them. */
const ALTERNATIVES: [program: string, packages: RegExp][] = [
  ['cc', /^gcc$/],
  ['nc', /^netcat-(openbsd|traditional)$/],
  ['java', /^openjdk-\d+-jre-headless$/],
  ['mvn', /^maven$/],
];

/** Fetches the release's package lists into `folder`. `root` is its root file system, which is only read. */
export function debianArchive(release: string, root: string, folder: string, programs: readonly string[]) {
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
     Dir::Etc::SourceList "${folder}/sources.list"; Dir::Etc::SourceParts "-"; APT::Sandbox::User "root";
     Acquire::IndexTargets::deb::Files {
       MetaKey "$(COMPONENT)/Contents-$(ARCHITECTURE)"; ShortDescription "Files"; Description "Files"; KeepCompressed "true";
     };\n`,
  );
  mustRun('apt-get', ['-c', config, 'update']);

  const names = programs.map((name) => name.replaceAll('+', '\\+')).join('|');
  const script = `/usr/lib/apt/apt-helper cat-file "$1"/lists/*Contents-* | LC_ALL=C grep -E '^(usr/)?s?bin/' | grep -E "bin/($2) "`;
  const files = mustRun('sh', ['-c', script, 'sh', folder, names])
    .split('\n')
    .map((line) => line.split(/\s+/))
    .map(([path, owners]) => ({
      program: path.replace(/.*\//, ''),
      owners: owners.replace(/[^,]*\//g, '').split(','),
    }));
  const listed = new Set(mustRun('apt-cache', ['-c', config, 'pkgnames']).split('\n'));

  /** The programs of all that apt would install. Undefined if it refuses. */
  function programsFrom(packages: string[], withRecommends: boolean) {
    const flag = withRecommends ? '--install-recommends' : '--no-install-recommends';
    const { status, stdout } = run('apt-get', ['-c', config, '--simulate', flag, 'install', ...packages]);
    if (status !== 0) return undefined;
    const installed = [...stdout.matchAll(/^Inst (\S+)/gm)].map(([, name]) => name);
    return [
      ...files.filter(({ owners }) => owners.some((owner) => installed.includes(owner))).map(({ program }) => program),
      ...ALTERNATIVES.filter(([, owner]) => installed.some((name) => owner.test(name))).map(([program]) => program),
    ];
  }

  return { programsFrom, isListed: (name: string) => listed.has(name) };
}
