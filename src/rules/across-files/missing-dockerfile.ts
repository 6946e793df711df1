import { comesFromElsewhere } from '../../discovery/comes-from-elsewhere';
import { hasTemplateName } from '../../discovery/names';
import { purposeOf } from '../../discovery/purpose';
import type { Invocation } from '../../invocations/invocation';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import { type BuildFileReport, defineRule } from '../rule';
import { shownAt } from './declared-builds';
import { reportOnce } from './report-once';

function adviceFor({ kind, isCommandLine, context }: Invocation): string {
  if (isCommandLine) return ' Correct the context, or `--file`, which is relative to the working directory.';
  if (kind === 'devcontainer' || kind === 'quadlet') return ' Correct the path, which is relative to this file.';
  if (kind !== 'workflow') return ' Correct `context` or `dockerfile`, which is relative to the context.';
  return ` Correct the context or the file, whose path is relative to the ${context.isFromGit ? 'Git context' : 'workspace'}.`;
}

/** A build file that a test only reads has nothing beside it, and one in a manual is for the reader's own project. */
function isNeverBuilt({ file }: Invocation, workspace: Workspace): boolean {
  const purpose = purposeOf(file);
  if (purpose === 'example') return file.startsWith('docs/');
  const folder = posix.dirname(file);
  // `tests/compose.yaml` is more likely to run the tests.
  const hasOwnFolder = purpose === 'test' && purposeOf(folder) === 'test';
  return hasOwnFolder && workspace.list(folder).length === 1;
}

function checkDockerfile(invocation: Invocation, workspace: Workspace): BuildFileReport[] {
  const { dockerfile, mayGetMoreFiles } = invocation;
  if (dockerfile.kind !== 'file' || mayGetMoreFiles) return [];
  const { path, isPrivate, at = invocation.at } = dockerfile;
  const kind = workspace.kindOf(path);
  if (!at || kind === 'file' || kind === 'outside' || comesFromElsewhere(workspace, path)) return [];
  const base = posix.basename(path);
  const neighbours = workspace
    .list(posix.dirname(path))
    .flatMap((entry) => (entry.kind === 'folder' ? [] : entry.name));
  if (neighbours.some((name) => name.startsWith(base) && hasTemplateName(name))) return [];

  const subject = shownAt(path, isPrivate, at);
  const fault = kind === 'folder' ? 'is a folder, not a Dockerfile' : 'does not exist';
  const advice = didYouMean(base, neighbours) || adviceFor(invocation);
  const message = isPrivate
    ? `The Dockerfile that ${code(subject)} leads to ${fault}. Check its variables.`
    : `${code(path)} ${fault}.${advice}`;
  return [{ at, subject, message, invocations: [invocation], isMinor: isNeverBuilt(invocation, workspace) }];
}

export const missingDockerfile = defineRule({
  id: 'dockerlint/missing-dockerfile',
  name: 'missing-dockerfile',
  category: 'reliability',
  severity: 'warning',
  summary: 'Point each build at a Dockerfile that exists.',
  why: 'The build fails. A Dockerfile that may be made later is not reported: one that is git-ignored, lies in a submodule or has a template beside it, or that an earlier step of a job or script may write. It is only `info` in a sample deep inside `docs`, and in a build file that is all that a test case’s folder holds.',
  examples: {
    of: 'compose.yaml',
    bad: 'services:\n  api:\n    build: ./server',
    good: 'services:\n  api:\n    build: ./api',
    files: { 'api/Dockerfile': 'FROM debian:12\n' },
  },

  checkBuilds({ builds, workspace, report }) {
    reportOnce(
      builds.flatMap(({ invocation }) => checkDockerfile(invocation, workspace)),
      report,
    );
  },
});
