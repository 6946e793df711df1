import type { MappedText } from '../source/mapped-text';
import type { Location, SourceFile } from '../source/source-file';
import type { Value } from '../source/value';
import type { FileKind } from './build-kind';
/** A value, with the place in a build file that sets it. Flags have no place. */
export interface Declared {
    readonly value: Value;
    readonly at: Location | undefined;
    /** Where its text is written, if `at` only refers to that, as to a Bake variable. */
    readonly writtenAt?: Location;
    /** The name that it is declared under, for args and named contexts. */
    readonly nameAt?: Location;
    /** What Bake passes while a variable's empty default is not filled. Only for listings: rules judge `value`. */
    readonly byDefault?: string;
}
export interface BuildContext {
    readonly kind: 'dir' | 'tar' | 'git' | 'url' | 'stdin' | 'docker-image' | 'oci-layout' | 'target' | 'service' | 'unknown';
    /** A workspace path for `dir` and `tar`, the name for `target` and `service`, else the text as given. */
    readonly value: string;
    readonly isPrivate?: boolean;
    /** No file declares it: it was worked out from what the Dockerfile copies. */
    readonly isInferred?: boolean;
    /** A `dir` that the builder fetches from git. BuildKit applies no `.dockerignore` to it. */
    readonly isFromGit?: boolean;
    readonly at?: Location;
    readonly nameAt?: Location;
}
export type DockerfileSource = 
/** `path` is a workspace path; the file may not exist. */
{
    readonly kind: 'file';
    readonly path: string;
    readonly isPrivate?: boolean;
    readonly at?: Location;
}
/** `content` maps into `file`, and holds `UNKNOWN_MARK` where an interpolated value is unknown or private. */
 | {
    readonly kind: 'inline';
    readonly file: SourceFile;
    readonly content: MappedText;
}
/** In a context that is never fetched or unpacked. */
 | {
    readonly kind: 'remote';
}
/** It depends on a variable that is not set. */
 | {
    readonly kind: 'unknown';
};
export interface PortMapping {
    /** The container's port or range: `80`, `8000-8010`. */
    readonly target: string;
    readonly published: string | undefined;
    readonly protocol: string;
    readonly isPrivate: boolean;
    readonly at: Location;
}
/** A service's `entrypoint`, `command` or health check, as it is written. */
export interface RuntimeCommand {
    readonly at: Location;
    /** `UNKNOWN_MARK` stands for what is unknown or private. With `isScript`, the one word is for the image's shell. */
    readonly words: () => readonly MappedText[];
    readonly isScript: boolean;
}
/** How Compose runs the image. Null stands for an unknown value. */
export interface Runtime {
    readonly environment: ReadonlyMap<string, Value>;
    readonly ports: readonly PortMapping[];
    readonly expose: readonly string[];
    readonly labels: ReadonlyMap<string, Value>;
    readonly networks: readonly string[];
    readonly secrets: readonly string[];
    readonly healthcheck: 'set' | 'disabled' | undefined;
    readonly entrypoint: readonly Value[] | undefined;
    readonly command: readonly Value[] | undefined;
    readonly written: Readonly<Record<'entrypoint' | 'command' | 'healthcheck', RuntimeCommand | undefined>>;
    /** Where volumes and configs are mounted. */
    readonly mounts: readonly Value[];
    readonly user: Value | undefined;
    readonly workingDir: Value | undefined;
    readonly stopSignal: Value | undefined;
    readonly init: boolean | null | undefined;
}
/** One build of one Dockerfile: a Bake target, a Compose service, a step of a workflow, or the Dockerfile on its own. */
export interface Invocation {
    readonly kind: FileKind;
    /** The file that declares the build. */
    readonly file: string;
    /** Every build file that has a say in it: `file`, overrides, includes, bases. */
    readonly files: readonly string[];
    /** Those of `files` that it is only laid on top of. On their own, they do not make this build. */
    readonly bases?: readonly string[];
    /** The workflow or script that gives this Bake or Compose build its files, variables or overrides. */
    readonly startedAt?: Location | undefined;
    /** The target or service. Empty for a Dockerfile on its own. */
    readonly name: string;
    /** The target's or service's name in `file`. */
    readonly at: Location | undefined;
    readonly dockerfile: DockerfileSource;
    readonly context: BuildContext;
    /** The stage to build. Undefined means the last one. */
    readonly target: Declared | undefined;
    readonly args: ReadonlyMap<string, Declared>;
    readonly platforms: readonly Value[];
    readonly contexts: ReadonlyMap<string, BuildContext>;
    /** The names that the build gives its image. */
    readonly tags: readonly Value[];
    /** Labels that the build adds to the image. */
    readonly labels: ReadonlyMap<string, Value>;
    /** Ids of the secrets and SSH agents that the build provides. */
    readonly secrets: readonly Value[];
    readonly ssh: readonly Value[];
    /** Collections that may hold more than could be resolved, so that nothing can be called absent from them. */
    readonly incomplete: ReadonlySet<'args' | 'contexts' | 'labels' | 'secrets' | 'ssh'>;
    /** Its settings are flags, such as `--secret`, and not keys of a file. */
    readonly isCommandLine?: boolean;
    /** An earlier step of its job or script may create files, so one that is not in the project may still be there. */
    readonly mayGetMoreFiles?: boolean;
    readonly runtime: Runtime | undefined;
}
/** Where a build reads from. */
export type Placement = Pick<Invocation, 'context' | 'dockerfile'>;
/** What a build is given. */
export type InvocationSettings = Pick<Invocation, 'target' | 'args' | 'platforms' | 'contexts' | 'tags' | 'labels' | 'secrets' | 'ssh' | 'incomplete'>;
