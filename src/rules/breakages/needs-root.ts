import { runsAsRoot } from '../../image/accounts';
import { transferOf } from '../../image/effects/file-commands';
import { belongsToRoot, writeBarrierOf } from '../../image/files/access';
import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import { type Image, lastChange, wasMentioned } from '../../image/image';
import type { Call } from '../../image/launch';
import { installedProgram, programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import { changedPaths } from '../../shell/file-changes';
import { packageOperationOf } from '../../shell/package-operation';
import * as posix from '../../source/posix-path';
import type { Located } from '../edits';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, nameOfBase, relatedTo } from './breakage';

interface Denial {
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
  if (file.answer !== 'yes' || !/^(?:cp|install|ln|mv)$/.test(name)) return name === 'sed' ? undefined : path;
  const source = transferOf(command)?.sources[0];
  return file.kind === 'folder' && source ? resolvePath(path, posix.basename(source.text)) : undefined;
}

function fileChange({ command, image }: Call): Denial | undefined {
  const setsAccess = /^ch(?:grp|mod|own)$/.test(command.name);
  for (const argument of changedPaths(command).filter(
    ({ text, value }) => text !== '-' && text !== '' && !value.isPrivate,
  )) {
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

const deniedToUser: FindInCall = (call) => {
  const { image, launch } = call;
  // Whoever starts a container can choose its user, and mount folders that it may write to.
  if (launch.keyword !== 'RUN' || runsAsRoot(image) !== 'no') return undefined;
  const denial = systemChange(call) ?? corepackShims(call) ?? nodeInstall(call) ?? fileChange(call);
  if (denial === undefined) return undefined;
  const isInherited = launch.step?.state.user === undefined;
  const user = `${code(launch.step?.state.user?.value.isPrivate ? 'USER' : (image.user.name ?? ''))}${isInherited ? `, the user of ${nameOfBase(image)},` : ''}`;
  const cure = isInherited ? 'Put `USER root` before this, and switch back after it' : 'Do this before the `USER`';
  return {
    at: denial.at,
    subject: denial.subject,
    message: `${user} may not ${denial.deed}. ${cure}${denial.otherCure ? `, or ${denial.otherCure}` : ''}.`,
    related: relatedTo(image.user.cause, isInherited ? 'this image does not run as root' : 'the user is set here'),
  };
};

export const needsRoot = defineRule({
  id: 'dockerlint/needs-root',
  name: 'needs-root',
  category: 'reliability',
  severity: 'error',
  summary: 'Do what only root may do before `USER`.',
  why:
    'After `USER`, or on a base image that sets one, installing packages and changing root’s files fails with ' +
    '"permission denied". What `COPY` brings belongs to root unless it has `--chown`.',
  examples: {
    bad: 'USER nobody\nRUN apt-get update && apt-get install -y jq',
    good: 'RUN apt-get update && apt-get install -y jq\nUSER nobody',
  },

  ...checksOf(inEachCall(deniedToUser)),
});
