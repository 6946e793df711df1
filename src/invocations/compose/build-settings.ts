import { uniqueBy } from '../../source/group-by';
import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import type { Declared, InvocationSettings } from '../invocation';
import { toContext } from './placement';
import { valuesByName } from './runtime';
import { pairsIn, type Setting, settingIn, type Table, type Text, textIn, valuesIn } from './settings';

/** The collections of an invocation, with their keys under `build`. */
const COLLECTIONS = [
  ['args', 'args'],
  ['contexts', 'additional_contexts'],
  ['labels', 'labels'],
  ['secrets', 'secrets'],
  ['ssh', 'ssh'],
] as const;

function toDeclared({ value, at, nameAt }: Text): Declared {
  return { value, at, nameAt };
}

/** The ids in a list of texts such as `id=npm,src=.npmrc`. */
function idsIn(table: Setting | undefined, name: string, id: RegExp): Value[] {
  return valuesIn(table, name).map(({ shape, isPrivate }) => valueOf(id.exec(shape)?.[1] ?? UNKNOWN_MARK, isPrivate));
}

/** A service's `build` in the terms that rules use. `possibleBase` is a service that it may or may not be laid on. */
export function toBuildSettings(settings: Table, possibleBase: Table | undefined): InvocationSettings {
  const build = settingIn(settings, 'build');
  const target = textIn(build, 'target');
  // Only Bake reads `x-bake`, but a project that has it is built with Bake.
  const forBake = settingIn(build, 'x-bake');
  const platforms = uniqueBy(
    [build, forBake].flatMap((each) => valuesIn(each, 'platforms')),
    ({ shape }) => shape,
  );
  // The Dockerfile knows a secret by its `target`.
  const secrets = [...valuesIn(build, 'secrets', 'target', 'source'), ...idsIn(forBake, 'secret', /(?:^|,)id=([^,]*)/)];
  const contexts = [...pairsIn(build, 'additional_contexts'), ...pairsIn(forBake, 'contexts')];
  const mayHoldMore = (key: string): boolean => {
    const collection = settingIn(build, key);
    if (settingIn(settingIn(possibleBase, 'build'), key)) return true;
    return key === 'secrets'
      ? secrets.some(({ exact }) => exact === undefined)
      : collection?.kind === 'table' && collection.isOpen;
  };
  return {
    target: target && toDeclared(target),
    args: new Map(pairsIn(build, 'args').map(([name, text]) => [name, toDeclared(text)])),
    platforms: platforms.length > 0 ? platforms : valuesIn(settings, 'platform').filter(({ shape }) => shape !== ''),
    contexts: new Map(contexts.map(([name, text]) => [name, toContext(text)])),
    tags: [...valuesIn(settings, 'image'), ...valuesIn(build, 'tags'), ...valuesIn(forBake, 'tags')],
    labels: valuesByName(build, 'labels'),
    secrets,
    ssh: [...pairsIn(build, 'ssh').map(([id]) => valueOf(id)), ...idsIn(forBake, 'ssh', /^([^=]*)/)],
    incomplete: new Set(COLLECTIONS.filter(([, key]) => mayHoldMore(key)).map(([name]) => name)),
  };
}
