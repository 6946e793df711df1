// The language server's part of the benchmark. It has a table of its own, since it measures edits and not processes.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dockerlint, tallyServer } from './contenders';
import { openInEditor, type Typing } from './editor';
import { buildFiles, type Files, serviceDockerfile, services, times, writeFiles } from './generate';
import { type Process, run } from './measure';

const PATH = 'team-0/service-0/Dockerfile';

export interface EditorCases {
  readonly scratch: string;
  /** The Dockerfile to type into. Default: a generated one of about 150 lines. */
  readonly dockerfile: string | undefined;
  readonly edits: number;
}

function longDockerfile(): string {
  return times(7, (index) => serviceDockerfile(index).replace(/(?<=AS |--from=)build/g, `build-${index}`)).join('');
}

function repository({ scratch, dockerfile }: EditorCases, name: string, others: Files): string {
  const text = dockerfile === undefined ? longDockerfile() : readFileSync(dockerfile, 'utf8');
  const cwd = writeFiles(join(scratch, name), [...others, [PATH, text]]);
  execFileSync('git', ['init', '--quiet'], { cwd });
  return cwd;
}

const serverIn = (cwd: string): Process => dockerlint(cwd, ['lsp', '--stdio']);

function printRow(server: string, edits: string, { milliseconds, cpuMilliseconds, megabytes }: Typing): void {
  const cells = [`${milliseconds.toFixed(1)} ms`, `${cpuMilliseconds.toFixed(1)} ms`, `${megabytes.toFixed(0)} MB`];
  console.log(`| ${[server, edits, ...cells].join(' | ')} |`);
}

/** Prints a row for each round of edits. */
async function typeInto(name: string, server: Process, rounds: readonly number[]): Promise<void> {
  const typist = await openInEditor(server, PATH);
  let done = 0;
  for (const edits of rounds) printRow(name, `${done + 1} to ${(done += edits)}`, await typist.type(edits));
  typist.stop();
}

function printHeader(): void {
  console.log('\n| Server | Edits | Edit to findings | CPU per edit | Memory |\n| --- | --- | --: | --: | --: |');
}

/** The first round shows a server that has just started, and the second one that has warmed up. */
export async function editorSpeed(cases: EditorCases, withTally: boolean): Promise<void> {
  const rounds = [cases.edits, cases.edits];
  printHeader();
  await typeInto('dockerlint', serverIn(repository(cases, 'editor-alone', [])), rounds);
  await typeInto('under Bake and Compose', serverIn(repository(cases, 'editor-builds', buildFiles(1))), rounds);
  const large = repository(cases, 'editor-large', [...services(1000), ...buildFiles(1)]);
  await typeInto('the same, among 1,000 Dockerfiles', serverIn(large), rounds);
  run(dockerlint(large, ['baseline', 'accept']));
  await typeInto('the same, with a baseline', serverIn(large), rounds);
  const other = withTally ? tallyServer(cases.scratch, repository(cases, 'editor-tally', [])) : undefined;
  if (other) await typeInto('tally', other, rounds);
}

export async function editorMemory(cases: EditorCases): Promise<void> {
  printHeader();
  const cwd = repository(cases, 'editor-memory', buildFiles(1));
  await typeInto(
    'dockerlint',
    serverIn(cwd),
    times(5, () => 1000),
  );
}
