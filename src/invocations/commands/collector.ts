/**
 * Gathers the builds of a workflow, a Makefile or a script. A source hands it the command lines that it finds, each with
 * the site where it runs, and gets builds and runs of Bake and Compose.
 */
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { parseScript } from '../../shell/script';
import { LIMITS, Quota } from '../../source/limits';
import type { MappedText } from '../../source/mapped-text';
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Value } from '../../source/value';
import type { BuildKind } from '../build-kind';
import type { Invocation } from '../invocation';
import type { ToolCall } from '../tool-call';
import { readBuildCommand } from './build-command';
import type { Outlines } from './outlines';
import { placementOf } from './placement';
import { settingsOf } from './settings';
import { ShellState } from './shell-state';
import type { Site } from './site';
import { readBakeCommand, readComposeCommand, toToolCall, type WrittenCall } from './tool-calls';
import { toolUseOf } from './tools';
import { type Shell, walkCommand, walkScript } from './walk';
import type { WrittenBuild } from './written-build';

/** A piece of a script, mapped to the file in which it is written. */
export interface ScriptText {
  readonly file: SourceFile;
  readonly text: MappedText;
}

/** A script's tree takes time and memory by its words, so they are counted before it is parsed. */
function checkWordLimit(text: string): void {
  if (text.length <= LIMITS.scriptWords) return;
  const quota = new Quota(LIMITS.scriptWords, `A shell script has more than ${LIMITS.scriptWords} words.`);
  for (const word = /[^\s;&|$]+|\S/g; word.test(text);) quota.spend(1);
}

/** A text may be read once for each folder, or for each run of a matrix. */
export const scriptOf = memoize((text: MappedText) => {
  checkWordLimit(text.text);
  return parseScript(text);
});

const IN_DOUBT = { context: { kind: 'unknown', value: '' }, dockerfile: { kind: 'unknown' } } as const;

/** What a build holds is copied and compared later on, so it counts as work. */
function spendOnValues(values: readonly Value[], { quota }: Site): void {
  quota.spend(values.length / 2);
  for (const { shape } of values) quota.spendOnText(shape.length);
}

export class Collector {
  /** Those that are in doubt have an unknown Dockerfile. */
  readonly invocations: Invocation[] = [];
  readonly calls: ToolCall[] = [];

  constructor(
    readonly kind: BuildKind,
    readonly outlines: Outlines,
  ) {}

  /** Reads pieces that one shell runs in turn. Returns that shell as they leave it. */
  script(pieces: readonly ScriptText[], site: Site): ShellState {
    const state = new ShellState(site);
    for (const { file, text } of pieces) {
      site.quota.spendOnText(text.text.length);
      const script = scriptOf(text);
      this.outlines.addScript(file, script);
      walkScript(this.#shell(state, file), script);
      // Their items have places in this file.
      if (pieces.some((piece) => piece.file !== file)) state.arrays.clear();
    }
    return state;
  }

  /** Reads a program and its arguments, which no shell expands. */
  command(words: readonly Argument[], site: Site): ShellState {
    const state = new ShellState(site);
    walkCommand(this.#shell(state, site.file), words);
    return state;
  }

  build(build: WrittenBuild, site: Site): void {
    const { workspace, file, otherFiles, name } = site;
    const items = [build.args, build.contexts, build.labels, build.platforms, build.secrets, build.ssh, build.tags];
    site.quota.spend(10 + build.ownArgs.length + otherFiles.length / 8);
    spendOnValues(
      items.flat().map(({ value }) => value),
      site,
    );
    const found = placementOf(build, site);
    const isMissing = found?.dockerfile.kind === 'file' && workspace.kindOf(found.dockerfile.path) !== 'file';
    const { context, dockerfile } = found && !(isMissing && site.isConditional) ? found : IN_DOUBT;
    this.invocations.push({
      kind: this.kind,
      file: file.path,
      files: [...new Set([file.path, ...otherFiles])],
      name,
      at: build.at,
      isCommandLine: build.isCommandLine,
      dockerfile,
      context,
      ...settingsOf(build, site),
      mayGetMoreFiles: site.followsChanges && !build.isFromGit,
      runtime: undefined,
    });
  }

  call(written: WrittenCall | undefined, site: Site): void {
    const call = written && toToolCall(written, site);
    if (!call) return;
    spendOnValues([...call.variables.values(), ...call.overrides.map(({ value }) => value)], site);
    this.calls.push(call);
  }

  #shell(state: ShellState, file: SourceFile): Shell {
    return { state, file, listener: (command, siteOf) => this.#read(command, siteOf) };
  }

  #read(command: Command, siteOf: () => Site): void {
    const use = toolUseOf(command);
    if (!use) return;
    const { tool, args } = use;
    const site = siteOf();
    const lastWord = command.args[command.args.length - args.length - 1] ?? command.program;
    const at = { file: site.file, span: { start: command.program.span.start, end: lastWord.span.end } };
    if (tool === 'bake' || tool === 'compose') {
      this.call((tool === 'bake' ? readBakeCommand : readComposeCommand)(args, at), site);
      return;
    }
    const build = readBuildCommand(tool, args, command, at);
    if (build) this.build(build, site);
  }
}
