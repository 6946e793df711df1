import { HOME_URL } from '../messages/product';
import { code, counted } from '../messages/wording';
import { EXIT } from '../pipeline/exit-codes';
import type { LintResult } from '../pipeline/result';
import { entriesOf, mostFrequentFirst, rulesById, worstFirst } from './entries';
import { describeFailure, findingCounts, scopeOf, tallies } from './labels';
import { countedSection, countsTable, detailsSection, findingSections, ruleLink } from './markdown-findings';
import { blocks, folded, layOut, type Section, table } from './markdown-layout';
import { inlineCode, prose, withFlagsAsCode } from './markdown-text';
import type { RenderOptions } from './options';
import { originRemarks } from './origins';
import { pendingRemarks } from './pending';
import { shownEntries } from './shown';

/** GitHub drops a job summary of more than 1 MiB. */
const DEFAULT_MAX_BYTES = 1_000_000;

function verdict({ exitCode, summary }: LintResult): string {
  if (exitCode === EXIT.failure) return '❌ dockerlint could not finish';
  if (exitCode === EXIT.noFiles) return '❌ dockerlint found no files';
  const counts = findingCounts(summary).replace(/^No/, 'no');
  return exitCode === EXIT.clean ? `✅ dockerlint passed: ${counts}` : `❌ dockerlint failed: ${counts}`;
}

function heading(result: LintResult, { title = verdict(result), notes = [] }: RenderOptions): Section {
  const { score, failLevel, summary, failures, warnings } = result;
  const facts = [
    ...(score ? [`**Score ${score.value}/100 (${score.grade})**`] : []),
    `${summary.total > 0 ? 'Findings in' : 'Checked'} ${scopeOf(result)}`,
    ...tallies(result).map(withFlagsAsCode),
    `fail level \`${failLevel}\``,
  ];
  const remarks = [...failures.map(describeFailure), ...notes, ...warnings, ...pendingRemarks(summary)];
  return blocks([`## ${title}`, facts.join(' · '), ...remarks.map((remark) => `> ⚠️ ${prose(remark)}`)]);
}

/** For the author whose change has just failed. */
function adviceSection({ exitCode, summary }: LintResult): Section {
  const directive = `[\`# dockerlint ignore=RULE\`](${HOME_URL}/blob/main/docs/directives.md)`;
  const baseline = `[\`dockerlint baseline accept\`](${HOME_URL}/blob/main/docs/baseline.md)`;
  const advice = `To keep a finding as it is, write ${directive} above its instruction, or run ${baseline}.`;
  return blocks(exitCode === EXIT.findings && summary.total > 0 ? [advice] : []);
}

function debtSection(result: LintResult): Section {
  const rows = mostFrequentFirst(result.debt).map(([id, count]) => [
    String(count),
    ruleLink(id),
    prose(rulesById(result).get(id)?.summary ?? ''),
  ]);
  const title = `Baseline debt: ${counted(result.summary.baselined, 'accepted finding')}`;
  return folded(title, table(['Findings:', 'Rule', 'What to do'], rows));
}

function staleSection({ stale }: LintResult): Section {
  const count = counted(stale.length, 'stale baseline entry', 'stale baseline entries');
  const rows = stale.map(({ file, rule, subject }) => [file, rule, subject].map(inlineCode));
  return folded(
    `${count}, which <code>dockerlint baseline prune</code> removes`,
    table(['File', 'Rule', 'Subject'], rows),
  );
}

function scoreSection({ files }: LintResult): Section {
  const scores = files.flatMap(({ file, score }) => (score ? [{ file, ...score }] : []));
  const rows = scores
    .sort((left, right) => left.value - right.value)
    .map(({ file, value, grade }) => [inlineCode(file), String(value), grade]);
  return folded('Score of each Dockerfile', table(['File', 'Score:', 'Grade'], rows.length > 1 ? rows : []));
}

function skippedSection({ skipped }: LintResult): Section {
  const rows = skipped.map(({ file, reason }) => [inlineCode(file), reason]);
  return folded(`${counted(skipped.length, 'file')} skipped`, table(['File', 'Reason'], rows));
}

export function renderMarkdown(result: LintResult, options: RenderOptions): string {
  const { show, statistics, maxBytes = DEFAULT_MAX_BYTES } = options;
  const { shown, counted: onlyCounted } = shownEntries(result, show);
  const entries = worstFirst(shown);
  const sections = [
    heading(result, options),
    countsTable(result, statistics ? entriesOf(result.files) : []),
    ...findingSections(result, entries, options),
    blocks(originRemarks(result.origins, code).map((remark) => `> ℹ️ ${prose(remark)}`)),
    detailsSection(result, entries),
    countedSection(result, onlyCounted, options),
    debtSection(result),
    staleSection(result),
    scoreSection(result),
    skippedSection(result),
    adviceSection(result),
  ];
  return layOut(sections, maxBytes);
}
