import { ownSeverity } from '../../config/presets';
import type { Settings } from '../../config/settings';
import type { CheckOptions } from '../../dockerfile/check-options';
import { causeOf } from '../../messages/user-error';
import type { Checker } from '../../rules/checker';
import type { DockerfileContext } from '../../rules/context';
import type { Finding } from '../../rules/finding';
import { invalidDefinitionDescription } from '../../rules/layout/definition-description';
import type { Rule } from '../../rules/rule';
import { defaultOptions, type RuleSetting, runRule } from '../../rules/run-rule';
import { LimitError } from '../../source/limits';
import type { Failure, KeptAndSuppressed } from './analysis';
import { checkOptionsOf, isSkipped, namesCheck, withCheckSeverity } from './check-comments';
import { isDisabledForShellcheck } from './shellcheck-comments';
import { joinTwins } from './twins';

export interface RuleRunner {
  readonly checker: Checker;
  readonly fail: (failure: Failure) => void;
}

const ownSetting = (rule: Rule): RuleSetting => ({ rule, severity: ownSeverity(rule), options: defaultOptions(rule) });

/** `# check=experimental=…` turns a check on, unless the user has picked other rules or turned this one off. */
function withExperimental(settings: Settings, { experimental }: CheckOptions): Settings {
  const rule = invalidDefinitionDescription;
  const wantsBuildkit = settings.preset !== 'hadolint' && !settings.isNarrowed;
  const isDecided = settings.rules.has(rule.id) || settings.ignored.has(rule.id);
  if (!namesCheck(experimental, rule.id) || !wantsBuildkit || isDecided) return settings;
  return { ...settings, rules: new Map(settings.rules).set(rule.id, ownSetting(rule)) };
}

/** When a rule finds something, its twins run too, even if they are off: a comment that ignores a twin must hide it. */
function runRules(context: DockerfileContext, settings: Settings, { checker, fail }: RuleRunner): Finding[] {
  const attempt = (setting: RuleSetting): Finding[] => {
    try {
      return setting.rule.check ? runRule(setting, context, checker) : [];
    } catch (error) {
      if (error instanceof LimitError) throw error;
      fail({ rule: setting.rule.id, path: context.dockerfile.file.path, cause: causeOf(error) });
      return [];
    }
  };
  const findings = [...settings.rules.values()].flatMap(attempt);
  const twins = new Set([...new Set(findings.map(({ rule }) => rule.id))].flatMap(settings.twinsOf));
  const twinsThatAreOff = [...twins].filter(({ id }) => !settings.rules.has(id)).map(ownSetting);
  return joinTwins([...findings, ...twinsThatAreOff.flatMap(attempt)], settings);
}

/** Runs the rules under one build, and obeys BuildKit's and ShellCheck's own comments. */
export function checkBuild(context: DockerfileContext, settings: Settings, runner: RuleRunner): KeptAndSuppressed {
  if (!settings.directives) return { kept: runRules(context, settings, runner), suppressed: [] };
  const checkOptions = checkOptionsOf(context);
  const kept: Finding[] = [];
  const suppressed: Finding[] = [];
  for (const finding of runRules(context, withExperimental(settings, checkOptions), runner)) {
    const isHidden =
      isSkipped(finding, context.dockerfile, checkOptions) || isDisabledForShellcheck(finding, context.model);
    if (isHidden) suppressed.push(finding);
    else kept.push(withCheckSeverity(finding, checkOptions));
  }
  return { kept, suppressed };
}
