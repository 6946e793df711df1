// Reads and writes the baseline file of a run.
import { formatBaseline, parseBaseline, type ParsedBaseline, type StoredBaseline } from '../../baseline/format';
import { LATEST_RULESET } from '../../baseline/rulesets/lookup';
import { UserError } from '../../messages/user-error';
import { decode } from '../../source/encoding';
import { LIMITS } from '../../source/limits';
import { Memo } from '../../workspace/cache/cached-workspace';
import { ancestorsOf } from '../../workspace/paths';
import { OUTSIDE, type Workspace } from '../../workspace/workspace';
import type { LintRun } from '../run';

const DEFAULT_PATH = '.dockerlint-baseline.jsonl';

const NO_BASELINE: StoredBaseline = { baseline: new Map(), ruleset: LATEST_RULESET };

export interface BaselineFile extends ParsedBaseline {
  /** A workspace path. */
  readonly path: string;
  readonly shownAs: string;
  readonly exists: boolean;
  readonly lineEnding: string;
}

function parseFile(workspace: Workspace, path: string, shownAs: string): BaselineFile {
  // Not through `loadSource`, which would keep the text for the whole run.
  const read = workspace.read(path, LIMITS.baselineBytes);
  if (read.kind === 'missing')
    return { ...NO_BASELINE, path, shownAs, exists: false, lineEnding: '\n', conflictLine: undefined };
  if (read.kind !== 'bytes') throw new UserError(`Cannot read the baseline ${shownAs}: ${read.cause}.`);
  const text = decode(read.bytes)?.text;
  if (text === undefined) throw new UserError(`${shownAs}:1: This is not a baseline: it is binary, not text.`);
  return {
    path,
    shownAs,
    exists: true,
    lineEnding: text.includes('\r\n') ? '\r\n' : '\n',
    ...parseBaseline(text, shownAs),
  };
}

const parsedFiles = new Memo<BaselineFile>();

/** A file that does not exist is an empty baseline. Throws a `UserError` for one that cannot be read. */
export function readBaselineFile({ options, project, workspace, configuration }: LintRun): BaselineFile {
  const path = options.baseline ? project.toWorkspacePath(options.baseline) : (configuration.baseline ?? DEFAULT_PATH);
  return parsedFiles.get(workspace, { key: path }, (files) => parseFile(files, path, project.toDisplayPath(path)));
}

/** Only the default file may be absent. */
export function checkPresence({ options, configuration }: LintRun, { exists, shownAs }: BaselineFile): void {
  if (!exists && (options.baseline ?? configuration.baseline) !== undefined)
    throw new UserError(`The baseline ${shownAs} does not exist. \`dockerlint baseline accept\` creates it.`);
}

/** For commands that do not write the file. They refuse one with a merge conflict, since they cannot repair it. */
export function loadBaseline(run: LintRun): StoredBaseline {
  if (run.options.baseline === false) return NO_BASELINE;
  const file = readBaselineFile(run);
  checkPresence(run, file);
  const { shownAs, conflictLine } = file;
  if (conflictLine !== undefined) {
    const advice = '`dockerlint baseline prune` joins both sides, and drops what is stale.';
    throw new UserError(`${shownAs}:${conflictLine}: This is a merge conflict marker. ${advice}`);
  }
  return file;
}

/** Leaves the file alone if what it holds stays the same and it needs no repair. */
export function saveBaseline({ project, workspace }: LintRun, file: BaselineFile, stored: StoredBaseline): void {
  const { path, shownAs, lineEnding } = file;
  const text = formatBaseline(stored, lineEnding);
  if (file.exists && file.conflictLine === undefined && text === formatBaseline(file, lineEnding)) return;
  if (ancestorsOf(path).some((folder) => workspace.kindOf(folder) === 'outside'))
    throw new UserError(`Cannot write ${shownAs}: ${OUTSIDE.cause}.`);
  project.writeFile(path, text);
}
