import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { ReportFile } from '../node/deliver';
import { relativePath } from '../node/disk-project';
import { leavesProject } from '../workspace/paths';
import type { Inputs } from './inputs';

/** A fork may not upload, but GitHub's own upload action may do it for the fork. That needs a file. */
function sarifFileOf(inputs: Inputs): string | undefined {
  const needsOne = inputs['upload-sarif'] && inputs.reports.every(({ format }) => format !== 'sarif');
  const temporary = join(process.env.RUNNER_TEMP ?? tmpdir(), `dockerlint-${randomUUID()}.sarif`);
  return inputs['sarif-file'] ?? (needsOne ? temporary : undefined);
}

/** The files to write, from the runner's workspace: later steps start there, and a container has it at another path. */
export function reportFilesOf(inputs: Inputs, workspace: string): ReportFile[] {
  const sarif = sarifFileOf(inputs);
  const reports: ReportFile[] =
    sarif === undefined ? inputs.reports : [...inputs.reports, { format: 'sarif', file: sarif }];
  return reports.map(({ format, file }) => {
    const absolute = resolve(workspace, inputs['working-directory'], file);
    const relative = relativePath(workspace, absolute);
    return { format, file: leavesProject(relative) ? absolute : relative };
  });
}
