import { classifyContext } from '../../invocations/build-context';
import type { BuildContext, Declared, Invocation } from '../../invocations/invocation';
import { standaloneInvocation } from '../../invocations/standalone';
import { UserError } from '../../messages/user-error';
import { UNKNOWN, valueOf } from '../../source/value';
import type { LintOptions } from '../options';
import type { LintRun } from '../run';

/** A context or a stage describes a whole build, which then takes the place of those in Bake and Compose files. */
export function ignoresBuildFiles({ standalone, context, buildTarget }: LintOptions): boolean {
  return standalone === true || context !== undefined || buildTarget !== undefined;
}

export function checkBuildChoices(options: LintOptions): void {
  const { targets, services, files, overrides } = options;
  const flags = { '--target': targets, '--service': services, '--file': files, '--set': overrides };
  const flag = Object.entries(flags).find(([, values]) => values?.length)?.[0];
  if (!ignoresBuildFiles(options) || flag === undefined) return;
  throw new UserError(
    `${flag} needs the Bake and Compose files that --standalone, --context and --build-target ignore.`,
  );
}

/** `--build-arg` and `--platform` hold for every build, as with `docker compose build`. */
export function withBuildFlags(invocation: Invocation, { buildArgs = {}, platforms = [] }: LintOptions): Invocation {
  const args = Object.entries(buildArgs).map(([name, text]): [string, Declared] => [
    name,
    { value: text === null ? UNKNOWN : valueOf(text), at: undefined },
  ]);
  if (args.length + platforms.length === 0) return invocation;
  return {
    ...invocation,
    args: new Map([...invocation.args, ...args]),
    platforms: platforms.length > 0 ? platforms.map((platform) => valueOf(platform)) : invocation.platforms,
  };
}

/** For an excerpt of a project, in which a folder may hold more than it shows. */
export function withUnknownFolders(invocation: Invocation): Invocation {
  const hide = (context: BuildContext): BuildContext =>
    context.kind === 'dir' ? { ...context, kind: 'unknown' } : context;
  const contexts = [...invocation.contexts].map(([name, context]) => [name, hide(context)] as const);
  return { ...invocation, context: hide(invocation.context), contexts: new Map(contexts) };
}

function contextOf({ project, workspace }: LintRun, typed: string): Invocation['context'] {
  const context = classifyContext(valueOf(typed), '.');
  if (context.kind !== 'dir') return context;
  const path = project.toWorkspacePath(typed);
  if (workspace.kindOf(path) !== 'folder') throw new UserError(`--context: ${typed} is not a folder.`);
  return { kind: 'dir', value: path };
}

/** The build of a Dockerfile on its own, as far as the flags describe it. */
export function buildFromFlags(run: LintRun, path: string): Invocation {
  const { context, buildTarget } = run.options;
  return {
    ...withBuildFlags(standaloneInvocation(path), run.options),
    ...(context !== undefined && { context: contextOf(run, context) }),
    ...(buildTarget !== undefined && { target: { value: valueOf(buildTarget), at: undefined } }),
  };
}
