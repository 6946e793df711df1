// Turns a run into the one that an older release would have made: without the rules, the raised severities, the builds
// and the facts that came later. The user's config and flags hold as they do today.
import { hasBuildsFrom, hasRule, severityUnder } from '../../baseline/rulesets/lookup';
import { RULESETS } from '../../baseline/rulesets/table';
import type { Settings } from '../../config/settings';
import { isAtLeast } from '../../rules/metadata';
import { ALL_RULES } from '../../rules/registry';
import type { Rule } from '../../rules/rule';
import { memoizeLocally } from '../../source/memoize';
import { simpleCache } from '../../workspace/cache/simple-cache';
import { type LintRun, withoutProgress } from '../run';

/** The rules whose severity was raised after `ruleset`, as they were before. */
function rulesBeforeRaise(ruleset: number): Rule[] {
  return ALL_RULES.flatMap((rule) => {
    const severity = severityUnder(ruleset, rule.id);
    if (severity === undefined || rule.severity === 'off') return [];
    return severity === 'off' || !isAtLeast(severity, rule.severity) ? [{ ...rule, severity }] : [];
  });
}

function withoutLaterRules(settings: Settings, ruleset: number): Settings {
  return {
    ...settings,
    rules: new Map([...settings.rules].filter(([id]) => hasRule(ruleset, id))),
    policy: { ...settings.policy, endOfLifeDay: RULESETS[ruleset - 1]?.endOfLifeDay },
    including: (rules) => withoutLaterRules(settings.including(rules), ruleset),
  };
}

export function runUnder(ruleset: number, run: LintRun): LintRun {
  const { configuration } = run;
  const beforeRaise = rulesBeforeRaise(ruleset);
  const older = memoizeLocally((settings: Settings) => withoutLaterRules(settings.including(beforeRaise), ruleset));
  return {
    ...withoutProgress(run),
    ruleset,
    // Its results must not take the place of the engine's own.
    workspace: simpleCache(run.workspace).workspace,
    configuration: {
      ...configuration,
      fileLists: hasBuildsFrom(ruleset, 'file-lists') ? configuration.fileLists : [],
      settingsFor: async (path) => older(await configuration.settingsFor(path)),
    },
    warnings: new Set(),
  };
}
