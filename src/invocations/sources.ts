// The one list of build sources. Discovery, git's listing, the hooks and the Action's changed files all follow it.
import { BAKE } from './bake/source';
import type { FileKind } from './build-kind';
import type { BuildSource, ForeignSource, LintedSource } from './build-source';
import { CLOUDBUILD } from './cloudbuild/source';
import { COMPOSE } from './compose/source';
import { DEVCONTAINER } from './devcontainer/source';
import { GITLAB } from './gitlab/source';
import { QUADLET } from './quadlet/source';
import { SCRIPT } from './script/source';
import { SKAFFOLD } from './skaffold/source';
import { WORKFLOW } from './workflow/source';

/** Where two sources have a name, the first takes the file. */
export const BUILD_SOURCES: readonly BuildSource[] = [
  BAKE,
  COMPOSE,
  WORKFLOW,
  GITLAB,
  CLOUDBUILD,
  DEVCONTAINER,
  SKAFFOLD,
  QUADLET,
  SCRIPT,
];

export const LINTED_SOURCES: readonly LintedSource[] = BUILD_SOURCES.filter((source) => source.isLinted);
export const FOREIGN_SOURCES: readonly ForeignSource[] = BUILD_SOURCES.filter((source) => !source.isLinted);

export function lintedSourceOf(kind: FileKind): LintedSource | undefined {
  return LINTED_SOURCES.find((source) => source.kind === kind);
}

/** Whether files of this kind are only read for their builds. */
export function isForeignKind(kind: FileKind): boolean {
  return FOREIGN_SOURCES.some((source) => source.kind === kind);
}
