import type { Definition } from './definition';
import { linksOf } from './links';
import type { Reference } from './references';
import { namesMatching } from './target-names';
import { METADATA_TARGET, type Target } from './targets';

export interface Selection {
  /** In the order of their declaration. */
  readonly targets: readonly Target[];
  /** Those of `targets` that the user, a group or another target asks for by name. */
  readonly requested: ReadonlySet<Target>;
  /** Members of the chosen groups that lead nowhere, with the name of their group. */
  readonly dangling: readonly { readonly group: string; readonly member: Reference }[];
}

const linkedNames = (target: Target): string[] => linksOf(target).map(({ name }) => name);

export const isBareService = ({ declarations }: Target): boolean => declarations[0].isService === true;

/** Follows groups and links from `names`. */
function follow({ targets, groups }: Definition, names: readonly string[]): Omit<Selection, 'targets'> {
  const requested = new Set<Target>();
  const dangling: { group: string; member: Reference }[] = [];
  // A set visits what is added to it during the loop.
  const pending = new Set(names);
  for (const name of pending) {
    const members = groups.get(name)?.members;
    for (const member of members ?? []) {
      const { name: next = '' } = member;
      if (targets.has(next) || groups.has(next)) pending.add(next);
      else dangling.push({ group: name, member });
    }
    // A group hides the target of the same name, unless it lists it.
    const target = members?.some((member) => member.name === name) === false ? undefined : targets.get(name);
    if (!target) continue;
    requested.add(target);
    for (const link of linkedNames(target)) pending.add(link);
  }
  return { requested, dangling };
}

/** Whether a target that others inherit from also makes something itself. */
function hasOwnResult({ declarations, outcome }: Target): boolean {
  const namesResult = declarations.some(({ block }) => block.attributes.has('tags') || block.attributes.has('output'));
  const sources = ['context', 'dockerfile', 'dockerfile-inline', 'target'] as const;
  return namesResult && outcome.kind === 'merged' && sources.some((name) => outcome.settings.has(name));
}

/** The bases whose own stage every heir replaces. Their `target` would be pointless if they were not built too. */
function basesWithOwnStage(all: readonly Target[]): Set<string> {
  const setsStage = ({ declarations }: Target): boolean =>
    declarations.some(({ block }) => block.attributes.has('target'));
  const basesOf = (heirs: readonly Target[]): Set<string | undefined> =>
    new Set(heirs.flatMap(({ bases }) => bases.map(({ name }) => name)));
  const [replaced, inherited] = [basesOf(all.filter(setsStage)), basesOf(all.filter((heir) => !setsStage(heir)))];
  const names = all.filter(setsStage).map(({ name }) => name);
  return new Set(names.filter((name) => replaced.has(name) && !inherited.has(name)));
}

/** Every target that is really built. `isBase` tells whether any file inherits from it. */
export function selectAll(definition: Definition, isBase: (target: Target) => boolean): Selection {
  const { targets, groups, services } = definition;
  const all = [...targets.values()];
  const writtenGroups = [...groups].filter(([, { isWritten }]) => isWritten).map(([name]) => name);
  const { requested, dangling } = follow(definition, ['default', ...writtenGroups, ...services]);
  const isHelper = ({ name }: Target): boolean => name.startsWith('_') || name === METADATA_TARGET;
  // In a circle every target is a base, and none would be reported.
  const isCircular = ({ outcome }: Target): boolean => outcome.kind === 'failed' && outcome.fault.kind === 'cycle';
  const withOwnStage = basesWithOwnStage(all);
  const others = all.filter(
    (target) =>
      !isHelper(target) &&
      (!isBase(target) || hasOwnResult(target) || withOwnStage.has(target.name) || isCircular(target)),
  );
  const linked = follow(definition, others.flatMap(linkedNames)).requested;
  const built = new Set([...requested, ...others, ...linked]);
  return {
    targets: all.filter((target) => built.has(target)),
    requested: new Set([...requested, ...linked]),
    dangling,
  };
}

/** The names of all groups and targets, without the private ones. */
export function namesIn({ targets, groups }: Definition): string[] {
  return [...groups.keys(), ...[...targets.values()].map(({ declarations }) => declarations[0].shownName)];
}

/** What `docker buildx bake PATTERN…` builds. */
export function selectNamed(definition: Definition, patterns: readonly string[]): Selection {
  const names = [...definition.groups.keys(), ...definition.targets.keys()];
  // Bake makes a default group of the Compose services.
  const chosen = patterns.flatMap((pattern) =>
    pattern === 'default' && !names.includes(pattern) ? [...definition.services] : namesMatching(pattern, names),
  );
  const { requested, dangling } = follow(definition, chosen);
  return { targets: [...definition.targets.values()].filter((target) => requested.has(target)), requested, dangling };
}
