import type * as Sarif from 'sarif';
import { printable } from '../messages/printable';
import { HOME_URL, VERSION } from '../messages/product';
import type { FileResult, LintResult, Region, SuggestedFix, Violation } from '../pipeline/result';
import type { RuleId } from '../rules/metadata';
import { utf8Text } from '../source/bytes';
import { encode } from '../source/encoding';
import { groupBy } from '../source/group-by';
import { cached, memoize } from '../source/memoize';
import { type ReportEntry, entriesOf, worstFirst } from './entries';
import { toJson, urlPath } from './escape';
import { describeFailure, MAX_RELATED_LOCATIONS, messageWithBuilds, staleRemark } from './labels';
import { lineHashes } from './line-hashes';
import type { RenderOptions } from './options';
import { gatingSeverity, pendingRemarks } from './pending';
import { SARIF_LEVELS, sarifRule } from './sarif-rule';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

// Code scanning rejects a file that has more.
const MAX_RESULTS = 25_000;
const MAX_LOCATIONS_AFTER_FIRST = 999;

/** Hashes the file as GitHub reads it: as UTF-8 whatever it is, with its byte order mark. */
const hashesOf = memoize(({ source, violations }: FileResult) =>
  lineHashes(
    utf8Text(encode(source.text, source.encoding)),
    violations.reduce((last, { line }) => Math.max(last, line), 1),
  ),
);

/** In a SARIF message, `{0}` is a placeholder and `[text](1)` a link to the related location with that id. */
function message(text: string, linkLabels: readonly string[] = []): Sarif.Message {
  const literal = (part: string): string => printable(part).replace(/[{}]/g, '$&$&');
  const unlinked = (part: string): string => literal(part).replace(/[\\[\]]/g, '\\$&');
  if (linkLabels.length === 0 && !text.includes('](')) return { text: literal(text) };
  const links = linkLabels.map((label, index) => `[${unlinked(label)}](${index + 1})`);
  return { text: [unlinked(text), ...links].join('\n') };
}

function sarifRegion({ line, column, endLine, endColumn }: Region): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function sarifFix({ title, safety, edits }: SuggestedFix, artifactLocation: Sarif.ArtifactLocation): Sarif.Fix {
  const replacements = edits.map((edit) => ({
    deletedRegion: sarifRegion(edit),
    insertedContent: { text: edit.text },
  }));
  return {
    description: message(title),
    artifactChanges: [{ artifactLocation, replacements }],
    properties: { safety },
  };
}

/** Gives the URI of a workspace path. */
type Locate = (path: string) => Sarif.ArtifactLocation;

function sarifLocation(artifactLocation: Sarif.ArtifactLocation, region: Region): Sarif.Location {
  return { physicalLocation: { artifactLocation, region: sarifRegion(region) } };
}

/** The labelled places, then the other findings that were folded into this one. */
function relatedLocationsOf(violation: Violation, path: string, locate: Locate): Sarif.Location[] {
  const locations = [
    ...violation.relatedLocations.map((each) => ({
      ...sarifLocation(locate(each.path), each),
      message: message(each.label),
    })),
    ...violation.related.map((region) => sarifLocation(locate(path), region)),
  ];
  return locations.slice(0, MAX_LOCATIONS_AFTER_FIRST).map((location, index) => ({ id: index + 1, ...location }));
}

function sarifResult({ file, violation }: ReportEntry, locate: Locate, ruleIndex: number | undefined): Sarif.Result {
  const { rule, line, fingerprint, fix } = violation;
  const artifactLocation = locate(file.path);
  const relatedLocations = relatedLocationsOf(violation, file.path, locate);
  // Code scanning shows a related location only if the message links to it.
  const linkLabels = violation.relatedLocations.slice(0, MAX_RELATED_LOCATIONS).map(({ label }) => label);
  return {
    ruleId: rule,
    ruleIndex,
    level: SARIF_LEVELS[gatingSeverity(violation)],
    message: message(messageWithBuilds(violation), linkLabels),
    locations: [sarifLocation(artifactLocation, violation)],
    relatedLocations: relatedLocations.length > 0 ? relatedLocations : undefined,
    partialFingerprints: {
      primaryLocationLineHash: hashesOf(file)[line - 1] ?? fingerprint,
      'dockerlint/v1': fingerprint,
    },
    fixes: fix && [sarifFix(fix, artifactLocation)],
  };
}

function sarifRules({ rules }: LintResult, entries: readonly ReportEntry[]): Sarif.ReportingDescriptor[] {
  const byRule = groupBy(worstFirst(entries), ({ violation }): RuleId => violation.rule);
  return rules.map((rule) => {
    const usual = rule.severity === 'off' ? 'style' : rule.severity;
    return sarifRule(rule, byRule.get(rule.id)?.[0].violation.severity ?? usual);
  });
}

function sarifInvocation({ failures, summary }: LintResult, leftOut: number): Sarif.Invocation {
  const notifications = failures.map((failure): Sarif.Notification => ({
    level: 'error',
    message: message(describeFailure(failure)),
  }));
  if (summary.stale > 0) notifications.push({ level: 'note', message: message(staleRemark(summary)) });
  for (const remark of pendingRemarks(summary)) notifications.push({ level: 'note', message: message(remark) });
  if (leftOut > 0) {
    const text = `Only the worst ${MAX_RESULTS} results are listed. Left out: ${leftOut}.`;
    notifications.push({ level: 'warning', message: message(text) });
  }
  return { executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications };
}

/** Holds every active finding, not just the new ones: code scanning closes the alerts that an upload lacks. */
export function renderSarif(result: LintResult, { category = 'dockerlint', realPath }: RenderOptions): string {
  const all = entriesOf(result.activeFiles);
  const entries = all.length > MAX_RESULTS ? worstFirst(all).slice(0, MAX_RESULTS) : all;
  const ruleIndexes = new Map(result.rules.map(({ id }, index) => [id, index]));
  const artifacts = new Map<string, Sarif.ArtifactLocation>();
  const locate: Locate = (path) => cached(artifacts, path, () => ({ uri: urlPath(realPath?.(path) ?? path) }));
  const driver = { name: 'dockerlint', semanticVersion: VERSION, informationUri: HOME_URL };
  const run: Sarif.Run = {
    tool: { driver: { ...driver, rules: sarifRules(result, entries) } },
    // The category is what stands before the last slash.
    automationDetails: { id: category.endsWith('/') ? category : `${category}/` },
    invocations: [sarifInvocation(result, all.length - entries.length)],
    columnKind: 'utf16CodeUnits',
    results: entries.map((entry) => sarifResult(entry, locate, ruleIndexes.get(entry.violation.rule))),
  };
  return toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}
