import type { Location } from '../../source/source-file';
import type { Written } from './written';

/** The programs that build from a command line. */
export type Builder = 'docker' | 'buildah' | 'kaniko';

/** One build, as a command line or the inputs of an action give it. Its paths are not yet resolved. */
export interface WrittenBuild {
  /** It decides where the Dockerfile is sought. Podman builds with Buildah. */
  readonly builder: Builder | 'skaffold';
  /** The command, or the action's name. */
  readonly at: Location;
  readonly isCommandLine: boolean;
  readonly context: Written;
  /** The context is the commit in git, not the files of a checkout. */
  readonly isFromGit: boolean;
  readonly dockerfile: Written | undefined;
  readonly target: Written | undefined;
  /** `NAME=value`, or `NAME` to pass on a variable. */
  readonly args: readonly Written[];
  /** Args that the tool passes of its own accord. Their values are unknown. */
  readonly ownArgs: readonly string[];
  readonly contexts: readonly Written[];
  readonly labels: readonly Written[];
  readonly platforms: readonly Written[];
  /** `id=npm,src=.npmrc`. */
  readonly secrets: readonly Written[];
  /** `default`, or `id=path`. */
  readonly ssh: readonly Written[];
  readonly tags: readonly Written[];
  /** It may get more flags than can be seen. */
  readonly isOpen: boolean;
}

/** A build that is given nothing but its context. */
export function plainBuild(builder: WrittenBuild['builder'], at: Location, context: Written): WrittenBuild {
  const lists = { args: [], ownArgs: [], contexts: [], labels: [], platforms: [], secrets: [], ssh: [], tags: [] };
  const switches = { isCommandLine: false, isFromGit: false, isOpen: false };
  return { builder, at, context, dockerfile: undefined, target: undefined, ...lists, ...switches };
}
