import { LIMITS, Quota } from '../../source/limits';
import type { Location, SourceFile } from '../../source/source-file';
import type { Value } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { type Checkout, onMachine, WHOLE_PROJECT } from './checkout';

/** The place that sets a variable, by the name under which a command line uses it: `TARGET`, `matrix.target`. */
export type Definitions = (name: string) => Location | undefined;

/** Where, and after what, a command line or a step of a job runs. */
export interface Site {
  readonly workspace: Workspace;
  /** The file in which it is written. */
  readonly file: SourceFile;
  /** The job, Make target or script that its builds are named after. */
  readonly name: string;
  /** Other files that have a say in it, such as the workflow that calls this one. */
  readonly otherFiles: readonly string[];
  readonly checkout: Checkout;
  /** The working directory, as an absolute path on the machine. */
  readonly folder: Value;
  /** Any other variable is unknown. */
  readonly environment: ReadonlyMap<string, Value>;
  readonly definitionOf: Definitions;
  /** Something that runs before it may create files. */
  readonly followsChanges: boolean;
  /** It may be skipped, and the reason may be that its Dockerfile is not there. */
  readonly isConditional: boolean;
  /** Shared by all that is read for one file. */
  readonly quota: Quota;
}

export function newQuota(): Quota {
  return new Quota(LIMITS.scriptSteps, `Finding them takes more than ${LIMITS.scriptSteps} steps.`);
}

/** Where a file's commands run, before the file itself adds anything. `folder` is a workspace path. */
export function plainSite(workspace: Workspace, file: SourceFile, name: string, folder: string): Site {
  return {
    workspace,
    file,
    name,
    otherFiles: [],
    checkout: WHOLE_PROJECT,
    folder: onMachine(folder),
    environment: new Map(),
    definitionOf: () => undefined,
    followsChanges: false,
    isConditional: false,
    quota: newQuota(),
  };
}
