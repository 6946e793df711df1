// Renames a stage or a variable in its Dockerfile, and in each build file that names it. It refuses a rename that would
// change what any build does.
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { UserError } from '../../messages/user-error';
import { code } from '../../messages/wording';
import { isPredefinedArg } from '../../model/predefined';
import { buildsOfFile } from '../../pipeline/analysis/declared-builds';
import type { LintRun } from '../../pipeline/run';
import { dockerfileKey } from '../../pipeline/plan/project-builds';
import { cached } from '../../source/memoize';
import type { Location } from '../../source/source-file';
import type { ProjectFile } from '../project/editor-project';
import { placeKey, settingsIn } from './build-settings';
import { mentionsOf } from './names';
import { dockerfileOf, type NamedSymbol } from './symbol';

const VALID_NAME = { stage: /^[a-z][a-z\d_.-]*$/, variable: /^[a-z_]\w*$/i };

/** Only what the Dockerfile itself declares: `$HOME` and `TARGETARCH` have their names from elsewhere. */
export function canRename({ kind, name, definitions }: NamedSymbol): boolean {
  return definitions.length > 0 && (kind === 'stage' || !isPredefinedArg(name));
}

function refusal({ file, span }: Location, cause: string): UserError {
  return new UserError(`${file.path}:${file.lineAt(span.start)} ${cause}, so it cannot be renamed from here.`);
}

/** A YAML anchor or an inherited Bake target may give one setting to the builds of several Dockerfiles. */
async function checkSettings(run: LintRun, { path }: ProjectFile, { settings }: NamedSymbol): Promise<void> {
  const computed = settings.find(({ isSpelledOut }) => !isSpelledOut);
  if (computed) throw refusal(computed.at, 'sets this name through a variable');
  if (settings.length === 0) return;
  const places = new Set(settings.map(({ at }) => placeKey(at)));
  const builds = await buildsOfFile({ ...run, paths: [...new Set(settings.map(({ at }) => at.file.path))] });
  const shared = builds
    .filter(({ invocation }) => dockerfileKey(invocation, run.workspace) !== path)
    .flatMap(({ invocation }) => settingsIn(invocation))
    .find(({ at }) => places.has(placeKey(at)));
  if (shared) throw refusal(shared.at, 'gives this name to another Dockerfile too');
}

/** Throws a `UserError` that says why not. */
export async function rename(
  run: LintRun,
  file: ProjectFile,
  symbol: NamedSymbol,
  newName: string,
): Promise<WorkspaceEdit> {
  const { kind, name, mentions, settings } = symbol;
  if (!VALID_NAME[kind].test(newName)) throw new UserError(`${code(newName)} is not a valid name for a ${kind}.`);
  if (newName !== name && mentionsOf(dockerfileOf(file), { kind, name: newName }).length > 0)
    throw new UserError(`This file already has a ${kind} ${code(newName)}.`);
  await checkSettings(run, file, symbol);
  const changes = new Map<string, TextEdit[]>();
  for (const place of [...mentions, ...settings.map(({ at }) => at)]) {
    const { uri, range } = file.project.locate(place);
    cached(changes, uri, () => []).push({ range, newText: newName });
  }
  return { changes: Object.fromEntries(changes) };
}
