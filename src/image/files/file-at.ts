// What is at a path: the base image's answer, taken through each later change that bears on the path.
import { matchesWhole } from '../../discovery/wildcards';
import { LIMITS } from '../../source/limits';
import * as posix from '../../source/posix-path';
import type { Change, Source } from '../changes';
import { absent, type Cause, UNKNOWN_FACT } from '../fact';
import type { Contents } from '../image';
import { baseFileAt, isBeyondTools, isSystemPath } from './base-files';
import { contextFileAt } from './context-files';
import { type FileFact, someFile } from './file';
import { modeAfter } from './modes';
import { below, isExactPath, liesApart, reach } from './path-patterns';
import { afterTool } from './tool-output';
import { afterAnything, afterFolder, either, mayAdd, type Transition, transitionOf } from './transitions';

interface Question {
  readonly contents: Contents;
  readonly path: string;
  /** Leave out the base image, packages, tools and scripts. */
  readonly onlyPlaced: boolean;
  /** Shared with the questions that it leads to, about the sources of copies. */
  readonly allowance: { changes: number };
}

function sourceFileAt(source: Source, rest: string, cause: Cause, { allowance }: Question): FileFact {
  const path = posix.join(source.path, rest);
  if (source.kind === 'context') return contextFileAt(source.context, path, cause);
  const { contents, stage } = source;
  const file = answer({ contents, path, onlyPlaced: false, allowance });
  return file.answer === 'yes' && stage ? { ...file, copiedFrom: { stage, contents, path } } : file;
}

function afterCopy(change: Change & { kind: 'copy' }, question: Question): Transition | undefined {
  const { source, only, owner, mode, cause } = change;
  const rest = below(change.path, question.path);
  if (rest === undefined || (only && rest === '')) return transitionOf({ ...change, kind: 'folder' }, question.path);
  if (only && (rest.includes('/') || !matchesWhole(only, rest))) return undefined;
  return (before) => {
    const file = sourceFileAt(source, rest, cause, question);
    if (file.answer === 'yes') {
      // A folder that is there already keeps its owner and mode.
      if (file.kind === 'folder' && rest === '') return afterFolder(before, owner, cause);
      const copied = {
        ...file,
        owner,
        cause,
        mode: mode ? modeAfter(file.mode, mode, file.kind === 'folder') : file.mode,
      };
      return file.kind === 'folder' && before.answer !== 'no' ? either(before, copied) : copied;
    }
    // The source itself is taken to be there, or the copy would have failed.
    if (rest === '') return before.answer === 'yes' && before.kind === 'folder' ? before : someFile(cause);
    if (file.answer === 'unknown') return afterAnything(before);
    if (before.answer !== 'no') return before;
    const isCertain = file.isCertain && before.isCertain;
    if (before.reason === 'cache-mount' || before.reason === 'removed') return { ...before, isCertain };
    return file.reason === 'base' ? absent('not-in-source', cause, isCertain) : { ...file, isCertain };
  };
}

function transitionFor(change: Change, question: Question): Transition | undefined {
  const { contents, path, onlyPlaced } = question;
  const mayBeMade = (): boolean => !onlyPlaced && !isBeyondTools(contents.base, path);
  switch (change.kind) {
    case 'anything':
      return onlyPlaced ? undefined : afterAnything;
    case 'install':
      return isSystemPath(path) && mayBeMade() ? mayAdd : undefined;
    case 'libraries':
    case 'build':
      return mayBeMade() ? afterTool(change, path) : undefined;
    case 'copy':
      return liesApart(change.path, path) ? undefined : afterCopy(change, question);
    case 'uninstall':
    case 'account':
    case 'account-edit':
      return undefined;
    default:
      // A folder that may have been made somewhere is not what a question about placed files is after.
      return onlyPlaced && change.kind === 'folder' ? undefined : transitionOf(change, path);
  }
}

function answer(question: Question): FileFact {
  const { contents, path, onlyPlaced, allowance } = question;
  const transitions: Transition[] = [];
  let entry = contents.history;
  for (; entry && allowance.changes > 0; allowance.changes--) {
    const { change } = entry;
    const transition = transitionFor(change, question);
    if (transition) transitions.push(change.isCertain ? transition : (before) => either(before, transition(before)));
    const wasMounted: boolean =
      change.kind === 'unmount' && isExactPath(change.path) && reach(change.path, path) !== undefined;
    entry = wasMounted && change.kind === 'unmount' ? change.before : entry.earlier;
  }
  const start = onlyPlaced ? absent('base', contents.base.cause) : baseFileAt(contents.base, path);
  return transitions.reduceRight((file, transition) => transition(file), entry ? UNKNOWN_FACT : start);
}

function ask(contents: Contents, path: string, onlyPlaced: boolean): FileFact {
  if (!isExactPath(path)) return UNKNOWN_FACT;
  return answer({ contents, path, onlyPlaced, allowance: { changes: LIMITS.imageChanges } });
}

/** `path` is absolute. One with a wildcard or an unknown part is unknown. */
export function fileAt(contents: Contents, path: string): FileFact {
  return ask(contents, path, false);
}

/** The same for what the Dockerfile has copied, unpacked or written there itself. */
export function placedFileAt(contents: Contents, path: string): FileFact {
  return ask(contents, path, true);
}
