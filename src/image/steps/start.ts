// What a container starts: its entrypoint with its command, and its health check. Each comes from the Compose service if
// that sets it, else from the Dockerfile, else from the base image.
import type { Runtime, RuntimeCommand } from '../../invocations/invocation';
import { shippedSteps } from '../../model/image';
import { type BuildModel, isStep, type Step } from '../../model/model';
import { type CommandStep, runOf } from '../../model/runs';
import type { Command } from '../../shell/command';
import { traceArguments, traceScript } from '../../shell/execution';
import { parseScript } from '../../shell/script';
import type { MappedText } from '../../source/mapped-text';
import * as posix from '../../source/posix-path';
import { UNKNOWN, UNKNOWN_MARK } from '../../source/value';
import { unpackInto } from '../effects/effect-rule';
import type { Cause } from '../fact';
import { resolvePath } from '../files/path-patterns';
import { type Image, withEffects } from '../image';
import { type Launch, shellOf, withCalls } from '../launch';
import { hasProgram } from '../profiles/profile';
import { followCommands } from './calls';
import { hasUnknownPath } from './run-step';

/** A command line in either kind of file. */
interface Line extends Pick<Launch, 'keyword' | 'at' | 'step' | 'shell'> {
  /** Undefined in shell form. */
  readonly words: readonly MappedText[] | undefined;
  readonly commands: readonly Command[];
}

/** They start their arguments, and do nothing else. */
const INIT = /^(?:tini(?:-static)?|dumb-init|catatonit)$/;
/** The official images' entrypoints end by starting their arguments, if those name a program. */
const HANDS_OVER = /(?:^|\/)(?:docker-(?:php-)?entrypoint(?:\.sh)?|__cacert_entrypoint\.sh)$/;

const anyValue = (): typeof UNKNOWN => UNKNOWN;

function lineOfStep(model: BuildModel, step: CommandStep | undefined): Line | undefined {
  const command = step?.instruction.command;
  if (step === undefined || command === undefined) return undefined;
  const { kind, keyword } = step.instruction;
  const at = { file: model.dockerfile.file, span: keyword.span };
  const { commands, script } = runOf(model, step);
  // A misspelt array runs as a script, which another rule explains.
  const isRead = command.form === 'exec' || (script?.errors.length === 0 && !command.script.text.startsWith('['));
  const words = command.form === 'exec' ? command.words : undefined;
  return { keyword: kind, at, step, shell: shellOf(step), words, commands: isRead ? commands : [] };
}

function lineOfService(keyword: string, written: RuntimeCommand | undefined, shell: string): Line | undefined {
  if (written === undefined) return undefined;
  const words = written.words();
  const script = written.isScript && words[0] ? parseScript(words[0]) : undefined;
  const line = { keyword, at: written.at, step: undefined };
  if (script === undefined)
    return { ...line, shell: undefined, words, commands: traceArguments(words, anyValue).commands };
  const commands = script.errors.length > 0 ? [] : traceScript(script, anyValue).commands;
  return { ...line, shell: { program: shell, word: undefined }, words: undefined, commands };
}

function startsItsArguments(words: readonly string[]): boolean {
  const [program, ...flags] = words;
  return program === undefined || (INIT.test(posix.basename(program)) && flags.every((flag) => flag.startsWith('-')));
}

function namesProgram({ words }: Line, { base }: Image): boolean {
  const name = posix.basename(words?.[0]?.text ?? 'sh');
  return name.endsWith('.sh') || hasProgram(base.profile, name) !== 'unknown';
}

/** The command is a program of its own only if the entrypoint starts it. */
function isStarted(command: Line, entrypoint: Line | undefined, image: Image): boolean {
  if (entrypoint) return entrypoint.words !== undefined && startsItsArguments(entrypoint.words.map(({ text }) => text));
  const inherited = image.base.profile.entrypoint;
  if (inherited === undefined) return false;
  const handsOver = inherited.length === 1 && HANDS_OVER.test(inherited[0] ?? '');
  return (
    startsItsArguments(inherited) ||
    (handsOver && namesProgram(command, image)) ||
    (image.base.profile.shell === 'none' && command.shell !== undefined)
  );
}

/** What an init such as tini starts in turn. */
function behindInit(line: Line): Line[] {
  const [program, ...rest] = line.words ?? [];
  const at = rest.findIndex(({ text }) => !text.startsWith('-'));
  const isPlain = rest.slice(0, at).every(({ text }) => /^(?:--|-[gsvw]+)$/.test(text));
  if (!INIT.test(posix.basename(program?.text ?? '')) || at === -1 || !isPlain) return [];
  return [{ ...line, commands: traceArguments(rest.slice(at), anyValue).commands }];
}

function asRunBy(runtime: Runtime, image: Image, cause: Cause): Image {
  const mounts = runtime.mounts.map(({ shape }) => unpackInto(resolvePath('/', shape)));
  return {
    ...withEffects(image, mounts, cause),
    user: runtime.user ? { name: undefined, cause } : image.user,
    workdir: runtime.workingDir
      ? resolvePath('/', runtime.workingDir.isPrivate ? UNKNOWN_MARK : runtime.workingDir.shape)
      : image.workdir,
    variable: (name) => (runtime.environment.has(name) ? UNKNOWN : image.variable(name)),
  };
}

function launch({ commands, ...line }: Line, built: Image, runtime: Runtime | undefined): Launch {
  const { keyword, at, step, shell } = line;
  const place = { ...at, step };
  const image = runtime ? asRunBy(runtime, built, place) : built;
  const isPathUnknown =
    runtime?.environment.has('PATH') === true || (step !== undefined && shell !== undefined && hasUnknownPath(step));
  const followed = followCommands(commands, { image, place, hasUnknownPath: isPathUnknown, isAtStart: true });
  return withCalls({ keyword, at, step, shell, isSure: true }, followed);
}

export function startsOf(model: BuildModel, image: Image, runtime: Runtime | undefined): Launch[] {
  const steps = shippedSteps(model);
  const last = <Kind extends 'ENTRYPOINT' | 'CMD' | 'HEALTHCHECK'>(kind: Kind): (Step & Step<Kind>) | undefined =>
    steps.findLast((step) => isStep(step, kind));
  const [entrypointStep, commandStep] = [last('ENTRYPOINT'), last('CMD')];
  const shell = model.target?.final.shell?.words[0]?.text ?? '/bin/sh';
  const written = runtime?.written;

  // A new entrypoint drops the command that it inherits.
  const isDropped =
    written?.entrypoint !== undefined || (entrypointStep?.stage?.index ?? 0) > (commandStep?.stage?.index ?? 0);
  const entrypoint = lineOfService('entrypoint', written?.entrypoint, shell) ?? lineOfStep(model, entrypointStep);
  const command =
    lineOfService('command', written?.command, shell) ?? lineOfStep(model, isDropped ? undefined : commandStep);
  const healthcheck = runtime?.healthcheck
    ? lineOfService('healthcheck', written?.healthcheck, shell)
    : lineOfStep(model, last('HEALTHCHECK'));

  const lines = [entrypoint, command && isStarted(command, entrypoint, image) ? command : undefined, healthcheck];
  return lines.flatMap((line) => (line ? [line, ...behindInit(line)] : [])).map((line) => launch(line, image, runtime));
}
