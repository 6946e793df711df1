// A config can describe a company's own base image by a well-known one: "like debian:12, plus curl, as user app".
import { familiarName, type ImageReference } from '../../dockerfile/image-reference';
import { couldEqual, UNKNOWN_MARK, valueOf } from '../../source/value';
import { type Additions, addTo, scratchProfile } from './additions';
import { packageFacts } from './packages';
import type { ImageProfile } from './profile';
import { trackedPrograms } from './programs';

export interface OwnImage {
  /** An image's name, with a tag or for all its tags. `*` stands for any text. */
  readonly pattern: string;
  /** Without a tag or digest of its own, it takes the tag of the image that it describes. */
  readonly like: ImageReference;
  readonly packages: readonly string[];
  readonly programs: readonly string[];
  /** Each has a group of the same name and id. */
  readonly users: ReadonlyMap<string, number>;
  readonly user: string | undefined;
  readonly workdir: string | undefined;
  readonly env: ReadonlyMap<string, string>;
}

type Lookup = (image: ImageReference) => ImageProfile;

function describes({ pattern }: OwnImage, image: ImageReference): boolean {
  const untagged = familiarName({ ...image, tag: undefined, digest: undefined });
  const shape = valueOf(pattern.replaceAll('*', UNKNOWN_MARK));
  return [untagged, image.name].some(
    (name) => couldEqual(shape, name) || couldEqual(shape, `${name}:${image.tag ?? 'latest'}`),
  );
}

function packageAdditions(profile: ImageProfile, name: string): Additions {
  const facts = packageFacts(profile, name, true);
  if (!facts) return { isOpen: true };
  const { programs, users, caCertificates } = facts;
  return {
    programs: [...programs.present].join(' '),
    mayHave: trackedPrograms()
      .filter((program) => !programs.absent.has(program))
      .join(' '),
    mayHaveAccounts: [...(users.possible ?? [])].join(' '),
    caCertificates:
      profile.caCertificates === 'yes' || caCertificates === 'no' ? profile.caCertificates : caCertificates,
  };
}

function profileFor(own: OwnImage, image: ImageReference, lookup: Lookup): ImageProfile {
  const { like, packages, programs, users, user } = own;
  const model =
    like.name === 'scratch'
      ? scratchProfile()
      : lookup({ ...like, tag: like.tag ?? (like.digest ? undefined : image.tag) });
  const accounts = [...users].map(([name, id]) => `${name}=${id}`);
  const [userName = ''] = user?.split(':') ?? [];
  const isUnlisted = /^\D/.test(userName) && !users.has(userName) && !model.users.ids.has(userName);
  const withPackages = packages.reduce((profile, name) => addTo(profile, packageAdditions(profile, name)), model);
  const profile = addTo(withPackages, {
    programs: programs.join(' '),
    accounts: [...accounts, isUnlisted ? userName : ''].join(' '),
  });
  // The config does not tell what files the image has, where it installs from, or what it starts.
  return {
    ...profile,
    isComplete: false,
    hasUsualSources: false,
    aptLists: 'unknown',
    caCertificates: profile.caCertificates === 'yes' ? 'yes' : 'unknown',
    entrypoint: undefined,
    platforms: undefined,
    user: user ?? profile.user,
    workdir: own.workdir ?? profile.workdir,
    env: new Map([...profile.env, ...own.env]),
  };
}

/** Of several descriptions that fit an image, the last one holds. */
export function withOwnImages(ownImages: readonly OwnImage[], lookup: Lookup): Lookup {
  return (image) => {
    const own = ownImages.findLast((each) => describes(each, image));
    return own ? profileFor(own, image, lookup) : lookup(image);
  };
}
