import type { Location } from '../source/source-file';
import type { Span } from '../source/span';
import type { Declared, Invocation } from './invocation';
import type { ToolCall } from './tool-call';
/** Gives the message of HashiCorp's parser for a text, if it has one. */
export type HclChecker = (text: string) => Promise<string | undefined>;
/** What the user chose on the command line. Empty lists narrow nothing. */
export interface BuildChoices {
    /** Bake targets or groups. */
    readonly targets: readonly string[];
    readonly services: readonly string[];
    readonly profiles: readonly string[];
    /** From `--var`. They beat every other source. */
    readonly variables: ReadonlyMap<string, string>;
    /** The process environment, with `--use-env`; else undefined. Its values are private. */
    readonly environment: ReadonlyMap<string, string> | undefined;
    /**
     * Workspace paths. They take the place of Compose's `.env`, and give Bake variables too. Their values are private.
     */
    readonly envFiles: readonly string[];
    /** The runs of this source's tool that are spelled out elsewhere. */
    readonly calls?: readonly ToolCall[];
    /** `--file` names the one call that counts, so nothing is guessed. */
    readonly usesOnlyCalls?: boolean;
    /** `COMPOSE_FILE` chooses no files, as in the first ruleset. */
    readonly ignoresComposeFileVariable?: boolean;
    /** From `--set`. They hold for every Bake target that they match. */
    readonly overrides?: readonly Declared[];
    /** Has the last word on an HCL file that our parser refuses. */
    readonly checkHcl?: HclChecker | undefined;
}
/** Something wrong with a Bake or Compose file. It becomes a finding. */
export interface BuildFileProblem {
    /**
     * `refused` is a file that parses, but that Bake or Compose will not build. `unresolved` is a valid file or build
     * that cannot be resolved here. `exception` is a fault of ours.
     */
    readonly kind: 'invalid-yaml' | 'invalid-hcl' | 'invalid-json' | 'limit-exceeded' | 'refused' | 'unresolved' | 'exception';
    readonly at: Location;
    /** For the baseline: a target, a service or a short cause. Free of line numbers and private values. */
    readonly subject: string;
    readonly message: string;
    /** The files that it keeps from being resolved, if it may lie in one that they include or extend. */
    readonly reachedFrom?: readonly string[];
}
/** What directives need to know of a build file. Both lists are sorted by start. */
export interface Outline {
    /** With their `#` or `//`. */
    readonly comments: readonly Span[];
    /** Every block, attribute, mapping entry and list item, at any depth, from its name to the end of its value. */
    readonly entries: readonly Span[];
}
/** A workflow, a script or the like that gives no builds, since it does not parse or is past a limit. */
export interface UnreadFile {
    readonly path: string;
    /** A sentence. */
    readonly reason: string;
}
export interface Resolution {
    /** Only the chosen builds. */
    readonly invocations: readonly Invocation[];
    readonly problems: readonly BuildFileProblem[];
    /** By workspace path, for each file that was parsed. */
    readonly outlines: ReadonlyMap<string, Outline>;
    /** Every name that could have been chosen: targets and groups, or services. */
    readonly knownNames: readonly string[];
    /** The runs of Bake and Compose that these files start. */
    readonly calls?: readonly ToolCall[];
    readonly unread?: readonly UnreadFile[];
}
