import { memoize } from '../../../source/memoize';
import { type Additions, addTo, scratchProfile } from '../additions';
import type { ImageProfile, OsFamily, Release } from '../profile';
import { alpineSystem, busyboxSystem, wolfiSystem } from './alpine';
import { debianSystem, ubuntuSystem } from './debian';
import { rpmSystem } from './rpm';

const ROOT_FILE_SYSTEMS: Readonly<Record<OsFamily, (release: Release) => Additions[]>> = {
  debian: debianSystem,
  ubuntu: ubuntuSystem,
  alpine: alpineSystem,
  wolfi: wolfiSystem,
  busybox: busyboxSystem,
  fedora: rpmSystem,
  centos: rpmSystem,
  rhel: rpmSystem,
  amazonlinux: rpmSystem,
  opensuse: rpmSystem,
};

/** An image that takes its files from the release, but has none of them yet, as distroless images start. */
export function emptySystem(release: Release): ImageProfile {
  return { ...scratchProfile(), os: release.os, releases: [release] };
}

/** The release's own image, such as `debian:12`. */
export const systemProfile = memoize((release: Release): ImageProfile =>
  ROOT_FILE_SYSTEMS[release.os](release).reduce(addTo, { ...emptySystem(release), hasUsualSources: true }),
);
