import type { BuildContext, Declared, Invocation, Runtime } from '../invocations/invocation';
import { compareText } from '../messages/compare';
import { fileSecretsOf, maskSecrets, maskValue } from '../rules/secrets/masking';
import type { Value } from '../source/value';
import { openRun } from './engine';
import { EXIT, failsForNoFiles } from './exit-codes';
import type { Host } from './host';
import type { LintOptions } from './options';
import { withInferredContext } from './plan/inferred-build';
import { isBuiltBy, makePlan } from './plan/plan';

/** Null is a value that is unknown. */
type Text = string | null;
type Texts = Readonly<Record<string, Text>>;
type Display = (path: string) => string;

export interface ListedContext {
  readonly kind: BuildContext['kind'];
  readonly value: Text;
  /** Present if no file declares it, and it was worked out from what the Dockerfile copies. */
  readonly inferred?: true;
}

/** A build as `dockerlint invocations` prints it. Paths are relative to the working directory. */
export interface ListedBuild {
  readonly kind: Invocation['kind'];
  readonly file: string;
  readonly files: readonly string[];
  readonly name: string;
  /** Null if it is inline, remote or unknown. */
  readonly dockerfile: Text;
  readonly inline: boolean;
  readonly context: ListedContext;
  /** Null for the last stage. */
  readonly target: Text;
  readonly args: Texts;
  readonly platforms: readonly Text[];
  readonly contexts: Readonly<Record<string, ListedContext>>;
  readonly labels: Texts;
  readonly secrets: readonly Text[];
  readonly ssh: readonly Text[];
  readonly runtime: object | undefined;
}

export interface ListedProblem {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export interface BuildList {
  readonly invocations: readonly ListedBuild[];
  /** Why a file or a build is not among them. */
  readonly problems: readonly ListedProblem[];
  readonly warnings: readonly string[];
  readonly exitCode: 0 | 3 | 4;
}

/** `name` is what the value is declared under, which may show that it is a credential. */
const masked = (text: string | undefined, name = ''): Text => (text === undefined ? null : maskValue(name, text));
const textOf = (value: Value | undefined): Text => masked(value?.exact);
const labelText = (value: Value, name: string): Text => masked(value.exact, name.replace(/\W/g, '_'));
const declaredText = (declared: Declared | undefined, name?: string): Text =>
  masked(declared?.value.exact ?? declared?.byDefault, name);

function recordOf<Item, Listed>(
  map: ReadonlyMap<string, Item>,
  list: (item: Item, name: string) => Listed,
): Record<string, Listed> {
  return Object.fromEntries([...map].map(([name, item]) => [name, list(item, name)]));
}

function listContext({ kind, value, isInferred }: BuildContext, display: Display): ListedContext {
  if (kind === 'unknown') return { kind, value: null };
  if (isInferred) return { kind, value: display(value), inferred: true };
  return { kind, value: kind === 'dir' || kind === 'tar' ? display(value) : masked(value) };
}

function listRuntime(runtime: Runtime): object {
  const { environment, ports, expose, labels, networks, secrets, healthcheck, entrypoint, command, init } = runtime;
  const optional = (value: Value | undefined): Text | undefined => value && textOf(value);
  return {
    // The values are the container's business, and often its secrets.
    environment: [...environment.keys()],
    ports: ports.map(({ target, published, protocol }) => ({ target, published, protocol })),
    expose,
    labels: recordOf(labels, labelText),
    networks,
    secrets,
    healthcheck,
    entrypoint: entrypoint?.map(textOf),
    command: command?.map(textOf),
    user: optional(runtime.user),
    workingDir: optional(runtime.workingDir),
    stopSignal: optional(runtime.stopSignal),
    init,
  };
}

function listBuild(invocation: Invocation, display: Display): ListedBuild {
  const { kind, file, files, name, dockerfile, context, target, args, contexts, labels, runtime } = invocation;
  return {
    kind,
    file: display(file),
    files: files.map(display),
    name,
    dockerfile: dockerfile.kind === 'file' ? display(dockerfile.path) : null,
    inline: dockerfile.kind === 'inline',
    context: listContext(context, display),
    target: declaredText(target),
    args: recordOf(args, declaredText),
    platforms: invocation.platforms.map(textOf),
    contexts: recordOf(contexts, (named) => listContext(named, display)),
    labels: recordOf(labels, labelText),
    secrets: invocation.secrets.map(textOf),
    ssh: invocation.ssh.map(textOf),
    runtime: runtime && listRuntime(runtime),
  };
}

/** The builds that a lint with these options is about, also those whose Dockerfile is missing or remote. */
export async function listBuilds(host: Host, options: LintOptions): Promise<BuildList> {
  const run = await openRun(host, options);
  const { jobs, builds, selectedBuildFiles: selected } = await makePlan(run, { workspace: run.workspace });
  const display: Display = (path) => run.project.toDisplayPath(path);
  const declared = [...builds.chosen].filter((invocation) => isBuiltBy(invocation, selected));
  const invocations = [...new Set([...declared, ...jobs.flatMap(({ chosen }) => chosen)])];
  const problems = builds.problems.filter(({ at }) => selected.has(at.file.path));
  const verdict = problems.some(({ kind }) => kind !== 'unresolved') ? EXIT.syntax : EXIT.clean;
  return {
    invocations: invocations
      .sort((left, right) => compareText(left.file, right.file))
      .map((invocation) => listBuild(withInferredContext(invocation, run.workspace), display)),
    problems: problems.map(({ at: { file, span }, message }) => ({
      file: display(file.path),
      line: file.lineAt(span.start),
      message: maskSecrets(message, fileSecretsOf(file).findRepeats(message)),
    })),
    warnings: [...run.warnings],
    exitCode: failsForNoFiles(jobs.length + selected.size, options) ? EXIT.noFiles : verdict,
  };
}
