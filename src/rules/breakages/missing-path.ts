import type { Change } from '../../image/changes';
import { otherPythonThan } from '../../image/files/base-files';
import { namesakeOf } from '../../image/files/namesakes';
import { lastChange } from '../../image/image';
import type { ImageSource } from '../../image/followed-stages';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { defineRule, type Report } from '../rule';
import { type AbsentPath, absentPathOf, absentSourcesOf } from './absent-paths';
import { checksOf, type FindInCall, inEachCall, lineOf, relatedTo } from './breakage';

type Explanation = Pick<Report, 'related'> & { readonly why: string; readonly hasEvidence: boolean };

function explain({ path, role, absence: { reason, cause }, contents }: AbsentPath, from: SourceFile): Explanation {
  const { profile, name } = contents.base;
  const python = otherPythonThan(profile, path);
  if (python) {
    const why = `${code(name)} has Python ${python}. Write ${code(`python${python}`)}.`;
    return { why, related: relatedTo(contents.base.cause, `this is Python ${python}`), hasEvidence: true };
  }
  if (cause && reason === 'removed')
    return {
      why: `it is removed on ${lineOf(cause, from)}.`,
      related: relatedTo(cause, 'it is removed here'),
      hasEvidence: true,
    };
  if (cause && reason === 'dockerignore') {
    const why = `\`.dockerignore\` keeps it out of the copy on ${lineOf(cause, from)}.`;
    return { why, related: relatedTo(cause, 'this leaves it out'), hasEvidence: true };
  }
  const namesake = role === 'parent' ? undefined : namesakeOf(contents, path);
  if (namesake?.cause) {
    const why = `${lineOf(namesake.cause, from)} puts ${code(posix.basename(path))} in ${code(posix.dirname(namesake.path))}. Correct one of the two.`;
    return { why, related: relatedTo(namesake.cause, `this makes ${namesake.path}`), hasEvidence: true };
  }
  if (cause && reason === 'not-in-source') {
    const why = `it is not among the files that ${lineOf(cause, from)} copies. Correct the path, or add the file.`;
    return { why, related: relatedTo(cause, 'this does not bring it'), hasEvidence: false };
  }
  const why =
    role === 'parent'
      ? 'no step makes that folder. Add a `mkdir -p`.'
      : 'no step makes it. Correct the path, or copy it in first.';
  return { why, related: [], hasEvidence: false };
}

function toReport(absent: AbsentPath, place: string, { why, related }: Explanation): Report {
  const { at, path, absence } = absent;
  return {
    at,
    subject: path,
    message: `${code(path)} is not ${place}: ${why}`,
    related,
    isUncertain: !absence.isCertain,
  };
}

/** Whether the context has the file, and nothing suggests that the folder is meant to be mounted. */
function wasForgotten({ path, contents }: AbsentPath, { workspace, invocation }: ImageSource): boolean {
  const { context, runtime } = invocation;
  if (context.kind !== 'dir' || workspace.kindOf(posix.join(context.value, posix.basename(path))) !== 'file')
    return false;
  const isBeside = (change: Change): boolean =>
    change.kind === 'copy' && posix.dirname(change.path) === posix.dirname(path);
  // A Compose service shows its mounts.
  return runtime !== undefined || lastChange(contents, isBeside) !== undefined;
}

const absentOperand: FindInCall = (call, { source }) => {
  const absent = absentPathOf(call);
  if (absent === undefined || absent.absence.reason === 'cache-mount') return undefined;
  const explanation = explain(absent, call.launch.at.file);
  const report = toReport(absent, 'in the image', explanation);
  if (call.launch.keyword === 'RUN' || explanation.hasEvidence) return report;
  // Whoever starts the container may mount the path, and an image that is built on this one may add it.
  const wasMeantToBeCopied = absent.absence.reason === 'not-in-source' || wasForgotten(absent, source);
  const isTemplate = source.model.steps.some(({ isTrigger }) => isTrigger);
  return wasMeantToBeCopied && !isTemplate && absent.role === 'operand' ? { ...report, isUncertain: true } : undefined;
};

const inCommands = checksOf(inEachCall(absentOperand));

export const missingPath = defineRule({
  id: 'dockerlint/missing-path',
  name: 'missing-path',
  category: 'reliability',
  severity: 'error',
  summary: 'Use only paths that are in the image.',
  why:
    'A step that runs, reads or changes a path fails if no earlier step has put it there. So does a `COPY --from` of a ' +
    'path that the stage lacks. The usual causes are the wrong folder, and a version in the path that was not updated.',
  examples: {
    bad: 'COPY start.sh /usr/local/bin/\nRUN chmod +x start.sh',
    good: 'COPY start.sh /usr/local/bin/\nRUN chmod +x /usr/local/bin/start.sh',
    files: { 'start.sh': '' },
  },

  checkBuilds: inCommands.checkBuilds,
  check(context) {
    inCommands.check(context);
    for (const absent of absentSourcesOf(context)) {
      if (absent.absence.reason === 'cache-mount') continue;
      const place = `in stage ${code(absent.stage.name ?? String(absent.stage.index))}`;
      const report = toReport(absent, place, explain(absent, context.dockerfile.file));
      context.report({ ...report, isUncertain: report.isUncertain === true || !absent.isSure });
    }
  },
});
