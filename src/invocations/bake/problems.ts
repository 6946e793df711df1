import { code } from '../../messages/wording';
import type { Location } from '../../source/source-file';
import type { Fault } from '../hcl/values';
import type { BuildFileProblem } from '../resolution';

/** A fault, with the target or group that it keeps from being resolved. */
export interface NamedFault {
  readonly name: string;
  readonly fault: Fault;
}

/** `message` is a clause that says why Bake will not build this. */
export function refusal(at: Location, message: string): Fault {
  return { kind: 'refused', at, message };
}

/** The subject names no target: which of those that share a fault comes first changes with harmless edits. */
function toProblem({ name, fault: { kind, message, at } }: NamedFault): BuildFileProblem {
  if (kind === 'limit') return { kind: 'limit-exceeded', at, subject: 'file', message };
  if (kind === 'refused')
    return { kind, at, subject: 'target', message: `Bake refuses ${code(name)}: ${message}.`.replace(/\?\.$/, '?') };
  return { kind: 'unresolved', at, subject: 'target', message: `Cannot resolve ${code(name)}: ${message}.` };
}

/**
 * One problem for each fault, however many builds share it. Once a limit is passed, all that follows may pass it too.
 */
export function toProblems(faults: readonly NamedFault[]): BuildFileProblem[] {
  const problems = new Map<string, BuildFileProblem>();
  for (const named of faults) {
    const { kind, message, at } = named.fault;
    const key = [at.file.path, kind === 'limit' ? '' : at.span.start, message].join('\0');
    if (!problems.has(key)) problems.set(key, toProblem(named));
  }
  return [...problems.values()];
}
