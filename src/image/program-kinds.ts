// Who can install a program. `pip install` may bring `uv` or `cmake`, but never `curl`, so after it `curl` is still known
// to be missing.
import { wordSet } from '../source/word-set';
import type { Ecosystem } from './changes';

export const OS_PROGRAM_FOLDERS: readonly string[] = ['/usr/sbin', '/usr/bin', '/sbin', '/bin'];
export const PROGRAM_FOLDERS: readonly string[] = ['/usr/local/sbin', '/usr/local/bin', ...OS_PROGRAM_FOLDERS];

const PACKAGE_MANAGERS = wordSet('apk apt apt-get apt-cache dnf microdnf pacman yum zypper');

const SYSTEM_PROGRAMS = wordSet(`
  add-apt-repository addgroup adduser apt-add-repository apt-key ash bash bzip2 cat cc chmod chown cp crontab curl dash
  dos2unix dotnet dpkg find go gradle gzip mvn openssl patch pg_isready php pkg-config psql ruby setcap su userdel which
  g++ gcc git gpg groupadd groupmod java javac ln locale-gen ls lsb_release make mkdir mv nc netstat perl pgrep ping ps
  rm rpm rsync sh ssh ssh-keygen ssh-keyscan sudo tar touch unzip update-ca-certificates useradd usermod wget xz zip zsh
`);

const ECOSYSTEMS: readonly (readonly [Ecosystem, RegExp])[] = [
  ['node', /^(?:corepack|node|npm|npx|pnpm|yarn)$/],
  ['python', /^(?:pip[\d.]*|pipenv|pipx|poetry|python[\d.]*|virtualenv)$/],
];

/** One system's package manager does not come along with another's packages or scripts. */
export function isPackageManager(name: string): boolean {
  return PACKAGE_MANAGERS.has(name);
}

/** Whether only system packages bring it. */
export function isSystemProgram(name: string): boolean {
  return SYSTEM_PROGRAMS.has(name) || isPackageManager(name);
}

export function mayBringProgram(ecosystem: Ecosystem, name: string): boolean {
  const own = ECOSYSTEMS.find(([, names]) => names.test(name))?.[0];
  return !isSystemProgram(name) && (own === undefined || own === ecosystem);
}
