// The table of what commands need to find. Each of them fails on a path that is not there.
import type { Argument } from '../shell/argument';
import type { Command } from '../shell/command';
import { dialectOf } from '../shell/dialect';
import { programSourceOf } from '../shell/program-source';
import * as posix from '../source/posix-path';
import { transferOf } from './effects/file-commands';
import { isExactPath, resolvePath } from './files/path-patterns';
import type { Call } from './launch';
import { PROGRAM_FOLDERS } from './program-kinds';

export interface NeededPath {
  /** Absolute, and exact. */
  readonly path: string;
  /** The word that names it, or that asks for it. */
  readonly argument: Argument;
  /** A `project` file is also looked for in the folders above. */
  readonly role: 'operand' | 'parent' | 'project';
}

/** The file that tells a tool what to build, and the subcommands that cannot do without it. */
const PROJECT_FILES: ReadonlyMap<string, readonly [file: string, subcommands: RegExp]> = new Map([
  ['npm', ['package.json', /^(?:run|run-script|test)$/]],
  ['pnpm', ['package.json', /^(?:run|build)$/]],
  ['yarn', ['package.json', /^(?:run|build)$/]],
  ['bundle', ['Gemfile', /^install$/]],
  ['cargo', ['Cargo.toml', /^(?:build|fetch)$/]],
  ['composer', ['composer.json', /^install$/]],
  ['mvn', ['pom.xml', /^(?:clean|compile|install|package|verify)$/]],
  ['poetry', ['pyproject.toml', /^(?:install|export)$/]],
]);
const OTHER_PROJECT =
  /^(?:-[CPdf]|--(?:prefix|cwd|dir|directory|project|file|gemfile|manifest-path|working-dir))(?:=|$)/;
const PROJECT_VARIABLES = ['BUNDLE_GEMFILE', 'COMPOSER', 'NPM_CONFIG_PREFIX', 'npm_config_prefix'];

function scriptOf(command: Command): Argument[] {
  const source = programSourceOf(command);
  const { name, args } = command;
  if (source === undefined || source === 'input' || name === 'eval') return [];
  // Only a name that stands first is sure to be a file, and a shell looks for a bare one on the PATH too.
  const isFile =
    dialectOf(name) || name === '.' || name === 'source'
      ? source.text.includes('/') || source.text.endsWith('.sh')
      : /\.(?:py|[cm]?js|rb|php|pl)$/.test(source.text);
  return isFile && args.slice(0, args.indexOf(source)).every(({ text }) => /^-[eux]+$/.test(text)) ? [source] : [];
}

function readOperands(command: Command): readonly Argument[] {
  const { name, operands, args } = command;
  switch (name) {
    case 'chgrp':
    case 'chmod':
    case 'chown':
      return operands.slice(1);
    case 'cat':
    case 'dos2unix':
      return operands;
    case 'cd':
    case 'pushd':
      return operands.slice(0, 1);
    case 'rm':
      return command.lacksFlag('-f', '--force') ? operands : [];
    case 'cp':
    case 'mv':
      return transferOf(command)?.sources ?? [];
    case 'sed':
      return command.hasFlag('-i') && operands.length > 1 && !command.hasFlag('-e') ? operands.slice(-1) : [];
    case 'tar':
      return command.hasFlag('-x', '--extract')
        ? [...command.valuesOf('-f', '--file'), ...command.valuesOf('-C', '--directory').slice(0, 1)]
        : [];
    case 'unzip':
      return operands.slice(0, 1).filter(({ text }) => text.endsWith('.zip'));
    case 'pip':
      return command.valuesOf('-r', '--requirement').filter(({ text }) => !text.includes('://'));
    case 'java':
      return args.filter((_, at) => args[at - 1]?.text === '-jar');
    case 'dotnet':
      return args.slice(0, 1).filter(({ text }) => text.endsWith('.dll'));
    default:
      return scriptOf(command);
  }
}

/** The files and folders that it makes, but not the folders that hold them. */
function madeOperands(command: Command): readonly Argument[] {
  const { name, operands, setting } = command;
  const redirects = setting.wrapper?.setting.syntax === setting.syntax ? [] : setting.redirects;
  const outputs = redirects.filter(({ operator }) => /^>>?$/.test(operator)).map(({ target }) => target);
  if (name === 'touch' || (name === 'mkdir' && operands.length === 1 && command.lacksFlag('-p', '--parents')))
    return [...outputs, ...operands];
  if (name === 'wget') return [...outputs, ...command.valuesOf('-O', '--output-document')];
  if (name === 'curl' && command.lacksFlag('--create-dirs', '--output-dir'))
    return [...outputs, ...command.valuesOf('-o', '--output')];
  const destination = /^(?:cp|ln|mv)$/.test(name) ? transferOf(command)?.destination : undefined;
  return destination ? [...outputs, destination] : outputs;
}

function projectFileOf({ command, image }: Call): NeededPath[] {
  const [file, subcommands] = PROJECT_FILES.get(command.name) ?? [];
  const { subcommand, args } = command;
  if (file === undefined || !subcommand || !subcommands?.test(subcommand.text)) return [];
  const looksElsewhere =
    args.some(({ text, isOpen }) => isOpen || OTHER_PROJECT.test(text)) ||
    PROJECT_VARIABLES.some((name) => image.variable(name));
  return looksElsewhere ? [] : [{ path: resolvePath(image.workdir, file), argument: command.program, role: 'project' }];
}

export function neededPathsOf(call: Call): NeededPath[] {
  const { command, image, isProgram } = call;
  const { program } = command;
  const isPath =
    isProgram &&
    program.text.includes('/') &&
    !/\s/.test(program.text) &&
    !PROGRAM_FOLDERS.includes(posix.dirname(program.text));
  const isNamed = ({ text, value }: Argument): boolean => text !== '' && text !== '-' && !value.isPrivate;
  const pathOf = ({ text }: Argument): string => resolvePath(image.workdir, text);
  const parentOf = (argument: Argument): NeededPath => ({
    path: posix.dirname(pathOf(argument)),
    argument,
    role: 'parent',
  });
  // A wildcard needs at least its folder.
  const read = [...(isPath ? [program] : []), ...readOperands(command)]
    .filter(isNamed)
    .map((argument): NeededPath =>
      argument.text.includes('*') ? parentOf(argument) : { path: pathOf(argument), argument, role: 'operand' },
    );
  const needed = [...read, ...madeOperands(command).filter(isNamed).map(parentOf), ...projectFileOf(call)];
  return needed.filter(
    ({ path, argument }) => isExactPath(path) && path.startsWith('/') && argument.value.exact !== undefined,
  );
}
