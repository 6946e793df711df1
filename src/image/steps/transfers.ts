// What COPY and ADD change.
import { parseDockerGlob } from '../../discovery/dockerignore';
import { flagOf, type Word } from '../../dockerfile/nodes';
import { isRemoteSource } from '../../dockerfile/remote-source';
import type { Step } from '../../model/model';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import type { Effect, Source } from '../changes';
import { unpackInto } from '../effects/effect-rule';
import type { Cause } from '../fact';
import { contextFileAt } from '../files/context-files';
import type { ImageFile } from '../files/file';
import { fileAt } from '../files/file-at';
import { FILE_MODE, modeAfter } from '../files/modes';
import { isExactPath, looksLikeFile, resolvePath } from '../files/path-patterns';
import type { Image } from '../image';
import { PROGRAM_FOLDERS } from '../program-kinds';

export type TransferStep = Step<'COPY' | 'ADD'>;

/** Gives a source by its absolute path in the context or stage that the step reads. Undefined if that is unknown. */
export type SourceOf = (path: string) => Source | undefined;

interface Transfer {
  readonly step: TransferStep;
  readonly image: Image;
  readonly cause: Cause;
  readonly sourceOf: SourceOf;
  readonly destination: string;
  /** Undefined if it is not known whether a file goes into the destination or becomes it. */
  readonly isIntoFolder: boolean | undefined;
  readonly owner: string | undefined;
  readonly mode: string | undefined;
}

const ARCHIVE = /\.(?:tar|tgz|tbz2?|txz|gz|bz2|xz|zst)$/;
const RUST_PROGRAM = /\/target\/(?:[^/]+\/)?(?:release|debug)\/[^/]+$/;

function kindOf(source: Source | undefined, path: string, cause: Cause): ImageFile['kind'] | 'missing' {
  const guess = looksLikeFile(path) || RUST_PROGRAM.test(path) ? 'file' : undefined;
  if (source === undefined) return guess;
  const file =
    source.kind === 'context'
      ? contextFileAt(source.context, source.path, cause)
      : fileAt(source.contents, source.path);
  if (file.answer === 'no') return 'missing';
  return (file.answer === 'yes' ? file.kind : undefined) ?? guess;
}

/** One file, for which `effectAt` gives the effect once its place is known. */
function placeFile(
  { destination, isIntoFolder }: Transfer,
  name: string,
  effectAt: (path: string) => Effect,
): Effect[] {
  const inside = resolvePath(destination, `./${name}`);
  if (isIntoFolder !== undefined) return [effectAt(isIntoFolder ? inside : destination)];
  // A destination that is named like a file, or like the source, is taken to be no folder.
  if (looksLikeFile(destination) || posix.basename(destination) === name) return [effectAt(destination)];
  return [inside, destination].map((path) => ({
    kind: 'write',
    path,
    owner: undefined,
    mode: 'unknown',
    isCertain: false,
  }));
}

function copyMatches({ destination, sourceOf, owner, mode, isIntoFolder }: Transfer, pattern: string): Effect[] {
  const [folder, name] = [posix.dirname(pattern), posix.basename(pattern)];
  const matchesFiles =
    looksLikeFile(name.replace(/\*$/, '')) || /^(?:Gemfile|Pipfile|go\.|composer\.|\.env)/.test(name);
  if (!matchesFiles || name.includes(UNKNOWN_MARK) || isIntoFolder !== true) return [unpackInto(destination)];
  const only = parseDockerGlob(name);
  const source = isExactPath(folder) && isExactPath(destination) ? sourceOf(folder) : undefined;
  return [
    source
      ? { kind: 'copy', path: destination, source, only, owner, mode }
      : { kind: 'unpack', path: destination, only },
  ];
}

function copySource(transfer: Transfer, word: Word): Effect[] {
  const { step, destination, sourceOf, owner, mode, cause } = transfer;
  const written = step.expand(word).shape;
  const unknownFile = (path: string): Effect => ({ kind: 'write', path, owner, mode: 'unknown' });
  const isAdd = step.instruction.kind === 'ADD';
  if (isAdd && (isRemoteSource(written) || written.startsWith(UNKNOWN_MARK))) {
    if (!/^https?:/.test(written) || /\.git(?:#|$)/.test(written) || flagOf(step.instruction, 'unpack'))
      return [unpackInto(destination)];
    // A download can be read by its owner alone.
    const bits = mode === undefined ? 0o600 : (modeAfter(0o600, mode, false) ?? 'unknown');
    return placeFile(transfer, posix.basename(written.replace(/[?#].*/, '')), (path) => ({
      kind: 'write',
      path,
      owner,
      mode: bits,
    }));
  }
  const path = posix.resolve(written);
  if (written.includes('\\') || (isAdd && ARCHIVE.test(path.replace(/\*$/, '')))) return [unpackInto(destination)];
  if (!isExactPath(path)) return copyMatches(transfer, path);

  const source = isExactPath(destination) ? sourceOf(path) : undefined;
  const kind = kindOf(source, path, cause);
  const name = posix.basename(path);
  if (source === undefined || kind === 'missing')
    return looksLikeFile(path) ? placeFile(transfer, name, unknownFile) : [unpackInto(destination)];
  const copyTo = (target: string): Effect => ({ kind: 'copy', path: target, source, owner, mode });
  if (kind === 'file') return placeFile(transfer, name, copyTo);
  if (kind === 'folder' || transfer.isIntoFolder === false) return [copyTo(destination)];
  // It is a folder whose contents are copied, or else a file that may go into the destination.
  return [copyTo(destination), { ...unknownFile(resolvePath(destination, `./${name}`)), isCertain: false }];
}

function goesIntoFolder({ instruction, expand }: TransferStep, image: Image, destination: string): boolean | undefined {
  const { sources, heredocs } = instruction;
  if (/(?:^|\/)\.?$/.test(expand(instruction.destination).shape) || sources.length + heredocs.length > 1) return true;
  const file = fileAt(image, destination);
  if (file.answer === 'no' || (file.answer === 'unknown' && PROGRAM_FOLDERS.includes(posix.dirname(destination))))
    return false;
  return file.answer === 'yes' && file.kind ? file.kind === 'folder' : undefined;
}

function ownerOf({ instruction, expand }: TransferStep): string | undefined {
  const chown = flagOf(instruction, 'chown')?.value;
  if (chown) return expand(chown).exact?.split(':')[0];
  // Files from another stage or image keep their owners.
  return flagOf(instruction, 'from') ? undefined : 'root';
}

export function transferEffects(step: TransferStep, image: Image, sourceOf: SourceOf, cause: Cause): Effect[] {
  const { instruction, expand } = step;
  const destination = resolvePath(image.workdir, expand(instruction.destination).shape.replace(/^~/, './~'));
  if (flagOf(instruction, 'parents') || flagOf(instruction, 'exclude')) return [unpackInto(destination)];
  const chmod = flagOf(instruction, 'chmod')?.value;
  const [owner, mode] = [ownerOf(step), chmod && expand(chmod).shape];
  const transfer = {
    step,
    image,
    cause,
    sourceOf,
    destination,
    owner,
    mode,
    isIntoFolder: goesIntoFolder(step, image, destination),
  };
  const bits = mode === undefined ? FILE_MODE : (modeAfter(FILE_MODE, mode, false) ?? 'unknown');
  // With `--link`, the new layer's folders replace those that were there.
  const relinked: Effect[] = flagOf(instruction, 'link')
    ? [{ kind: 'chown', path: destination, owner, isRecursive: false, isCertain: false }]
    : [];
  return [
    ...relinked,
    ...instruction.sources.flatMap((word) => copySource(transfer, word)),
    ...instruction.heredocs.flatMap(({ name, body }) =>
      placeFile(transfer, name, (path) => ({ kind: 'write', path, owner, mode: bits, text: body.text })),
    ),
  ];
}
