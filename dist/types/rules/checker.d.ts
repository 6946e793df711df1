import type { Rule, RuleContext } from './rule';
/** Has a rule report on one build. */
export type Checker = (rule: Rule, context: RuleContext) => void;
export declare const checkAnew: Checker;
/** For the builds of one Dockerfile. It remembers only the last check of each rule. */
export declare function reusingChecker(): Checker;
