// The folders into which a stage installs Python or Node libraries, and whether any of those are compiled.
import { packageOperationOf } from '../../shell/package-operation';
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import { resolvePath } from '../files/path-patterns';
import type { Call } from '../launch';
import { packageJsonOf } from './package-json';
import { projectFile } from './project-files';

export interface Libraries {
  readonly kind: 'virtualenv' | 'site-packages' | 'node_modules';
  readonly folder: string;
  /** A well-known one among them that is compiled for the C library. */
  readonly compiled: string | undefined;
  readonly call: Call;
}

const COMPILED_PYTHON =
  /^(numpy|pandas|scipy|psycopg2(?:-binary)?|asyncpg|cryptography|pillow|lxml|grpcio|uvloop|orjson|bcrypt|mysqlclient|fastapi)(?![\w.-])/im;

/** Each of these installs the build for one C library only. */
const COMPILED_NODE = ['sharp', 'sqlite3', 'better-sqlite3', 'canvas', 'node-sass', 'bcrypt'];

const compiledRequirementIn = memoize(({ text }: SourceFile) => COMPILED_PYTHON.exec(text)?.[1]);

function compiledPythonIn(calls: readonly Call[], workspace: Workspace): string | undefined {
  const installs = calls.filter(({ command }) => command.name === 'pip' && command.subcommand?.text === 'install');
  return installs.flatMap(({ command, image }) => {
    const files = command
      .valuesOf('-r', '--requirement')
      .flatMap(({ text }) => projectFile(workspace, image, text) ?? []);
    return [
      ...command.operands.flatMap(({ shown }) => COMPILED_PYTHON.exec(shown)?.[1] ?? []),
      ...files.flatMap((file) => compiledRequirementIn(file) ?? []),
    ];
  })[0];
}

function compiledNodeIn({ image }: Call, workspace: Workspace): string | undefined {
  const dependencies = packageJsonOf(projectFile(workspace, image, 'package.json'))?.dependencies;
  // From version 6 on, bcrypt ships a build for each C library.
  return COMPILED_NODE.find(
    (name) => dependencies?.has(name) && !(name === 'bcrypt' && /^\D*[6-9]/.test(dependencies.get(name) ?? '')),
  );
}

function virtualenvOf({ command, image }: Call): string | undefined {
  const { name, operands } = command;
  if (name === 'venv' || name === 'virtualenv') return operands.at(-1)?.text;
  return name === 'uv' && operands[0]?.text === 'sync'
    ? (image.variable('UV_PROJECT_ENVIRONMENT')?.shape ?? '.venv')
    : undefined;
}

/** `calls` are all the commands of a stage, in order. */
export function installedLibraries(calls: readonly Call[], workspace: Workspace): Libraries[] {
  return calls.flatMap((call): Libraries[] => {
    const { command, image } = call;
    const { name, version = '' } = image.base.profile.runtime ?? {};
    const isInstall = packageOperationOf(command)?.action === 'install' && !command.hasFlag('-g', '--global', '--libc');
    if (name === 'node' && isInstall && /^(?:npm|pnpm|yarn)$/.test(command.name)) {
      const folder = resolvePath(image.workdir, 'node_modules');
      return [{ kind: 'node_modules', folder, compiled: compiledNodeIn(call, workspace), call }];
    }
    if (name !== 'python') return [];
    const virtualenv = virtualenvOf(call);
    if (virtualenv !== undefined) {
      const folder = resolvePath(image.workdir, virtualenv);
      return [{ kind: 'virtualenv', folder, compiled: compiledPythonIn(calls, workspace), call }];
    }
    if (!isInstall || command.name !== 'pip') return [];
    const prefix = command.valuesOf('--prefix')[0]?.text ?? (command.hasFlag('--user') ? '/root/.local' : '/usr/local');
    const folder = resolvePath(image.workdir, `${prefix}/lib/python${version.split('.', 2).join('.')}/site-packages`);
    return [{ kind: 'site-packages', folder, compiled: compiledPythonIn([call], workspace), call }];
  });
}
