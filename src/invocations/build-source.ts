// A build source is one folder that answers three questions: which file names are mine, which builds do they declare,
// and where is each setting written. Its `source.ts` is loaded by every run, so it holds only names and patterns, and
// loads the rest when one of its files is met.
import type { Workspace } from '../workspace/workspace';
import type { BuildKind } from './build-kind';
import type { BuildChoices, Resolution } from './resolution';

export type Resolver = (
  workspace: Workspace,
  paths: readonly string[],
  choices: BuildChoices,
) => Resolution | Promise<Resolution>;

/** How flags such as `--target` choose among the builds of a source. */
export interface Chooser {
  /** What a name stands for, in messages: "Bake target". */
  readonly noun: string;
  /** What else the user may have meant by a name that is not known. */
  readonly otherMeaning?: (name: string) => string;
  readonly namesIn: (choices: BuildChoices) => readonly string[];
  /** Names in other flags. They choose nothing, but must be known too. */
  readonly otherNamesIn?: (choices: BuildChoices) => readonly string[];
  readonly isKnown: (name: string, knownNames: readonly string[]) => boolean;
  /** Whether any flag chooses among its builds, by name or in another way. */
  readonly narrows: (choices: BuildChoices) => boolean;
}

interface SourceBase {
  readonly kind: BuildKind;
  /** Matches the workspace paths of its files, ignoring case. The hooks use it too, so it must also be valid Python. */
  readonly names: RegExp;
  /** For git, ignoring case. They may match more than `names` does, but never less. */
  readonly pathspecs: readonly string[];
  readonly loadResolver: () => Promise<Resolver>;
}

/** Files that exist to describe builds. They are linted: a fault in one is a finding. */
export interface LintedSource extends SourceBase {
  readonly isLinted: true;
  /** A file that the user names is taken for this kind if its path matches. */
  readonly namedFiles: RegExp;
  readonly hasContent: (text: string) => boolean;
  readonly isTemplate: (text: string) => boolean;
  /** Whether a file with one of its names is something else. */
  readonly isLookAlike?: (text: string) => boolean;
  /** Whether a file of another name is of this kind after all. */
  readonly claims?: (workspace: Workspace, path: string) => boolean;
  readonly chooser: Chooser;
}

/** Files that have another job, such as workflows. One that does not parse, or builds nothing, gives no finding. */
export interface ForeignSource extends SourceBase {
  readonly isLinted: false;
  /** A quick test of the text. A file that fails it is never parsed. */
  readonly mentionsBuild: RegExp;
  /** Unrelated files, Dockerfiles too, have its names, so the name alone shows nothing. */
  readonly sharesNames?: true;
}

export type BuildSource = LintedSource | ForeignSource;
