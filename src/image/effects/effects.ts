// The table of what commands change. A command that is not in it may have changed anything, which keeps the model
// truthful.
import type { Command } from '../../shell/command';
import { wordSet } from '../../source/word-set';
import { ANYTHING, type Effect } from '../changes';
import { placedFileAt } from '../files/file-at';
import { resolvePath } from '../files/path-patterns';
import type { Image } from '../image';
import { ACCOUNT_COMMANDS } from './accounts';
import { DOWNLOAD_COMMANDS } from './downloads';
import { type EffectRule, type EffectTable, pathOf } from './effect-rule';
import { FILE_COMMANDS } from './file-commands';
import { LANGUAGE_TOOLS } from './language-tools';
import { SYSTEM_PACKAGE_COMMANDS } from './system-packages';

const changesNothing: EffectRule = () => [];

const READERS = `
  : [ [[ apt-cache apt-config apt-key apt-mark arch awk base64 basename break cat cd chpasswd chsh cmp command continue cut
  date debconf-set-selections declare df diff dirname dpkg-architecture dpkg-query du echo egrep env envsubst exit export
  expr false file getconf getent gpasswd grep hash head hostname id jq ldd local ls lsb_release md5sum mktemp nproc passwd popd
  printenv printf pushd pwd read readlink readonly realpath return rev seq set setcap sha1sum sha256sum sha512sum shasum
  shift shopt sleep ssh-keyscan stat sync tail test tr tree true type ulimit uname uniq unset wait wc whereis which whoami
  yes zcat
`;

const TABLE: EffectTable = [
  [READERS, changesNothing],
  ...ACCOUNT_COMMANDS,
  ...DOWNLOAD_COMMANDS,
  ...FILE_COMMANDS,
  ...LANGUAGE_TOOLS,
  ...SYSTEM_PACKAGE_COMMANDS,
];

let rules: ReadonlyMap<string, EffectRule> | undefined;

function ruleFor(name: string): EffectRule | undefined {
  rules ??= new Map(TABLE.flatMap(([names, rule]) => [...wordSet(names)].map((each) => [each, rule] as const)));
  return rules.get(name);
}

/** `./install` is the project's script, and not the program of that name. */
function isOwnScript({ program, name }: Command, image: Image): boolean {
  if (!program.text.includes('/') || name === 'gradlew' || name === 'mvnw') return false;
  return !/\/s?bin\/[^/]+$/.test(program.text) || placedFileAt(image, pathOf(program, image)).answer === 'yes';
}

function asksForVersion({ args, program }: Command): boolean {
  const [only, ...others] = args;
  return (
    others.length === 0 && !program.text.includes('/') && /^(?:--?version|version|-[vV]|--help)$/.test(only?.text ?? '')
  );
}

export function activatesVirtualenv({ name, subcommand }: Command): boolean {
  return (name === '.' || name === 'source') && subcommand?.text.endsWith('/bin/activate') === true;
}

/** xargs adds arguments that are not known. */
function effectsUnderXargs(command: Command, effects: readonly Effect[]): readonly Effect[] {
  if (command.name === 'rm' || ruleFor(command.name) === changesNothing) return [];
  if (effects.some(({ kind }) => kind === 'uninstall' || kind === 'libraries')) return effects;
  const installs = effects.some(({ kind }) => kind === 'install');
  return installs ? [{ kind: 'install', names: [undefined], withRecommends: true }] : [ANYTHING];
}

/** What the program itself changes. A wrapper such as `sudo` is not asked: the command that it starts is. */
export function effectsOf(command: Command, image: Image): readonly Effect[] {
  if (asksForVersion(command) || activatesVirtualenv(command)) return [];
  const effects = (isOwnScript(command, image) ? undefined : ruleFor(command.name))?.(command, image) ?? [ANYTHING];
  return command.setting.wrapper?.name === 'xargs' ? effectsUnderXargs(command, effects) : effects;
}

/** The files that the shell opens for the command to write to. */
export function redirectEffectsOf({ setting }: Command, image: Image): Effect[] {
  const outputs = setting.redirects.filter(({ operator }) => /^&?>[>|]?$/.test(operator));
  return outputs.flatMap(({ target, operator }): Effect[] => {
    const path = resolvePath(image.workdir, target.text);
    const isAppend = operator.endsWith('>>');
    return path.startsWith('/dev/') ? [] : [{ kind: 'write', path, owner: image.user.name, isAppend }];
  });
}
