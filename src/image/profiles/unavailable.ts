// Well-known packages that some releases do not have, with what to install instead.
// Source: the package lists of Debian 11, 12 and 13, checked on 2026-12-21; test/platforms/ repeats that for the last two.
// The rows on Ubuntu, Alpine and older Debians were not compared with their lists.
import type { ImageProfile, OsFamily, Release } from './profile';
import { releaseRange } from './releases';
import { lazily, words } from './table-text';

export interface Unavailable {
  readonly names: string;
  /** The releases that lack it. Debian's next release is left out, since packages still come and go there. */
  readonly debian?: string;
  readonly ubuntu?: string;
  readonly alpine?: string;
  /** The packages that take its place. */
  readonly use?: string;
  /** They only go by another name, so a fix may put them in. */
  readonly isRenamed?: true;
  /** No source that a Dockerfile can add has it either. */
  readonly isGoneEverywhere?: true;
  /** What to do where no package takes its place. */
  readonly advice?: string;
}

const NEWER_LIBRARY = 'Use a build of the program that was made for this release, or an older base image.';

export const unavailablePackages = lazily((): readonly Unavailable[] => [
  { names: 'python python2 python2.7', debian: '12..13', ubuntu: '24.04..', use: 'python3 python-is-python3' },
  { names: 'python', ubuntu: '22.04..', use: 'python3 python-is-python3' },
  { names: 'python-dev', debian: '12..13', ubuntu: '22.04..', use: 'python3-dev' },
  { names: 'python-pip', debian: '11..13', ubuntu: '20.04', use: 'python3-pip' },
  { names: 'python-pip', ubuntu: '24.04..', use: 'python3-pip' },
  { names: 'python-setuptools', debian: '12..13', ubuntu: '24.04..', use: 'python3-setuptools' },
  { names: 'python-virtualenv', debian: '11..13', ubuntu: '20.04..', use: 'python3-venv' },
  ...pythonLibraries('lxml matplotlib mysqldb numpy opencv openssl pandas pil psycopg2 requests scipy wheel yaml'),
  { names: 'python-minimal', debian: '11..13', ubuntu: '22.04..', use: 'python3-minimal' },
  { names: 'nodejs-legacy', debian: '11..13', ubuntu: '20.04..', use: 'nodejs' },
  { names: 'btrfs-tools', debian: '11..13', ubuntu: '20.04..', use: 'btrfs-progs', isRenamed: true },
  { names: 'libpng12-0', debian: '9..13', ubuntu: '18.04..', advice: NEWER_LIBRARY },
  { names: 'python3-distutils', debian: '13', ubuntu: '24.04..', use: 'python3-setuptools' },
  { names: 'python-software-properties', debian: '9..12', ubuntu: '18.04..', use: 'software-properties-common' },
  {
    names: 'software-properties-common',
    debian: '13',
    advice: 'Remove it, and write any extra source to a file in `/etc/apt/sources.list.d`.',
  },
  { names: 'libgl1-mesa-glx', debian: '13', ubuntu: '24.04..', use: 'libgl1', isRenamed: true },
  { names: 'libegl1-mesa', debian: '13', ubuntu: '24.04..', use: 'libegl1', isRenamed: true },
  { names: 'libgdk-pixbuf2.0-0', debian: '13', use: 'libgdk-pixbuf-2.0-0', isRenamed: true },
  { names: 'netcat', debian: '12..13', ubuntu: '24.04..', use: 'netcat-openbsd', isRenamed: true },
  { names: 'libasound2', ubuntu: '24.04', use: 'libasound2t64', isRenamed: true },
  { names: 'libaio1', debian: '13', ubuntu: '24.04..', use: 'libaio1t64' },
  { names: 'mime-support', debian: '13', use: 'media-types' },
  { names: 'ntp', debian: '13', use: 'ntpsec' },
  { names: 'ntpdate', debian: '13', use: 'ntpsec-ntpdate', isRenamed: true },
  { names: 'bsdtar', debian: '11..13', ubuntu: '20.04..', use: 'libarchive-tools', isRenamed: true },
  { names: 'ttf-dejavu', debian: '11..13', ubuntu: '22.04..', use: 'fonts-dejavu', isRenamed: true },
  { names: 'ttf-freefont', debian: '11..13', use: 'fonts-freefont-ttf', isRenamed: true },
  { names: 'libav-tools', debian: '10..13', ubuntu: '18.04..', use: 'ffmpeg' },
  { names: 'qt5-default', debian: '11..13', ubuntu: '22.04..', use: 'qtbase5-dev' },
  { names: 'chromium-browser', debian: '9..13', use: 'chromium', isRenamed: true },
  { names: 'firefox', debian: '9..13', use: 'firefox-esr' },
  { names: 'wkhtmltopdf', debian: '13', advice: 'Install its maker’s own package, or stay on Debian 12.' },
  { names: 'mysql-client', debian: '10..13', use: 'default-mysql-client', isRenamed: true },
  { names: 'mysql-server', debian: '10..13', use: 'default-mysql-server' },
  { names: 'libmysqlclient-dev', debian: '9..13', use: 'default-libmysqlclient-dev', isRenamed: true },
  { names: 'libmariadbclient-dev', debian: '11..13', use: 'libmariadb-dev', isRenamed: true },
  { names: 'libpng12-dev', debian: '9..13', ubuntu: '18.04..', use: 'libpng-dev', isRenamed: true },
  { names: 'libjpeg8-dev libjpeg-turbo8-dev', debian: '9..13', use: 'libjpeg-dev', isRenamed: true },
  { names: 'libjpeg62-turbo-dev', ubuntu: '14.04..', use: 'libjpeg-dev', isRenamed: true },
  { names: 'libatlas-base-dev', debian: '13', use: 'libopenblas-dev' },
  { names: 'libpcre3-dev', debian: '13', use: 'libpcre2-dev' },
  {
    names: 'libgconf-2-4 gconf-service',
    debian: '13',
    ubuntu: '24.04..',
    advice: 'Remove it: browsers no longer need it.',
  },
  { names: 'libc-client-dev', debian: '13', advice: 'Do without PHP’s `imap` extension, or stay on Debian 12.' },
  { names: 'libncurses5 libtinfo5', debian: '13', ubuntu: '24.04..', advice: NEWER_LIBRARY },
  { names: 'libssl1.0.0', debian: '9..13', ubuntu: '20.04..', advice: NEWER_LIBRARY },
  { names: 'libssl1.1', debian: '12..13', ubuntu: '22.04..', advice: NEWER_LIBRARY },
  {
    names: 'oracle-java6-installer oracle-java7-installer oracle-java8-installer oracle-java9-installer',
    debian: '..',
    ubuntu: '..',
    isGoneEverywhere: true,
    advice: 'Its PPA was given up in 2019. Build on `eclipse-temurin` instead.',
  },
  ...javaPackages('7', '9..13', '16.04..'),
  ...javaPackages('8', '10..13'),
  ...javaPackages('11', '12..13'),
  ...javaPackages('17', '13'),
  ...javaPackages('21', '10..12'),
  {
    names: 'php5 php5-cli php5-fpm php5-curl php5-gd php5-mysql libapache2-mod-php5',
    debian: '9..13',
    ubuntu: '16.04..',
    advice: 'Use the packages without the `5`.',
  },

  { names: 'python', alpine: '3.12..', use: 'python3' },
  { names: 'python-dev', alpine: '3.12..', use: 'python3-dev' },
  { names: 'python2', alpine: '3.16..', use: 'python3' },
  { names: 'py2-pip', alpine: '3.12..', use: 'py3-pip' },
  { names: 'nodejs-npm', alpine: '3.14..', use: 'npm', isRenamed: true },
  { names: 'php5 php5-fpm php7 php7-fpm', alpine: '3.16..', advice: 'Use the packages of PHP 8, or the `php` image.' },
  { names: 'openssl1.1-compat libssl1.1', alpine: '3.21..', advice: NEWER_LIBRARY },

  // The names of the other distribution, left over from a change of base image.
  { names: 'build-essential', alpine: '..', use: 'build-base', isRenamed: true },
  { names: 'libssl-dev', alpine: '..', use: 'openssl-dev', isRenamed: true },
  { names: 'zlib1g-dev', alpine: '..', use: 'zlib-dev', isRenamed: true },
  { names: 'python3-pip', alpine: '..', use: 'py3-pip', isRenamed: true },
  { names: 'xz-utils', alpine: '..', use: 'xz', isRenamed: true },
  { names: 'build-base', debian: '..13', ubuntu: '..', use: 'build-essential', isRenamed: true },
  { names: 'openssl-dev', debian: '..13', ubuntu: '..', use: 'libssl-dev', isRenamed: true },
  { names: 'py3-pip', debian: '..13', ubuntu: '..', use: 'python3-pip', isRenamed: true },
]);

/** The libraries for Python 2 left before Python 2 itself did. */
function pythonLibraries(names: string): Unavailable[] {
  return words(names).map((name) => ({
    names: `python-${name}`,
    debian: '11..13',
    ubuntu: '24.04..',
    use: `python3-${name}`,
  }));
}

/** Debian has one or two versions of Java in each release. */
function javaPackages(version: string, debian: string, ubuntu?: string): Unavailable[] {
  return ['jdk', 'jdk-headless', 'jre', 'jre-headless'].map((kind) => ({
    names: `openjdk-${version}-${kind}`,
    debian,
    ubuntu,
    use: `default-${kind}`,
  }));
}

export function releasesLacking(row: Unavailable, os: OsFamily): readonly Release[] {
  const range = os === 'debian' || os === 'ubuntu' || os === 'alpine' ? row[os] : undefined;
  return range === undefined ? [] : releaseRange(os, range);
}

/** The row that says so, if no release that the image can be on has the package. */
export function unavailabilityOf({ releases }: ImageProfile, name: string): Unavailable | undefined {
  const candidates = unavailablePackages().filter(({ names }) => names.includes(name) && words(names).includes(name));
  const found = releases.map((release) => candidates.find((row) => releasesLacking(row, release.os).includes(release)));
  return found.includes(undefined) ? undefined : found.at(-1);
}
