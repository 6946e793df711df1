import type { OptionSpec } from '../../rules/metadata';
import type { Options, Rule, ValuesOf } from '../../rules/rule';
/** A rule as a plugin may write it. What it leaves out is filled in when the plugin is loaded. */
export type PluginRule<Values = Options> = Pick<Rule<Values>, 'id'> & Partial<Rule<Values>>;
type Specs = Record<string, OptionSpec>;
/** The `defineRule` of the API. It only gives types, and unlike a built-in rule, a plugin's needs no metadata. */
export declare function defineRule<Own extends Specs>(rule: Rule<ValuesOf<Own>> & {
    readonly options?: Own;
}): Rule;
export declare function defineRule<Own extends Specs>(rule: PluginRule<ValuesOf<Own>> & {
    readonly options?: Own;
}): PluginRule;
export {};
