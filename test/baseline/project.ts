import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import type { LintOptions } from '../../src/pipeline/options';
import type { LintResult } from '../../src/pipeline/result';
import { type Files, scratchFolder, writeFiles } from '../support/scratch';

export const BASELINE = '.dockerlint-baseline.jsonl';

/** A fixed set, so that a new rule changes no expectation. */
export const CONFIG = {
  '.dockerlint.yaml': 'preset: buildkit\nrules:\n  DL3003: warning\n  DL3008: warning\n  unused-build-arg: warning\n',
};

export const stage = (name: string, ...packages: string[]) =>
  `FROM debian:12${name && ` AS ${name}`}\n${packages.map((names) => `RUN apt-get install -y ${names}\n`).join('')}`;

/** Null removes a file. */
export function change(folder: string, files: Record<string, string | Uint8Array | null>) {
  for (const [path, content] of Object.entries(files)) {
    if (content === null) rmSync(join(folder, path));
    else writeFiles(folder, { [path]: content });
  }
}

export const reportedIn = ({ files }: LintResult) =>
  files.flatMap(({ path, violations }) =>
    violations.map(({ line, subjects }) => `${path}:${line} ${subjects.join(' ')}`),
  );

/** A project with all its findings accepted. */
export async function acceptedProject(files: Files) {
  const cwd = scratchFolder({ ...CONFIG, ...files });
  await acceptFindings(nodeHost, { cwd }, {});
  return {
    cwd,
    change: (changes: Parameters<typeof change>[1]) => change(cwd, changes),
    entries: () =>
      readFileSync(join(cwd, BASELINE), 'utf8')
        .trimEnd()
        .split('\n')
        .slice(1)
        .map((line) => JSON.parse(line)),
    async check(options: LintOptions = {}) {
      const result = await lint({ cwd, ...options });
      return { reported: reportedIn(result), stale: result.stale.map(({ path, subject }) => `${path} ${subject}`) };
    },
  };
}
