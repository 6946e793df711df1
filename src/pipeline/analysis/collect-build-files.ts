import { applyDirectives } from '../../directives/apply';
import { kindOfNamedFile } from '../../discovery/classify';
import { groupBy } from '../../source/group-by';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import type { Plan } from '../plan/plan';
import type { LintRun } from '../run';
import { type LintedFile, type KeptAndSuppressed, toLintedFile } from './analysis';
import { loadFailureFinding } from './dockerfile-source';

/** Gives each file that declares builds its findings: those of its inline Dockerfiles, and those about its builds. */
export async function collectBuildFiles(
  run: LintRun,
  workspace: Workspace,
  plan: Plan,
  { kept, suppressed }: KeptAndSuppressed,
): Promise<LintedFile[]> {
  const keptByPath = groupBy(kept, ({ file }) => file.path);
  const suppressedByPath = groupBy(suppressed, ({ file }) => file.path);
  const selected = plan.selectedBuildFiles;
  const withBuildsLeftOut = new Set(
    plan.builds.invocations.filter((invocation) => !plan.builds.chosen.has(invocation)).flatMap(({ files }) => files),
  );
  const files: LintedFile[] = [];
  for (const path of new Set([...selected, ...keptByPath.keys()])) {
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
    const applied = applyDirectives({ file: loaded.file, outline, findings, today: run.today, ...about });
    const hidden = [...applied.suppressed, ...(suppressedByPath.get(path) ?? [])];
    files.push(toLintedFile({ source: loaded.file, ...about }, { kept: applied.kept, suppressed: hidden }));
  }
  return files;
}
