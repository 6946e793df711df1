// The programs that a stage compiles and that need its C library to start. A program counts only if nothing asks for a
// static build and, for Go, only if it is seen to use the C library at all.
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { UNKNOWN_MARK } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { isExactPath, reach, resolvePath } from '../files/path-patterns';
import type { Image } from '../image';
import type { Call } from '../launch';
import { installedProgram } from '../programs';
import { mayHaveFile, projectFile } from './project-files';

export interface LinkedProgram {
  /** Its name is `*` where only the folder is known. */
  readonly path: string;
  readonly language: 'go' | 'rust' | 'c';
  readonly call: Call;
}

/** Go's own packages that call the C library, and modules that are sure to use one of them. */
const GO_IMPORT_OF_LIBC = /^(?:import)?[ \t]*(?:\w+[ \t]+)?"(?:C|net|net\/http|os\/user)"/m;
const GO_MODULE_WITH_LIBC =
  /gin-gonic\/gin|labstack\/echo|gofiber\/fiber|go-chi\/chi|gorilla\/mux|golang\.org\/grpc|prometheus\/client_golang|spf13\/cobra|mattn\/go-sqlite3/;

function mayBeStatic({ command, image }: Call, ...variables: readonly string[]): boolean {
  // An unknown value inside a word, such as a version in `-ldflags`, is taken to be no flag.
  const asks = (text: string): boolean =>
    /static|netgo|osusergo|musl/.test(text) || text.replace(/^-[\w-]+=/, '').startsWith(UNKNOWN_MARK);
  return (
    command.args.some(({ text }) => asks(text)) || variables.some((name) => asks(image.variable(name)?.shape ?? ''))
  );
}

/** Go uses cgo by default where it has a C compiler and builds for the machine that it runs on. */
function hasCgo(image: Image): boolean {
  const [enabled, system, architecture] = ['CGO_ENABLED', 'GOOS', 'GOARCH'].map((name) => image.variable(name)?.shape);
  if (enabled !== undefined) return enabled === '1';
  const isNative = (system ?? 'linux') === 'linux' && (architecture ?? 'amd64') === 'amd64';
  return isNative && installedProgram(image, 'gcc').answer === 'yes';
}

/** The texts of a package's files, or of the one file. The project's folder is found by its `go.mod`. */
function goSources(workspace: Workspace, image: Image, source: string, module: SourceFile | undefined): string[] {
  const listed = module
    ? workspace.list(posix.join(posix.dirname(module.path), source)).map(({ name }) => name)
    : ['main.go'];
  const paths = source.endsWith('.go')
    ? [source]
    : listed.filter((name) => /(?<!_test)\.go$/.test(name)).map((name) => `${source}/${name}`);
  // A file with a build constraint may be left out.
  return paths
    .map((path) => projectFile(workspace, image, path)?.text ?? '')
    .filter((text) => !text.includes('//go:build'));
}

function goProgram(call: Call, workspace: Workspace): string | undefined {
  const { command, image } = call;
  const [verb, source = '.', ...others] = command.operands.map(({ text }) => text);
  if (
    (verb !== 'build' && verb !== 'install') ||
    command.hasFlag('-C') ||
    !hasCgo(image) ||
    mayBeStatic(call, 'GOFLAGS', 'CGO_LDFLAGS', 'CC')
  )
    return undefined;
  const isFile = source.endsWith('.go');
  const moduleFile = projectFile(workspace, image, 'go.mod');
  const module = moduleFile?.text ?? '';
  const importsLibc = goSources(workspace, image, source, moduleFile).some((text) => GO_IMPORT_OF_LIBC.test(text));
  // A module may hold several programs, so its dependencies speak only for the one at its root.
  const isAtRoot = others.length === 0 && /^(?:\.\/?|[\w.]+\.go)$/.test(source);
  if (!importsLibc && !(isAtRoot && GO_MODULE_WITH_LIBC.test(module))) return undefined;
  const named =
    isAtRoot && !isFile ? (/^module[ \t]+(\S+?)(?:\/v\d+)?(?!\S)/m.exec(module)?.[1] ?? UNKNOWN_MARK) : source;
  const name = posix.basename(named).replace(/\.go$/, '');
  return verb === 'install' ? `/go/bin/${name}` : (command.valuesOf('-o')[0]?.text ?? name);
}

/** Rust links statically on Alpine. */
function rustProgram(call: Call): string | undefined {
  const { command, image } = call;
  const hasOtherTarget =
    command.hasFlag('--target', '--profile', '--manifest-path') || image.variable('CARGO_BUILD_TARGET');
  if (image.base.profile.libc !== 'glibc' || hasOtherTarget || mayBeStatic(call, 'RUSTFLAGS')) return undefined;
  if (mayHaveFile(image, '.cargo/config.toml', '.cargo/config')) return undefined;
  if (command.subcommand?.text === 'install' && command.hasFlag('--path') && !command.hasFlag('--root'))
    return '/usr/local/cargo/bin/*';
  return command.subcommand?.text === 'build'
    ? `target/${command.hasFlag('--release', '-r') ? 'release' : 'debug'}/*`
    : undefined;
}

function cProgram(call: Call): string | undefined {
  const args = call.command.args.map(({ text }) => text);
  const linksProgram = args.includes('-o') && !args.some((text) => /^-(?:c|E|S|shared|nostdlib)$/.test(text));
  return linksProgram && !mayBeStatic(call) ? args[args.indexOf('-o') + 1] : undefined;
}

function compiledBy(call: Call, workspace: Workspace): readonly [LinkedProgram['language'], string | undefined] {
  const { name } = call.command;
  if (name === 'go') return ['go', goProgram(call, workspace)];
  if (name === 'cargo') return ['rust', rustProgram(call)];
  return ['c', /^(?:gcc|g\+\+|cc|clang)$/.test(name) ? cProgram(call) : undefined];
}

export function isProgramAt(program: LinkedProgram, path: string): boolean {
  // Cargo keeps libraries and folders beside its programs.
  const isOtherOutput =
    program.path.endsWith('*') && /\.|^(?:build|deps|examples|incremental)$/.test(posix.basename(path));
  return !isOtherOutput && reach(program.path, path) === 'itself';
}

/** The copy that `cp`, `mv` or `install` makes of one of the programs. */
function movedBy({ command, image }: Call, programs: readonly LinkedProgram[]): LinkedProgram[] {
  const [from, to, ...others] = command.operands.map(({ text }) => resolvePath(image.workdir, text));
  if (from === undefined || to === undefined || others.length > 0) return [];
  const program = programs.findLast((each) => isProgramAt(each, from));
  return program ? [to, posix.join(to, posix.basename(from))].map((path) => ({ ...program, path })) : [];
}

/** `calls` are all the commands of a stage, in order. */
export function linkedPrograms(calls: readonly Call[], workspace: Workspace): LinkedProgram[] {
  // `go env -w` and `rustup default` change later builds in ways that are not followed.
  const isSetUp = calls.some(({ command: { name, subcommand } }) =>
    /^(?:go env|rustup default)$/.test(`${name} ${subcommand?.text ?? ''}`),
  );
  const programs: LinkedProgram[] = [];
  for (const call of isSetUp ? [] : calls) {
    if (call.outcome === 'expected') continue;
    if (/^(?:cp|mv|install)$/.test(call.command.name)) programs.push(...movedBy(call, programs));
    const [language, output] = compiledBy(call, workspace);
    const path = output === undefined ? undefined : resolvePath(call.image.workdir, output);
    if (path !== undefined && isExactPath(path.replace(/\*$/, ''))) programs.push({ path, language, call });
  }
  return programs;
}
