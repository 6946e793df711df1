import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const GNU_TIME = '/usr/bin/time';
/** Findings and syntax findings are normal. */
const NORMAL_EXIT_CODES = [0, 1, 4];
/** A process that has taken this long in all is not run again. */
const ENOUGH_SECONDS = 3;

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

/** Times whole processes in turns, so that a slow spell of the machine hits them all alike. */
export function measure(subjects: readonly Process[], runs: number): Measurement[] {
  const series = subjects.map((subject) => ({ subject, peakMegabytes: peakOf(subject), times: [] as number[] }));
  for (let turn = 0; turn < runs; turn++) {
    for (const { subject, times } of series) {
      if (times.reduce((sum, seconds) => sum + seconds, 0) > ENOUGH_SECONDS) continue;
      const start = performance.now();
      run(subject);
      times.push((performance.now() - start) / 1000);
    }
  }
  return series.map(({ times, peakMegabytes }) => ({
    seconds: times.sort((left, right) => left - right)[Math.floor(runs / 2)] ?? NaN,
    peakMegabytes,
  }));
}
