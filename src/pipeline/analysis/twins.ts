// Twins are rules that see the same problem, as hadolint's DL3025 and BuildKit's JSONArgsRecommended do for `CMD serve`.
// This joins their findings, so that the problem is reported once, and ignoring either rule hides it.
import type { Settings } from '../../config/settings';
import type { Finding } from '../../rules/finding';
import { isAtLeast, type Severity, sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';

const isSyntax = ({ rule }: Finding): boolean => sourceOf(rule.id) === 'syntax';
const isOn = ({ rule }: Finding, { rules }: Settings): boolean => rules.has(rule.id);

/** Whether the report names the rule of `later` and not that of `earlier`. */
function showsLater(earlier: Finding, later: Finding, settings: Settings): boolean {
  if (!isOn(earlier, settings)) return true;
  if (!isOn(later, settings)) return false;
  // Syntax rules are always on. A user who has picked rules expects to see the id of one that they picked.
  const hasPickedRules = settings.isNarrowed || settings.preset === 'hadolint';
  if (hasPickedRules && isSyntax(earlier) !== isSyntax(later)) return isSyntax(earlier);
  // A rule that names another in its `twins` steps back for it.
  return earlier.rule.twins?.includes(later.rule.id) ?? false;
}

/** The worse of the two, so that hiding one finding never turns a failing run into a passing one. */
function jointSeverity(shown: Finding, hidden: Finding, settings: Settings): Severity {
  // The `hadolint` preset promises hadolint's verdict, which a syntax rule of ours must not make worse.
  const counts = isOn(hidden, settings) && !(settings.preset === 'hadolint' && isSyntax(hidden));
  return counts && !isAtLeast(shown.severity, hidden.severity) ? hidden.severity : shown.severity;
}

function join(earlier: Finding, later: Finding, settings: Settings): Finding {
  const [shown, hidden] = showsLater(earlier, later, settings) ? [later, earlier] : [earlier, later];
  return {
    ...shown,
    severity: jointSeverity(shown, hidden, settings),
    variant: shown.variant ?? hidden.variant,
    twins: [...shown.twins, hidden.rule.id, ...hidden.twins],
    fix: shown.fix ?? (isOn(hidden, settings) ? hidden.fix : undefined),
  };
}

/**
 * Gives each finding a partner from `candidates`, as long as there are any. One in the same instruction comes first.
 * Twins may also point at different instructions, so the findings that are left over are paired in order.
 */
function choosePartners(findings: readonly Finding[], candidates: readonly Finding[]): (Finding | undefined)[] {
  const byInstruction = groupBy(candidates, ({ instruction }) => instruction?.start);
  const inSameInstruction = findings.map(({ instruction }) => byInstruction.get(instruction?.start)?.shift());
  const taken = new Set(inSameInstruction);
  const leftOver = candidates.filter((candidate) => !taken.has(candidate));
  return inSameInstruction.map((partner) => partner ?? leftOver.shift());
}

/** Adds the findings of one more rule to those so far, joining each to a finding of a twin if there is one. */
function addRule(soFar: readonly Finding[], ofRule: readonly [Finding, ...Finding[]], settings: Settings): Finding[] {
  const twinIds = settings.twinsOf(ofRule[0].rule.id).map(({ id }) => id);
  const isOfTwin = ({ rule, twins }: Finding): boolean => [rule.id, ...twins].some((id) => twinIds.includes(id));
  const candidates = soFar.filter(isOfTwin);
  const partners = choosePartners(ofRule, candidates);
  const joined = ofRule.map((finding, index) => {
    const partner = partners[index];
    return partner ? join(partner, finding, settings) : finding;
  });
  const taken = new Set(partners);
  return [...soFar.filter((each) => !isOfTwin(each)), ...joined, ...candidates.filter((each) => !taken.has(each))];
}

/** Joins findings that have the same stage and subject. */
function joinGroup(findings: readonly Finding[], settings: Settings): Finding[] {
  let joined: Finding[] = [];
  for (const ofRule of groupBy(findings, ({ rule }) => rule.id).values()) joined = addRule(joined, ofRule, settings);
  return joined;
}

/**
 * Gives one finding for each problem. `findings` must include those of twins that are off. Such a finding is never
 * shown, but if the user turned its rule off by name, the twin that it is joined to is hidden too.
 */
export function joinTwins(findings: readonly Finding[], settings: Settings): Finding[] {
  const hasTwins = ({ rule }: Finding): boolean => settings.twinsOf(rule.id).length > 0;
  const isWanted = (finding: Finding): boolean =>
    isOn(finding, settings) && !finding.twins.some((id) => settings.ignored.has(id));
  const groups = groupBy(findings.filter(hasTwins), ({ stage, subject }) => `${stage?.index ?? ''}\n${subject}`);
  const joined = [...groups.values()].flatMap((group) => joinGroup(group, settings));
  return [...findings.filter((finding) => !hasTwins(finding)), ...joined.filter(isWanted)];
}
