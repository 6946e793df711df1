import type { Argument } from '../../shell/argument';
import { parseArguments } from '../../shell/flags';
import type { Location } from '../../source/source-file';
import { type Value, valueOf } from '../../source/value';
import { classifyContext } from '../build-context';
import type { ToolCall } from '../tool-call';
import { flagValues } from './build-command';
import { absolutePath, inProject, withoutMachineRoot } from './checkout';
import type { Site } from './site';
import { splitPair, type Written } from './written';

/** A run of Bake or Compose, as a command line or the inputs of an action give it. */
export interface WrittenCall {
  readonly tool: 'bake' | 'compose';
  readonly at: Location;
  readonly files: readonly Written[];
  readonly names: readonly Value[];
  readonly overrides: readonly Written[];
  /** `NAME=value`, on top of the environment. */
  readonly variables: readonly Written[];
  readonly envFiles?: readonly Written[];
  readonly projectFolder?: Written | undefined;
}

const BAKE = {
  valued: '-f',
  switches: '--check --debug --help --list-targets --list-variables --load --print --pull --push',
};
const COMPOSE = {
  valued: '-f -p --ansi --env-file --file --parallel --profile --progress --project-directory --project-name',
  stopsAtOperand: true,
};
const COMPOSE_COMMANDS_THAT_BUILD = new Map([
  ['build', '-m --build-arg --builder --memory --progress --ssh'],
  ['up', '-t --attach --exit-code-from --no-attach --pull --scale --timeout --wait-timeout'],
]);

export function readBakeCommand(args: readonly Argument[], at: Location): WrittenCall | undefined {
  const parsed = parseArguments(args, BAKE);
  const names = parsed.operands.map(({ value }) => value);
  if (names[0] && ['git', 'url'].includes(classifyContext(names[0], '.').kind)) return undefined;
  const all = (...flags: readonly string[]): Written[] => flagValues(parsed, at.file, ...flags);
  return { tool: 'bake', at, files: all('-f', '--file'), names, overrides: all('--set'), variables: all('--var') };
}

export function readComposeCommand(args: readonly Argument[], at: Location): WrittenCall | undefined {
  const options = parseArguments(args, COMPOSE);
  const [subcommand, ...rest] = options.operands;
  const valued = COMPOSE_COMMANDS_THAT_BUILD.get(subcommand?.text ?? '');
  if (valued === undefined) return undefined;
  const parsed = parseArguments(rest, { valued });
  return {
    tool: 'compose',
    at,
    files: flagValues(options, at.file, '-f', '--file'),
    names: parsed.operands.map(({ value }) => value),
    overrides: flagValues(parsed, at.file, '--build-arg').map((arg) => ({
      ...arg,
      value: valueOf(`*.args.${arg.value.shape}`),
    })),
    variables: [],
    envFiles: flagValues(options, at.file, '--env-file'),
    projectFolder: flagValues(options, at.file, '--project-directory').at(-1),
  };
}

function variablesOf({ variables }: WrittenCall, { environment }: Site): Map<string, Value> {
  const given = variables.flatMap(({ value: pair }): [string, Value][] => {
    const { name, value } = splitPair(pair);
    return name.exact && value ? [[name.exact, value]] : [];
  });
  // `$0` and the like are the shell's own.
  const exported = [...environment].filter(([name]) => /^[a-z_]/i.test(name) && name !== 'BASH_SOURCE');
  return new Map([...exported, ...given].map(([name, value]) => [name, withoutMachineRoot(value)]));
}

/** Undefined if it is in doubt where the tool runs, or on which files. */
export function toToolCall(call: WrittenCall, site: Site): ToolCall | undefined {
  const { workspace, checkout } = site;
  const pathOf = ({ value }: Written): string | undefined =>
    inProject(checkout, absolutePath(site.folder, valueOf(value.shape.replace(/^cwd:\/\//, ''))));
  const presentPaths = (given: readonly Written[]): string[] =>
    given.flatMap((each) => pathOf(each) ?? []).filter((path) => workspace.kindOf(path) === 'file');
  const folder = inProject(checkout, site.folder);
  const files = presentPaths(call.files);
  const projectFolder = call.projectFolder && pathOf(call.projectFolder);
  if (folder === undefined || (call.files.length > 0 && files.length === 0)) return undefined;
  if (call.projectFolder && projectFolder === undefined) return undefined;
  const names = call.names.flatMap(({ exact }) => exact ?? []);
  const envFiles = presentPaths(call.envFiles ?? []);
  return {
    tool: call.tool,
    at: call.at,
    folder,
    files,
    hasUnknownFiles: files.length < call.files.length,
    names: names.length === call.names.length ? names : undefined,
    overrides: call.overrides.map(({ value, at }) => ({ value: withoutMachineRoot(value), at })),
    variables: variablesOf(call, site),
    ...(envFiles.length > 0 && { envFiles }),
    ...(projectFolder !== undefined && { projectFolder }),
  };
}
