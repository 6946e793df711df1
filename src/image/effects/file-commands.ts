// What the usual file commands change.
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { quotedWordsOf } from '../../shell/paths';
import { groupBy } from '../../source/group-by';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import { ANYTHING, type Effect } from '../changes';
import { fileAt } from '../files/file-at';
import { isExactPath, resolvePath } from '../files/path-patterns';
import type { Image } from '../image';
import { type EffectRule, type EffectTable, pathOf, pathsOf, unpackInto } from './effect-rule';

export interface Transfer {
  readonly sources: readonly Argument[];
  readonly destination: Argument;
  readonly isIntoFolder: boolean;
}

/** The operands of `cp`, `mv`, `ln` or `install`. */
export function transferOf(command: Command): Transfer | undefined {
  const [folder] = command.valuesOf('-t', '--target-directory');
  const destination = folder ?? command.operands.at(-1);
  const sources = folder ? command.operands : command.operands.slice(0, -1);
  if (destination === undefined || sources.length === 0) return undefined;
  const isIntoFolder = folder !== undefined || sources.length > 1 || /(?:^|\/)\.{0,2}$/.test(destination.text);
  return { sources, destination, isIntoFolder };
}

/** Where a source ends up. Undefined if that depends on whether the destination is a folder. */
function targetOf(command: Command, transfer: Transfer, source: Argument, image: Image): string | undefined {
  const destination = pathOf(transfer.destination, image);
  if (source.text.endsWith('/.') || command.hasFlag('-T', '--no-target-directory')) return destination;
  if (command.hasFlag('--parents')) return undefined;
  const file = fileAt(image, destination);
  const kind = file.answer === 'yes' ? file.kind : undefined;
  if (file.answer === 'no' && (transfer.sources.length === 1 || kind === 'file')) {
    // `cp -r folder new/` makes `new` the copy.
    return transfer.isIntoFolder ? undefined : destination;
  }
  if (transfer.isIntoFolder || kind === 'folder')
    return resolvePath(destination, posix.basename(pathOf(source, image)));
  return kind === 'file' ? destination : undefined;
}

const copy: EffectRule = (command, image) => {
  const transfer = transferOf(command);
  if (transfer === undefined) return command.operands.some(({ isOpen }) => isOpen) ? [ANYTHING] : [];
  const isMove = command.name === 'mv';
  const keepsOwner = isMove || command.hasFlag('-a', '-p', '--archive', '--preserve');
  const mayKeepTarget = command.hasFlag('-n', '-u', '-s', '-l', '--no-clobber', '--update');
  const contents = { base: image.base, history: image.history };
  return transfer.sources.flatMap((argument): Effect[] => {
    const [from, path] = [pathOf(argument, image), targetOf(command, transfer, argument, image)];
    const removal: Effect[] = isMove && !mayKeepTarget ? [{ kind: 'remove', path: from }] : [];
    if (path === undefined || !isExactPath(path) || !isExactPath(from) || mayKeepTarget)
      return [...removal, unpackInto(path ?? pathOf(transfer.destination, image))];
    const owner = keepsOwner ? undefined : image.user.name;
    const copied: Effect = { kind: 'copy', path, source: { kind: 'image', contents, path: from }, owner };
    // `cp` leaves the mode of a file that it overwrites.
    const isNew = isMove || fileAt(image, path).answer === 'no';
    return [...removal, isNew ? copied : { ...copied, mode: UNKNOWN_MARK }];
  });
};

const install: EffectRule = (command, image) => {
  const transfer = command.hasFlag('-d', '--directory') ? undefined : transferOf(command);
  if (transfer === undefined)
    return pathsOf(command.operands, image).flatMap((path) => [
      { kind: 'folder', path, owner: undefined },
      ...unknownAccess(path),
    ]);
  const destination = pathOf(transfer.destination, image);
  return transfer.sources.map((source) => unpackInto(targetOf(command, transfer, source, image) ?? destination));
};

/** A link makes one file of two paths, so a later change to either may show at the other. */
const link: EffectRule = (command, image) => {
  const transfer = transferOf(command);
  if (transfer === undefined) return [unpackInto(image.workdir)];
  return transfer.sources.flatMap((source) => {
    const path = targetOf(command, transfer, source, image) ?? pathOf(transfer.destination, image);
    return [unpackInto(path), unpackInto(resolvePath(posix.dirname(path), source.text))];
  });
};

function unknownAccess(path: string, isRecursive = false): Effect[] {
  return [
    { kind: 'chmod', path, mode: UNKNOWN_MARK, isRecursive },
    { kind: 'chown', path, owner: undefined, isRecursive },
  ];
}

const changeAccess: EffectRule = (command, image) => {
  const isRecursive = command.hasFlag('-R', '--recursive');
  const [setting, ...files] = command.operands;
  // `chmod -x` reads as a flag.
  const isPlain = command.name !== 'chgrp' && command.flags.every(({ name }) => /^-[Rcfhv]$|^--rec|^--verb/.test(name));
  if (!isPlain || setting?.isOpen !== false)
    return pathsOf(isPlain && files.length > 0 ? files : command.operands, image).flatMap((path) =>
      unknownAccess(path, isRecursive),
    );
  const owner = setting.value.exact?.split(/[:.]/)[0] || undefined;
  return pathsOf(files, image).map((path) =>
    command.name === 'chmod'
      ? { kind: 'chmod', path, mode: setting.text, isRecursive }
      : { kind: 'chown', path, owner, isRecursive },
  );
};

const makeFolders: EffectRule = (command, image) =>
  pathsOf(command.operands, image).flatMap((path): Effect[] => [
    { kind: 'folder', path, owner: image.user.name },
    ...command
      .valuesOf('-m', '--mode')
      .map(({ text }): Effect => ({ kind: 'chmod', path, mode: text, isRecursive: false })),
  ]);

const remove: EffectRule = (command, image) => {
  const quoted = quotedWordsOf(command);
  const words = groupBy(command.operands, ({ span }) => span.start);
  return command.operands.flatMap((operand) => {
    // A quoted `*` matches nothing, not every shell expands `{a,b}`, and `rmdir` may be told to leave a full folder.
    const isLiteral = operand.text.includes('*') && quoted.has(operand.span.start);
    const isCertain = !isLiteral && words.get(operand.span.start)?.length === 1 && command.name !== 'rmdir';
    return pathsOf([operand], image).map((path): Effect => ({ kind: 'remove', path, isCertain }));
  });
};

const editOperands: EffectRule = ({ operands }, image) =>
  pathsOf(operands, image).map((path) => ({ kind: 'edit', path }));

const sed: EffectRule = (command, image) => {
  if (!command.hasFlag('-i', '--in-place')) return [];
  const files = command.operands.slice(command.hasFlag('-f', '--file', '--expression') ? 0 : 1);
  const backups = command.args.some(({ text }) => /^(?:-i\W|--in-place=)/.test(text)) ? pathsOf(files, image) : [];
  return [
    ...pathsOf(files, image).map((path): Effect => ({ kind: 'edit', path })),
    ...backups.map((path) => unpackInto(`${path}.*`)),
  ];
};

const find: EffectRule = ({ args }, image) => {
  const started = args
    .filter((_, at) => /^-(?:exec|ok)(?:dir)?$/.test(args[at - 1]?.text ?? ''))
    .map(({ text }) => text);
  if (started.some((name) => !/^(?:chgrp|chmod|chown|dos2unix|echo|grep|ls|rm|rmdir|sed|strip|touch)$/.test(name)))
    return [ANYTHING];
  if (started.every((name) => name === 'rm')) return [];
  const end = args.findIndex(({ text }) => /^[-(!]/.test(text));
  const roots = end > 0 ? pathsOf(args.slice(0, end), image) : [image.workdir];
  return roots.flatMap((path) => [{ kind: 'edit', path }, ...unknownAccess(path, true)]);
};

export const FILE_COMMANDS: EffectTable = [
  ['cp mv', copy],
  ['install', install],
  ['ln', link],
  ['chgrp chmod chown', changeAccess],
  ['setfacl', ({ operands }, image) => pathsOf(operands, image).flatMap((path) => unknownAccess(path, true))],
  ['mkdir', makeFolders],
  ['rm rmdir unlink', remove],
  [
    'tee touch',
    ({ operands }, image) => pathsOf(operands, image).map((path) => ({ kind: 'write', path, owner: image.user.name })),
  ],
  ['dos2unix fromdos strip', editOperands],
  ['sed', sed],
  ['find', find],
];
