// `--since`: lints an older revision of the project too, and says which of today's findings it already had.
import { identityOf } from '../../baseline/entry';
import { matchFindings, type PastFinding } from '../../baseline/match';
import { sectionAt } from '../../baseline/sketch';
import type { Origin, Trace } from '../../baseline/trace';
import { isGlob } from '../../discovery/glob';
import { suggestedKind } from '../../discovery/names';
import { UserError } from '../../messages/user-error';
import type { Finding } from '../../rules/finding';
import { unreadableFile } from '../../rules/syntax/files';
import { groupBy } from '../../source/group-by';
import { cached } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import { overlayWorkspace } from '../../workspace/overlay';
import type { Revision } from '../../workspace/project';
import { analyse } from '../analysis/analyse';
import type { Analysis, LintedFile } from '../analysis/analysis';
import type { BaseRevision } from '../options';
import { type LintRun, withoutProgress } from '../run';
import { isGone } from './baseline-scope';
import { coversWholeProject, traceIn, withRestOfProject } from './tracing';

export interface OlderFindings {
  /** Today's findings that the revision has too. */
  readonly findings: ReadonlySet<Finding>;
  readonly origins: readonly Origin[];
}

interface OlderRevision extends Revision, Pick<BaseRevision, 'renames'> {
  /** Whether the file is in the revision itself. Its workspace also shows stdin, and the files that git ignores. */
  readonly has: (path: string) => boolean;
}

/** Files that a build reads besides its Dockerfile, Bake files and Compose files. */
const SIDE_FILE = /^\.env$|\.(?:git|docker|container)ignore$/;
/** Enough to tell equal findings apart. It is bounded because one huge instruction may hold thousands of findings. */
const MAX_CONTEXT_LENGTH = 2000;

async function revisionInGit({ project, workspace }: LintRun, ref: string): Promise<OlderRevision> {
  if (!project.git) throw new UserError('--since needs a git repository, and this folder is in none.');
  const likelyRead = (path: string): boolean =>
    suggestedKind(path) !== undefined || SIDE_FILE.test(posix.basename(path));
  const revision = await project.git.openMergeBase(ref, workspace, likelyRead);
  const tracked = new Set(revision.paths);
  return { ...revision, has: (path) => tracked.has(revision.workspace.realPath(path)) };
}

function revisionFromChanges(run: LintRun, { files, renames }: BaseRevision): OlderRevision {
  const workspace = overlayWorkspace(run.workspace, files);
  const has = (path: string): boolean =>
    workspace.kindOf(path) === 'file' && (path !== run.stdinPath || files.has(path));
  return { workspace, paths: [...files.keys()].filter(has), renames, has };
}

/** The path that each of today's files had, if it existed under its own name or git knows of its rename. */
function oldPathsOf(
  { workspace }: LintRun,
  revision: OlderRevision,
  files: readonly LintedFile[],
): Map<string, string> {
  const oldPaths = new Map<string, string>();
  for (const { kind, source } of files) {
    const renamed = revision.renames.get(source.path);
    const oldPath = renamed !== undefined && isGone(workspace, renamed) ? renamed : source.path;
    if (!revision.has(oldPath)) continue;
    // A Dockerfile is linted under its real path.
    oldPaths.set(source.path, kind === 'dockerfile' ? revision.workspace.realPath(oldPath) : oldPath);
  }
  return oldPaths;
}

/** The instruction or the line that a finding is in, however it is indented and wrapped. */
function contextOf({ file, span, instruction }: Finding): string {
  const { start, end } = instruction ?? file.lineSpan(file.lineAt(span.start));
  return file.slice({ start, end: Math.min(end, start + MAX_CONTEXT_LENGTH) }).replace(/[\s\\]+/g, '');
}

function toPastFinding(finding: Finding): PastFinding {
  return {
    ...identityOf(finding),
    count: 1,
    packages: finding.packageCount,
    sketch: sectionAt(finding)?.sketch,
    context: contextOf(finding),
  };
}

/** The findings of each file under `paths` in the revision. */
async function lintRevision(
  run: LintRun,
  { workspace, has }: OlderRevision,
  paths: readonly string[],
): Promise<Map<string, PastFinding[]>> {
  const existing = paths.filter((path) => isGlob(path) || workspace.kindOf(path) !== 'missing');
  const { files } = await analyse(withoutProgress(run), { workspace, paths: existing, isPast: true });
  const own = files.filter(({ source }) => has(source.path));
  return new Map(own.map(({ source, findings }) => [source.path, findings.map(toPastFinding)]));
}

/** Such a stage may have come from a file beyond the run's paths. */
function hasAllNewStage({ findings }: LintedFile, { matches }: Trace<PastFinding>): boolean {
  const stages = groupBy(findings, ({ stage }) => stage?.index).values();
  return [...stages].some((ofStage) => !ofStage.some((finding) => matches.has(finding)));
}

/** A file that cannot be opened was never compared, so it must not pass as unchanged. */
function isUnopened({ workspace }: LintRun, { rule, file }: Finding): boolean {
  return rule.id === unreadableFile.id && workspace.read(file.path).kind !== 'bytes';
}

/** Opens an older revision. The function that it returns may be called again, as after fixes, at little cost. */
export async function openOlderRevision(
  run: LintRun,
  since: string | BaseRevision,
): Promise<(analysis: Analysis) => Promise<OlderFindings>> {
  const revision = typeof since === 'string' ? await revisionInGit(run, since) : revisionFromChanges(run, since);
  const pasts = new Map<string, Promise<Map<string, PastFinding[]>>>();

  async function trace(files: readonly LintedFile[], scope: readonly string[]): Promise<Trace<PastFinding>> {
    const oldPaths = oldPathsOf(run, revision, files);
    const past = await cached(pasts, scope.join('\0'), () =>
      lintRevision(run, revision, [...scope, ...oldPaths.values()]),
    );
    return traceIn(run, files, {
      past,
      oldPaths,
      match: (old, { findings, stages }) => matchFindings(old, { findings, stages, contextOf }),
    });
  }

  return async ({ files }) => {
    const findings = files.flatMap((file) => file.findings);
    if (findings.length === 0) return { findings: new Set(), origins: [] };
    const own = await trace(files, run.paths);
    const looksFurther = !coversWholeProject(run) && files.some((file) => hasAllNewStage(file, own));
    const { matches, origins } = looksFurther
      ? await trace(await withRestOfProject(run, files), ['.', ...run.paths])
      : own;
    return { findings: new Set(findings.filter((each) => matches.has(each) && !isUnopened(run, each))), origins };
  };
}
