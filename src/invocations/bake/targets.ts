import { groupBy } from '../../source/group-by';
import { LimitError, LIMITS } from '../../source/limits';
import type { Budget } from '../hcl/budget';
import { withinLimits } from '../hcl/lazy';
import { type Fault, mapOf, UNKNOWN_VALUE } from '../hcl/values';
import type { SettingOverride } from '../overrides';
import type { Declaration } from './declarations';
import { overridden } from './overridden';
import { danglingFault, type Reference, referencesIn } from './references';
import { mergeSettings, readSettings, type Settings, weightOf } from './settings';

/** What a target comes to, with all that it inherits. */
type Outcome =
  | { readonly kind: 'merged'; readonly settings: Settings; readonly depth: number }
  | { readonly kind: 'failed'; readonly fault: Fault };

export interface Target {
  readonly name: string;
  /** One for each block that declares it, in Bake's order. */
  readonly declarations: readonly [Declaration, ...Declaration[]];
  readonly bases: readonly Reference[];
  readonly outcome: Outcome;
}

/** docker/metadata-action writes this target into a file of its own during CI. It adds tags and labels. */
export const METADATA_TARGET = 'docker-metadata-action';

const METADATA_SETTINGS: Settings = new Map([['labels', { value: mapOf(new Map(), [UNKNOWN_VALUE]) }]]);
const TOO_DEEP = `Targets inherit from each other more than ${LIMITS.includeDepth} levels deep.`;

/**
 * Merges the blocks that share a name, and then follows `inherits`. `services` are the targets that Bake would make
 * of a Compose file; they lie below the blocks of the same name.
 */
export function resolveTargets(
  declarations: readonly Declaration[],
  services: ReadonlyMap<string, Settings>,
  overrides: readonly SettingOverride[],
  budget: Budget,
): Map<string, Target> {
  const byName = groupBy(declarations, ({ name }) => name);
  const targets = new Map<string, Target>();
  const path = new Set<string>();

  function outcomeOfBase(reference: Reference): Outcome {
    const { name = '', at } = reference;
    if (path.has(name))
      return { kind: 'failed', fault: { kind: 'cycle', message: '`inherits` leads in a circle', at } };
    const sameName = byName.get(name);
    if (sameName) return resolve(name, sameName).outcome;
    if (name === METADATA_TARGET) return { kind: 'merged', settings: METADATA_SETTINGS, depth: 0 };
    return { kind: 'failed', fault: danglingFault(reference) };
  }

  function flatten(name: string, sameName: readonly Declaration[], bases: readonly Reference[]): Outcome {
    const layers: Settings[] = [];
    let depth = 0;
    if (path.size > LIMITS.includeDepth + 1) throw new LimitError(TOO_DEEP);
    for (const base of bases) {
      const outcome = outcomeOfBase(base);
      if (outcome.kind === 'failed') return outcome;
      layers.push(outcome.settings);
      depth = Math.max(depth, outcome.depth + 1);
    }
    if (depth > LIMITS.includeDepth) throw new LimitError(TOO_DEEP);
    const below = name === METADATA_TARGET ? METADATA_SETTINGS : services.get(name);
    let settings: Settings = new Map();
    for (const layer of [...layers, ...(below ? [below] : []), ...sameName.map(readSettings)]) {
      settings = mergeSettings(settings, layer);
      budget.spend(weightOf(settings));
    }
    return { kind: 'merged', settings: overridden(settings, name, overrides), depth };
  }

  function resolve(name: string, sameName: readonly [Declaration, ...Declaration[]]): Target {
    const known = targets.get(name);
    if (known) return known;
    const bases = sameName.flatMap((declaration) => referencesIn(declaration, 'inherits'));
    path.add(name);
    const outcome = withinLimits<Outcome>(
      sameName[0].block.label.at,
      () => flatten(name, sameName, bases),
      (fault) => ({ kind: 'failed', fault }),
    );
    path.delete(name);
    const target = { name, declarations: sameName, bases, outcome };
    targets.set(name, target);
    return target;
  }

  return new Map([...byName].map(([name, sameName]) => [name, resolve(name, sameName)]));
}
