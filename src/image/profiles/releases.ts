// The releases of each operating system. docs/image-model-internals.md says how to refresh them.
// Source of the dates: endoflife.date (for Debian, the end of LTS), checked on 2026-12-21. Of the glibc versions, only
// Debian's were checked, against its root file systems.
import { cached } from '../../source/memoize';
import type { OsFamily, Release } from './profile';
import { rows } from './table-text';
import { compareVersions, isAtLeast } from './versions';

interface System {
  readonly title: string;
  /** Oldest first, each as: version, end of life, glibc, codename. `-` stands for a value that is not known. */
  readonly releases: string;
  readonly isArchived?: (version: string) => boolean;
}

const upTo = (last: string) => (version: string) => isAtLeast(last, version);

const SYSTEMS: Readonly<Record<OsFamily, System>> = {
  debian: {
    title: 'Debian',
    releases: `
      6 2016-02-29 2.11 squeeze, 7 2018-05-31 2.13 wheezy, 8 2020-06-30 2.19 jessie, 9 2022-07-01 2.24 stretch
      10 2024-06-30 2.28 buster, 11 2026-08-31 2.31 bullseye, 12 2028-06-30 2.36 bookworm, 13 2030-06-30 2.41 trixie
      14 - - forky`,
    // Debian 11 lost some of its security packages in September 2026, but its mirrors answer and installs can work.
    isArchived: upTo('10'),
  },
  ubuntu: {
    title: 'Ubuntu',
    releases: `
      12.04 2017-04-28 2.15 precise, 12.10 2014-05-16 2.15 quantal, 13.04 2014-01-27 2.17 raring
      13.10 2014-07-17 2.17 saucy, 14.04 2019-04-02 2.19 trusty, 14.10 2015-07-23 2.19 utopic
      15.04 2016-02-04 2.21 vivid, 15.10 2016-07-28 2.21 wily, 16.04 2021-04-02 2.23 xenial
      16.10 2017-07-20 2.24 yakkety, 17.04 2018-01-13 2.24 zesty, 17.10 2018-07-19 2.26 artful
      18.04 2023-05-31 2.27 bionic, 18.10 2019-07-18 2.28 cosmic, 19.04 2020-01-23 2.29 disco
      19.10 2020-07-06 2.30 eoan, 20.04 2025-05-31 2.31 focal, 20.10 2021-07-22 2.32 groovy
      21.04 2022-01-20 2.33 hirsute, 21.10 2022-07-14 2.34 impish, 22.04 2027-04-01 2.35 jammy
      22.10 2023-07-20 2.36 kinetic, 23.04 2024-01-20 2.37 lunar, 23.10 2024-07-12 2.38 mantic
      24.04 2029-05-31 2.39 noble, 24.10 2025-07-10 2.40 oracular, 25.04 2026-01-17 2.41 plucky
      25.10 2026-07-01 2.42 questing, 26.04 2031-04-30 2.43 resolute, 26.10 - - stonking`,
    // The long-term releases from 14.04 on stay on the mirrors for paying customers. The others move some months after
    // their end.
    isArchived: (version) => upTo('24.10')(version) && !/^(1[468]|2[024])\.04$/.test(version),
  },
  alpine: {
    title: 'Alpine',
    releases: `
      3.1 2016-11-01, 3.2 2017-05-01, 3.3 2017-11-01, 3.4 2018-05-01, 3.5 2018-11-01, 3.6 2019-05-01, 3.7 2019-11-01
      3.8 2020-05-01, 3.9 2020-11-01, 3.10 2021-05-01, 3.11 2021-11-01, 3.12 2022-05-01, 3.13 2022-11-01
      3.14 2023-05-01, 3.15 2023-11-01, 3.16 2024-05-23, 3.17 2024-11-22, 3.18 2025-05-09, 3.19 2025-11-01
      3.20 2026-04-01, 3.21 2026-11-01, 3.22 2027-05-01, 3.23 2027-11-01, 3.24 2028-06-01`,
  },
  fedora: {
    title: 'Fedora',
    releases: `
      20 2015-06-23, 21 2015-12-01, 22 2016-07-19, 23 2016-12-20, 24 2017-08-08, 25 2017-12-12, 26 2018-05-29
      27 2018-11-30, 28 2019-05-28, 29 2019-11-26, 30 2020-05-26, 31 2020-11-24, 32 2021-05-25, 33 2021-11-30
      34 2022-06-07 2.33, 35 2022-12-13 2.34, 36 2023-05-16 2.35, 37 2023-12-05 2.36, 38 2024-05-21 2.37
      39 2024-11-26 2.38, 40 2025-05-13 2.39, 41 2025-12-15 2.40, 42 2026-05-27 2.41, 43 2026-12-09 2.42
      44 2027-06-02 2.43`,
  },
  centos: {
    title: 'CentOS',
    // From 8 on, these are the dates of CentOS Stream, which outlived CentOS Linux.
    releases:
      '5 2017-03-31 2.5, 6 2020-11-30 2.12, 7 2024-06-30 2.17, 8 2024-05-31 2.28, 9 2027-05-31 2.34, 10 2030-05-31 2.39',
    isArchived: upTo('8'),
  },
  rhel: {
    title: 'Enterprise Linux',
    releases: '6 2021-03-31 2.12, 7 2024-12-31 2.17, 8 2029-05-31 2.28, 9 2032-05-31 2.34, 10 2035-05-31 2.39',
  },
  amazonlinux: { title: 'Amazon Linux', releases: '1 2023-12-31 2.17, 2 2026-06-30 2.26, 2023 2029-06-30 2.34' },
  opensuse: {
    title: 'openSUSE',
    // Leap counted 42 before it counted 15.
    releases: `
      13.2 2017-01-17, 42.1 2017-05-17, 42.2 2018-01-26, 42.3 2019-07-01 2.22, 15.0 2019-12-03 2.26
      15.1 2021-02-02 2.26, 15.2 2022-01-04 2.26, 15.3 2022-12-31 2.31, 15.4 2023-12-07 2.31, 15.5 2024-12-31 2.31
      15.6 2026-04-30 2.38, 16.0 2027-10-31 2.40`,
  },
  wolfi: { title: 'Wolfi', releases: '1' },
  busybox: { title: 'BusyBox', releases: '1' },
};

function toRelease(os: OsFamily, row: readonly string[]): Release {
  const [version = '', endOfLife, glibc, codename] = row.map((cell) => (cell === '-' ? undefined : cell));
  const { title, isArchived } = SYSTEMS[os];
  const isNumbered = os !== 'wolfi' && os !== 'busybox';
  return {
    os,
    version,
    codename,
    title: title + (isNumbered ? ` ${version}` : '') + (os === 'debian' && codename ? ` (${codename})` : ''),
    endOfLife,
    glibc,
    isArchived: isArchived?.(version) ?? false,
  };
}

const read = new Map<OsFamily, readonly Release[]>();

/** Oldest first. */
export function releasesOf(os: OsFamily): readonly Release[] {
  return cached(read, os, () => rows(SYSTEMS[os].releases).map((row) => toRelease(os, row)));
}

/** By version or codename. A version that is newer than the tables is taken to be like their newest. */
export function findRelease(os: OsFamily, name: string): Release | undefined {
  const releases = releasesOf(os);
  const listed = releases.find(({ version, codename }) => name === version || name === codename);
  const newest = releases.at(-1)?.version ?? '';
  const isNewer = name.split('.').length === newest.split('.').length && compareVersions(name, newest) > 0;
  return listed ?? (isNewer ? toRelease(os, [name]) : undefined);
}

/** `3.19..3.22`, `bookworm..trixie` or a single release. An end that is left out is open: `3.19..`. */
export function releaseRange(os: OsFamily, range: string): readonly Release[] {
  const releases = releasesOf(os);
  const [first = '', last = first] = range.split('..');
  const indexOf = (name: string): number => releases.findIndex((it) => name === it.version || name === it.codename);
  const [start, end] = [first === '' ? 0 : indexOf(first), last === '' ? releases.length - 1 : indexOf(last)];
  if (start === -1 || end === -1) throw new Error(`The tables have no ${os} release ${range}.`);
  return releases.slice(start, end + 1);
}

/** For messages: `Debian 12 (bookworm)`, or `Alpine 3.19 to 3.22` for a tag that can mean several. */
export function titleOf(releases: readonly Release[]): string {
  const [first, last] = [releases[0], releases.at(-1)];
  if (!first || !last || first === last) return first?.title ?? '';
  return `${SYSTEMS[first.os].title} ${first.version} to ${last.version}`;
}
