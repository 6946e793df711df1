import type { Additions } from '../additions';
import type { OsFamily, Release, Runtime } from '../profile';
import { releaseRange } from '../releases';
import { isAlpine, namedRelease, releasesByHistory, type Tag } from '../tag';
import { isAtLeast, isBefore } from '../versions';

/** The images of one repository, or of several that are made alike. */
export interface Family {
  /** Matches the name without its tag. An image on Docker Hub has no registry in it, nor `library/`. */
  readonly name: RegExp;
  /** Every release that the tag can mean. With none, only what `adds` gives is known. */
  readonly releases: (tag: Tag, name: string) => readonly Release[];
  /** The image has none of its release's files but those that `adds` lists. */
  readonly isDistroless?: (tag: Tag, name: string) => boolean;
  readonly runtime?: (tag: Tag, name: string) => Runtime | undefined;
  /** What the image adds to the release's own. */
  readonly adds?: (tag: Tag, release: Release | undefined, name: string) => readonly Additions[];
}

interface History {
  /** The system of the tags that name none. Debian, unless given. */
  readonly os?: OsFamily;
  /** See `releasesByHistory`. */
  readonly plain: string;
  readonly alpine?: string;
}

/** For an image that is kept current, its plainest tag is on a supported Alpine. Any other may be on any. */
export function alpineReleasesOf({ text, hasDigest }: Tag): readonly Release[] {
  return releaseRange('alpine', /^(?:latest|alpine)$/.test(text) && !hasDigest ? '3.22..' : '..');
}

/** For an image whose tags may name a release, or Alpine, or neither. */
export function byHistory({ os = 'debian', plain, alpine }: History): (tag: Tag) => readonly Release[] {
  return (tag) => {
    const named = namedRelease(tag);
    if (named) return [named];
    if (isAlpine(tag)) {
      // A version from before the history is on Alpine all the same.
      const known = alpine ? releasesByHistory('alpine', alpine, tag) : [];
      return known.length > 0 ? known : alpineReleasesOf(tag);
    }
    // A variable may hide `-alpine`, unless the tag names a variant that Alpine does not have.
    const mayBeAlpine = tag.isPartlyUnknown && !tag.words.has('slim') && !tag.words.has('apache');
    return mayBeAlpine ? [] : releasesByHistory(os, plain, tag);
  };
}

/** For an image whose system is known only where the tag names it. */
export function asNamed(tag: Tag): readonly Release[] {
  const named = namedRelease(tag);
  if (named) return [named];
  return isAlpine(tag) ? releaseRange('alpine', '..') : [];
}

/** Whether the tag's version is sure to be at least this one. */
export function isFrom({ version }: Tag, least: string): boolean {
  return version !== undefined && isAtLeast(version, least);
}

/** Whether the tag's version is sure to be older. */
export function isOlderThan({ version }: Tag, limit: string): boolean {
  return version !== undefined && isBefore(version, limit);
}

/** Whether the tag may stand for a version that is older. */
export function mayBeOlderThan(tag: Tag, limit: string): boolean {
  if (tag.version === undefined) return tag.hasDigest || tag.isPartlyUnknown || namedRelease(tag) !== undefined;
  return tag.hasDigest ? !isFrom(tag, limit) : isOlderThan(tag, limit);
}

export const CA_CERTIFICATES: Additions = {
  caCertificates: 'yes',
  programs: 'update-ca-certificates',
  mayHave: 'openssl',
};

/** Images that hold a server or a runtime alone are never built with these. */
export const DEVELOPMENT_TOOLS = 'git make cmake gcc cc g++ sudo node npm npx yarn pnpm pip pip3 go cargo mvn composer';

export const ONLY_AMD64: Additions = { platforms: ['linux/amd64'] };
