// Completes a `target` with the stages of the build's Dockerfile, and a build arg with its ARGs.
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import { declarationsOf } from '../../model/declarations';
import type { BuildModel } from '../../model/model';
import { isPredefinedArg } from '../../model/predefined';
import type { LintRun } from '../../pipeline/run';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { simpleCache } from '../../workspace/cache/simple-cache';
import { overlayWorkspace } from '../../workspace/overlay';
import { kindOfFile, type ModelledBuild, modelledBuilds } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';

/** What is being typed. */
interface Draft {
  readonly wants: 'stage' | 'arg';
  /** The setting so far, which may well keep the file from parsing. */
  readonly setting: Span;
}

// Each is matched against the line up to the word under the cursor.
const TARGET = /(?:--target[= ]|(?<![\w-])"?target"?\s*[:=]\s*)["']?$/;
const ARG_FLAG = /--build-arg[= ]["']?$/;
const ARG_IN_BRACES = /(?<=\bargs"?\s*[:=]\s*[{[](?:[^\]}]*,)?\s*)["']?$/;
const ARG_ON_ITS_LINE = /^\s*(?:- +)?["']?$/;
const ARGS_KEY = /^\s*"?(?:args|build-args|buildArgs)"?\s*[:=]/;
/** Longer than any line that a person types. */
const MAX_LINE_LENGTH = 1000;

/** The nearest line above that is indented less. A YAML list may stand right below its key. */
function parentLine(file: SourceFile, line: number, before: string): string {
  const indent = before.search(/\S|$/) + (before.includes('- ') ? 1 : 0);
  for (let above = line - 1; above >= 1; above--) {
    const text = file.lineText(above);
    if (/^\s*[^\s#-]/.test(text) && text.search(/\S/) < indent) return text;
  }
  return '';
}

function draftAt(file: SourceFile, word: Span, isCompose: boolean): Draft | undefined {
  const line = file.lineAt(word.start);
  const { start, end } = file.lineSpan(line);
  const before = file.text.slice(start, word.start);
  const from = (match: RegExpExecArray): Span => ({
    start: start + match.index,
    end: word.end + (/["']/.test(file.text.charAt(word.end)) ? 1 : 0),
  });
  const target = TARGET.exec(before);
  const parent = parentLine(file, line, before);
  // Compose's volumes, ports and secrets have a `target` too.
  if (target)
    return isCompose && !/\bbuild:/.test(parent + before) ? undefined : { wants: 'stage', setting: from(target) };
  const arg = ARG_FLAG.exec(before) ?? ARG_IN_BRACES.exec(before);
  if (arg) return { wants: 'arg', setting: from(arg) };
  return ARG_ON_ITS_LINE.test(before) && ARGS_KEY.test(parent) ? { wants: 'arg', setting: { start, end } } : undefined;
}

/** The builds whose declaration starts last before the cursor, once the half-typed setting is blanked out. */
async function buildsAround(
  run: LintRun,
  { document, path }: ProjectFile,
  { start, end }: Span,
): Promise<ModelledBuild[]> {
  const { text } = document.source;
  const blanked = text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
  const { workspace } = simpleCache(overlayWorkspace(run.workspace, new Map([[path, blanked]])));
  const startOf = ({ invocation: { at } }: ModelledBuild): number =>
    at?.file.path === path && at.span.start <= start ? at.span.start : -1;
  const builds = await modelledBuilds({ ...run, workspace });
  const nearest = builds.reduce((latest, build) => Math.max(latest, startOf(build)), -1);
  return builds.filter((build) => startOf(build) === nearest);
}

function argsOf(model: BuildModel): string[] {
  return [...declarationsOf(model)]
    .filter(([name, all]) => !isPredefinedArg(name) && all.some(({ step }) => step.instruction.kind === 'ARG'))
    .map(([name]) => name);
}

function wordAround(file: SourceFile, offset: number): Span | undefined {
  const { start, end } = file.lineSpan(file.lineAt(offset));
  if (end - start > MAX_LINE_LENGTH) return undefined;
  const before = /(?:\w[\w.-]*)?$/.exec(file.text.slice(start, offset))?.[0] ?? '';
  const after = /^[\w.-]*/.exec(file.text.slice(offset, end))?.[0] ?? '';
  return { start: offset - before.length, end: offset + after.length };
}

export async function completeInBuildFile(run: LintRun, file: ProjectFile, offset: number): Promise<CompletionItem[]> {
  const { document, path } = file;
  const kind = kindOfFile(run, path);
  const word = wordAround(document.source, offset);
  const draft = kind && word && draftAt(document.source, word, kind === 'compose');
  if (!draft) return [];
  const isStage = draft.wants === 'stage';
  const offers = (await buildsAround(run, file, draft.setting)).flatMap(({ invocation, model }) => {
    const names = isStage
      ? model.stages.flatMap(({ name }) => name ?? [])
      : argsOf(model).filter((name) => !invocation.args.has(name));
    return names.map((name) => [name, model.dockerfile.file.path] as const);
  });
  return [...new Map(offers)].map(([label, dockerfile]) => ({
    label,
    kind: isStage ? CompletionItemKind.Module : CompletionItemKind.Variable,
    detail: `${isStage ? 'Stage' : 'ARG'} of ${dockerfile}`,
    textEdit: { range: document.rangeOf(word), newText: label },
  }));
}
