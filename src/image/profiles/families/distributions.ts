// The distributions' own images.
// Source: docker-library/official-images, checked on 2026-12-21, for the names on Docker Hub.
import type { OsFamily, Release } from '../profile';
import { findRelease, releaseRange, releasesOf } from '../releases';
import { MINIMAL_RPM } from '../systems/rpm';
import { pairs } from '../table-text';
import { namedRelease, type Tag } from '../tag';
import type { Family } from './family';

function numbered(os: OsFamily, version = ''): Release | undefined {
  const [major = '', minor] = version.split('.');
  return findRelease(os, `${major}.${minor ?? ''}`) ?? findRelease(os, major);
}

/** `moving` says what the tags that name no release stand for: `latest=13 oldstable=12`. */
function distribution(os: OsFamily, moving: string): (tag: Tag) => readonly Release[] {
  return (tag) => {
    const range = pairs(moving).find(([word]) => tag.words.has(word))?.[1];
    // A date in the tag, like a digest, keeps a moving tag where it once was.
    const isFrozen = tag.hasDigest || /\d{8}/.test(tag.text);
    if (range !== undefined) return isFrozen ? releasesOf(os) : releaseRange(os, range);
    const number = tag.version ?? /^(?:centos|stream)(\d+)/.exec(tag.text)?.[1];
    const release = namedRelease(tag) ?? (/^\d{8}/.test(tag.text) ? undefined : numbered(os, number));
    if (release) return [release];
    return tag.isPartlyUnknown ? releasesOf(os) : [];
  };
}

const isMinimal = ({ words, isPartlyUnknown }: Tag): boolean =>
  isPartlyUnknown || words.has('minimal') || words.has('slim');

const amazonLinux = distribution('amazonlinux', 'latest=2023');
const centOs = distribution('centos', 'latest=8');

/** Docker Hub's image is CentOS Linux, whose last release ended years before the Stream of the same number. */
const asCentOsLinux = (release: Release): Release =>
  release.version === '8' ? { ...release, endOfLife: '2021-12-31' } : release;

export const DISTRIBUTIONS: readonly Family[] = [
  {
    name: /^debian$/,
    releases: distribution('debian', 'latest=13 stable=13 oldstable=12 oldoldstable=11 testing=14 unstable=14'),
  },
  { name: /^ubuntu$/, releases: distribution('ubuntu', 'latest=26.04 rolling=26.04.. devel=26.10') },
  { name: /^alpine$/, releases: distribution('alpine', 'latest=3.24 3=3.24 edge=3.24') },
  {
    name: /^busybox$/,
    releases: () => releasesOf('busybox'),
    adds: ({ words }) => [words.has('musl') ? { libc: 'none' } : {}],
  },
  { name: /^(cgr\.dev\/)?chainguard\/wolfi-base$/, releases: () => releasesOf('wolfi') },
  {
    name: /^((quay\.io\/fedora|registry\.fedoraproject\.org)\/)?fedora$/,
    releases: distribution('fedora', 'latest=44 rawhide=44'),
  },
  { name: /^centos$/, releases: (tag) => centOs(tag).map(asCentOsLinux) },
  {
    name: /^quay\.io\/centos\/centos$/,
    releases: distribution('centos', 'latest=9..'),
    adds: (tag) => [isMinimal(tag) ? MINIMAL_RPM : {}, { mayHave: 'yum dnf' }],
  },
  {
    name: /^(quay\.io\/)?((rockylinux\/)?rockylinux|(almalinuxorg\/)?almalinux|oraclelinux)$/,
    releases: distribution('rhel', 'latest=9..'),
    // Oracle Linux 7 had no microdnf.
    adds: (tag, release) => {
      if (!isMinimal(tag) || release?.version === '7' || release?.version === '6') return [];
      return [MINIMAL_RPM, tag.isPartlyUnknown ? { mayHave: 'yum dnf' } : {}];
    },
  },
  {
    name: /^(registry\.(access\.redhat\.com|redhat\.io)|redhat)\/ubi(7|8|9|10)([/-](ubi|ubi-minimal|minimal))?$/,
    releases: (_tag, name) => releaseRange('rhel', /ubi(\d+)/.exec(name)?.[1] ?? '..'),
    adds: (_tag, _release, name) => (name.endsWith('minimal') ? [MINIMAL_RPM] : []),
  },
  {
    name: /^(public\.ecr\.aws\/amazonlinux\/)?amazonlinux$/,
    releases: (tag) => (/^201[678]/.test(tag.text) ? releaseRange('amazonlinux', '1') : amazonLinux(tag)),
  },
  {
    name: /^(registry\.opensuse\.org\/)?opensuse(\/leap)?$/,
    releases: distribution('opensuse', 'latest=15.6.. 15=15.6'),
  },
  {
    name: /^(registry\.opensuse\.org\/)?opensuse\/tumbleweed$/,
    releases: () =>
      releasesOf('opensuse')
        .slice(-1)
        .map((leap) => ({ ...leap, title: 'openSUSE Tumbleweed', endOfLife: undefined, glibc: undefined })),
  },
];
