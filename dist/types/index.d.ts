export { defineRule, type PluginRule } from './config/custom/define-rule';
export { UserError } from './messages/user-error';
export { lint, lintFiles, lintText, type LintTextOptions } from './node/lint';
export type { LintOptions } from './pipeline/options';
export type { BuildName, FileResult, LintResult, Region, RelatedLocation, Score, SuggestedFix, Summary, Violation, } from './pipeline/result';
export type { RuleId, RuleMetadata, Severity } from './rules/metadata';
export type { Report, Rule, RuleContext } from './rules/rule';
export { insertAfter, insertBefore, remove, replace } from './rules/edits';
export type { ProjectFiles } from './workspace/memory';
