// What downloading and unpacking change.
import type { Command } from '../../shell/command';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import type { Effect } from '../changes';
import { placedFileAt } from '../files/file-at';
import { FILE_MODE } from '../files/modes';
import { resolvePath } from '../files/path-patterns';
import { type Image, lastChange } from '../image';
import { hasProgram } from '../profiles/profile';
import { type EffectRule, type EffectTable, pathsOf, unpackInto } from './effect-rule';

/** A download into the folder for local programs is taken to be new, unless something may have put that program there. */
function isNewProgram(path: string, image: Image): boolean {
  if (posix.dirname(path) !== '/usr/local/bin' || !image.base.profile.isComplete) return false;
  if (lastChange(image, ({ kind }) => kind === 'anything' || kind === 'libraries' || kind === 'build')) return false;
  return hasProgram(image.base.profile, posix.basename(path)) !== 'yes' && placedFileAt(image, path).answer === 'no';
}

function written(path: string, image: Image): Effect {
  const write = { kind: 'write', path, owner: image.user.name } as const;
  return isNewProgram(path, image) ? { ...write, mode: FILE_MODE } : write;
}

function folderOf(command: Command, image: Image, ...flags: readonly string[]): string {
  return command.valuesOf(...flags).reduce((folder, { text }) => resolvePath(folder, text), image.workdir);
}

/** The files that are saved under the last part of their URLs. */
function savedByName({ operands }: Command, folder: string, image: Image): Effect[] {
  const names = operands.map(({ text }) => (/[?%#]/.test(text) ? UNKNOWN_MARK : posix.basename(text)));
  return names.map((name) => written(resolvePath(folder, `./${name}`), image));
}

const curl: EffectRule = (command, image) => {
  const folder = folderOf(command, image, '--output-dir');
  if (command.hasFlag('-J', '--remote-header-name', '-K', '--config')) return [unpackInto(folder)];
  const outputs = command.valuesOf('-o', '--output', '-c', '--cookie-jar', '-D', '--dump-header');
  const named = pathsOf(outputs, { ...image, workdir: folder }).map((path) => written(path, image));
  const savesByName = command.hasFlag('-O', '--remote-name', '--remote-name-all');
  return savesByName ? [...named, ...savedByName(command, folder, image)] : named;
};

const wget: EffectRule = (command, image) => {
  const outputs = command.valuesOf('-O', '--output-document');
  if (outputs.length > 0) return pathsOf(outputs, image).map((path) => written(path, image));
  const folder = folderOf(command, image, '-P', '--directory-prefix');
  const choosesNames = command.hasFlag(
    '-r',
    '-m',
    '-i',
    '-x',
    '--recursive',
    '--mirror',
    '--input-file',
    '--content-disposition',
    '--trust-server-names',
  );
  return choosesNames ? [unpackInto(folder)] : savedByName(command, folder, image);
};

const tar: EffectRule = (command, image) => {
  if (command.hasFlag('-c', '--create'))
    return pathsOf(command.valuesOf('-f', '--file'), image).map((path) => written(path, image));
  if (command.hasFlag('-P', '--absolute-names')) return [unpackInto('/')];
  return [unpackInto(folderOf(command, image, '-C', '--directory'))];
};

const unzip: EffectRule = ({ args }, image) => {
  const at = args.findIndex(({ text }) => /^-\w*d$|^-d./.test(text));
  const folder = /^-d(.+)/.exec(args[at]?.text ?? '')?.[1] ?? (at === -1 ? '.' : args[at + 1]?.text);
  return [unpackInto(resolvePath(image.workdir, folder ?? UNKNOWN_MARK))];
};

/** They replace a file with one beside it, whose name has an ending more or less. */
const compress: EffectRule = ({ operands }, image) =>
  pathsOf(operands, image).map((path) => unpackInto(`${path.replace(/\.\w+$/, '')}*`));

const git: EffectRule = (command, image) => {
  const [verb, ...operands] = command.operands;
  const folder = folderOf(command, image, '-C');
  if (verb?.text === 'config') return [{ kind: 'edit', path: resolvePath('/', '~/.gitconfig') }];
  if (/^(?:describe|diff|log|ls-remote|rev-parse|show|status|version|)$/.test(verb?.text ?? '')) return [];
  const paths = operands.filter(({ text }) => !/[:@]/.test(text)).map(({ text }) => resolvePath(folder, text));
  const url = verb?.text === 'clone' ? operands.find(({ text }) => /[:@]/.test(text)) : undefined;
  if (url === undefined) return [folder, ...paths].map(unpackInto);
  const name = posix.basename(url.text.replace(':', '/')).replace(/\.git$/, '');
  const isNamed =
    command.args.at(-1) === operands.at(-1) && operands.at(-1) !== url && !command.args.at(-2)?.text.startsWith('-');
  return [...paths, ...(isNamed ? [] : [resolvePath(folder, `./${name}*`)])].map(unpackInto);
};

/** They write only to files that their arguments name, or beside those. A wholly unknown argument is mostly a key's id. */
const writesWhereTold: EffectRule = ({ args }, image) =>
  args.flatMap(({ text }, at) => {
    const word = text.replace(/^--[\w-]+=/, '');
    const isOutput = /^--?(?:o|f|\w*out\w*)$/.test(args[at - 1]?.text ?? '');
    const mayBeFile = /^[^-]/.test(word) && !word.includes('://') && (isOutput || word !== UNKNOWN_MARK);
    return mayBeFile ? [unpackInto(`${resolvePath(image.workdir, word)}*`)] : [];
  });

export const DOWNLOAD_COMMANDS: EffectTable = [
  ['curl', curl],
  ['wget', wget],
  ['tar bsdtar', tar],
  ['unzip', unzip],
  ['bunzip2 bzip2 gunzip gzip unxz xz zip zstd', compress],
  ['git', git],
  ['gpg gpg2 gpgconf keytool openssl sort ssh-keygen', writesWhereTold],
];
