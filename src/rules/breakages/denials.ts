// What a command does that only root may do.
import { transferOf } from '../../image/effects/file-commands';
import { belongsToRoot, writeBarrierOf } from '../../image/files/access';
import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import { type Image, lastChange, wasMentioned } from '../../image/image';
import type { Call } from '../../image/launch';
import { installedProgram, programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { changedPaths } from '../../shell/file-changes';
import { packageOperationOf } from '../../shell/package-operation';
import * as posix from '../../source/posix-path';
import type { Located } from '../edits';

export interface Denial {
  readonly at: Located;
  readonly subject: string;
  /** What the user cannot do. */
  readonly deed: string;
  /** The cure, besides doing it as root. */
  readonly otherCure?: string;
}

const SYSTEM_MANAGER = /^(?:apk|apt|apt-get|dnf|microdnf|yum|zypper)$/;
const ACCOUNT_TOOL = /^(?:addgroup|adduser|groupadd|groupmod|useradd|usermod)$/;
const UNPRIVILEGED = [
  '--root',
  '--installroot',
  '--usermode',
  '-s',
  '--simulate',
  '--dry-run',
  '--print-uris',
  '-o',
  '--prefix',
];
const NPM_SETTINGS = /prefix|npmrc/i;

function systemChange({ command, image }: Call): Denial | undefined {
  const { name, program } = command;
  if (ACCOUNT_TOOL.test(name) && command.operands.length > 0)
    return { at: program, subject: name, deed: 'change users and groups' };
  const action = SYSTEM_MANAGER.test(name) ? packageOperationOf(command)?.action : undefined;
  const isPrivileged =
    action === 'install' ||
    action === 'upgrade' ||
    action === 'remove' ||
    (action === 'refresh' && name.startsWith('ap'));
  if (!isPrivileged || command.hasFlag(...UNPRIVILEGED) || programIn(image, name).answer === 'no') return undefined;
  return { at: program, subject: name, deed: `manage packages with ${code(name)}` };
}

function barrierAt(image: Image, path: string, at: Located, otherCure: string): Denial | undefined {
  const barrier = writeBarrierOf(image, path);
  return barrier === undefined
    ? undefined
    : { at, subject: barrier, deed: `write to ${code(barrier)}, which belongs to root`, otherCure };
}

function corepackShims({ command, image }: Call): Denial | undefined {
  const makesShims =
    command.name === 'corepack' && command.subcommand?.text === 'enable' && command.lacksFlag('--install-directory');
  if (
    !makesShims ||
    image.base.profile.runtime?.name !== 'node' ||
    installedProgram(image, 'corepack').answer !== 'yes'
  )
    return undefined;
  return barrierAt(image, '/usr/local/bin/pnpm', command.program, 'add `--install-directory`');
}

function nodeInstall({ command, image }: Call): Denial | undefined {
  if (!/^(?:npm|pnpm|yarn)$/.test(command.name) || image.base.profile.runtime?.name !== 'node') return undefined;
  const isInstall = packageOperationOf(command)?.action === 'install' || command.subcommand?.text === 'ci';
  if (!isInstall || !command.lacksFlag('--prefix', '--cwd', '-C', '--dir', '--modules-folder')) return undefined;
  if (!command.hasFlag('-g', '--global')) {
    const [manifest, modules] = ['package.json', 'node_modules'].map(
      (name) => fileAt(image, resolvePath(image.workdir, name)).answer,
    );
    const isFirstInstall =
      modules === 'no' ||
      (modules === 'unknown' && !lastChange(image, ({ kind }) => kind === 'build' || kind === 'unpack'));
    if (manifest !== 'yes' || !isFirstInstall || command.subcommand?.text === 'global') return undefined;
    return barrierAt(image, image.workdir, command.program, 'give it the folder with `chown`');
  }
  const hasPrefix =
    ['NPM_CONFIG_PREFIX', 'npm_config_prefix', 'PREFIX'].some((name) => image.variable(name)) ||
    wasMentioned(image, NPM_SETTINGS);
  if (command.name !== 'npm' || hasPrefix) return undefined;
  return barrierAt(
    image,
    '/usr/local/lib/node_modules',
    command.program,
    'set `NPM_CONFIG_PREFIX` to a folder of its own',
  );
}

/** Making or removing an entry takes the right to write to its folder. */
function writtenPathOf(command: Command, image: Image, path: string): string | undefined {
  const { name } = command;
  const file = fileAt(image, path);
  if (name === 'mkdir') return file.answer === 'no' ? path : undefined;
  if (name === 'rm') return file.answer === 'yes' ? posix.dirname(path) : undefined;
  if (file.answer !== 'yes' || !/^(?:cp|install|ln|mv)$/.test(name)) return name === 'sed' ? posix.dirname(path) : path;
  const source = transferOf(command)?.sources[0];
  return file.kind === 'folder' && source ? resolvePath(path, posix.basename(source.text)) : undefined;
}

/** The folders that it makes, or fills. */
function madeFoldersOf(command: Command): readonly Argument[] {
  const { name, operands } = command;
  if (name === 'git')
    return operands[0]?.text === 'clone' && operands.length === 3 && command.args.at(-1) === operands[2]
      ? operands.slice(2)
      : [];
  return (name === 'venv' || name === 'virtualenv') && command.flags.length === 0 ? operands : [];
}

function fileChange({ command, image }: Call): Denial | undefined {
  const setsAccess = /^ch(?:grp|mod|own)$/.test(command.name);
  const targets = [...changedPaths(command), ...madeFoldersOf(command)];
  for (const argument of targets.filter(({ text, value }) => text !== '-' && text !== '' && !value.isPrivate)) {
    const path = resolvePath(image.workdir, argument.text);
    if (setsAccess && command.operands.includes(argument)) {
      const deed = `${code(command.name)} ${code(path)}, which belongs to root`;
      if (belongsToRoot(image, path))
        return { at: argument, subject: path, deed, otherCure: 'use `--chown` and `--chmod` on the `COPY`' };
      continue;
    }
    const written = writtenPathOf(command, image, path);
    const denial = written && barrierAt(image, written, argument, 'give it the folder with `chown`');
    if (denial) return denial;
  }
  return undefined;
}

export function denialOf(call: Call): Denial | undefined {
  return systemChange(call) ?? corepackShims(call) ?? nodeInstall(call) ?? fileChange(call);
}
