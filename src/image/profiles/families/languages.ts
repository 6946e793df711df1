// The official images of Node, Python, Go, Rust, Ruby and PHP.
// Sources: each image's Dockerfiles, and for the histories the log of docker-library/official-images.
// Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Release, Runtime, RuntimeName } from '../profile';
import { COMPILERS } from '../programs';
import { pairs } from '../table-text';
import { namedRelease, type Tag } from '../tag';
import { withBuildTools, withVersionControl } from './buildpack-deps';
import { byHistory, CA_CERTIFICATES, type Family, isFrom, isOlderThan, mayBeOlderThan } from './family';

const isSmall = ({ words }: Tag, release: Release | undefined): boolean =>
  release?.os === 'alpine' || words.has('slim');

/** The full variant is built on `buildpack-deps`. The slim and Alpine variants have only `small`. */
export function fullOr(tag: Tag, release: Release | undefined, ...small: Additions[]): Additions[] {
  return isSmall(tag, release) ? small : withBuildTools(release);
}

export function runtimeFromTag(name: RuntimeName): (tag: Tag) => Runtime {
  return ({ version }) => ({ name, version });
}

const NODE_CODENAMES =
  'argon=4 boron=6 carbon=8 dubnium=10 erbium=12 fermium=14 gallium=16 hydrogen=18 iron=20 jod=22 krypton=24';

function withNodeVersion(tag: Tag): Tag {
  return { ...tag, version: tag.version ?? pairs(NODE_CODENAMES).find(([name]) => tag.words.has(name))?.[1] };
}

const nodeReleases = byHistory({
  plain: `
    0 jessie, 6.14.4 stretch, 7 jessie, 8.13 stretch, 9 jessie, 10.13 stretch, 14.19.3 buster, 15 stretch, 16 buster
    17 bullseye, 18.16 bookworm, 19 bullseye, 20.3 bookworm, 26 trixie`,
  alpine: `
    4 3.4..3.8, 8 3.4..3.11, 9 3.6..3.7, 10 3.7..3.11, 11 3.8..3.9, 12 3.9..3.15, 13 3.10..3.11, 14 3.11..3.17, 15 3.11
    16 3.13..3.18, 17 3.14..3.15, 18 3.15..3.21, 19 3.16..3.18, 20 3.17..3.23, 21 3.18..3.20, 22 3.19..3.24
    23 3.20..3.22, 24 3.21..3.24, 25 3.22..3.23, 26 3.23..3.24`,
});

/** Corepack came with Node 14.19 and 16.9, and left with 25. Yarn left the image with 26. */
function nodePackageManagers(tag: Tag): Additions[] {
  const isNewest = tag.version === undefined && !tag.words.has('lts') && !mayBeOlderThan(tag, '26');
  if (isNewest || isFrom(tag, '26')) return [];
  if (isFrom(tag, '25')) return [{ programs: 'yarn' }];
  if (isFrom(tag, '17')) return [{ programs: 'yarn corepack' }];
  return [{ mayHave: isOlderThan(tag, '14.19') ? 'yarn' : 'yarn corepack' }];
}

const NODE: Family = {
  name: /^node$/,
  releases: (tag) => {
    // `lts` moves to a new version each October, and its release with it.
    const versions =
      tag.words.has('lts') && !tag.hasDigest && !namedRelease(tag) ? ['24', '26'] : [withNodeVersion(tag).version];
    return [...new Set(versions.flatMap((version) => nodeReleases({ ...tag, version })))];
  },
  runtime: (tag) => ({ name: 'node', version: withNodeVersion(tag).version }),
  adds: (written, release) => {
    const tag = withNodeVersion(written);
    const hadDownloadTools = mayBeOlderThan(tag, '14') && release?.os === 'debian' && Number(release.version) <= 10;
    return [
      ...fullOr(
        tag,
        release,
        hadDownloadTools
          ? { mayHave: 'curl wget gpg xz openssl update-ca-certificates', caCertificates: 'unknown' }
          : {},
      ),
      ...nodePackageManagers(tag),
      {
        programs: 'node npm',
        mayHave: 'npx',
        entrypoint: mayBeOlderThan(tag, '12.3') ? undefined : ['docker-entrypoint.sh'],
      },
      isOlderThan(tag, '7.1') ? { mayHaveAccounts: 'node' } : { accounts: 'node=1000' },
    ];
  },
};

const pythonReleases = byHistory({
  plain: `
      2 jessie, 2.7.15 stretch, 2.7.16 buster, 3 jessie, 3.4.8 stretch, 3.5 jessie, 3.5.5 stretch, 3.5.7 buster
      3.6 jessie, 3.6.5 stretch, 3.6.9 buster, 3.6.14 bullseye, 3.7 stretch, 3.7.4 buster, 3.7.11 bullseye
      3.7.17 bookworm, 3.8 buster, 3.8.11 bullseye, 3.8.17 bookworm, 3.9 buster, 3.9.6 bullseye, 3.9.17 bookworm
      3.9.23 trixie, 3.10 bullseye, 3.10.12 bookworm, 3.10.18 trixie, 3.11 bullseye, 3.11.4 bookworm, 3.11.13 trixie
      3.12 bookworm, 3.12.11 trixie, 3.13 bookworm, 3.13.6 trixie, 3.14 trixie`,
  alpine: `
      2.7 3.3..3.11, 3.3 3.3..3.4, 3.4 3.3..3.9, 3.5 3.3..3.12, 3.6 3.4..3.15, 3.7 3.7..3.18, 3.8 3.10..3.20
      3.9 3.12..3.22, 3.10 3.14..3.24, 3.11 3.16..3.24, 3.12 3.18..3.24, 3.13 3.20..3.24, 3.14 3.22..3.24`,
});

export const PYTHON: Family = {
  name: /^python$/,
  // There never was an image of 3.1. It is what YAML makes of 3.10 without quotes.
  releases: (tag) => (tag.version === '3.1' ? [] : pythonReleases(tag)),
  runtime: runtimeFromTag('python'),
  adds: (tag, release) => [
    ...fullOr(tag, release, CA_CERTIFICATES),
    { programs: isOlderThan(tag, '3') ? 'python pip' : 'python pip python3 pip3', env: 'PATH=/usr/local/bin:$PATH' },
  ],
};

const GO: Family = {
  name: /^golang$/,
  releases: byHistory({
    plain: `
      1 jessie, 1.9 stretch, 1.11.12 buster, 1.12 stretch, 1.12.7 buster, 1.16.7 bullseye, 1.19.10 bookworm
      1.20 bullseye, 1.20.5 bookworm, 1.24.6 trixie`,
    alpine: `
      1.4 3.2..3.6, 1.9 3.6..3.8, 1.10 3.7..3.9, 1.11 3.8..3.10, 1.12 3.9..3.11, 1.13 3.10..3.12, 1.14 3.11..3.13
      1.15 3.12..3.14, 1.16 3.13..3.15, 1.17 3.14..3.16, 1.18 3.15..3.17, 1.19 3.16..3.18, 1.20 3.17..3.19
      1.21 3.18..3.20, 1.22 3.19..3.21, 1.23 3.20..3.22, 1.24 3.21..3.23, 1.25 3.22..3.24, 1.26 3.23..3.24, 1.27 3.24`,
  }),
  runtime: runtimeFromTag('go'),
  adds: (tag, release) => [
    ...(release?.os === 'alpine'
      ? [CA_CERTIFICATES]
      : [...withVersionControl(release), { programs: COMPILERS, mayHave: 'pkg-config xz bzip2 patch' }]),
    { programs: 'go gofmt', workdir: '/go', env: 'GOPATH=/go PATH=/go/bin:/usr/local/go/bin:$PATH' },
    mayBeOlderThan(tag, '1.21') ? {} : { env: 'GOTOOLCHAIN=local' },
  ],
};

const RUST: Family = {
  name: /^rust$/,
  releases: byHistory({ plain: '1 stretch, 1.37 buster, 1.55 bullseye, 1.72 bookworm, 1.89 trixie' }),
  runtime: runtimeFromTag('rust'),
  adds: (tag, release) => [
    ...fullOr(tag, release, CA_CERTIFICATES, { programs: 'gcc cc' }),
    {
      programs: 'cargo rustc rustup',
      env: 'RUSTUP_HOME=/usr/local/rustup CARGO_HOME=/usr/local/cargo PATH=/usr/local/cargo/bin:$PATH',
    },
  ],
};

const RUBY: Family = {
  name: /^ruby$/,
  releases: byHistory({
    plain: `
      1 jessie, 2.3.7 stretch, 2.4 jessie, 2.4.4 stretch, 2.4.6 buster, 2.5 stretch, 2.5.5 buster, 2.6 stretch
      2.6.3 buster, 2.6.8 bullseye, 2.7 buster, 2.7.4 bullseye, 3.0 buster, 3.0.2 bullseye, 3.1.4 bookworm
      3.2 bullseye, 3.2.2 bookworm, 3.2.9 trixie, 3.3 bookworm, 3.3.9 trixie, 3.4 bookworm, 3.4.5 trixie`,
    alpine: `
      2.1 3.2..3.4, 2.3 3.3..3.8, 2.4 3.4..3.11, 2.5 3.7..3.13, 2.6 3.8..3.15, 2.7 3.11..3.16, 3.0 3.12..3.16
      3.1 3.15..3.21, 3.2 3.17..3.23, 3.3 3.19..3.24, 3.4 3.21..3.24, 4.0 3.23..3.24`,
  }),
  runtime: runtimeFromTag('ruby'),
  adds: (tag, release) => [
    ...fullOr(tag, release, CA_CERTIFICATES, {
      mayHave: `bzip2 ps pkg-config ${mayBeOlderThan(tag, '2.5') ? 'curl' : ''}`,
    }),
    { programs: 'ruby gem bundle', env: 'GEM_HOME=/usr/local/bundle PATH=/usr/local/bundle/bin:$PATH' },
  ],
};

export const PHP: Family = {
  name: /^php$/,
  releases: byHistory({
    plain: `
      5 jessie, 5.6.36 stretch, 7.0 jessie, 7.0.30 stretch, 7.1 jessie, 7.1.17 stretch, 7.1.30 buster, 7.2 stretch
      7.2.20 buster, 7.3 stretch, 7.3.7 buster, 7.3.29 bullseye, 7.4 buster, 7.4.22 bullseye, 8.0 buster
      8.0.9 bullseye, 8.1.20 bookworm, 8.1.33 trixie, 8.2 bullseye, 8.2.7 bookworm, 8.2.29 trixie, 8.3 bookworm
      8.3.24 trixie, 8.4 bookworm, 8.4.11 trixie`,
    alpine: `
      5.5 3.3..3.4, 5.6 3.3..3.8, 7.0 3.3..3.7, 7.1 3.4..3.10, 7.2 3.6..3.12, 7.3 3.8..3.15, 7.4 3.10..3.16
      8.0 3.12..3.16, 8.1 3.15..3.21, 8.2 3.17..3.24, 8.3 3.19..3.24, 8.4 3.20..3.24, 8.5 3.22..3.24`,
  }),
  runtime: runtimeFromTag('php'),
  adds: ({ words }, release) => [
    CA_CERTIFICATES,
    { programs: 'php curl xz pecl docker-php-ext-install docker-php-ext-enable docker-php-ext-configure' },
    { entrypoint: ['docker-php-entrypoint'], env: 'PHP_INI_DIR=/usr/local/etc/php' },
    release?.os === 'alpine'
      ? { accounts: 'www-data=82' }
      : { programs: `${COMPILERS} pkg-config`, mayHave: 'patch bzip2 ps' },
    words.has('apache') || words.has('fpm') ? { workdir: '/var/www/html' } : {},
  ],
};

export const LANGUAGES: readonly Family[] = [NODE, PYTHON, GO, RUST, RUBY, PHP];
