import { applyDirectives } from '../../directives/apply';
import { kindOfNamedFile } from '../../discovery/classify';
import type { Finding } from '../../rules/finding';
import { groupBy } from '../../source/group-by';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import type { Plan } from '../plan/plan';
import type { LintRun } from '../run';
import { type LintedFile, type KeptAndSuppressed, toLintedFile } from './analysis';
import { loadFailureFinding } from './dockerfile-source';

function without(hidden: ReadonlySet<Finding>, file: LintedFile): LintedFile {
  const findings = file.findings.filter((finding) => !hidden.has(finding));
  const count = file.findings.length - findings.length;
  return count === 0 ? file : { ...file, findings, suppressed: file.suppressed + count };
}

/**
 * Gives each file that declares builds its findings: those of its inline Dockerfiles, and those about its builds.
 * Returns these files after the `dockerfiles`, which lose the findings that a directive hides at their cause.
 */
export async function collectBuildFiles(
  run: LintRun,
  workspace: Workspace,
  plan: Plan,
  dockerfiles: readonly LintedFile[],
  { kept, suppressed }: KeptAndSuppressed,
): Promise<LintedFile[]> {
  const keptByPath = groupBy(kept, ({ file }) => file.path);
  const suppressedByPath = groupBy(suppressed, ({ file }) => file.path);
  const caused = dockerfiles.flatMap(({ findings }) =>
    findings.filter(({ file, cause }) => cause && cause.file !== file),
  );
  const causedByPath = groupBy(caused, ({ cause }) => cause?.file.path ?? '');
  const selected = plan.selectedBuildFiles;
  const withBuildsLeftOut = new Set(
    plan.builds.invocations.filter((invocation) => !plan.builds.chosen.has(invocation)).flatMap(({ files }) => files),
  );
  const files: LintedFile[] = [];
  const hiddenAtCause = new Set<Finding>();
  const reported = new Set([...selected, ...keptByPath.keys()]);
  for (const path of new Set([...reported, ...causedByPath.keys()])) {
    const settings = await run.configuration.settingsFor(path);
    const about = {
      kind: plan.buildFileKinds.get(path) ?? kindOfNamedFile(workspace, path),
      stages: [],
      settings,
      isPartial: !selected.has(path) || withBuildsLeftOut.has(path),
    };
    const loaded = loadSource(workspace, path);
    if (loaded.kind !== 'text') {
      const finding = loadFailureFinding(path, loaded);
      files.push(toLintedFile({ source: finding.file, ...about }, { kept: [finding], suppressed: [] }));
      continue;
    }
    const outline = plan.builds.outlines.get(path) ?? { comments: [], entries: [] };
    const findings = keptByPath.get(path) ?? [];
    const causedHere = causedByPath.get(path);
    const applied = applyDirectives({ file: loaded.file, outline, findings, causedHere, today: run.today, ...about });
    for (const finding of applied.hiddenElsewhere ?? []) hiddenAtCause.add(finding);
    if (!reported.has(path)) continue;
    const hidden = [...applied.suppressed, ...(suppressedByPath.get(path) ?? [])];
    files.push(toLintedFile({ source: loaded.file, ...about }, { kept: applied.kept, suppressed: hidden }));
  }
  return [...dockerfiles.map((file) => without(hiddenAtCause, file)), ...files];
}
