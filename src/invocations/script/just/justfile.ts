import type { MappedText } from '../../../source/mapped-text';
import type { Location, SourceFile } from '../../../source/source-file';

export interface Variable {
  /** Undefined for a parameter that has no default. */
  readonly expression: string | undefined;
  readonly isExported: boolean;
  readonly at: Location;
}

export interface Recipe {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, Variable>;
  readonly hasDependencies: boolean;
  /** The lines such as `[no-cd]` above it. */
  readonly attributes: string;
  readonly at: Location;
  readonly body: MappedText[];
}

export interface Justfile {
  readonly variables: ReadonlyMap<string, Variable>;
  /** What follows each `set NAME`, without the `:=`. */
  readonly settings: ReadonlyMap<string, string>;
  readonly recipes: readonly Recipe[];
}

const SETTING = /^set\s+([\w-]+)\s*(?::=(.*))?$/s;
const ASSIGNMENT = /^(export\s+)?([\w-]+)\s*:=(.*)$/s;
const HEADER = /^@?([\w-]+)((?:\s(?:"[^"]*"|'[^']*'|[^:"'])*)?):(?!=)(.*)$/s;
const PARAMETER = /([+*]?)(\$?)([\w-]+)(?:=("[^"]*"|'[^']*'|\((?:[^()]|\([^()]*\))*\)|\S+))?/g;

function parametersOf(text: string, at: Location): Map<string, Variable> {
  return new Map(
    [...text.matchAll(PARAMETER)].map(([, variadic, dollar, name = '', fallback]) => {
      const isLeftOpen = variadic !== '' || /^(?:""|'')$/.test(fallback ?? '');
      return [name, { expression: isLeftOpen ? undefined : fallback, isExported: dollar !== '', at }];
    }),
  );
}

function withoutComment(line: string): string {
  return line.replace(/("[^"]*"|'[^']*')|#.*/gs, '$1').trim();
}

export function parseJustfile(file: SourceFile, lines: readonly MappedText[]): Justfile {
  const variables = new Map<string, Variable>();
  const settings = new Map<string, string>();
  const recipes: Recipe[] = [];
  let body: MappedText[] | undefined;
  let attributes = '';
  for (const line of lines) {
    if (/^\s/.test(line.text)) {
      body?.push(line);
      continue;
    }
    const text = withoutComment(line.text);
    const at = { file, span: line.span };
    const [, setting, value = 'true'] = SETTING.exec(text) ?? [];
    const [, exported, variable, expression] = ASSIGNMENT.exec(text) ?? [];
    const [, name, parameters = '', dependencies = ''] = HEADER.exec(text) ?? [];
    body = undefined;
    if (setting !== undefined) settings.set(setting, value.trim());
    else if (variable !== undefined) variables.set(variable, { expression, isExported: exported !== undefined, at });
    else if (name !== undefined) {
      body = [];
      const hasDependencies = dependencies.trim() !== '';
      recipes.push({ name, parameters: parametersOf(parameters, at), hasDependencies, attributes, at, body });
    }
    attributes = text === '' || text.startsWith('[') ? attributes + text : '';
  }
  return { variables, settings, recipes };
}
