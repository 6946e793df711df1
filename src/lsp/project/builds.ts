import { classify, isSkipReason } from '../../discovery/classify';
import { kindOfName } from '../../discovery/names';
import type { FileKind } from '../../invocations/build-kind';
import type { Invocation } from '../../invocations/invocation';
import type { BuildModel } from '../../model/model';
import { buildsOfFile } from '../../pipeline/analysis/declared-builds';
import type { LintRun } from '../../pipeline/run';
import type { ProjectFile } from './editor-project';

export interface ModelledBuild {
  readonly invocation: Invocation;
  readonly model: BuildModel;
}

/** Editors know a Dockerfile by more names than we do, and their users can say that any file is one. */
export function isDockerfile({ document, path }: ProjectFile): boolean {
  return document.languageId.toLowerCase() === 'dockerfile' || kindOfName(path) === 'dockerfile';
}

export function kindOfFile({ workspace }: LintRun, path: string): FileKind | undefined {
  const verdict = classify(workspace, path);
  return isSkipReason(verdict) ? undefined : verdict;
}

/** The builds of the file that the run is about, of those whose Dockerfile can be read. */
export async function modelledBuilds(run: LintRun): Promise<ModelledBuild[]> {
  return (await buildsOfFile(run)).flatMap(({ invocation, model: modelOf }) => {
    const model = modelOf();
    return model ? [{ invocation, model }] : [];
  });
}
