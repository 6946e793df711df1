import { groupBy } from '../../../source/group-by';
import { basename, dirname } from '../../../source/posix-path';
import type { SourceFile } from '../../../source/source-file';
import { spanning } from '../../../source/span';
import { UNKNOWN_MARK, valueOf } from '../../../source/value';
import { ancestorsOf } from '../../../workspace/paths';
import type { Workspace } from '../../../workspace/workspace';
import type { Collector } from '../../commands/collector';
import { logicalLines, outlineOf, textOf } from '../../commands/lines';
import { plainSite, type Site } from '../../commands/site';
import { readFromBestFolder } from '../../commands/start-folder';
import { joinLines, mayBuild, readLines, withoutPrefix } from '../recipes';
import { escaped, expand, expandMapped, withVariables } from './expand';
import { stemOf } from './functions';
import { Makefile, type Rule } from './makefile';
import { MakeVariables } from './variables';

/** `$@`, `$<` and `$*`. In a rule such as `image-%` they depend on what the user asks for. */
function automaticVariables({ pattern, prerequisites: [first = ''] }: Rule, target: string): Map<string, string> {
  const name = target.replace('%', UNKNOWN_MARK);
  const stem = (pattern === undefined ? undefined : stemOf(pattern, target)) ?? UNKNOWN_MARK;
  const values = Object.entries({ '@': name, '<': first.replace('%', () => stem), '*': stem });
  return new Map(
    values.flatMap(([sign, value]) => [
      [sign, escaped(value)],
      [`${sign}D`, value.includes(UNKNOWN_MARK) ? UNKNOWN_MARK : escaped(dirname(value))],
      [`${sign}F`, escaped(basename(value))],
    ]),
  );
}

class Recipes {
  readonly #rulesByTarget: ReadonlyMap<string, readonly { readonly rule: Rule }[]>;

  constructor(
    private readonly makefile: Makefile,
    private readonly site: Site,
    private readonly collector: Collector,
  ) {
    const named = makefile.rules.flatMap((rule) => {
      site.quota.spend(rule.targets.length);
      return rule.targets.map((target) => ({ target, rule }));
    });
    this.#rulesByTarget = groupBy(named, ({ target }) => target);
  }

  readAll(): void {
    for (const target of this.#rulesByTarget.keys()) {
      const variables = this.#variablesOf(target, this.makefile.variables);
      this.#read(target, target, variables);
      if (variables === this.makefile.variables) continue;
      // A target's own variables hold for its prerequisites too.
      for (const needed of this.#rulesOf(target).flatMap(({ prerequisites }) => prerequisites))
        this.#read(needed, target, this.#variablesOf(needed, variables));
    }
  }

  #rulesOf(target: string): Rule[] {
    const rules = (this.#rulesByTarget.get(target) ?? []).map(({ rule }) => rule);
    this.site.quota.spend((1 + rules.length) / 8);
    return rules;
  }

  #variablesOf(target: string, outer: MakeVariables): MakeVariables {
    const assignments = this.#rulesOf(target).flatMap(({ assignment }) => assignment ?? []);
    const variables = assignments.length === 0 ? outer : new MakeVariables(outer.expansion, outer);
    for (const assignment of assignments) variables.assign(assignment, true);
    return variables;
  }

  #read(target: string, goal: string, variables: MakeVariables): void {
    const rules = this.#rulesOf(target);
    const rule = rules.findLast(({ recipe }) => recipe.length > 0);
    if (rule === undefined) return;
    const expansion = withVariables(variables.expansion, automaticVariables(rule, target));
    const lines = rule.recipe.flatMap(({ line }) => logicalLines(expandMapped(line, expansion))).map(withoutPrefix);
    if (!mayBuild(lines)) return;
    const exported = [...variables.exported].filter((name) => /^\w+$/.test(name));
    const site: Site = {
      ...this.site,
      file: rule.at.file,
      name: goal.replaceAll(UNKNOWN_MARK, '%'),
      environment: new Map(exported.map((name) => [name, valueOf(expand(`$(${name})`, expansion))])),
      definitionOf: variables.definitionOf,
      followsChanges: goal !== target || rules.some(({ prerequisites }) => prerequisites.length > 0),
      isConditional: rule.recipe.some(({ isSure }) => !isSure),
    };
    readLines(this.#rulesByTarget.has('.ONESHELL') ? [joinLines(lines)] : lines, site, this.collector);
  }
}

/** A Makefile is run in its own folder as a rule. A `.mk` file is as likely to be included from above. */
export function readMakefile(workspace: Workspace, file: SourceFile, collector: Collector): void {
  const start = { folders: ancestorsOf(file.path), prefersFirst: !file.path.endsWith('.mk') };
  readFromBestFolder(workspace, start, collector, (folder, attempt) => {
    const site = plainSite(workspace, file, '', folder);
    const makefile = new Makefile(workspace, file, folder, site.quota);
    new Recipes(makefile, { ...site, otherFiles: makefile.files.map(({ path }) => path) }, attempt).readAll();
    for (const each of makefile.files) {
      const rules = makefile.rules.filter(({ at }) => at.file === each);
      const spans = rules.map(({ at, recipe }) => spanning(at.span, (recipe.at(-1)?.line ?? at).span));
      collector.outlines.add(each, outlineOf(logicalLines(textOf(each)), spans));
    }
  });
}
