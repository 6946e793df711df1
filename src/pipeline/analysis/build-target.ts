import { didYouMean } from '../../messages/nearest';
import { UserError } from '../../messages/user-error';
import { code, listed } from '../../messages/wording';
import type { LintOptions } from '../options';
import type { LintedFile } from './analysis';

const MAX_STAGES_LISTED = 30;

/** With a mistyped `--build-target`, no stage would be built, and the rules on the final image would all be silent. */
export function checkBuildTarget({ buildTarget, filter }: LintOptions, dockerfiles: readonly LintedFile[]): void {
  // The stage may be in a file that a hook was not given, or in one that does not parse.
  const isBroken = ({ findings }: LintedFile): boolean => findings.some(({ rule }) => rule.id.startsWith('syntax/'));
  if (!buildTarget || filter || dockerfiles.length === 0 || dockerfiles.some(isBroken)) return;
  const names = [...new Set(dockerfiles.flatMap(({ stages }) => stages.flatMap((name) => name ?? [])))];
  if (names.includes(buildTarget.toLowerCase())) return;
  const known = names.length > 0 && names.length <= MAX_STAGES_LISTED ? ` Known: ${listed(names)}.` : '';
  throw new UserError(`--build-target: Unknown stage ${code(buildTarget)}.${didYouMean(buildTarget, names) || known}`);
}
