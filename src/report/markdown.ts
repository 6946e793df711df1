import { HOME_URL } from '../messages/product';
import { code, counted } from '../messages/wording';
import { EXIT } from '../pipeline/exit-codes';
import type { LintResult } from '../pipeline/result';
import { documentationUrl, isAtLeast, type RuleId, type Severity, shortId, sourceOf } from '../rules/metadata';
import { groupBy } from '../source/group-by';
import { type Entry, entriesOf, mostFrequentFirst, rulesById, worstFirst } from './entries';
import { urlPath } from './escape';
import { buildsLabel, describeFailure, findingCounts, scopeOf, tallies } from './labels';
import { blocks, folded, layOut, type Section, table } from './markdown-layout';
import { fenced, inlineCode, prose } from './markdown-text';
import type { RenderOptions } from './options';
import { originRemarks } from './origins';
import { findingText } from './text';

/** GitHub drops a job summary of more than 1 MiB. */
const DEFAULT_MAX_BYTES = 1_000_000;
const MAX_OPEN_ROWS = 30;

const ICONS: Readonly<Record<Severity, string>> = { error: '🔴', warning: '🟠', info: '🔵', style: '⚪' };

function verdict({ exitCode, summary }: LintResult): string {
  if (exitCode === EXIT.failure) return '❌ dockerlint could not finish';
  if (exitCode === EXIT.noFiles) return '❌ dockerlint found no files';
  const counts = findingCounts(summary).replace(/^No/, 'no');
  return exitCode === EXIT.clean ? `✅ dockerlint passed: ${counts}` : `❌ dockerlint failed: ${counts}`;
}

function heading(result: LintResult, notes: readonly string[]): Section {
  const { score, failLevel, summary, failures, warnings } = result;
  const facts = [
    ...(score ? [`**Score ${score.value}/100 (${score.grade})**`] : []),
    `${summary.total > 0 ? 'Findings in' : 'Checked'} ${scopeOf(result)}`,
    ...tallies(result).map((tally) => tally.replace(/--\S+/, '`$&`')),
    `fail level \`${failLevel}\``,
  ];
  const remarks = [...failures.map(describeFailure), ...notes, ...warnings];
  return blocks([`## ${verdict(result)}`, facts.join(' · '), ...remarks.map((remark) => `> ⚠️ ${prose(remark)}`)]);
}

export function ruleLink(id: RuleId): string {
  const url = documentationUrl(id);
  if (url === undefined) return inlineCode(id);
  return `[${sourceOf(id) === 'syntax' ? id : shortId(id)}](${url})`;
}

function placeLink({ file, violation: { line, endLine } }: Entry, permalinkBase: string | undefined): string {
  if (permalinkBase === undefined) return inlineCode(`${file.file}:${line}`);
  const anchor = endLine > line ? `L${line}-L${endLine}` : `L${line}`;
  return `[${inlineCode(`${file.path}:${line}`)}](${permalinkBase}/${urlPath(file.path)}#${anchor})`;
}

function findingsTable(entries: readonly Entry[], permalinkBase: string | undefined): Section {
  const hasBuilds = entries.some(({ violation }) => buildsLabel(violation) !== '');
  const rows = entries.map((entry) => {
    const { severity, rule, message } = entry.violation;
    const builds = hasBuilds ? [prose(buildsLabel(entry.violation))] : [];
    return [
      `${ICONS[severity]}&nbsp;${severity}`,
      placeLink(entry, permalinkBase),
      prose(message),
      ruleLink(rule),
      ...builds,
    ];
  });
  return table(['Severity', 'Place', 'Finding', 'Rule', ...(hasBuilds ? ['Builds'] : [])], rows);
}

/** What fails the run is in view, or else the worst that there is. The rest is folded. */
function findingSections(result: LintResult, entries: readonly Entry[], permalinkBase: string | undefined): Section[] {
  const { failLevel } = result;
  const failing = entries.filter(({ violation }) => failLevel !== 'none' && isAtLeast(violation.severity, failLevel));
  const open = (failing.length > 0 ? failing : entries).slice(0, MAX_OPEN_ROWS);
  const rest = entries.slice(open.length);
  const title = counted(rest.length, 'more finding') + (open.length === failing.length ? ', below the fail level' : '');
  return [findingsTable(open, permalinkBase), folded(title, findingsTable(rest, permalinkBase))];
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

function detailsSection(result: LintResult, entries: readonly Entry[]): Section {
  const texts = [...groupBy(entries, ({ violation }) => violation.rule)].flatMap(([id, group]) =>
    group.map((entry, index) => {
      const reason = index === 0 ? `**${ruleLink(id)}** ${prose(rulesById(result).get(id)?.why ?? '')}\n\n` : '';
      return reason + fenced(findingText(result, entry), 'text');
    }),
  );
  return folded('The code of each finding, and why it matters', blocks(texts));
}

export function renderMarkdown(result: LintResult, options: RenderOptions): string {
  const { permalinkBase, notes = [], maxBytes = DEFAULT_MAX_BYTES } = options;
  const entries = worstFirst(entriesOf(result.files));
  const sections = [
    heading(result, notes),
    ...findingSections(result, entries, permalinkBase),
    blocks(originRemarks(result.origins, code).map((remark) => `> ℹ️ ${prose(remark)}`)),
    detailsSection(result, entries),
    debtSection(result),
    staleSection(result),
    scoreSection(result),
    skippedSection(result),
    adviceSection(result),
  ];
  return layOut(sections, maxBytes);
}
