import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { APT_PROGRAMS, DNF_PROGRAMS } from '../../shell/package-managers';
import { namesPackage, packageOperationOf } from '../../shell/package-operation';

export type Check = 'TLS certificate' | 'signature';

/** A word that turns a check off. */
export interface DisabledCheck {
  readonly check: Check;
  /** The name of the flag or the setting. It is safe to show, whereas the whole argument may hold a secret. */
  readonly name: string;
  readonly argument: Argument;
}

interface Switch {
  readonly check: Check;
  readonly programs: readonly string[];
  readonly flags?: readonly string[];
  /** Matches `name=value`, also where the command gives the two as separate words. Its first group is the name. */
  readonly setting?: RegExp;
}

function turnedOff(name: string): RegExp {
  return new RegExp(`(?:^|[=.-]|::)(${name})=(?:0|false|no|off)$`, 'i');
}

const SWITCHES: readonly Switch[] = [
  { check: 'TLS certificate', programs: ['curl'], flags: ['-k', '--insecure'] },
  { check: 'TLS certificate', programs: ['wget', 'apk'], flags: ['--no-check-certificate'] },
  { check: 'TLS certificate', programs: ['pip', 'uv'], flags: ['--trusted-host', '--allow-insecure-host'] },
  { check: 'TLS certificate', programs: ['git', ...DNF_PROGRAMS], setting: turnedOff('sslVerify') },
  {
    check: 'TLS certificate',
    programs: ['npm', 'pnpm', 'yarn'],
    flags: ['--no-strict-ssl'],
    setting: turnedOff('strict-ssl'),
  },
  {
    check: 'TLS certificate',
    programs: ['conda', 'mamba', 'micromamba'],
    flags: ['--insecure'],
    setting: turnedOff('ssl_verify'),
  },
  { check: 'TLS certificate', programs: APT_PROGRAMS, setting: turnedOff('Verify-Peer|Verify-Host') },
  { check: 'TLS certificate', programs: ['mvn'], setting: /(ssl\.insecure)=true$/ },
  {
    check: 'signature',
    programs: APT_PROGRAMS,
    flags: ['--allow-unauthenticated', '--allow-insecure-repositories', '--force-yes'],
    setting: /::(AllowUnauthenticated|AllowInsecureRepositories)=(?:1|true|yes)$/i,
  },
  { check: 'signature', programs: ['apk'], flags: ['--allow-untrusted'] },
  {
    check: 'signature',
    programs: DNF_PROGRAMS,
    flags: ['--nogpgcheck', '--no-gpgchecks'],
    setting: turnedOff('gpgcheck'),
  },
  { check: 'signature', programs: ['zypper'], flags: ['--no-gpg-checks', '--no-gpgcheck'] },
  {
    check: 'signature',
    programs: ['echo', 'printf', 'add-apt-repository'],
    setting: /\b(trusted=yes)\b[^\]]{0,200}\] {1,9}http:/,
  },
];

/** Variables that turn off the check of certificates, with the values that do it. */
export const INSECURE_VARIABLES: ReadonlyMap<string, RegExp> = new Map([
  ['GIT_SSL_NO_VERIFY', /^(?:1|true|yes)$/i],
  ['NODE_TLS_REJECT_UNAUTHORIZED', /^0$/],
  ['NPM_CONFIG_STRICT_SSL', /^false$/],
  ['PYTHONHTTPSVERIFY', /^0$/],
]);

/** Whether the command takes nothing from a repository, as when it installs a package that the build has just made. */
function isLocal(command: Command): boolean {
  const operation = packageOperationOf(command);
  if (operation === undefined) return command.name === 'apk';
  const hasUrl = command.operands.some(({ text }) => text.includes('://'));
  const isOfFiles = operation.action === 'install' && !namesPackage(operation);
  return operation.action === 'remove' || (isOfFiles && !hasUrl);
}

function disabledBy(command: Command, { check, flags = [], setting }: Switch): DisabledCheck[] {
  const byFlag = command.flags.filter(({ name }) => flags.includes(name));
  const bySetting = command.args.flatMap((argument, index) => {
    const next = command.args[index + 1]?.text ?? '';
    const pair = next.includes('=') ? '' : `${argument.text}=${next}`;
    const name = (setting?.exec(argument.text) ?? setting?.exec(pair))?.[1];
    return name === undefined ? [] : [{ name, argument }];
  });
  return [...byFlag, ...bySetting].map(({ name, argument }) => ({ check, name, argument }));
}

/** At most one for each kind of check. */
export function disabledChecks(command: Command): DisabledCheck[] {
  return SWITCHES.filter(({ programs }) => programs.includes(command.name))
    .flatMap((each) => disabledBy(command, each).slice(0, 1))
    .filter(({ check }) => check !== 'signature' || !isLocal(command));
}
