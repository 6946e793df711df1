// The official images of web servers and databases. Their entrypoints step down from root by themselves.
// Sources: the Dockerfiles of nginx and postgres, and the log of docker-library/official-images. Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { releaseRange } from '../releases';
import { namedRelease, type Tag } from '../tag';
import {
  asNamed,
  byHistory,
  DEVELOPMENT_TOOLS,
  type Family,
  isFrom,
  isOlderThan,
  mayBeOlderThan,
  ONLY_AMD64,
} from './family';
import { PHP, runtimeFromTag } from './languages';

const ENTRYPOINT = ['docker-entrypoint.sh'];

/** A server of which we know the user, and that it has no tools for development. */
const server = (accounts: string): Additions => ({ isOpen: true, lacks: DEVELOPMENT_TOOLS, accounts, user: 'root' });

const nginxReleases = byHistory({
  plain: `
    1 wheezy..jessie, 1.12 stretch, 1.16.1 buster, 1.17 stretch, 1.17.2 buster, 1.20.2 bullseye, 1.21 buster
    1.21.4 bullseye, 1.25.1 bookworm, 1.28.1 trixie, 1.29 bookworm, 1.29.2 trixie`,
});

function nginx(tag: Tag, release: Release | undefined): Additions[] {
  const isOld = mayBeOlderThan(tag, '1.20');
  return [
    { programs: 'nginx', mayHave: 'envsubst openssl update-ca-certificates lsb_release', caCertificates: 'unknown' },
    tag.words.has('slim') || isOld ? { mayHave: isOld ? 'curl gpg' : '' } : { programs: 'curl', caCertificates: 'yes' },
    release?.os === 'debian' ? { mayHave: 'adduser addgroup' } : {},
    isOld
      ? { accounts: 'nginx', entrypoint: undefined }
      : { accounts: 'nginx=101', entrypoint: ['/docker-entrypoint.sh'] },
  ];
}

const NGINX: readonly Family[] = [
  { name: /^(public\.ecr\.aws\/nginx\/)?nginx$/, releases: nginxReleases, adds: nginx },
  {
    name: /^((ghcr\.io|quay\.io|public\.ecr\.aws)\/)?nginx(inc)?\/nginx-unprivileged$/,
    releases: nginxReleases,
    adds: (tag, release) => [...nginx(tag, release), { user: '101' }],
  },
];

const POSTGRES: Family = {
  name: /^postgres$/,
  releases: byHistory({
    plain: `
      8 wheezy..jessie, 9.3 wheezy..stretch, 10 stretch, 12 buster, 12.8 bullseye, 12.15 bookworm, 13 buster
      13.4 bullseye, 13.11 bookworm, 13.21 trixie, 14 bullseye, 14.8 bookworm, 14.18 trixie, 15 bullseye, 15.3 bookworm
      15.13 trixie, 16 bookworm, 16.9 trixie, 17 bookworm, 17.5 trixie`,
  }),
  runtime: runtimeFromTag('postgres'),
  adds: (_tag, release) => [
    server(release?.os === 'alpine' ? 'postgres=70' : 'postgres=999'),
    { programs: 'psql pg_isready bash', lacks: 'curl', entrypoint: ENTRYPOINT, workdir: '/', aptLists: 'no' },
    release?.os === 'debian' ? { lacks: 'wget unzip' } : {},
  ],
};

const REDIS: Family = {
  name: /^redis$/,
  releases: byHistory({
    plain: `
      2 wheezy..jessie, 3.2.12 stretch, 4 jessie, 4.0.10 stretch, 4.0.14 buster, 5 stretch, 5.0.5 buster, 5.0.14 bullseye
      6 buster, 6.0.16 bullseye, 6.0.19 bookworm, 6.2 buster, 6.2.6 bullseye, 6.2.12 bookworm, 7 bullseye
      7.0.11 bookworm, 8.4.1 trixie`,
  }),
  adds: (tag, release) => [
    server('redis'),
    { users: 'redis=999', workdir: '/data', entrypoint: ENTRYPOINT },
    mayBeOlderThan(tag, '4') ? {} : { lacks: release?.os === 'alpine' ? 'curl bash' : 'curl wget', aptLists: 'no' },
  ],
};

function mysqlReleases(tag: Tag): readonly Release[] {
  if (namedRelease(tag) || tag.isPartlyUnknown || tag.words.has('debian')) return asNamed(tag);
  // The plain tags moved from Debian to Oracle Linux with 5.7.38 and 8.0.29.
  const isOnDebian = isOlderThan(tag, '5.7.38') || (isFrom(tag, '8') && isOlderThan(tag, '8.0.29'));
  if (isOnDebian && !tag.words.has('oracle')) return releaseRange('debian', 'wheezy..buster');
  return tag.hasDigest && !isFrom(tag, '8.1') ? [] : releaseRange('rhel', isOlderThan(tag, '8') ? '7' : '8..');
}

export const SERVERS: readonly Family[] = [
  ...NGINX,
  POSTGRES,
  REDIS,
  {
    name: /^httpd$/,
    releases: byHistory({ plain: '2.2 jessie, 2.4 jessie..buster, 2.4.51 bullseye, 2.4.57 bookworm, 2.4.65 trixie' }),
    adds: () => [server(''), { lacks: 'curl', workdir: '/usr/local/apache2', aptLists: 'no' }],
  },
  {
    name: /^mysql$/,
    releases: mysqlReleases,
    adds: (tag) => [
      { isOpen: true, accounts: 'mysql=999', mayHave: 'microdnf', lacks: 'git make gcc sudo node npm', user: 'root' },
      { entrypoint: ENTRYPOINT },
      isOlderThan(tag, '8') ? ONLY_AMD64 : {},
    ],
  },
  { name: /^mariadb$/, releases: asNamed, adds: () => [server('mysql=999'), { entrypoint: ENTRYPOINT }] },
  { name: /^mongo$/, releases: asNamed, adds: () => [server('mongodb=999'), { entrypoint: ENTRYPOINT }] },
  { name: /^rabbitmq$/, releases: asNamed, adds: () => [server('rabbitmq'), { entrypoint: ENTRYPOINT }] },
  {
    name: /^caddy$/,
    releases: (tag) => (tag.isPartlyUnknown ? [] : releaseRange('alpine', '3.11..')),
    adds: ({ words }) => [
      words.has('builder') ? { isOpen: true } : { ...server(''), lacks: `${DEVELOPMENT_TOOLS} bash` },
    ],
  },
  {
    name: /^(wordpress|drupal)$/,
    // The number in the tag is not PHP's, and WordPress's `cli` variant is on Alpine.
    releases: (tag) => (tag.words.has('cli') ? [] : asNamed(tag)),
    adds: (tag, release, name) => [
      ...(PHP.adds?.(tag, release, name) ?? []).filter(() => release !== undefined),
      { isOpen: true, programs: 'php', user: tag.words.has('cli') ? 'www-data' : 'root' },
    ],
  },
];
