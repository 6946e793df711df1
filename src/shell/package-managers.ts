import type { Syntax } from './flags';
import * as specs from './package-specs';

/**
 * `refresh` fetches the package lists, and `clean` empties the cache. `download` fetches packages without installing
 * them. `change` is any other request that changes what is installed, such as `build-dep`.
 */
export type Action = 'install' | 'upgrade' | 'remove' | 'refresh' | 'clean' | 'download' | 'change';

export interface PackageManager {
  readonly syntax: Syntax;
  /** The words that ask for each action, with commas between them. */
  readonly verbs: Readonly<Partial<Record<Action, string>>>;
  readonly readSpec: specs.SpecReader;
  /** Flags that settle the version of every package of the command: they give it, or allow only local files. */
  readonly versionFlags?: readonly string[];
  /** Variables that do the same. */
  readonly versionVariables?: readonly string[];
}

const APT: PackageManager = {
  syntax: {
    valued:
      '-a -c -o -P -S -t --build-profiles --comment --config-file --default-release --host-architecture --option ' +
      '--snapshot --solver --target-release --with-source',
  },
  verbs: {
    install: 'install',
    upgrade: 'upgrade, dist-upgrade, full-upgrade',
    remove: 'remove, purge, autoremove, auto-remove, autopurge',
    change: 'build-dep, reinstall, satisfy, dselect-upgrade',
    refresh: 'update',
    clean: 'clean, dist-clean, distclean',
  },
  readSpec: specs.readDebSpec,
};

const APK: PackageManager = {
  syntax: {
    valued:
      '-p -t -X --arch --cache-dir --cache-max-age --keys-dir --repositories-file --repository --root --timeout ' +
      '--virtual --wait',
  },
  verbs: { install: 'add', upgrade: 'upgrade', remove: 'del', refresh: 'update', clean: 'cache clean, cache purge' },
  readSpec: specs.readApkSpec,
  versionFlags: ['--no-network'],
};

const DNF: PackageManager = {
  syntax: {
    valued:
      '-c -d -e -R -x --advisory --color --config --disable-repo --disableexcludes --disableplugin --disablerepo ' +
      '--downloaddir --enable-repo --enableplugin --enablerepo --exclude --forcearch --installroot --releasever ' +
      '--repo --repofrompath --repoid --setopt --bz --comment --cve --debuglevel --destdir --disable-plugin ' +
      '--enable-plugin --errorlevel --from-repo --rpmverbosity --sec-severity --setvar',
  },
  verbs: {
    install:
      'install, in, reinstall, rei, localinstall, groupinstall, group install, groups install, module install, ' +
      'install-n, install-na, install-nevra',
    upgrade: 'upgrade, up, update, upgrade-minimal, up-min, update-minimal, distro-sync, downgrade, dg',
    remove: 'remove, rm, erase, autoremove, groupremove, group remove',
    change: 'builddep, build-dep, swap, groupupdate, group upgrade, module enable, module switch-to',
    refresh: 'makecache',
    clean: 'clean',
  },
  readSpec: specs.readRpmSpec,
};

const ZYPPER: PackageManager = {
  syntax: { valued: '-c -r -R -t --config --from --installroot --releasever --repo --root --type' },
  verbs: {
    install: 'install, in, source-install, si',
    upgrade: 'update, up, patch, dist-upgrade, dup',
    remove: 'remove, rm',
    refresh: 'refresh, ref',
    clean: 'clean, cc',
  },
  readSpec: specs.readZypperSpec,
};

/** Also pipx and uv. They gain flags with each release, so one that is not known to be a switch takes a value. */
const PIP: PackageManager = {
  syntax: {
    valued:
      '-b -c -C -d -e -f -i -p -P -r -t -w --no-binary --no-binary-package --no-build-isolation-package ' +
      '--no-build-package --no-install-package',
    switches:
      '--all-extras --all-groups --all-packages --break-system-packages --check-build-dependencies --compile ' +
      '--compile-bytecode --debug --disable-pip-version-check --dry-run --exact --force --force-reinstall --frozen ' +
      '--global --help --ignore-installed --ignore-requires-python --include-apps --include-deps --inexact ' +
      '--isolated --locked --managed-python --native-tls --offline --pre --prefer-binary --preview --quiet ' +
      '--refresh --reinstall --require-hashes --require-virtualenv --strict --system --system-site-packages ' +
      '--upgrade --use-pep517 --user --verbose --verify-hashes --version --yes',
  },
  verbs: { install: 'install', download: 'download, wheel', remove: 'uninstall', clean: 'cache purge' },
  readSpec: specs.readPipSpec,
  versionFlags: ['-c', '--constraint', '--constraints', '--no-index'],
  versionVariables: ['PIP_CONSTRAINT', 'PIP_NO_INDEX'],
};

const NPM: PackageManager = {
  syntax: {
    valued: '-C -w',
    switches:
      '--audit --build-from-source --check-files --dev --exact --force --frozen-lockfile --fund --global --help ' +
      '--ignore-engines --ignore-optional --ignore-scripts --immutable --legacy-peer-deps --non-interactive ' +
      '--offline --prefer-offline --prod --production --pure-lockfile --quiet --save --save-dev --save-exact ' +
      '--save-optional --save-prod --silent --unsafe-perm --verbose --version',
  },
  verbs: { install: 'install, i, add, ci', upgrade: 'update', remove: 'uninstall', clean: 'cache clean, cache clear' },
  readSpec: specs.readNpmSpec,
};

const GEM: PackageManager = {
  syntax: {
    valued: '-g -i -n -P -s -v',
    switches:
      '--clear-sources --conservative --default --development --document --env-shebang --force ' +
      '--ignore-dependencies --local --minimal-deps --pre --prerelease --quiet --remote --silent --user-install --verbose',
    passesOn: true,
  },
  verbs: { install: 'install, i', upgrade: 'update', remove: 'uninstall' },
  readSpec: specs.readGemSpec,
  versionFlags: ['-v', '--version', '--local'],
};

const GO: PackageManager = {
  syntax: {
    valued: '-C -o -p -asmflags -buildmode -exec -gcflags -ldflags -mod -modfile -overlay -pkgdir -tags',
    hasWordFlags: true,
  },
  verbs: { install: 'install, get, run', clean: 'clean' },
  readSpec: specs.readGoSpec,
};

const PACKAGE_MANAGERS = {
  'apt-get': APT,
  apt: APT,
  aptitude: APT,
  apk: APK,
  yum: DNF,
  dnf: DNF,
  dnf5: DNF,
  microdnf: DNF,
  zypper: ZYPPER,
  pacman: {
    syntax: { valued: '-b -r --assume-installed --cachedir --config --dbpath --ignore --overwrite --root' },
    verbs: { clean: '-Sc', install: '-S, --sync, -U', remove: '-R, --remove' },
    readSpec: specs.readPacmanSpec,
  },
  pip: PIP,
  pipx: PIP,
  uv: {
    ...PIP,
    verbs: { install: 'pip install, tool install', remove: 'pip uninstall', clean: 'cache clean' },
    versionVariables: ['UV_CONSTRAINT'],
  },
  npm: NPM,
  pnpm: { ...NPM, verbs: { install: 'install, i, add', remove: 'remove', clean: 'store prune' } },
  yarn: { ...NPM, verbs: { install: 'install, add, global add', remove: 'remove', clean: 'cache clean' } },
  gem: GEM,
  go: GO,
} as const satisfies Record<string, PackageManager>;

export type ManagerName = keyof typeof PACKAGE_MANAGERS;

export function isManagerName(program: string): program is ManagerName {
  return Object.hasOwn(PACKAGE_MANAGERS, program);
}

export function packageManager(name: ManagerName): PackageManager {
  return PACKAGE_MANAGERS[name];
}

/** The programs of one family share their verbs, their settings and their cache. */
export const APT_PROGRAMS = ['apt-get', 'apt', 'aptitude'] as const;
export const DNF_PROGRAMS = ['yum', 'dnf', 'dnf5', 'microdnf'] as const;
