// The engine does no I/O of its own. All that only a platform can do comes through a `Host`: `node/host.ts` is the one
// for Node, and `memory-host.ts` the one that runs anywhere.
import type { AskRegistries, ImageConfig } from '../image/registry/answer';
import type { HclChecker } from '../invocations/resolution';
import type { TimeLimiter } from '../rules/custom/user-pattern';
import type { Severity } from '../rules/metadata';
import type { Project } from '../workspace/project';
import type { LintOptions } from './options';

/** One finding in ShellCheck's `json1` format. Columns count code points from 1. */
export interface ShellcheckComment {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly level: Severity;
  readonly code: number;
  readonly message: string;
}

/** What a real ShellCheck says of each script, by the script's text. Rejects with a `UserError` if the program fails. */
export type ShellcheckRunner = (
  program: { readonly name: string; readonly cwd: string },
  scripts: readonly string[],
) => Promise<ReadonlyMap<string | undefined, readonly ShellcheckComment[]>>;

export interface Host {
  /** Finds the project that these options are about. Throws a `UserError`. */
  openProject(options: LintOptions): Project;
  /** `YYYY-MM-DD` in UTC. */
  today(): string;
  /** The environment variables, for `useEnv`. */
  environment(): ReadonlyMap<string, string>;
  /** Lets the host do other work, such as taking in a request to cancel. */
  pause(): Promise<void>;
  /** Stops a user's regular expression that takes too long. Without it, nothing does. */
  readonly limitTime?: TimeLimiter;
  /** HashiCorp's HCL parser. Without it, our own parser words the syntax errors. */
  readonly checkHcl?: HclChecker;
  /** Without it, the option `shellcheck` is refused. */
  readonly runShellcheck?: ShellcheckRunner;
  /** The function that it gives remembers its answers. Without it, the option `online` is refused. */
  readonly openRegistries?: (options: LintOptions) => AskRegistries;
  /** Reads a built image from the disk or a registry. Without it, the option `image` is refused. */
  readonly readImage?: (name: string, options: LintOptions) => Promise<readonly ImageConfig[]>;
}
