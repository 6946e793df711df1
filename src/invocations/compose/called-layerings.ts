// The stacks of Compose files that a workflow, a script, the config, `--file` or `COMPOSE_FILE` names.
import { uniqueBy } from '../../source/group-by';
import { LIMITS } from '../../source/limits';
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import type { Value } from '../../source/value';
import { loadSource } from '../../workspace/load-source';
import { ancestorsOf, resolveFrom } from '../../workspace/paths';
import { readEnvFiles } from '../env-file';
import type { Variables } from '../interpolate';
import { plainCall, type ToolCall, variablesUsedBy } from '../tool-call';
import { defaultFileIn, defaultPairOf } from './file-names';
import type { Layering } from './layering';
import { loadProject, type Sources } from './project';

/** The paths that `COMPOSE_FILE` lists for a run in `folder`. People on Windows separate them with `;`. */
function listedByVariable(folder: string, outer: Variables, { workspace, readsDotEnv }: Sources): string[] {
  const fromFile = readEnvFiles(workspace, readsDotEnv ? [posix.join(folder, '.env')] : [], outer);
  const textOf = (name: string): string | undefined => (outer(name) ?? fromFile.get(name))?.exact;
  const list = textOf('COMPOSE_FILE') ?? '';
  const separator = textOf('COMPOSE_PATH_SEPARATOR') ?? (list.includes(';') ? ';' : ':');
  return list.split(separator).flatMap((path) => (path ? resolveFrom(folder, path.replaceAll('\\', '/')) : []));
}

/** Empty if one of the files is not here: it may be written by an earlier step, and could change anything. */
function stackOf(call: ToolCall, sources: Sources): readonly SourceFile[] {
  const { workspace, given } = sources;
  const outer: Variables = (name) => given(name) ?? call.variables.get(name);
  const paths = call.files.length > 0 ? call.files : listedByVariable(call.folder, outer, sources);
  if (paths.length === 0) {
    const file = defaultFileIn(workspace, call.projectFolder ?? call.folder);
    return file ? (defaultPairOf(workspace, file, new Set()) ?? [file]) : [];
  }
  const files = paths
    .map((path) => loadSource(workspace, path))
    .flatMap((each) => (each.kind === 'text' ? each.file : []));
  return files.length === paths.length && !call.hasUnknownFiles ? files : [];
}

/** A call for each folder at or above these files in which `COMPOSE_FILE` is set. */
export function callsByVariable(paths: readonly string[], sources: Sources): ToolCall[] {
  const setsVariable = (folder: string): boolean => {
    const dotEnv = loadSource(sources.workspace, posix.join(folder, '.env'));
    return !!sources.given('COMPOSE_FILE') || (dotEnv.kind === 'text' && dotEnv.file.text.includes('COMPOSE_FILE'));
  };
  return [...new Set(paths.flatMap(ancestorsOf))]
    .filter((folder) => setsVariable(folder) && listedByVariable(folder, sources.given, sources).length > 0)
    .map((folder) => plainCall('compose', folder, []));
}

/** One for each different call. One that sets variables also counts without them, as a person would run it. */
export function calledLayerings(calls: readonly ToolCall[], sources: Sources): Layering[] {
  const candidates = calls.flatMap((call) => {
    const stack = stackOf(call, sources);
    const variables = variablesUsedBy(call, stack);
    const plain = { ...call, variables: new Map<string, Value>(), overrides: [], names: undefined };
    const isPlain = variables.size + call.overrides.length === 0;
    return [plain, ...(isPlain ? [] : [{ ...call, variables }])].map((each) => ({ call: each, stack }));
  });
  const distinct = uniqueBy(candidates, ({ stack, call: { variables, overrides, names, envFiles, projectFolder } }) => {
    const values = overrides.map(({ value }) => value);
    return JSON.stringify([stack.map(({ path }) => path), [...variables], values, names, envFiles, projectFolder]);
  });
  return distinct.slice(0, LIMITS.callVariants).flatMap(({ call, stack: [first, ...rest] }): Layering[] => {
    if (!first) return [];
    const { envFiles, projectFolder, variables } = call;
    const given: Variables = (name) => sources.given(name) ?? variables.get(name);
    const project = loadProject([first, ...rest], { ...sources, given, envFiles, projectFolder });
    return [{ file: rest.at(-1) ?? first, project, role: rest.length > 0 ? 'overlay' : 'whole', call }];
  });
}
