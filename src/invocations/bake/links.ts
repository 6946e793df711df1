// A link is a context such as `target:base`, which Bake builds first. See `loadLinks` in buildx's bake/bake.go.
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import type { Location } from '../../source/source-file';
import { toValue } from '../hcl/text';
import type { Fault, HclValue } from '../hcl/values';
import { refusal } from './problems';
import { danglingFault } from './references';
import { itemsOf } from './settings';
import type { Target } from './targets';

export interface Link {
  readonly name: string;
  readonly value: HclValue;
  readonly at: Location;
}

type Targets = ReadonlyMap<string, Target>;

const LINK_PREFIX = 'target:';
/** The search for a circle stops here, so that a long chain of links does not take quadratic time. */
const MAX_LINKS_FOLLOWED = 100;

export function linksOf({ outcome, declarations }: Target): Link[] {
  const contexts = outcome.kind === 'merged' ? outcome.settings.get('contexts') : undefined;
  const fallback = contexts?.at ?? declarations[0].block.label.at;
  return [...(contexts?.value.kind === 'map' ? contexts.value.entries.values() : [])].flatMap(({ value, at }) =>
    value.kind === 'string' && value.text.startsWith(LINK_PREFIX)
      ? { name: value.text.slice(LINK_PREFIX.length), value, at: at ?? fallback }
      : [],
  );
}

function leadsTo(start: Target, goal: Target, targets: Targets): boolean {
  // A set visits what is added to it during the loop.
  const reached = new Set([start]);
  for (const target of reached) {
    if (reached.has(goal) || reached.size > MAX_LINKS_FOLLOWED) break;
    for (const { name } of linksOf(target)) reached.add(targets.get(name) ?? start);
  }
  return reached.has(goal);
}

/** Empty unless all are known. */
function platformsOf({ outcome }: Target): string[] {
  const items = outcome.kind === 'merged' ? itemsOf(outcome.settings.get('platforms')?.value) : [];
  const names = items.flatMap((item) => (item.isPrivate ? [] : (toValue(item).exact ?? [])));
  return names.length === items.length ? names : [];
}

function faultOf(link: Link, target: Target, targets: Targets): Fault | undefined {
  const { name, value, at } = link;
  if (!value.isKnown || value.isUnset) return undefined;
  const linked = targets.get(name);
  if (!linked) {
    // Another file may define it, unless it is plainly a typo.
    const hint = value.isPrivate ? '' : didYouMean(name, targets.keys());
    return hint ? refusal(at, `there is no target ${code(name)}.${hint}`) : danglingFault(link);
  }
  if (leadsTo(linked, target, targets)) return refusal(at, 'this context leads back to the target itself');
  const [own, theirs] = [platformsOf(target), platformsOf(linked)];
  const lacking = own.length > 1 && theirs.length > 1 ? own.find((each) => !theirs.includes(each)) : undefined;
  return lacking === undefined ? undefined : refusal(at, `this target is not built for ${code(lacking)}`);
}

export function linkFaults(target: Target, targets: Targets): Fault[] {
  return linksOf(target).flatMap((link) => faultOf(link, target, targets) ?? []);
}
