import type { FileKind } from '../invocations/build-kind';
import type { Workspace } from '../workspace/workspace';
declare const SKIP_REASONS: readonly ["template", "fragment", "look-alike"];
export type SkipReason = (typeof SKIP_REASONS)[number];
export declare function isSkipReason(verdict: FileKind | SkipReason | undefined): verdict is SkipReason;
/**
 * What discovery makes of a file, or undefined if it is none of ours. With a usual name, a broken or unreadable file
 * keeps its kind, so that it is reported. With any other name, the content must show the kind. A workflow, a script
 * and the like count only if they mention a build.
 */
export declare function classify(workspace: Workspace, path: string): FileKind | SkipReason | undefined;
/** As `hasUsualName`, but a name that unrelated files share, such as `x.build`, counts only if the file mentions a build. */
export declare function isKnownByName(workspace: Workspace, path: string): boolean;
/** Whether a search of a folder should classify the file. */
export declare function isCandidate(workspace: Workspace, path: string): boolean;
/** How a file is read when the user names it. */
export declare function kindOfNamedFile(workspace: Workspace, path: string): FileKind;
/** Whether the content of a file can change a finding, as far as the file itself tells. */
export declare function bearsOnBuilds(workspace: Workspace, path: string): boolean;
export {};
