// The tables on Debian, against its real root file systems and package lists.
import { lstatSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parseImageReference } from '../../src/dockerfile/image-reference';
import { profileOf } from '../../src/image/profiles/lookup';
import { packageFacts } from '../../src/image/profiles/packages';
import { debPackages } from '../../src/image/profiles/packages/deb';
import { hasAccount, type Programs } from '../../src/image/profiles/profile';
import { words } from '../../src/image/profiles/table-text';
import { unavailabilityOf, unavailablePackages } from '../../src/image/profiles/unavailable';
import { valueOf } from '../../src/source/value';
import { debianArchive } from './debian-archive';
import { debianRoot } from './debian-root';

const profileNamed = (image: string) => profileOf(parseImageReference(valueOf(image)));

const CURL = 'ca-certificates curl gnupg netbase wget';
const SCM = `${CURL} git mercurial openssh-client subversion procps`;

/** The packages in these images that bring a tracked program. */
const IMAGES = [
  ['buildpack-deps:*-curl', CURL],
  ['buildpack-deps:*-scm', SCM],
  [
    'buildpack-deps:*',
    `${SCM} bzip2 dpkg-dev g++ imagemagick libglib2.0-dev libmagickwand-dev libtool make patch unzip xz-utils`,
  ],
];

describe.each(['bookworm', 'trixie'])('Debian %s', (release) => {
  const profile = profileNamed(`debian:${release}`);
  const folder = mkdtempSync(join(tmpdir(), 'dockerlint-apt-'));
  let root: string;
  let archive: ReturnType<typeof debianArchive>;
  beforeAll(() => {
    root = debianRoot(release);
    archive = debianArchive(release, root, folder);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const exists = (path: string) => lstatSync(join(root, path), { throwIfNoEntry: false }) !== undefined;
  const isInRoot = (program: string) => exists(`usr/bin/${program}`) || exists(`usr/sbin/${program}`);

  /** Where the tables differ from the root file system with `added` on top. */
  const wrongAbout = ({ present, absent }: Programs, added: string[]) => [
    ...[...present].filter((name) => !isInRoot(name) && !added.includes(name)).map((name) => `no ${name}`),
    ...added.filter((name) => absent.has(name) && !isInRoot(name)),
  ];

  test('has the programs of its profile, and no others', () => {
    expect(wrongAbout(profile.programs, [])).toEqual([]);
    expect([...profile.programs.absent].filter(isInRoot)).toEqual([]);
  });

  test.each([
    ['passwd', profile.users],
    ['group', profile.groups],
  ])('has the accounts of its profile in /etc/%s, and no others', (file, accounts) => {
    const lines = readFileSync(join(root, 'etc', file), 'utf8')
      .trim()
      .split('\n');
    const ids = Object.fromEntries(lines.map((line) => line.split(':')).map(([name, , id]) => [name, Number(id)]));
    expect(ids).toMatchObject(Object.fromEntries(accounts.ids));
    expect(Object.keys(ids).filter((name) => hasAccount(accounts, name) === 'no')).toEqual([]);
  });

  test('has that glibc, and no CA certificates', () => {
    const status = readFileSync(join(root, 'var/lib/dpkg/status'), 'utf8');
    expect(/^Package: libc6\n[^]*?^Version: (\d+\.\d+)/m.exec(status)?.[1]).toBe(profile.releases[0].glibc);
    expect(exists('etc/ssl/certs/ca-certificates.crt') ? 'yes' : 'no').toBe(profile.caCertificates);
  });

  test.each(IMAGES)('%s has what its packages bring', (image, packages) => {
    const added = archive.programsFrom(words(packages), false);
    expect(wrongAbout(profileNamed(image.replace('*', release)).programs, added)).toEqual([]);
  });

  test.each([false, true])('packages bring what the table says, with recommends: %s', (withRecommends) => {
    const names = debPackages().rows.flatMap((row) => words(row.names).filter(archive.isListed));
    const faults = names.flatMap((name) => {
      const { programs } = packageFacts(profile, name, withRecommends)!;
      return wrongAbout(programs, archive.programsFrom([name], withRecommends)).map((fault) => `${name}: ${fault}`);
    });
    expect(faults).toEqual([]);
  });

  test('unavailable packages cannot be installed, and their successors can', () => {
    const names = [...new Set(unavailablePackages().flatMap((row) => words(row.names)))];
    const lacking = names.filter((name) => unavailabilityOf(profile, name));
    expect(lacking).toContain('netcat');
    expect(new Set(archive.refused(lacking))).toEqual(new Set(lacking));
    expect(
      lacking.flatMap((name) => words(unavailabilityOf(profile, name)?.use)).filter((name) => !archive.isListed(name)),
    ).toEqual([]);
  });
});
