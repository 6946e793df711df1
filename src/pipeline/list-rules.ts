import { UserError } from '../messages/user-error';
import { code } from '../messages/wording';
import type { RuleMetadata, Severity } from '../rules/metadata';
import { openRun } from './engine';
import type { Host } from './host';
import type { LintOptions } from './options';

export interface ListedRule {
  readonly rule: RuleMetadata;
  /** In the working directory, under its config and the flags. */
  readonly severity: Severity | 'off';
  /** Whichever side declares them. */
  readonly twins: readonly string[];
}

/** Every rule that is known here, or those that `name` stands for. */
export async function listRules(host: Host, options: LintOptions, name?: string): Promise<ListedRule[]> {
  const { configuration, cwd } = await openRun(host, options);
  const { index } = configuration;
  const ids = index.resolve(name ?? 'all');
  if (ids === undefined) throw new UserError(index.unknownRuleMessage(name ?? ''));
  const rules = index.rules.filter(({ id }) => ids.includes(id));
  if (rules.length === 0)
    throw new UserError(`${code(name ?? '')} is accepted in configs and directives, but has no built-in check.`);
  const settings = await configuration.settingsFor(cwd === '.' ? 'Dockerfile' : `${cwd}/Dockerfile`);
  return rules.map((rule) => ({
    rule,
    severity: settings.rules.get(rule.id)?.severity ?? 'off',
    twins: index.twinsOf(rule.id).map(({ id }) => id),
  }));
}
