import { nearest } from '../messages/nearest';
import { UserError } from '../messages/user-error';
import { code } from '../messages/wording';
import { isDate } from '../source/dates';
import { type Baseline, entriesOf, type BaselineEntry, toBaseline } from './entry';
import { FIRST_RULESET } from './rulesets/lookup';

// The file format. Every later release must read what this one writes: see docs/baseline.md.

const HEADER_KEY = 'dockerlint-baseline';
const VERSION = 1;
const HEADER = JSON.stringify({ [HEADER_KEY]: VERSION });
const KEYS = ['file', 'rule', 'stage', 'build', 'subject', 'count', 'packages', 'reason', 'until'];
/** Older baselines may hold a team's own keys that are a letter away from these, so those are not taken for typos. */
const LATER_KEYS = ['subject-detail', 'sketch'];
const CONFLICT_MARKER = /^(?:<{7}|\|{7}|={7}|>{7})/;

type Fields = Readonly<Record<string, unknown>>;

/** What is wrong with a line. The reader adds its number. */
class LineError extends Error {}

function parseObject(line: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    // The parser's own message quotes the line, which may be of any file.
    throw new LineError('This line is not valid JSON. Mend it or remove it.');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new LineError('This line is not a JSON object. Mend it or remove it.');
  return value as Fields;
}

function checkVersion(version: unknown): void {
  if (version === VERSION) return;
  throw new LineError(
    typeof version === 'number' && version > VERSION
      ? `This baseline has format ${version}, which is newer than this dockerlint can read. Upgrade dockerlint.`
      : `The header must be ${HEADER}.`,
  );
}

function rulesetIn(header: Fields): number {
  checkVersion(header[HEADER_KEY]);
  const { ruleset = FIRST_RULESET } = header;
  if (typeof ruleset === 'number' && Number.isSafeInteger(ruleset) && ruleset >= FIRST_RULESET) return ruleset;
  throw new LineError('`ruleset` must be a whole number, 1 or more.');
}

function otherKeys(fields: Fields): Fields | undefined {
  const others = Object.keys(fields).filter((key) => !KEYS.includes(key) && !LATER_KEYS.includes(key));
  for (const key of others) {
    const meant = nearest(key, KEYS, 1);
    if (meant !== undefined) throw new LineError(`Unknown key ${code(key)}. Did you mean ${code(meant)}?`);
  }
  return others.length === 0 ? undefined : Object.fromEntries(others.map((key) => [key, fields[key]]));
}

function toEntry(fields: Fields): BaselineEntry {
  const optional = (key: string): string | undefined => {
    const value = fields[key] ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw new LineError(`${code(key)} must be a string.`);
  };
  const required = (key: string): string => {
    const value = optional(key);
    if (value === undefined) throw new LineError(`This entry has no ${code(key)}.`);
    return value;
  };
  const others = otherKeys(fields);
  const amount = (key: string): number | undefined => {
    const value = fields[key] ?? undefined;
    if (value === undefined || (typeof value === 'number' && Number.isSafeInteger(value) && value >= 1)) return value;
    throw new LineError(`${code(key)} must be a whole number, 1 or more.`);
  };
  const until = optional('until');
  if (until !== undefined && !isDate(until)) throw new LineError('`until` must be a date, such as 2030-06-30.');
  return {
    file: required('file'),
    rule: required('rule'),
    stage: optional('stage'),
    build: optional('build'),
    subject: required('subject'),
    detail: optional('subject-detail'),
    sketch: optional('sketch'),
    count: amount('count') ?? 1,
    packages: amount('packages'),
    reason: optional('reason'),
    until,
    others,
  };
}

/** All that a baseline file holds. */
export interface StoredBaseline {
  readonly baseline: Baseline;
  /** The ruleset that its findings were accepted under. */
  readonly ruleset: number;
}

export interface ParsedBaseline extends StoredBaseline {
  /** The line of the first conflict marker. The entries are then those of both sides. */
  readonly conflictLine: number | undefined;
}

/** Order, blank lines and repeated lines, the header too, make no difference. Throws a `UserError` with the line. */
export function parseBaseline(text: string, shownAs: string): ParsedBaseline {
  const entries: BaselineEntry[] = [];
  let conflictLine: number | undefined;
  let hasHeader = false;
  let ruleset = FIRST_RULESET;
  let isCommonAncestor = false;
  for (const [index, line] of text.split('\n').entries()) {
    if (CONFLICT_MARKER.test(line)) {
      conflictLine ??= index + 1;
      isCommonAncestor = line.startsWith('|');
    } else if (!isCommonAncestor && line.trim() !== '') {
      try {
        const fields = parseObject(line);
        // A merge may leave the headers of both sides. The entries for the later ruleset are then there too.
        if (HEADER_KEY in fields) ruleset = Math.max(ruleset, rulesetIn(fields));
        else entries.push(toEntry(fields));
        hasHeader ||= HEADER_KEY in fields;
      } catch (error) {
        throw error instanceof LineError ? new UserError(`${shownAs}:${index + 1}: ${error.message}`) : error;
      }
    }
  }
  if (!hasHeader && entries.length > 0) throw new UserError(`${shownAs}:1: The first line must be ${HEADER}.`);
  return { baseline: toBaseline(entries, Math.max), ruleset, conflictLine };
}

function formatEntry(entry: BaselineEntry): string {
  const { file, rule, stage, build, subject, detail, count, packages = 0, reason, until, sketch, others } = entry;
  // `packages` only serves to recognize a split install, and an install of one package cannot be split.
  const amounts = { count: count === 1 ? undefined : count, packages: packages > count ? packages : undefined };
  return JSON.stringify({
    file,
    rule,
    stage,
    build,
    subject,
    'subject-detail': detail,
    ...amounts,
    reason,
    until,
    ...others,
    sketch,
  });
}

export function formatBaseline({ baseline, ruleset }: StoredBaseline, lineEnding: string): string {
  const header = JSON.stringify({ [HEADER_KEY]: VERSION, ruleset: ruleset === FIRST_RULESET ? undefined : ruleset });
  return [header, ...entriesOf(baseline).map(formatEntry), ''].join(lineEnding);
}
