import { groupBy } from '../../source/group-by';
import { loadBuiltins } from '../hcl/functions/library';
import type { Scope } from '../hcl/scope';
import type { Document } from '../hcl/syntax/tree';
import { stringOf } from '../hcl/values';
import type { Variables } from '../interpolate';
import type { SettingOverride } from '../overrides';
import { type Declaration, declarationsOf, declareService } from './declarations';
import { blocksOf, globalScope, type NamedBlock, type Need } from './globals';
import { type Reference, referencesIn } from './references';
import type { Services } from './services';
import { METADATA_TARGET, resolveTargets, type Target } from './targets';

export interface Group {
  readonly members: readonly Reference[];
  /** False for the label of a matrix, which Bake turns into a group of its targets. */
  readonly isWritten: boolean;
}

/** What one run of Bake sees in the files that it is given. */
export interface Definition {
  readonly targets: ReadonlyMap<string, Target>;
  readonly groups: ReadonlyMap<string, Group>;
  /** The names of the targets that come from a Compose file. */
  readonly services: ReadonlySet<string>;
  readonly needs: readonly Need[];
  readonly isPastBudget: boolean;
}

function groupsOf(
  groups: readonly Declaration[],
  targets: readonly Declaration[],
  blocks: readonly NamedBlock[],
): Map<string, Group> {
  const byLabel = groupBy(targets, ({ block }) => block.label.text);
  const all = new Map<string, Group>();
  for (const label of new Set(blocks.map((block) => block.label.text))) {
    // An empty matrix has no targets.
    const declarations: readonly Declaration[] = byLabel.get(label) ?? [];
    if (declarations.length > 0 && declarations.every(({ name }) => name === label)) continue;
    const members = declarations.map(({ name, block }) => ({ name, value: stringOf(name), at: block.label.at }));
    all.set(label, { members, isWritten: false });
  }
  for (const group of groups) all.set(group.name, { members: referencesIn(group, 'targets'), isWritten: true });
  return all;
}

/** What Bake is given besides its own files. */
export interface BakeInputs {
  readonly inputs: Variables;
  readonly services: Services;
  readonly overrides: readonly SettingOverride[];
}

/** Evaluates files that Bake loads together, in its order. */
export async function evaluateDefinition(
  documents: readonly Document[],
  { inputs, services, overrides }: BakeInputs,
): Promise<Definition> {
  const builtins = await loadBuiltins(documents.map(({ file }) => file.text));
  const needs = new Map<string, Need>();
  const onNeed = (need: Need): void => void needs.set(`${need.kind} ${need.name}`, need);
  const needTarget = (name: string): void => onNeed({ kind: 'target', name });

  const targetBlocks = declarationsOf(blocksOf(documents, 'target'), () => scope, needTarget);
  const groupBlocks = declarationsOf(blocksOf(documents, 'group'), () => scope, needTarget);
  const namespaces = new Map(Object.entries({ target: targetBlocks.namespace, group: groupBlocks.namespace }));
  const scope: Scope = globalScope(documents, { inputs, builtins, namespaces, onNeed });
  const { budget } = scope.globals;

  const declarations = targetBlocks.all();
  const groups = groupsOf(groupBlocks.all(), declarations, blocksOf(documents, 'target'));
  const declared = new Set(declarations.map(({ name }) => name));
  const bareServices = [...services.places].flatMap(([name, at]) =>
    declared.has(name) ? [] : declareService(name, at),
  );
  const targets = resolveTargets([...declarations, ...bareServices], services.targets, overrides, budget);
  const references = [
    ...[...targets.values()].flatMap(({ bases }) => bases),
    ...[...groups.values()].flatMap(({ members }) => members),
  ];
  for (const { name = METADATA_TARGET } of references) {
    if (name !== METADATA_TARGET && !targets.has(name) && !groups.has(name)) needTarget(name);
  }
  return {
    targets,
    groups,
    services: new Set(services.targets.keys()),
    needs: [...needs.values()],
    isPastBudget: budget.isSpent,
  };
}
