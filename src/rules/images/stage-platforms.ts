import { flagOf } from '../../dockerfile/nodes';
import type { BuildModel, Stage } from '../../model/model';
import type { Value } from '../../source/value';

const TARGET_PLATFORM = /^"?(?:\$\{?TARGETPLATFORM\}?|\$\{?TARGETOS\}?\/\$\{?TARGETARCH\}?)"?$/;

/** The platforms that the stage's base is pulled for. Empty if that is unknown, as it is for the builder's own. */
export function pulledPlatforms({ settings }: BuildModel, { from, platform }: Stage): string[] {
  const written = from && flagOf(from.instruction, 'platform')?.value?.text;
  const followsBuild = platform === undefined || (platform.exact === undefined && TARGET_PLATFORM.test(written ?? ''));
  const values: readonly Value[] = followsBuild ? settings.platforms : [platform];
  return values.flatMap(({ exact, isPrivate }) => (exact && !isPrivate ? exact.split(',') : []));
}
