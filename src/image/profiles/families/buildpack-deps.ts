// `buildpack-deps`, on which the full variants of most language images are built.
// Source: docker-library/buildpack-deps. test/platforms/ compares it with Debian's package lists. Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { COMPILERS } from '../programs';
import { releaseRange, releasesOf } from '../releases';
import { namedRelease } from '../tag';
import { isAtLeast } from '../versions';
import { CA_CERTIFICATES, type Family } from './family';

const CURL: readonly Additions[] = [
  CA_CERTIFICATES,
  { programs: 'curl wget openssl', mayHave: 'gpg adduser addgroup' },
];

/** The `scm` variant, where Mercurial brings a Python. */
export function withVersionControl(release: Release | undefined): Additions[] {
  const hasOnlyPython3 = release !== undefined && isAtLeast(release.version, release.os === 'debian' ? '11' : '22.04');
  return [
    ...CURL,
    { programs: 'git ssh ssh-keygen ssh-keyscan ps', mayHaveAccounts: 'ssh _ssh' },
    hasOnlyPython3 ? { programs: 'python3' } : { mayHave: 'python python3' },
  ];
}

export function withBuildTools(release: Release | undefined): Additions[] {
  return [
    ...withVersionControl(release),
    { programs: `${COMPILERS} patch bzip2 xz pkg-config`, mayHave: 'unzip lsb_release' },
  ];
}

export const BUILDPACK_DEPS: Family = {
  name: /^buildpack-deps$/,
  releases: (tag) => {
    const named = namedRelease(tag) ?? releasesOf('ubuntu').find(({ version }) => version === tag.version);
    if (named) return [named];
    return tag.isPartlyUnknown || tag.hasDigest ? [] : releaseRange('debian', 'bullseye..');
  },
  adds: ({ words }, release) => {
    if (words.has('curl')) return CURL;
    return words.has('scm') ? withVersionControl(release) : withBuildTools(release);
  },
};
