// What works without pipefail, and would fail or change with it.
import { code } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import type { Pipeline } from '../../shell/execution';
import { memoize } from '../../source/memoize';
import { mayFailHarmlessly } from './failures';

/** The words with which a program of each language stops before the end of its input. */
const QUITS: readonly (readonly [programs: RegExp, script: RegExp])[] = [
  [/^[gmn]?awk$/, /\b(?:exit|nextfile)\b/],
  [/^sed$/, /(?:^|[\d$/;{\s])[qQ]\d*\s*(?:[;}]|$)/],
  [/^(?:perl|ruby)$/, /\b(?:exit|last|break)\b/],
  [/^dd$/, /^count=/],
  [/^tar$/, /^--occurrence/],
];

function stopsReading(command: Command): boolean {
  const { name, args } = command;
  if (/^[efz]?grep$/.test(name)) return command.hasFlag('-q', '--quiet', '--silent', '-m', '--max-count', '-l');
  const script = QUITS.find(([programs]) => programs.test(name))?.[1];
  return ['cmp', 'head', 'read'].includes(name) || args.some(({ text }) => script?.test(text));
}

function writesForEver({ name, args }: Command): boolean {
  return name === 'yes' || args.some(({ text }) => /^\/dev\/(?:u?random|zero)$/.test(text));
}

function runsOnEachFile({ name, args }: Command): boolean {
  return name === 'xargs' || (name === 'find' && args.some(({ text }) => text === '+'));
}

/** Why pipefail would fail this pipeline though nothing is wrong, as the end of a sentence. */
function riskIn({ stages }: Pipeline): string | undefined {
  const writers = stages.slice(0, -1).flat();
  // A reader that stops early kills the writer, which then exits with 141.
  const reader = stages.slice(1).flat().find(stopsReading);
  if (reader) return `${code(reader.name)} stops reading early`;
  const endless = writers.find(writesForEver);
  if (endless) return `${code(endless.name)} is cut off`;
  const failing = writers.find(mayFailHarmlessly);
  if (failing) return `${code(failing.name)} finds nothing`;
  const batch = writers.find(runsOnEachFile);
  return batch && `${code(batch.name)} meets one file that its command refuses`;
}

/** The same for the first such pipeline of a run. */
export const pipefailRiskIn = memoize(({ pipelines }: Run): string | undefined => pipelines.map(riskIn).find(Boolean));

/** Unlike dash, Bash's `echo` prints `\n` as it stands. */
function echoesEscapes({ name, args }: Command): boolean {
  return name === 'echo' && args[0]?.text !== '-e' && args.some(({ text }) => text.includes('\\'));
}

/** Whether a new SHELL with pipefail above this run could break it. */
export function dependsOnItsShell(run: Run): boolean {
  if (run.script === undefined || run.namedBy !== 'default') return false;
  const { kind } = run.step.instruction;
  // SHELL becomes a part of the command that containers start with.
  if (kind === 'CMD' || kind === 'ENTRYPOINT') return true;
  return pipefailRiskIn(run) !== undefined || run.commands.some(echoesEscapes);
}
