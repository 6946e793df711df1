import type { Settings } from '../config/settings';
import type { Dockerfile } from '../dockerfile/nodes';
import type { Outline } from '../invocations/resolution';
import { code } from '../messages/wording';
import { invalidDirective, unusedDirective } from '../rules/directives/directive-rules';
import { type Finding, findingAt } from '../rules/finding';
import type { SourceFile } from '../source/source-file';
import { contains } from '../source/span';
import { Coverage } from './coverage';
import { type Complain, readSuppressions, type Suppression } from './read';
import { EVERY_RULE } from './rule-names';
import { dockerfileScopes, outlineScopes } from './scopes';
import { trailingDirectivesIn } from './trailing';

export type DirectiveInput = {
  readonly file: SourceFile;
  readonly findings: readonly Finding[];
  /** Findings of other files whose cause is written in this one. */
  readonly causedHere?: readonly Finding[] | undefined;
  readonly settings: Settings;
  readonly today: string;
  /** Not all of the file's builds ran. */
  readonly isPartial: boolean;
} & ({ readonly dockerfile: Dockerfile } | { readonly outline: Outline });

export interface DirectiveOutcome {
  readonly kept: readonly Finding[];
  readonly suppressed: readonly Finding[];
  /** Those of `causedHere` that are hidden. */
  readonly hiddenElsewhere?: readonly Finding[];
}

/** Sorts findings into those that stay and those that a directive hides. */
class Sieve {
  readonly kept: Finding[] = [];
  readonly suppressed: Finding[] = [];
  readonly used = new Set<Suppression>();

  constructor(private readonly coverage: Coverage) {}

  /** A report may show a finding where its cause is written, so a directive there must hide it too. */
  hidesCause(finding: Finding): boolean {
    const over = finding.cause ? [...this.coverage.over({ ...finding, span: finding.cause.span })] : [];
    const suppression = over.find(({ holdsFor }) => !holdsFor || finding.invocations.every(holdsFor));
    if (suppression) this.used.add(suppression);
    return suppression !== undefined;
  }

  /** A finding that is hidden for only some of its builds goes to both sides. */
  sift(finding: Finding): void {
    let rest = finding;
    for (const suppression of this.coverage.over(finding)) {
      const { comment, holdsFor } = suppression;
      // Or `global ignore=all` would need neither a reason nor a use.
      if (suppression.rules[0] === EVERY_RULE && contains(comment.span, finding.span)) continue;
      const hidden = holdsFor ? rest.invocations.filter(holdsFor) : rest.invocations;
      if (holdsFor && hidden.length === 0) continue;
      this.used.add(suppression);
      this.suppressed.push({ ...rest, invocations: hidden });
      if (!holdsFor || hidden.length === rest.invocations.length) return;
      rest = { ...rest, invocations: rest.invocations.filter((invocation) => !holdsFor(invocation)) };
    }
    const isHiddenAtCause = rest.cause?.file === rest.file && this.hidesCause(rest);
    (isHiddenAtCause ? this.suppressed : this.kept).push(rest);
  }
}

/** Whether the run would have shown whatever the suppression is there for. */
function wasPutToTest({ rules: named }: Suppression, { rules, ignored, isNarrowed, twinsOf }: Settings): boolean {
  const [first, second] = named;
  if (first === undefined || first === unusedDirective.id) return false;
  // `all` and globs take in rules that are off by default.
  if (first === EVERY_RULE || second) return !isNarrowed && ignored.size === 0;
  return rules.has(first) && !twinsOf(first).some(({ id }) => ignored.has(id));
}

/** Hides what the file's comments ask to hide, and adds the findings about those comments. */
export function applyDirectives(input: DirectiveInput): DirectiveOutcome {
  const { file, findings, causedHere = [], settings, today, isPartial } = input;
  if (!settings.directives) return { kept: findings, suppressed: [] };
  const complaints: Finding[] = [];
  const complain: Complain = (rule, span, subject, message) => {
    const severity = settings.rules.get(rule.id)?.severity;
    if (severity) complaints.push(findingAt({ file, span }, { rule, severity, subject, message, invocations: [] }));
  };
  for (const span of 'dockerfile' in input ? trailingDirectivesIn(input.dockerfile) : []) {
    const message = 'Move this directive to a line of its own, above the instruction. Here it hides nothing.';
    complain(invalidDirective, span, 'end of line', message);
  }
  const scopes = 'dockerfile' in input ? dockerfileScopes(input.dockerfile) : outlineScopes(file, input.outline);
  const suppressions = readSuppressions({ scopes, settings, today, complain });
  if (suppressions.length === 0) return { kept: [...findings, ...complaints], suppressed: [] };

  const sieve = new Sieve(new Coverage(suppressions));
  for (const finding of [...findings, ...complaints.splice(0)]) sieve.sift(finding);
  const hiddenElsewhere = causedHere.filter((finding) => sieve.hidesCause(finding));
  for (const suppression of isPartial ? [] : suppressions) {
    if (sieve.used.has(suppression) || !wasPutToTest(suppression, settings)) continue;
    const { name, comment } = suppression;
    const what = comment.names.length === 1 ? 'this directive' : code(name.text);
    complain(unusedDirective, name.span, name.text, `Remove ${what}: it hides nothing.`);
  }
  for (const finding of complaints) sieve.sift(finding);
  return { kept: sieve.kept, suppressed: sieve.suppressed, hiddenElsewhere };
}
