import { type Checker } from './checker';
import type { DockerfileContext } from './context';
import type { Finding } from './finding';
import type { Severity } from './metadata';
import type { BuildFilesContext, Options, Rule } from './rule';
export interface RuleSetting {
    readonly rule: Rule;
    readonly severity: Severity;
    /** Every option of the rule, defaults included. */
    readonly options: Options;
    readonly onlyWhatHadolintSees?: boolean;
    /** No finding gets a lower severity for its circumstances, as in the presets that stand in for another tool. */
    readonly keepsSeverity?: boolean;
}
export declare function defaultOptions({ options }: Rule): Options;
/** Runs one rule on one Dockerfile under one build. Throws what the rule throws. */
export declare function runRule(setting: RuleSetting, shared: DockerfileContext, check?: Checker): Finding[];
/** Runs one rule on the declared builds. Throws what the rule throws. */
export declare function runRuleOnBuilds(setting: RuleSetting, shared: Omit<BuildFilesContext, 'options' | 'report'>): Finding[];
