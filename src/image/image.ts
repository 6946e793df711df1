// An image at one point of a build is its base and the changes made since. It is never worked out in full: each question
// reads back through the changes for the one thing that it asks about.
import type { ImageReference } from '../dockerfile/image-reference';
import type { Lookup } from '../shell/variables';
import { LIMITS } from '../source/limits';
import type { Change, Effect } from './changes';
import type { Cause } from './fact';
import type { ImageProfile } from './profiles/profile';

/** What a chain of stages starts from. */
export interface Base {
  readonly profile: ImageProfile;
  /** Undefined for `scratch`, and if it is unknown. */
  readonly reference: ImageReference | undefined;
  readonly isScratch: boolean;
  /** For messages: `node:22-slim`. */
  readonly name: string;
  /** The name in FROM. */
  readonly cause: Cause | undefined;
}

/** The latest change, and those before it. Later images share the history of earlier ones. */
export interface History {
  readonly change: Change;
  readonly earlier: History | undefined;
}

/** What is on an image's disk. */
export interface Contents {
  readonly base: Base;
  readonly history: History | undefined;
}

export interface RunningUser {
  /** A name or a number, without the group. Undefined if it is unknown. */
  readonly name: string | undefined;
  /** The USER, or else the base image. */
  readonly cause: Cause | undefined;
}

/** The disk, and the surroundings of a command that runs on it. */
export interface Image extends Contents {
  readonly user: RunningUser;
  /** Absolute, unless it starts with `UNKNOWN_MARK`. */
  readonly workdir: string;
  /** ARG, ENV, the script's own variables and those of the base image. */
  readonly variable: Lookup;
}

export function withEffects<Changed extends Contents>(
  contents: Changed,
  effects: readonly Effect[],
  cause: Cause,
  isCertain = true,
): Changed {
  let { history } = contents;
  for (const effect of effects)
    history = { change: { cause, ...effect, isCertain: isCertain && effect.isCertain !== false }, earlier: history };
  return history === contents.history ? contents : { ...contents, history };
}

/** The latest first. Changes past the limit count as one that may have done anything, which keeps the work linear. */
export function changesOf({ history }: Contents): Change[] {
  const changes: Change[] = [];
  let entry = history;
  for (; entry && changes.length < LIMITS.imageChanges; entry = entry.earlier) changes.push(entry.change);
  if (entry) changes.push({ kind: 'anything', cause: entry.change.cause, isCertain: true });
  return changes;
}

/** The latest change that `matches`. */
export function lastChange(contents: Contents, matches: (change: Change) => boolean): Change | undefined {
  return changesOf(contents).find(matches);
}

/** Whether the text of a step that has changed something matches. It stands in for settings that the model does not follow. */
export function wasMentioned(contents: Contents, pattern: RegExp): boolean {
  const steps = new Map(changesOf(contents).map(({ cause }) => [cause.step, cause.file]));
  return [...steps].some(([step, file]) => step !== undefined && pattern.test(file.slice(step.instruction.span)));
}
