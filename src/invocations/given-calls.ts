// Turns `--file` and the config's `build-files` into calls of Bake or Compose.
import * as posix from '../source/posix-path';
import { valueOf } from '../source/value';
import type { Workspace } from '../workspace/workspace';
import { BAKE } from './bake/source';
import { COMPOSE_ENDING, defaultFileIn } from './compose/file-names';
import { COMPOSE } from './compose/source';
import type { Declared } from './invocation';
import { plainCall, type ToolCall } from './tool-call';

/** Files that are merged in this order. */
export interface FileList {
  /** The folder that the tool runs in. Like the files, it is a workspace path. */
  readonly folder: string;
  readonly files: readonly string[];
  /** Each is a `PATTERN.KEY=VALUE`. */
  readonly overrides?: readonly string[] | undefined;
  readonly variables?: Readonly<Record<string, string>> | undefined;
}

export function toOverrides(texts: readonly string[] = []): Declared[] {
  return texts.map((text) => ({ value: valueOf(text), at: undefined }));
}

/** Compose files alone are run with Compose, unless `needsBake` tells of a flag that only Bake has. */
export function callOf({ folder, files, overrides = [], variables = {} }: FileList, needsBake = false): ToolCall {
  const isCompose = !needsBake && overrides.length === 0 && files.every((path) => COMPOSE_ENDING.test(path));
  return {
    ...plainCall((isCompose ? COMPOSE : BAKE).kind, folder, files),
    overrides: toOverrides(overrides),
    variables: new Map(Object.entries(variables).map(([name, text]) => [name, valueOf(text)])),
  };
}

/** Bake builds the services of a folder's Compose file even where there is no Bake file. */
export function bakeCallsOnCompose(workspace: Workspace, paths: readonly string[]): ToolCall[] {
  return paths
    .filter((path) => COMPOSE_ENDING.test(path) && defaultFileIn(workspace, posix.dirname(path))?.path === path)
    .map((path) => plainCall(BAKE.kind, posix.dirname(path), []));
}
