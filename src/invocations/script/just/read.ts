import { LIMITS } from '../../../source/limits';
import type { MappedText } from '../../../source/mapped-text';
import type { SourceFile } from '../../../source/source-file';
import { spanning } from '../../../source/span';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../../source/value';
import { ancestorsOf } from '../../../workspace/paths';
import type { Workspace } from '../../../workspace/workspace';
import { absolutePath } from '../../commands/checkout';
import type { Collector } from '../../commands/collector';
import { replaced } from '../../commands/fill';
import { logicalLines, outlineOf, textOf } from '../../commands/lines';
import { newQuota, plainSite, type Site } from '../../commands/site';
import { readFromBestFolder } from '../../commands/start-folder';
import { joinLines, readLines, withoutPrefix } from '../recipes';
import { evaluate } from './expressions';
import { type Justfile, parseJustfile, type Recipe, type Variable } from './justfile';

type Lookup = (name: string) => string;

/** A parameter's default may use the variable that the parameter hides. */
function lookupIn(variables: ReadonlyMap<string, Variable>, outer: Lookup, { quota }: Site): Lookup {
  const open = new Set<string>();
  const lookup: Lookup = (name) => {
    const variable = variables.get(name);
    if (variable === undefined || open.has(name)) return outer(name);
    if (variable.expression === undefined || open.size >= LIMITS.includeDepth) return UNKNOWN_MARK;
    open.add(name);
    const value = evaluate(variable.expression, lookup);
    open.delete(name);
    quota.spend(1 + variable.expression.length / 16);
    quota.spendOnText(value.length);
    return value;
  };
  return lookup;
}

function interpolated(line: MappedText, lookup: Lookup): MappedText {
  return replaced(line, /\{\{\{\{|\{\{((?:(?!\{\{)[^]){0,1000}?)\}\}/g, ([, expression]) =>
    expression === undefined ? '{{' : evaluate(expression, lookup),
  );
}

function folderOf({ attributes }: Recipe, { settings }: Justfile, { folder }: Site, lookup: Lookup): Value {
  if (attributes.includes('no-cd')) return UNKNOWN;
  const own = /working-directory[:(]\s*("[^"]*"|'[^']*')/.exec(attributes)?.[1];
  return [settings.get('working-directory'), own].reduce(
    (from, path) => (path === undefined ? from : absolutePath(from, valueOf(evaluate(path, lookup)))),
    folder,
  );
}

function readRecipe(recipe: Recipe, justfile: Justfile, start: Site, collector: Collector): void {
  const builtIn: Lookup = (name) => (/^justfile_dir(?:ectory)?\(\)$/.test(name) ? start.folder.shape : UNKNOWN_MARK);
  const lookup = lookupIn(recipe.parameters, lookupIn(justfile.variables, builtIn, start), start);
  const lines = recipe.body.map((line) => interpolated(line, lookup).trim());
  start.quota.spend(lines.length);
  const shebang = lines[0]?.text.startsWith('#!') ? lines[0].text : undefined;
  if (!/\b(?:ba|da|k|z)?sh\b/.test(shebang ?? justfile.settings.get('shell') ?? 'sh')) return;
  const all = new Map([...justfile.variables, ...recipe.parameters]);
  start.quota.spend(all.size);
  const exported = [...all].filter(([, { isExported }]) => isExported || justfile.settings.get('export') === 'true');
  const site: Site = {
    ...start,
    name: recipe.name,
    folder: folderOf(recipe, justfile, start, lookup),
    environment: new Map(exported.map(([name]) => [name, valueOf(lookup(name))])),
    definitionOf: (name) => all.get(name)?.at,
    followsChanges: recipe.hasDependencies,
  };
  const isOneScript = shebang !== undefined || recipe.attributes.includes('[script');
  readLines(isOneScript ? [joinLines(lines)] : lines.map(withoutPrefix), site, collector);
}

/** A justfile is run in its own folder. A `.just` file may also be imported from above. */
export function readJustfile(workspace: Workspace, file: SourceFile, collector: Collector): void {
  const lines = logicalLines(textOf(file));
  newQuota().spend(lines.length);
  const justfile = parseJustfile(file, lines);
  const spans = justfile.recipes.map(({ at, body }) => spanning(at.span, (body.at(-1) ?? at).span));
  collector.outlines.add(file, outlineOf(lines, spans));
  const folders = ancestorsOf(file.path).slice(0, file.path.endsWith('.just') ? undefined : 1);
  readFromBestFolder(workspace, { folders, prefersFirst: false }, collector, (folder, attempt) => {
    const site = plainSite(workspace, file, '', folder);
    for (const recipe of justfile.recipes) readRecipe(recipe, justfile, site, attempt);
  });
}
