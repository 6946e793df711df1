import { memoize } from '../source/memoize';
import { UNKNOWN_MARK } from '../source/value';
import type { Argument } from './argument';
import type { Command } from './command';
import { type Action, isManagerName, type ManagerName, type PackageManager, packageManager } from './package-managers';
import { type PackageSpec, readRpmModuleSpec } from './package-specs';

export interface Package extends PackageSpec {
  /** Without its version. Fit to show: as written where it is unknown or private. */
  readonly name: string;
  readonly argument: Argument;
}

/** A call of a package manager. */
export interface PackageOperation {
  readonly manager: ManagerName;
  readonly command: Command;
  readonly action: Action;
  /** The words that ask for the action: `install`, `group install`, `-S`. */
  readonly verb: string;
  /** The last of those words, after which a flag can go. */
  readonly verbArgument: Argument;
  /** Those that an install or a download takes from a repository. */
  readonly packages: readonly Package[];
}

const actionsByVerb = memoize((manager: PackageManager) => {
  const entries = Object.entries(manager.verbs) as [Action, string][];
  return new Map(entries.flatMap(([action, verbs]) => verbs.split(', ').map((verb) => [verb, action] as const)));
});

interface Request {
  readonly verb: string;
  readonly verbArgument: Argument | undefined;
  readonly operands: readonly Argument[];
}

/** The ways to read the command's verb, the longest first. */
function requestsOf(command: Command): Request[] {
  const { name, flags, operands, program } = command;
  if (name === 'pacman') {
    const suffix = command.hasFlag('-c', '--clean') ? 'c' : '';
    return flags.map((flag) => ({ verb: flag.name + suffix, verbArgument: flag.argument, operands }));
  }
  if (name === 'yarn' && operands.length === 0 && !command.hasFlag('-v', '--version', '-h', '--help')) {
    return [{ verb: 'install', verbArgument: program, operands }];
  }
  const [first, second] = operands;
  return [
    { verb: `${first?.text ?? ''} ${second?.text ?? ''}`, verbArgument: second, operands: operands.slice(2) },
    { verb: first?.text ?? '', verbArgument: first, operands: operands.slice(1) },
  ];
}

function settlesVersions(command: Command, { versionFlags = [], versionVariables = [] }: PackageManager): boolean {
  const isOn = (name: string): boolean => !/^(?:0|false|no|off)?$/i.test(command.setting.variable(name)?.shape ?? '');
  return command.hasFlag(...versionFlags) || versionVariables.some(isOn);
}

function packagesOf(command: Command, manager: PackageManager, { verb, operands }: Request): Package[] {
  if (verb.startsWith('group')) return [];
  const readSpec = verb.startsWith('module') ? readRpmModuleSpec : manager.readSpec;
  const isSettled = settlesVersions(command, manager);
  // The rest of `go run` is for the program.
  return (verb === 'run' ? operands.slice(0, 1) : operands).flatMap((argument) => {
    const spec = argument.text === '' ? undefined : readSpec(argument.text);
    if (spec === undefined) return [];
    const name = argument.value.isPrivate || spec.name.includes(UNKNOWN_MARK) ? argument.shown : spec.name;
    return [{ name, argument, pinning: isSettled ? 'pinned' : spec.pinning }];
  });
}

/**
 * Whether the operation surely takes a package from a repository: a variable at the start of an operand may be a path.
 */
export function namesPackage({ packages }: PackageOperation): boolean {
  return packages.some(({ argument }) => !argument.text.startsWith(UNKNOWN_MARK));
}

export function packageOperationOf(command: Command): PackageOperation | undefined {
  return isManagerName(command.name) ? readOperation(command) : undefined;
}

const readOperation = memoize((command: Command): PackageOperation | undefined => {
  const { name } = command;
  if (!isManagerName(name)) return undefined;
  const manager = packageManager(name);
  for (const request of requestsOf(command)) {
    const { verb, verbArgument } = request;
    const action = actionsByVerb(manager).get(verb);
    if (action === undefined || verbArgument === undefined) continue;
    const packages = action === 'install' || action === 'download' ? packagesOf(command, manager, request) : [];
    return { manager: name, command, action, verb, verbArgument, packages };
  }
  return undefined;
});
