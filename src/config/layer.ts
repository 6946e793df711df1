import type { Severity } from '../rules/metadata';
import type { Policy } from '../rules/policy';
import type { Options, Rule } from '../rules/rule';
import type { ConfiguredFileList, CopyPolicy, FailLevel, Preset } from './settings';

export interface RuleAdjustment {
  /** An id, a short id, a name or a glob. */
  readonly name: string;
  /** `on` is the rule's own severity. Undefined leaves it as it is. */
  readonly severity?: Severity | 'off' | 'on';
  readonly options?: Options;
  /** `file:line`, for the error if the name is unknown. Without it, an unknown name is passed over. */
  readonly origin?: string;
}

/** What every config format is turned into. Of several layers, the later ones win. */
export interface ConfigLayer extends Partial<Policy> {
  /** The workspace paths that it holds for. Default: all. */
  readonly appliesTo?: (path: string) => boolean;
  readonly preset?: Preset;
  readonly failLevel?: FailLevel;
  readonly directives?: boolean;
  /** A workspace path. */
  readonly baseline?: string;
  readonly copies?: CopyPolicy;
  readonly fileLists?: readonly ConfiguredFileList[];
  /** Files that are not linted at all. */
  readonly excludes?: (path: string) => boolean;
  readonly rules?: readonly RuleAdjustment[];
  /** Names of rules that stay off even if a flag selects them. */
  readonly withheld?: readonly string[];
  readonly customRules?: readonly Rule[];
}
