import { type Dockerignore, findDockerignore } from '../../discovery/dockerignore';
import { fieldOf, type Flag, flagOf, type Word } from '../../dockerfile/nodes';
import { isRemoteSource } from '../../dockerfile/remote-source';
import { trailingCommentOf } from '../../dockerfile/trailing-comment';
import type { BuildContext } from '../../invocations/invocation';
import { leavesTargetOpen } from '../../invocations/standalone';
import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import { MAX_PATH_LENGTH } from '../../model/state';
import * as posix from '../../source/posix-path';
import type { DockerfileContext } from '../context';

/** A path that COPY, ADD or a bind mount takes from a build context. */
export interface LocalSource {
  readonly step: Step;
  readonly word: Word;
  /** From the root of the context, which is `.`. As in BuildKit, `..` stops there. */
  readonly path: string;
  readonly hasWildcard: boolean;
  readonly context: BuildContext;
  readonly isNamedContext: boolean;
  /** The context's workspace path, if it is a folder that exists. */
  readonly folder: string | undefined;
  readonly dockerignore: Dockerignore | undefined;
}

/** The paths that an instruction or a mount names, and its `from`. */
interface Request {
  readonly step: Step;
  readonly from: Flag | undefined;
  readonly words: readonly Word[];
}

function contextOf({ invocation }: DockerfileContext, { from }: Request): BuildContext | undefined {
  // A named context called `context` takes the place of the main one.
  if (from === undefined) return invocation.contexts.get('context') ?? invocation.context;
  return invocation.contexts.get(from.value?.text ?? '');
}

function pathOf({ dockerfile }: DockerfileContext, step: Step, word: Word): string | undefined {
  const { exact, isPrivate } = step.expand(word);
  if (exact === undefined || exact === '' || isPrivate || isRemoteSource(exact)) return undefined;
  if (exact.length > MAX_PATH_LENGTH) return undefined;
  // A backslash is a separator to a builder on Windows, and an escape to the others.
  if (word.text.includes('\\') && dockerfile.escape === '\\') return undefined;
  return posix.resolve('/', exact.replaceAll('\\', '/')).slice(1) || '.';
}

/** Another build may give the other stages another context. A Dockerfile on its own has only the one. */
function isBuilt({ invocation, model }: DockerfileContext, { stage, isTrigger }: Step): boolean {
  if (stage === undefined || isTrigger) return false;
  if (invocation.kind === 'dockerfile' && invocation.target === undefined) return true;
  return !leavesTargetOpen(invocation) && model.target !== undefined && model.needed.has(stage);
}

function sourcesOf(build: DockerfileContext, requests: readonly Request[]): LocalSource[] {
  const { invocation, workspace } = build;
  return requests.flatMap((request) => {
    const { step, words } = request;
    const context = isBuilt(build, step) ? contextOf(build, request) : undefined;
    if (context?.kind !== 'dir' && context?.kind !== 'unknown') return [];
    const isNamedContext = context !== invocation.context;
    const folder = context.kind === 'dir' && workspace.kindOf(context.value) === 'folder' ? context.value : undefined;
    const dockerfile =
      invocation.dockerfile.kind === 'file' && !isNamedContext ? invocation.dockerfile.path : undefined;
    const dockerignore = findDockerignore(workspace, folder, dockerfile);
    return words.flatMap((word) => {
      const path = pathOf(build, step, word);
      if (path === undefined) return [];
      return [{ step, word, path, hasWildcard: /[*?[]/.test(path), context, isNamedContext, folder, dockerignore }];
    });
  });
}

/** What this build copies from its contexts, as far as the paths are known and may be shown. */
export function localSources(build: DockerfileContext): LocalSource[] {
  // The words of a comment are taken for paths, and `trailing-comment` says so.
  const steps = build.steps('COPY', 'ADD').filter(({ instruction }) => !trailingCommentOf(instruction));
  const requests = steps.map((step) => ({
    step,
    from: flagOf(step.instruction, 'from'),
    words: step.instruction.sources,
  }));
  return sourcesOf(build, requests);
}

/** The same for its bind mounts. */
export function mountedSources(build: DockerfileContext): LocalSource[] {
  const requests = build.steps('RUN').flatMap((step) =>
    step.instruction.mounts.flatMap((mount) => {
      const source = fieldOf(mount, 'source')?.value;
      const isBind = (fieldOf(mount, 'type')?.value?.text ?? 'bind') === 'bind';
      return source && isBind ? { step, from: fieldOf(mount, 'from'), words: [source] } : [];
    }),
  );
  return sourcesOf(build, requests);
}

/** "the build context `api`", for a message. */
export function describeContext({ context }: LocalSource): string {
  if (context.isPrivate === true || context.value === '.') return 'the build context';
  return `the ${context.isInferred ? 'inferred ' : ''}build context ${code(context.value)}`;
}

/** The ignore file that holds, or the one to create, for a message. */
export function describeDockerignore({ context, folder = '.', dockerignore }: LocalSource): string {
  const path = dockerignore?.path ?? posix.join(folder, '.dockerignore');
  return code(context.isPrivate === true ? posix.basename(path) : path);
}
