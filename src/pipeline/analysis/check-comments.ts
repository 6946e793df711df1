import { type CheckOptions, NO_CHECK_OPTIONS, parseCheckOptions } from '../../dockerfile/check-options';
import type { Dockerfile } from '../../dockerfile/nodes';
import { firstWordOf, frontendDirective } from '../../dockerfile/parser-directives';
import type { Build } from '../../rules/context';
import type { Finding } from '../../rules/finding';
import { type RuleId, shortId, sourceOf } from '../../rules/metadata';
import { memoize } from '../../source/memoize';

// BuildKit's own way to steer its checks: `# check=skip=Name;error=true`.
// See https://docs.docker.com/build/checks/#configure-checks.

/** The options for the whole file. As in BuildKit, the build arg `BUILDKIT_DOCKERFILE_CHECK` wins over the comment. */
export function checkOptionsOf({ invocation, model }: Build): CheckOptions {
  const fromArg = invocation.args.get('BUILDKIT_DOCKERFILE_CHECK')?.value.exact;
  return parseCheckOptions(fromArg ?? firstWordOf(frontendDirective(model.dockerfile.file, 'check')?.value.text ?? ''));
}

/** The options that a `# check=` comment sets for the one instruction below it, by that instruction's offset. */
const optionsByInstruction = memoize(
  ({ instructions }: Dockerfile): ReadonlyMap<number, CheckOptions> =>
    new Map(
      instructions.flatMap(({ comments, span }) => {
        const value = comments
          .map(({ text }) => /^check\s*=\s*(\S+)/i.exec(text.text)?.[1])
          .find((match) => match !== undefined);
        return value === undefined ? [] : [[span.start, parseCheckOptions(value)]];
      }),
    ),
);

export function namesCheck(list: readonly string[], id: RuleId): boolean {
  return sourceOf(id) === 'buildkit' && (list.includes('all') || list.includes(shortId(id)));
}

export function isSkipped(
  { rule, twins, instruction }: Finding,
  dockerfile: Dockerfile,
  { skip, experimental }: CheckOptions,
): boolean {
  const local = (instruction && optionsByInstruction(dockerfile).get(instruction.start)) ?? NO_CHECK_OPTIONS;
  // `skip=all` does not skip a check that `experimental=` turns on.
  if (rule.severity === 'off' && namesCheck(experimental, rule.id)) return false;
  return [rule.id, ...twins].some((id) => namesCheck(skip, id) || namesCheck(local.skip, id));
}

export function withCheckSeverity(finding: Finding, { isError }: CheckOptions): Finding {
  return isError && sourceOf(finding.rule.id) === 'buildkit' ? { ...finding, severity: 'error' } : finding;
}
