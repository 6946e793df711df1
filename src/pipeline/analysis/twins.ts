import type { Settings } from '../../config/settings';
import type { Finding } from '../../rules/finding';
import { isAtLeast, sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';

const isSyntax = ({ rule }: Finding): boolean => sourceOf(rule.id) === 'syntax';

/**
 * Of two findings for one problem, the one to show: from a rule that is on, and from the one that did not declare the
 * twin. A syntax rule is always on, so it yields to a twin that the user asked for by `--select` or hadolint's preset.
 */
function preferred(left: Finding, right: Finding, settings: Settings): [shown: Finding, hidden: Finding] {
  const { rules, isNarrowed, preset } = settings;
  const syntaxYields = (isNarrowed || preset === 'hadolint') && isSyntax(left) !== isSyntax(right);
  const leftIsSecond = syntaxYields ? isSyntax(left) : left.rule.twins?.includes(right.rule.id);
  const yields = !rules.has(left.rule.id) || (rules.has(right.rule.id) && leftIsSecond);
  return yields ? [right, left] : [left, right];
}

function join(left: Finding, right: Finding, settings: Settings): Finding {
  const [shown, hidden] = preferred(left, right, settings);
  // hadolint's verdict is that of its own rule.
  const counts = settings.rules.has(hidden.rule.id) && !(settings.preset === 'hadolint' && isSyntax(hidden));
  const isWorse = counts && !isAtLeast(shown.severity, hidden.severity);
  return {
    ...shown,
    // Showing one of them must not change the verdict.
    severity: isWorse ? hidden.severity : shown.severity,
    variant: shown.variant ?? hidden.variant,
    related: shown.related.length > 0 ? shown.related : hidden.related,
    twins: [...shown.twins, hidden.rule.id, ...hidden.twins],
    fix: shown.fix ?? (settings.rules.has(hidden.rule.id) ? hidden.fix : undefined),
  };
}

/** Pairs findings of one stage and subject. Those in one instruction go together, the rest in order. */
function pairUp(findings: readonly Finding[], settings: Settings): Finding[] {
  const byRule = [...groupBy(findings, ({ rule }) => rule.id).values()];
  return byRule.reduce<Finding[]>((earlier, ofOneRule) => {
    const twinIds = settings.twinsOf(ofOneRule[0].rule.id).map(({ id }) => id);
    const partners = new Set(
      earlier.filter(({ rule, twins }) => [rule.id, ...twins].some((id) => twinIds.includes(id))),
    );
    const unrelated = earlier.filter((finding) => !partners.has(finding));
    const byInstruction = groupBy(partners, ({ instruction }) => instruction?.start);
    const take = (partner: Finding | undefined): Finding | undefined =>
      partner && partners.delete(partner) ? partner : undefined;
    const neighbours = ofOneRule.map(({ instruction }) => take(byInstruction.get(instruction?.start)?.shift()));
    const joined = ofOneRule.map((finding, index) => {
      const partner = neighbours[index] ?? take(partners.values().next().value);
      return partner ? join(partner, finding, settings) : finding;
    });
    return [...unrelated, ...joined, ...partners];
  }, []);
}

/**
 * Gives one finding for each problem that several rules see. `findings` include those of twins that are off: they are
 * not shown, but ignoring one of them silences the problem.
 */
export function joinTwins(findings: readonly Finding[], settings: Settings): Finding[] {
  const hasTwins = ({ rule }: Finding): boolean => settings.twinsOf(rule.id).length > 0;
  const groups = groupBy(findings.filter(hasTwins), ({ stage, subject }) => `${stage?.index ?? ''}\n${subject}`);
  const joined = [...groups.values()].flatMap((group) => pairUp(group, settings));
  return [
    ...findings.filter((finding) => !hasTwins(finding)),
    ...joined.filter(({ rule, twins }) => settings.rules.has(rule.id) && !twins.some((id) => settings.ignored.has(id))),
  ];
}
