import { valueOf } from '../../source/value';
import type { Declared, InvocationSettings } from '../invocation';
import { toContext } from './placement';
import { valuesByName } from './runtime';
import { pairsIn, settingIn, type Table, type Text, textIn, valuesIn } from './settings';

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

/** A service's `build` in the terms that rules use. `possibleBase` is a service that it may or may not be laid on. */
export function toBuildSettings(settings: Table, possibleBase: Table | undefined): InvocationSettings {
  const build = settingIn(settings, 'build');
  const target = textIn(build, 'target');
  const platforms = valuesIn(build, 'platforms');
  // The Dockerfile knows a secret by its `target`.
  const secrets = valuesIn(build, 'secrets', 'target', 'source');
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
    contexts: new Map(pairsIn(build, 'additional_contexts').map(([name, text]) => [name, toContext(text)])),
    tags: [...valuesIn(settings, 'image'), ...valuesIn(build, 'tags')],
    labels: valuesByName(build, 'labels'),
    secrets,
    ssh: pairsIn(build, 'ssh').map(([id]) => valueOf(id)),
    incomplete: new Set(COLLECTIONS.filter(([, key]) => mayHoldMore(key)).map(([name]) => name)),
  };
}
