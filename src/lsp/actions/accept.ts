import { accept } from '../../baseline/update';
import { UserError } from '../../messages/user-error';
import { analyse } from '../../pipeline/analysis/analyse';
import { readBaselineFile, saveBaseline } from '../../pipeline/known/baseline-file';
import { compareUnderRuleset } from '../../pipeline/known/ruleset-comparison';
import type { LintRun } from '../../pipeline/run';
import type { Finding } from '../../rules/finding';
import { hasExpired } from '../../source/dates';

/** Its arguments are the document's URI, and then the `findingKey` of each finding. */
export const ACCEPT_COMMAND = 'dockerlint.acceptFinding';

export function findingKey({ file, rule, span, subject }: Finding): string {
  return JSON.stringify([file.path, rule.id, span.start, subject]);
}

/** As `baseline accept`, but of the new findings it takes only these, and it leaves the ruleset as it is. */
export async function acceptIntoBaseline(run: LintRun, keys: readonly unknown[]): Promise<void> {
  const file = readBaselineFile(run);
  const analysis = await analyse(run, { workspace: run.workspace });
  const all = analysis.files.flatMap(({ findings }) => findings);
  const chosen = new Set(all.filter((finding) => keys.includes(findingKey(finding))));
  if (chosen.size === 0) throw new UserError('The file has changed since. Choose the finding again.');
  const comparison = await compareUnderRuleset(run, file, analysis);
  // An expired entry of another finding must stay expired.
  const matches = new Map(
    [...comparison.matches].filter(([finding, { until }]) => chosen.has(finding) || !hasExpired(until, run.today)),
  );
  const findings = all.filter((finding) => chosen.has(finding) || matches.has(finding));
  const { baseline } = accept(file.baseline, findings, { ...comparison, matches }, { today: run.today });
  saveBaseline(run, file, { baseline, ruleset: file.ruleset });
}
