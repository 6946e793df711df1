import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const GNU_TIME = '/usr/bin/time';
/** Findings and syntax findings are normal. */
const NORMAL_EXIT_CODES = [0, 1, 4];
/** A process that takes longer is run only once. */
const LONG_SECONDS = 2.5;

export interface Process {
  readonly command: readonly [program: string, ...args: string[]];
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Measurement {
  /** The median. */
  readonly seconds: number;
  /** Undefined without GNU time. */
  readonly peakMegabytes: number | undefined;
}

export function run({ command: [program, ...args], cwd, env }: Process): { stdout: string; stderr: string } {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw error;
  if (status === null || !NORMAL_EXIT_CODES.includes(status)) throw new Error(`${program} failed: ${stderr}`);
  return { stdout, stderr };
}

/** This run also warms every cache. */
function peakOf(subject: Process): number | undefined {
  const canMeasure = process.platform === 'linux' && existsSync(GNU_TIME);
  const { stderr } = run(canMeasure ? { ...subject, command: [GNU_TIME, '-f', '\n%M', ...subject.command] } : subject);
  return canMeasure ? Number(stderr.trim().split('\n').at(-1)) / 1024 : undefined;
}

function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const start = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** Times whole processes in turns, so that a slow spell of the machine hits them all alike. */
export function measure(subjects: readonly Process[], runs: number): Measurement[] {
  const series = subjects.map((subject) => {
    const { result: peakMegabytes, seconds } = timed(() => peakOf(subject));
    const isLong = seconds > LONG_SECONDS;
    return { subject, peakMegabytes, isLong, times: isLong ? [seconds] : [] };
  });
  for (let turn = 0; turn < runs; turn++)
    for (const { subject, isLong, times } of series) if (!isLong) times.push(timed(() => run(subject)).seconds);
  return series.map(({ times, peakMegabytes }) => ({
    seconds: times.sort((left, right) => left - right)[Math.floor(times.length / 2)] ?? NaN,
    peakMegabytes,
  }));
}
