import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Contender, dockerlint, floor, revision, tally } from './contenders';
import { editorMemory, editorSpeed } from './editor-cases';
import {
  application,
  bakeMatrix,
  buildFiles,
  bystanders,
  type Files,
  GROWTH,
  longDockerfile,
  services,
  writeFiles,
} from './generate';
import { measure, type Measurement, type Process, run } from './measure';

// npm run bench -- [--runs N] [--only peers,staged,builds,many,growth] [--against REVISION] [--hook DOCKERFILE]…
//                  [--no-tally] [FOLDER]
// npm run bench -- --only editor|editor-memory [--runs N] [--no-tally] [DOCKERFILE]

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string' },
    against: { type: 'string' },
    hook: { type: 'string', multiple: true },
    'no-tally': { type: 'boolean' },
  },
});
const EDITS_PER_RUN = 10;
const FIRST_SERVICE = 'team-0/service-0/Dockerfile';
const scratch = mkdtempSync(join(tmpdir(), 'dockerlint-bench-'));

/** Prints a row for each process, with its time as a multiple of the first one's. */
function compare(work: string, subjects: Readonly<Record<string, Process>>): void {
  const results = measure(Object.values(subjects), Number(flags.runs));
  const cells = ({ seconds, peakMegabytes }: Measurement): string[] => [
    `${seconds.toFixed(2)} s`,
    `${(seconds / (results[0]?.seconds ?? NaN)).toFixed(2)}×`,
    peakMegabytes === undefined ? '' : `${peakMegabytes.toFixed(0)} MB`,
  ];
  results.forEach((result, index) => {
    console.log(`| ${[index === 0 ? work : '', Object.keys(subjects)[index], ...cells(result)].join(' | ')} |`);
  });
}

function ownContenders(): Record<string, Contender> {
  return { dockerlint, ...(flags.against !== undefined && { [flags.against]: revision(scratch, flags.against) }) };
}

function processesOf(
  contenders: Record<string, Contender>,
  cwd: string,
  args: readonly string[],
): Record<string, Process> {
  return Object.fromEntries(Object.entries(contenders).map(([name, contender]) => [name, contender(cwd, args)]));
}

function dockerfilesIn(folder: string): string[] {
  const { stdout } = run(dockerlint(folder, ['--standalone', '--format', 'json']));
  return (JSON.parse(stdout) as { files: { file: string }[] }).files.map(({ file }) => file);
}

async function peers(): Promise<void> {
  const folder =
    positionals[0] === undefined ? writeFiles(join(scratch, 'peers'), services(100)) : resolve(positionals[0]);
  const other = flags['no-tally'] ? undefined : tally(scratch);
  const contenders: Record<string, Contender> = {
    ...ownContenders(),
    'parse only': await floor(scratch),
    ...(other && { tally: other }),
  };
  const lineCount = (file: string): number => readFileSync(join(folder, file), 'utf8').trimEnd().split('\n').length;
  const files = dockerfilesIn(folder).sort((left, right) => lineCount(left) - lineCount(right));
  const median = files[Math.floor(files.length / 2)] ?? '';
  compare(`One Dockerfile of ${lineCount(median)} lines`, processesOf(contenders, folder, [median]));
  compare(`${files.length} Dockerfiles`, processesOf(contenders, folder, files));
}

function repositoryOf(name: string, files: Files): string {
  const cwd = writeFiles(join(scratch, name), files);
  execFileSync('git', ['init', '--quiet'], { cwd });
  execFileSync('git', ['add', '.'], { cwd });
  return cwd;
}

function staged(): void {
  const asHook = (name: string, files: Files): Process =>
    dockerlint(repositoryOf(name, files), ['--filter', '--', FIRST_SERVICE]);
  const crowd = [...services(100), ...bystanders(100_000)];
  compare('One staged Dockerfile', {
    alone: asHook('alone', services(1)),
    'among 100,000 files': asHook('crowd', crowd),
    'the same, with Bake and Compose': asHook('builds', [...crowd, ...buildFiles(10)]),
  });
}

/** `--hook` names Dockerfiles in real repositories. */
function builds(): void {
  const row = (work: string, cwd: string, args: readonly string[]): void =>
    compare(work, processesOf(ownContenders(), cwd, args));
  const hookRow = (work: string, cwd: string, path: string): void => row(work, cwd, ['--filter', '--', path]);
  const matrix = (name: string, size: number, arg: string): string =>
    repositoryOf(name, [['Dockerfile', longDockerfile()], bakeMatrix(size, arg)]);

  hookRow('A hook in an application', repositoryOf('application', application()), FIRST_SERVICE);
  for (const path of flags.hook ?? []) hookRow(`A hook on ${path}`, dirname(resolve(path)), basename(path));
  hookRow('A hook on a Bake matrix of 50', matrix('hooked-matrix', 50, 'VERSION'), 'Dockerfile');
  row('1,300 builds of 12 KB that differ in an unused arg', matrix('alike', 1300, 'UNUSED'), []);
  row('260 builds of 12 KB that differ in a used arg', matrix('distinct', 260, 'VERSION'), []);
}

function many(): void {
  const accepted = (count: number): Process => {
    const cwd = writeFiles(join(scratch, `many-${count}`), services(count));
    run(dockerlint(cwd, ['baseline', 'accept']));
    return dockerlint(cwd, []);
  };
  compare('Dockerfiles with a baseline', { '1,000': accepted(1000), '10,000': accepted(10_000) });
}

function growth(): void {
  for (const [name, [size, make]] of Object.entries(GROWTH)) {
    const sized = (count: number): [string, Process] => [
      count.toLocaleString('en'),
      dockerlint(writeFiles(join(scratch, `${name}-${count}`), make(count)), []),
    ];
    compare(`More ${name}`, Object.fromEntries([sized(size), sized(size * 10)]));
  }
}

async function processes(): Promise<void> {
  console.log(`\n| Work | Run | Median of ${flags.runs} | Ratio | Peak memory |\n| --- | --- | --: | --: | --: |`);
  for (const [name, part] of Object.entries({ peers, staged, builds, many, growth }))
    if (flags.only?.split(',').includes(name) ?? true) await part();
}

async function main(): Promise<void> {
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model ?? ''}`);
  const editorCases = { scratch, dockerfile: positionals[0], edits: Number(flags.runs) * EDITS_PER_RUN };
  try {
    if (flags.only === 'editor') await editorSpeed(editorCases, !flags['no-tally']);
    else if (flags.only === 'editor-memory') await editorMemory(editorCases);
    else await processes();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

void main();
