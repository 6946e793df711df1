import { identityOf } from '../../baseline/entry';
import { matchFindings, type Seen } from '../../baseline/match';
import { findMoves, type Traits } from '../../baseline/moves';
import { isGlob } from '../../discovery/glob';
import { suggestedKind } from '../../discovery/names';
import { UserError } from '../../messages/user-error';
import type { Finding } from '../../rules/finding';
import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import { overlayWorkspace } from '../../workspace/overlay';
import type { Revision } from '../../workspace/project';
import type { Workspace } from '../../workspace/workspace';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import type { BaseRevision } from '../options';
import { type Run, withoutProgress } from '../run';
import { isGone } from './baseline-scope';

interface Past extends Revision, Pick<BaseRevision, 'renames'> {
  /** Whether it has a file of its own there. Its workspace also shows stdin, and files that git ignores. */
  readonly has: (path: string) => boolean;
}

/** Files that a build reads besides its Dockerfile, Bake files and Compose files. */
const SIDE_FILE = /^\.env$|\.(?:git|docker|container)ignore$/;
/** Enough to tell copies apart, and no more, since a huge instruction may hold thousands of findings. */
const MAX_CONTEXT_LENGTH = 2000;

async function pastInGit({ project, workspace }: Run, ref: string): Promise<Past> {
  if (!project.git) throw new UserError('--since needs a git repository, and this folder is in none.');
  const likelyRead = (path: string): boolean =>
    suggestedKind(path) !== undefined || SIDE_FILE.test(posix.basename(path));
  const revision = await project.git.openMergeBase(ref, workspace, likelyRead);
  const tracked = new Set(revision.paths);
  return { ...revision, has: (path) => tracked.has(revision.workspace.realPath(path)) };
}

function pastFromChanges(run: Run, { files, renames }: BaseRevision): Past {
  const workspace = overlayWorkspace(run.workspace, files);
  const has = (path: string): boolean =>
    workspace.kindOf(path) === 'file' && (path !== run.stdinPath || files.has(path));
  return { workspace, paths: [...files.keys()].filter(has), renames, has };
}

function linesOf(workspace: Workspace, paths: readonly string[]): Traits {
  const lines = (path: string): string[] => {
    const loaded = loadSource(workspace, path);
    return loaded.kind === 'text' ? loaded.file.text.split('\n').flatMap((line) => line.trim() || []) : [];
  };
  return new Map(paths.map((path) => [path, lines(path)]));
}

/** The path that each linted file had, if it existed. Git knows of no rename before it is staged. */
function oldPathsOf({ workspace }: Run, past: Past, { files }: Analysis): Map<string, string> {
  const oldPaths = new Map<string, string>();
  const added: string[] = [];
  for (const { source } of files) {
    const renamed = past.renames.get(source.path);
    const oldPath = renamed !== undefined && isGone(workspace, renamed) ? renamed : source.path;
    if (past.has(oldPath)) oldPaths.set(source.path, oldPath);
    else added.push(source.path);
  }
  if (added.length === 0) return oldPaths;
  const taken = new Set(past.renames.values());
  const gone = past.paths.filter((path) => suggestedKind(path) && !taken.has(path) && isGone(workspace, path));
  return new Map([...oldPaths, ...findMoves(linesOf(past.workspace, gone), linesOf(workspace, added))]);
}

/** The instruction or the line that a finding is in, however it is indented and wrapped. */
function contextOf({ file, span, instruction }: Finding): string {
  const { start, end } = instruction ?? file.lineSpan(file.lineAt(span.start));
  return file.slice({ start, end: Math.min(end, start + MAX_CONTEXT_LENGTH) }).replace(/[\s\\]+/g, '');
}

/** What the rules said of each file before, by its present path. */
async function findingsBefore(run: Run, past: Past, present: Analysis): Promise<Map<string, Seen[]>> {
  const { workspace } = past;
  const oldPaths = oldPathsOf(run, past, present);
  const paths = [
    ...run.paths.filter((path) => isGlob(path) || workspace.kindOf(path) !== 'missing'),
    ...oldPaths.values(),
  ];
  const { files } = await analyse(withoutProgress(run), { workspace, paths, isPast: true });
  const byPath = new Map(files.map(({ source, findings }) => [source.path, findings]));
  const toSeen = (finding: Finding): Seen => ({
    count: 1,
    packages: finding.packageCount,
    context: contextOf(finding),
    ...identityOf(finding),
  });
  return new Map(
    [...oldPaths].map(([path, oldPath]) => {
      const findings = byPath.get(oldPath) ?? byPath.get(workspace.realPath(oldPath)) ?? [];
      return [path, findings.map(toSeen)];
    }),
  );
}

/** Opens an older revision. The function that it gives tells which findings that revision has too; it lints it once. */
export async function openPast(
  run: Run,
  since: string | BaseRevision,
): Promise<(analysis: Analysis) => Promise<Set<Finding>>> {
  const past = typeof since === 'string' ? await pastInGit(run, since) : pastFromChanges(run, since);
  let before: Map<string, Seen[]> | undefined;
  return async (analysis) => {
    const older = new Set<Finding>();
    for (const { source, findings, stages } of analysis.files) {
      if (findings.length === 0) continue;
      before ??= await findingsBefore(run, past, analysis);
      const matches = matchFindings(before.get(source.path) ?? [], { findings, stages, contextOf });
      for (const finding of matches.keys()) older.add(finding);
    }
    return older;
  };
}
