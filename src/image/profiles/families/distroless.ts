// Images with no shell and no package manager.
// Sources: GoogleContainerTools/distroless and chainguard-images/images. Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Runtime } from '../profile';
import { findRelease, releaseRange, releasesOf } from '../releases';
import { busyboxSystem } from '../systems/alpine';
import type { Tag } from '../tag';
import type { Family } from './family';

const RUNTIMES: readonly (readonly [RegExp, Runtime['name']])[] = [
  [/\/nodejs(\d+)?\b/, 'node'],
  [/\/java(\d+)?(?:-debian|$)/, 'java'],
  [/\/python(3)/, 'python'],
];

function distrolessRuntime(_tag: Tag, name: string): Runtime | undefined {
  const found = RUNTIMES.find(([pattern]) => pattern.test(name));
  return found && { name: found[1], version: found[0].exec(name)?.[1] };
}

/** What the name promises, with the entrypoint that starts it. */
function distrolessContents(name: string): Additions {
  if (name.includes('/static')) return {};
  if (/\/(base|cc)/.test(name)) return { libc: 'glibc', mayHave: 'openssl' };
  const start = { libc: 'glibc', entrypoint: undefined } as const;
  // The Python images have a /bin/sh for `os.system`.
  if (name.includes('/python')) return { ...start, shell: undefined, mayHave: 'python python3 sh openssl' };
  return { ...start, mayHave: 'node java dotnet openssl' };
}

const GOOGLE: Family = {
  name: /^gcr\.io\/distroless\/[\w.-]+$/,
  releases: (tag, name) => {
    // A variable may hide `debug`.
    if (tag.isPartlyUnknown) return [];
    const named = findRelease('debian', /-debian(\d+)$/.exec(name)?.[1] ?? '');
    if (named) return [named];
    const isKeptCurrent = /\/(static|base|base-nossl|cc)$/.test(name) && !tag.hasDigest;
    return releaseRange('debian', isKeptCurrent ? '13' : '9..13');
  },
  isDistroless: () => true,
  runtime: distrolessRuntime,
  adds: ({ words }, _release, name) => [
    {
      accounts: 'root=0 nonroot=65532',
      users: 'nobody=65534',
      mayHaveAccounts: 'nobody tty staff',
      caCertificates: 'yes',
    },
    distrolessContents(name),
    words.has('nonroot') ? { user: '65532', workdir: '/home/nonroot' } : {},
    // BusyBox is in /busybox, and only later builds link /bin/sh to it.
    ...(words.has('debug')
      ? busyboxSystem().map(({ programs = '', mayHave = '' }) => debugShell(`${programs} ${mayHave}`))
      : []),
  ],
};

function debugShell(mayHave: string): Additions {
  return { mayHave, shell: undefined, entrypoint: undefined, env: 'PATH=$PATH:/busybox' };
}

/** The user of each image whose ordinary variant has no shell. */
const CHAINGUARD_USERS: Readonly<Record<string, string>> = {
  static: 'nonroot',
  'glibc-dynamic': 'nonroot',
  python: 'nonroot',
  jre: 'java',
  nginx: 'nginx',
};

const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

const hasNoShell = ({ words }: Tag, name: string): boolean => !words.has('dev') && lastPart(name) !== 'node';

const CHAINGUARD: Family = {
  name: /^(cgr\.dev\/)?chainguard\/(static|glibc-dynamic|python|jre|nginx|node)$/,
  releases: ({ isPartlyUnknown }) => (isPartlyUnknown ? [] : releasesOf('wolfi')),
  isDistroless: hasNoShell,
  adds: (tag, _release, name) => {
    const image = lastPart(name);
    const account = `${CHAINGUARD_USERS[image] ?? image}=65532`;
    const common = { user: '65532', accounts: `root=0 ${account}`, caCertificates: 'yes' } as const;
    if (!hasNoShell(tag, name)) return [{ isOpen: true, lacks: tag.words.has('dev') ? '' : 'apk bash' }, common];
    const lacks = 'sh bash ls cat cp mv rm mkdir chmod chown ln touch echo sed grep tar curl wget git useradd adduser';
    return [{ isOpen: true, lacks, libc: image === 'static' ? 'none' : 'glibc' }, common];
  },
};

export const DISTROLESS: readonly Family[] = [GOOGLE, CHAINGUARD];
