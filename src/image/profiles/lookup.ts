// Finds the profile of an image by its name: the family says which releases the tag can mean and what it adds to them,
// and the profile is what holds for all of those.
import type { ImageReference } from '../../dockerfile/image-reference';
import { cached } from '../../source/memoize';
import { addTo, commonProfile } from './additions';
import { BUILDPACK_DEPS } from './families/buildpack-deps';
import { DISTRIBUTIONS } from './families/distributions';
import type { Family } from './families/family';
import { DISTROLESS } from './families/distroless';
import { DOTNET } from './families/dotnet';
import { JAVA } from './families/java';
import { LANGUAGES } from './families/languages';
import { NON_ROOT } from './families/non-root';
import { SERVERS } from './families/servers';
import { TOOLBOXES } from './families/toolboxes';
import { canonicalName } from './names';
import { type ImageProfile, type Release, UNKNOWN_PROFILE } from './profile';
import { emptySystem, systemProfile } from './systems/system';
import { type Tag, tagOf } from './tag';

export { scratchProfile } from './additions';

const FAMILIES: readonly (readonly Family[])[] = [
  DISTRIBUTIONS,
  LANGUAGES,
  [BUILDPACK_DEPS],
  JAVA,
  DOTNET,
  SERVERS,
  DISTROLESS,
  TOOLBOXES,
  NON_ROOT,
];

/** Windows variants share only a name with the others, and `onbuild` variants run steps that we do not see. */
const OTHER_KIND = /windows|nanoserver|servercore|ltsc|onbuild/;

function profileOn(release: Release | undefined, family: Family, tag: Tag, name: string): ImageProfile {
  const start = family.isDistroless?.(tag, name) ? emptySystem : systemProfile;
  return (family.adds?.(tag, release, name) ?? []).reduce(addTo, release ? start(release) : UNKNOWN_PROFILE);
}

function profileIn(family: Family, tag: Tag, name: string): ImageProfile {
  const releases = family.releases(tag, name);
  if (releases.length === 0 && tag.isPartlyUnknown) return UNKNOWN_PROFILE;
  // A variable may hide `-slim`, so the profile must hold with it and without.
  const tags = tag.isPartlyUnknown ? [tag, { ...tag, words: new Set([...tag.words, 'slim']) }] : [tag];
  const possible = (releases.length > 0 ? releases : [undefined]).flatMap((release) =>
    tags.map((variant) => profileOn(release, family, variant, name)),
  );
  return { ...possible.reduce(commonProfile), releases, runtime: family.runtime?.(tag, name) };
}

function familyNamed(name: string): Family | undefined {
  return FAMILIES.flat().find((family) => family.name.test(name));
}

/** Whether the tables know any tag of the image. */
export function isKnownImage(image: ImageReference): boolean {
  return familyNamed(canonicalName(image) ?? '') !== undefined;
}

/** Many Dockerfiles share a base. An editor sees a new tag with each key press, so not all are kept. */
const recent = new Map<string, ImageProfile>();
const MAX_RECENT = 500;

/** `UNKNOWN_PROFILE` for an image that the tables do not know. */
export function profileOf(image: ImageReference): ImageProfile {
  const name = canonicalName(image);
  const tag = tagOf(image);
  if (name === undefined || OTHER_KIND.test(tag.text)) return UNKNOWN_PROFILE;
  if (recent.size > MAX_RECENT) recent.clear();
  return cached(recent, [name, tag.text, tag.hasDigest].join(' '), () => {
    const family = familyNamed(name);
    return family ? profileIn(family, tag, name) : UNKNOWN_PROFILE;
  });
}
