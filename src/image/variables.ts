import type { Lookup } from '../shell/variables';
import { UNKNOWN_MARK, valueOf } from '../source/value';
import type { ImageProfile } from './profiles/profile';
import { PROGRAM_FOLDERS } from './program-kinds';

/**
 * Adds what the base image sets. In a PATH such as `/opt/bin:$PATH`, the last entry that is wholly unknown is taken for
 * the base image's own.
 */
export function withBaseVariables(variable: Lookup, { env }: ImageProfile): Lookup {
  return (name) => {
    const [own, inherited] = [variable(name), env.get(name)];
    if (name !== 'PATH') return own ?? (inherited === undefined ? undefined : valueOf(inherited));
    const entries = (own?.shape ?? UNKNOWN_MARK).split(':');
    const at = entries.lastIndexOf(UNKNOWN_MARK);
    if (at === -1) return own;
    const path = entries.with(at, inherited ?? PROGRAM_FOLDERS.join(':'));
    return valueOf(path.join(':'), own?.isPrivate);
  };
}
