// What the system's package managers change.
import type { Command } from '../../shell/command';
import { type PackageOperation, packageOperationOf } from '../../shell/package-operation';
import { ANYTHING, type Effect } from '../changes';
import { APT_LIST } from '../files/base-files';
import type { EffectRule, EffectTable } from './effect-rule';

const SOME_PACKAGES: Effect = { kind: 'install', names: [undefined], withRecommends: true };
/** Files appear in the system's folders, but no program that people know by name. */
const SYSTEM_FILES: Effect = { kind: 'install', names: [], withRecommends: false };
const FETCH_LISTS: Effect = { kind: 'write', path: APT_LIST, owner: 'root' };
const CHANGE_APT_SOURCES: Effect = { kind: 'unpack', path: '/etc/apt/sources.list.d' };
const CHANGE_YUM_SOURCES: Effect = { kind: 'unpack', path: '/etc/yum.repos.d' };

const QUERY = /^(?:cache|check|check-update|info|list|policy|repolist|search|show|autoclean|version|)$/;
const OTHER_ROOT = ['--root', '-p', '--installroot'];

function withRecommends(command: Command): boolean {
  return !command.args.some(({ text }) =>
    /^--no-install-recommends$|(?:Install-Recommends|install_weak_deps)=(?:0|false)/i.test(text),
  );
}

function installed({ command, packages, verb }: PackageOperation): Effect[] {
  const names = packages.map(({ argument, name }) =>
    /[*?\ufdd0]/.test(argument.text) || argument.value.isPrivate ? undefined : name,
  );
  // A file, a group or `--fix-broken` brings packages that are not named.
  const bringsOthers = names.length === 0 || command.operands.length > names.length + verb.split(' ').length;
  const bundle = command.name === 'apk' ? command.valuesOf('-t', '--virtual')[0]?.text : undefined;
  const addsSources = command.operands.some(({ text }) => /release|repo|keyring/.test(text) && text !== 'lsb-release');
  return [
    {
      kind: 'install',
      names: bringsOthers ? [...names, undefined] : names,
      withRecommends: withRecommends(command),
      bundle,
    },
    ...(addsSources && command.name !== 'apk'
      ? [command.name.startsWith('apt') ? CHANGE_APT_SOURCES : CHANGE_YUM_SOURCES]
      : []),
    ...(command.name.startsWith('apt') && command.hasFlag('-U', '--update') ? [FETCH_LISTS] : []),
  ];
}

const packageManager: EffectRule = (command) => {
  const operation = packageOperationOf(command);
  const verb = command.subcommand?.text ?? '';
  if (command.hasFlag(...OTHER_ROOT, '--download-only', '--downloadonly')) return [ANYTHING];
  switch (operation?.action) {
    case 'install':
      return installed(operation);
    case 'remove':
      return [{ kind: 'uninstall', names: command.operands.slice(1).map(({ text }) => text) }];
    case 'refresh':
      return command.name.startsWith('apt') ? [FETCH_LISTS] : [];
    case 'clean':
      return verb.startsWith('dist') ? [{ kind: 'remove', path: APT_LIST }] : [];
    case 'upgrade':
      return command.operands.length > 1 || command.hasFlag('-U', '--update') ? installed(operation) : [SYSTEM_FILES];
    case 'change':
      return [SOME_PACKAGES];
    case 'download':
      return [ANYTHING];
    case undefined:
      return QUERY.test(verb) && command.name !== 'pacman' ? [] : [ANYTHING];
  }
};

const dpkg: EffectRule = (command) => {
  if (command.hasFlag('-x', '-X', '-b', '--extract', '--build', '--root')) return [ANYTHING];
  return command.hasFlag('-i', '--install', '--unpack') ? [SOME_PACKAGES, CHANGE_APT_SOURCES] : [];
};

export const SYSTEM_PACKAGE_COMMANDS: EffectTable = [
  ['apk apt apt-get aptitude dnf microdnf pacman yum zypper', packageManager],
  ['dpkg', dpkg],
  ['gdebi', () => [SOME_PACKAGES]],
  ['rpm', (command) => (command.hasFlag('-q', '--import', '--rebuilddb') ? [] : [SOME_PACKAGES, CHANGE_YUM_SOURCES])],
  // Since Ubuntu 18.04 it fetches the lists too.
  ['add-apt-repository apt-add-repository', () => [CHANGE_APT_SOURCES, { kind: 'unpack', path: APT_LIST }]],
  ['yum-config-manager', () => [CHANGE_YUM_SOURCES]],
  ['update-ca-certificates update-ca-trust', () => [{ kind: 'unpack', path: '/etc/ssl' }]],
  [
    'a2dismod a2dissite a2enconf a2enmod a2ensite dpkg-reconfigure fc-cache ldconfig locale-gen localedef update-locale',
    () => [SYSTEM_FILES],
  ],
];
