import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import type { ReportFile } from '../node/deliver';
import { leavesProject } from '../workspace/paths';
import { relativePath } from '../node/disk-project';
import type { Inputs } from './inputs';

/** How the runner starts the step. Of a container's files, later steps see only the workspace. */
export type Runtime = 'node' | 'container';

/** A fork may not upload, but GitHub's own upload action may do it for the fork. That needs a file. */
function sarifFileOf(inputs: Inputs, workspace: string, runtime: Runtime): string | undefined {
  const needsOne = inputs['upload-sarif'] && inputs.reports.every(({ format }) => format !== 'sarif');
  const folder = runtime === 'container' ? workspace : (process.env.RUNNER_TEMP ?? tmpdir());
  return inputs['sarif-file'] ?? (needsOne ? join(folder, `dockerlint-${randomUUID()}.sarif`) : undefined);
}

/** A warning for each report that later steps will not find. */
export function unreachableReports(reports: readonly ReportFile[], runtime: Runtime): string[] {
  return reports
    .filter(({ file }) => runtime === 'container' && isAbsolute(file))
    .map(({ file }) => `Later steps cannot see ${file} at that path of the container. Name a file in the workspace.`);
}

/** The files to write, from the runner's workspace: later steps start there, and a container has it at another path. */
export function reportFilesOf(inputs: Inputs, workspace: string, runtime: Runtime): ReportFile[] {
  const sarif = sarifFileOf(inputs, workspace, runtime);
  const reports: ReportFile[] =
    sarif === undefined ? inputs.reports : [...inputs.reports, { format: 'sarif', file: sarif }];
  return reports.map(({ format, file }) => {
    const absolute = resolve(workspace, inputs['working-directory'], file);
    const relative = relativePath(workspace, absolute);
    return { format, file: leavesProject(relative) ? absolute : relative };
  });
}
