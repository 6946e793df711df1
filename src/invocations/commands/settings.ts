import type { Location } from '../../source/source-file';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import type { Declared, InvocationSettings } from '../invocation';
import { withoutMachineRoot } from './checkout';
import { contextOf } from './placement';
import type { Site } from './site';
import { placeOf, splitAtCommas, splitPair, type Written } from './written';
import type { WrittenBuild } from './written-build';

interface Pair extends Written {
  readonly name: string;
  readonly nameAt: Location;
}

/** The items whose name is known. One without a value takes it from the environment. */
function pairsOf(items: readonly Written[], site: Site): Pair[] {
  return items.flatMap(({ value: item, at }) => {
    const { name, value } = splitPair(item);
    if (!name.exact) return [];
    const given = value ?? site.environment.get(name.exact) ?? UNKNOWN;
    site.quota.spendOnText(given.shape.length);
    return { name: name.exact, value: given, at, nameAt: placeOf(name.exact, at, site) };
  });
}

/** An item such as `${{ inputs.args }}` may stand for any. */
function hasUnknownName(items: readonly Written[]): boolean {
  return items.some(({ value }) => splitPair(value).name.exact === undefined);
}

function secretId({ value }: Written): Value {
  const fields = value.shape.split(',');
  const id = fields.find((field) => field.startsWith('id='));
  return id === undefined ? UNKNOWN : valueOf(id.slice('id='.length));
}

function targetOf({ target }: WrittenBuild, site: Site): Declared | undefined {
  if (target === undefined || target.value.exact === '') return undefined;
  return { value: target.value, at: placeOf(target.value.exact, target.at, site) };
}

function argsOf({ args, ownArgs }: WrittenBuild, site: Site): Map<string, Declared> {
  const declared = new Map<string, Declared>(ownArgs.map((name) => [name, { value: UNKNOWN, at: undefined }]));
  for (const { name, value, at, nameAt } of pairsOf(args, site))
    declared.set(name, { value: withoutMachineRoot(value), at, nameAt });
  return declared;
}

export function settingsOf(build: WrittenBuild, site: Site): InvocationSettings {
  const secrets = build.secrets.map(secretId);
  const mayHoldMore = {
    args: hasUnknownName(build.args),
    contexts: hasUnknownName(build.contexts),
    labels: hasUnknownName(build.labels),
    secrets: secrets.some(({ shape }) => shape.includes(UNKNOWN_MARK)),
    ssh: hasUnknownName(build.ssh),
  };
  const collections = ['args', 'contexts', 'labels', 'secrets', 'ssh'] as const;
  return {
    target: targetOf(build, site),
    args: argsOf(build, site),
    platforms: build.platforms.flatMap(splitAtCommas).map(({ value }) => value),
    contexts: new Map(
      pairsOf(build.contexts, site).map((pair) => [pair.name, { ...contextOf(pair, site), nameAt: pair.nameAt }]),
    ),
    tags: build.tags.map(({ value }) => withoutMachineRoot(value)),
    labels: new Map(pairsOf(build.labels, site).map(({ name, value }) => [name, withoutMachineRoot(value)])),
    secrets,
    ssh: build.ssh.map(({ value }) => splitPair(value).name),
    incomplete: new Set(collections.filter((collection) => build.isOpen || mayHoldMore[collection])),
  };
}
