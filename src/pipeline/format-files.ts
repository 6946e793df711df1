import { discover } from '../discovery/discover';
import type { FileChange } from '../fix/patch';
import { formatFile } from '../format/format';
import { fileSecretsOf, maskSecrets } from '../rules/secrets/masking';
import { SourceFile } from '../source/source-file';
import { loadSource } from '../workspace/load-source';
import { formatOptionsFor } from './format-options';
import type { LintRun } from './run';

/** Why a Dockerfile was left alone. `path` is a workspace path. */
export interface Refusal {
  readonly path: string;
  readonly line: number | undefined;
  readonly reason: string;
}

export interface FormattedFiles {
  /** How many Dockerfiles the paths lead to. */
  readonly count: number;
  readonly changes: readonly FileChange[];
  readonly refusals: readonly Refusal[];
}

async function dockerfilesOf({ workspace, cwd, paths, options, configuration }: LintRun): Promise<string[]> {
  const { exclude = [], filter = false } = options;
  const selected: string[] = [];
  for (const { path, kind, isNamed } of discover(workspace, { cwd, paths, exclude, filter }).files) {
    const isAskedFor = isNamed && !filter;
    if (kind === 'dockerfile' && (isAskedFor || !(await configuration.isExcluded(path)))) selected.push(path);
  }
  return selected;
}

/** Works out the formatted text of each Dockerfile that the run's paths lead to. It writes nothing. */
export async function formatFiles(run: LintRun): Promise<FormattedFiles> {
  const paths = await dockerfilesOf(run);
  const changes: FileChange[] = [];
  const refusals: Refusal[] = [];
  for (const path of paths) {
    const loaded = loadSource(run.workspace, path);
    if (loaded.kind !== 'text') {
      refusals.push({ path, line: undefined, reason: `It cannot be read: ${loaded.cause}.` });
      continue;
    }
    const { file: before } = loaded;
    const formatted = formatFile(before, await formatOptionsFor(run, path));
    if (formatted.kind === 'refused') {
      const { line, reason } = formatted;
      refusals.push({ path, line, reason: maskSecrets(reason, fileSecretsOf(before).findRepeats(reason)) });
    }
    if (formatted.kind === 'formatted' && formatted.text !== before.text)
      changes.push({ before, after: new SourceFile(path, formatted.text, before.encoding) });
  }
  return { count: paths.length, changes, refusals };
}
