// Reads a tag such as `3.12-slim-bookworm`: its version, its variant, and the releases that it can mean.
import type { ImageReference } from '../../dockerfile/image-reference';
import { UNKNOWN_MARK } from '../../source/value';
import type { OsFamily, Release } from './profile';
import { findRelease, releaseRange, releasesOf } from './releases';
import { rows } from './table-text';
import { compareVersions, isInLine } from './versions';

export interface Tag {
  readonly text: string;
  /** The numbers that it starts with. */
  readonly version: string | undefined;
  /** Its parts between dashes. */
  readonly words: ReadonlySet<string>;
  /** A digest keeps the image as it once was, so the tag can mean whatever it has ever meant. */
  readonly hasDigest: boolean;
  /** A variable may hide any version or variant in it. */
  readonly isPartlyUnknown: boolean;
}

export function tagOf({ tag, digest }: ImageReference): Tag {
  const text = tag ?? (digest === undefined ? 'latest' : UNKNOWN_MARK);
  const [, version, rest = ''] = /^v?(\d+(?:\.\d+)*)([^-]*)/.exec(text) ?? [];
  return {
    text,
    version: rest.includes(UNKNOWN_MARK) ? undefined : version,
    words: new Set(text.replaceAll(UNKNOWN_MARK, '-').split('-')),
    hasDigest: digest !== undefined,
    isPartlyUnknown: text.includes(UNKNOWN_MARK),
  };
}

export function isAlpine({ text }: Tag): boolean {
  return text.includes('alpine');
}

const NUMBERED_RELEASES: readonly (readonly [OsFamily, RegExp])[] = [
  ['alpine', /alpine-?(3\.\d+)(?=$|[-.])/],
  ['ubuntu', /ubuntu-?(\d\d\.\d\d)/],
  ['debian', /debian-?(\d+)/],
  ['rhel', /(?:ubi|rhel|rockylinux|almalinux|oraclelinux)(\d+)/],
  ['centos', /centos(\d+)/],
  ['amazonlinux', /\bal(2|2023)\b/],
];

/** The release that the tag spells out: `bookworm`, `alpine3.21`, `ubuntu22.04`. */
export function namedRelease({ text, words }: Tag): Release | undefined {
  for (const [os, pattern] of NUMBERED_RELEASES) {
    const version = pattern.exec(text)?.[1];
    if (version !== undefined) return findRelease(os, version);
  }
  if (words.has('sid')) return releasesOf('debian').at(-1);
  return [...releasesOf('debian'), ...releasesOf('ubuntu')].find(({ codename }) => codename && words.has(codename));
}

/**
 * The releases that a tag can mean, by the image's history. That lists, oldest first, each version from which on the
 * image was built on another release: `3.9 buster, 3.9.6 bullseye`. So `3.9.2` is on buster, and `3.9` on bullseye.
 * A range such as `22 3.19..3.24` says that the updates of 22 moved through these releases, and `22` is on the last.
 */
export function releasesByHistory(os: OsFamily, history: string, tag: Tag): readonly Release[] {
  const { version, hasDigest, isPartlyUnknown } = tag;
  const entries = rows(history).map(([from = '', range = '']) => ({ from, releases: releaseRange(os, range) }));
  const isAnyAge = hasDigest || isPartlyUnknown;
  const inLine = entries.filter(({ from }) => version === undefined || isInLine(from, version));
  const newest = inLine.at(-1)?.releases.slice(-1);
  if (newest && !isAnyAge) return newest;
  const startedBy = (order: number): typeof entries =>
    entries.filter(({ from }) => version !== undefined && compareVersions(from, version) <= order).slice(-1);
  // The version at which an image moved was built on both releases, and a digest may keep the first build.
  const possible = new Set(
    [...startedBy(0), ...(hasDigest ? startedBy(-1) : []), ...inLine].flatMap((it) => it.releases),
  );
  return releasesOf(os).filter((release) => possible.has(release));
}
