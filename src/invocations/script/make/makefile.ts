import { LIMITS, type Quota } from '../../../source/limits';
import type { MappedText } from '../../../source/mapped-text';
import type { Location, SourceFile } from '../../../source/source-file';
import { UNKNOWN_MARK, valueOf } from '../../../source/value';
import { loadSource } from '../../../workspace/load-source';
import type { Workspace } from '../../../workspace/workspace';
import { absolutePath, inProject, onMachine, WHOLE_PROJECT } from '../../commands/checkout';
import { logicalLines, textOf } from '../../commands/lines';
import { Conditionals } from './conditionals';
import { escaped, expand, splitOutsideBrackets } from './expand';
import { wordsOf } from './functions';
import { type Assignment, MakeVariables, parseAssignment } from './variables';

export interface Rule {
  readonly targets: readonly string[];
  /** Of `targets: pattern: prerequisites`. */
  readonly pattern: string | undefined;
  readonly prerequisites: readonly string[];
  /** Of `target: NAME = value`. */
  readonly assignment: Assignment | undefined;
  readonly recipe: { readonly line: MappedText; readonly isSure: boolean }[];
  readonly at: Location;
}

/** A line that is no part of a recipe, as Make reads it. */
function statementOf({ text }: MappedText): string {
  const joined = text
    .split('\\\n')
    .map((part) => part.trim())
    .join(' ');
  return joined.replace(/(?<!\\)#.*/s, '').trim();
}

/** The variables and rules of a Makefile, with those of the local files that it includes. */
export class Makefile {
  readonly variables: MakeVariables;
  readonly rules: Rule[] = [];
  readonly files: SourceFile[] = [];
  #exportsAll = false;

  /** `folder` is the workspace path in which Make runs. */
  constructor(
    private readonly workspace: Workspace,
    file: SourceFile,
    folder: string,
    quota: Quota,
  ) {
    const { shape } = onMachine(folder);
    const lookup = (name: string): string | undefined => {
      if (name === 'MAKEFILE_LIST') return escaped(this.files.map(({ path }) => onMachine(path).shape).join(' '));
      return name === 'CURDIR' || name === 'PWD' ? escaped(shape) : undefined;
    };
    this.variables = new MakeVariables({ lookup, folder: shape, quota, depth: 0 });
    this.#read(file, 0);
    if (this.#exportsAll) for (const name of this.variables.names) this.variables.exported.add(name);
  }

  #read(file: SourceFile, depth: number): void {
    this.files.push(file);
    const { expansion } = this.variables;
    const conditionals = new Conditionals();
    const lines = logicalLines(textOf(file)).values();
    let rule: Rule | undefined;
    for (const line of lines) {
      expansion.quota.spend(1);
      const isSure = conditionals.holds === true;
      if (rule && line.text.startsWith('\t')) {
        if (conditionals.holds !== false) rule.recipe.push({ line, isSure });
        continue;
      }
      const statement = statementOf(line);
      if (statement === '' || conditionals.read(statement, expansion)) continue;
      const at = { file, span: line.span };
      const assignment = definitionOf(statement, at, lines) ?? parseAssignment(statement, at);
      if (conditionals.holds === false) continue;
      if (assignment) this.variables.assign(assignment, isSure);
      rule = assignment || this.#readDirective(statement, depth) ? undefined : this.#readRule(statement, line, at);
    }
  }

  #readDirective(statement: string, depth: number): boolean {
    const [, keyword, rest = ''] = /^(export|[-s]?include)(?:\s+(.*))?$/s.exec(statement) ?? [];
    if (keyword === undefined) return false;
    const { expansion, exported } = this.variables;
    this.#exportsAll ||= statement === 'export';
    for (const word of wordsOf(expand(rest, expansion))) {
      if (keyword === 'export') exported.add(word);
      else if (depth < LIMITS.includeDepth) this.#include(word, depth + 1);
    }
    return true;
  }

  /** An env file differs from one machine to the next, and its values are private. */
  #include(name: string, depth: number): void {
    const path = inProject(WHOLE_PROJECT, absolutePath(valueOf(this.variables.expansion.folder), valueOf(name)));
    const loaded = path === undefined || /\benv\b/i.test(path) ? undefined : loadSource(this.workspace, path);
    if (loaded?.kind === 'text' && !this.files.includes(loaded.file)) this.#read(loaded.file, depth);
  }

  #readRule(statement: string, line: MappedText, at: Location): Rule | undefined {
    const [head = '', ...parts] = splitOutsideBrackets(statement, ':');
    if (parts.length === 0) return undefined;
    const words = (text: string): string[] => wordsOf(expand(text, this.variables.expansion));
    const rest = parts.join(':').replace(/^:/, '').trim();
    const assignment = parseAssignment(rest, at);
    const [needs = '', inline] = assignment ? [] : splitOutsideBrackets(rest, ';');
    const [first = '', second] = splitOutsideBrackets(needs, ':');
    const rule: Rule = {
      targets: words(head),
      pattern: second === undefined ? undefined : (words(first)[0] ?? UNKNOWN_MARK),
      prerequisites: words(second ?? first).filter((word) => word !== '|'),
      assignment,
      recipe: inline === undefined ? [] : [{ line: line.slice(line.text.indexOf(';') + 1), isSure: true }],
      at,
    };
    this.rules.push(rule);
    return rule;
  }
}

/** Takes the lines of a `define … endef` from `lines`. */
function definitionOf(statement: string, at: Location, lines: Iterator<MappedText, undefined>): Assignment | undefined {
  const [, name, operator = '='] = /^(?:(?:export|override)\s+)*define\s+([^\s:=?+]+)\s*(\S+)?$/.exec(statement) ?? [];
  if (name === undefined) return undefined;
  const body: MappedText[] = [];
  for (let line = lines.next().value; line && !/^\s*endef\b/.test(line.text); line = lines.next().value)
    body.push(line);
  const span = { start: at.span.start, end: (body.at(-1) ?? at).span.end };
  return { name, operator, text: body.map(({ text }) => text).join('\n'), isExported: false, at: { ...at, span } };
}
