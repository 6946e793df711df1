import type { Build } from '../../rules/context';
import { causeKey, type Finding } from '../../rules/finding';
import { isAtLeast, sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import { memoizeLocally } from '../../source/memoize';

const problemOf = ({ rule, span, subject }: Finding): string => `${rule.id}\n${span.start}\n${span.end}\n${subject}`;

/** A fix is offered only if each of the file's builds asks for the same one. */
export function withAgreedFixes(findings: readonly Finding[], buildCount: number): readonly Finding[] {
  if (buildCount === 1) return findings;
  const fixOf = memoizeLocally((finding: Finding) => `${problemOf(finding)}\n${JSON.stringify(finding.fix)}`);
  const supporters = groupBy(
    findings.filter(({ fix }) => fix),
    fixOf,
  );
  const isAgreed = (finding: Finding): boolean =>
    new Set(supporters.get(fixOf(finding))?.flatMap(({ invocations }) => invocations)).size === buildCount;
  const verdicts = new Map([...supporters].map(([key, [first]]) => [key, isAgreed(first)]));
  return findings.map((finding) =>
    finding.fix && !verdicts.get(fixOf(finding)) ? { ...finding, fix: undefined } : finding,
  );
}

/**
 * Makes a test of whether to keep a finding. If only the `dev` build needs the stage `test`, what the `prod` build's
 * args would cause there is dropped. A stage that no build needs keeps all its findings, and so do syntax rules.
 */
export function relevanceUnder(builds: readonly Build[]): (finding: Finding) => boolean {
  const neededBy = new Map(
    builds.map(({ invocation, model }) => [invocation, new Set([...model.needed].map(({ index }) => index))]),
  );
  const neededByAny = new Set([...neededBy.values()].flatMap((indexes) => [...indexes]));
  return ({ rule, stage, invocations }) =>
    stage === undefined ||
    sourceOf(rule.id) === 'syntax' ||
    !neededByAny.has(stage.index) ||
    invocations.some((invocation) => neededBy.get(invocation)?.has(stage.index));
}

/**
 * Makes one finding of a problem that several builds share, and lists those builds in it. If a comment has `hidden` the
 * problem for some of them, the fix is dropped, since it would change those builds too.
 */
export function mergeBuilds(findings: readonly Finding[], hidden: readonly Finding[] = []): Finding[] {
  const partlyHidden = new Set(hidden.map(problemOf));
  return [...groupBy(findings, problemOf)].map(([problem, group]) => {
    const worst = group.reduce((left, right) => (isAtLeast(left.severity, right.severity) ? left : right));
    if (group.length === 1 && !partlyHidden.has(problem)) return worst;
    return {
      ...worst,
      invocations: [...new Set(group.flatMap(({ invocations }) => invocations))],
      twins: [...new Set(group.flatMap(({ twins }) => twins))],
      cause: new Set(group.map(causeKey)).size === 1 ? worst.cause : undefined,
      fix: partlyHidden.has(problem) ? undefined : worst.fix,
    };
  });
}
