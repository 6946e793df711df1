// The images of Java, of its build tools and of Tomcat.
// Sources: adoptium/containers, and the log of docker-library/official-images. Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Release, Runtime } from '../profile';
import { releaseRange } from '../releases';
import { isAlpine, namedRelease, type Tag } from '../tag';
import {
  asNamed,
  byHistory,
  CA_CERTIFICATES,
  DEVELOPMENT_TOOLS,
  type Family,
  isFrom,
  isOlderThan,
  ONLY_AMD64,
} from './family';

const JAVA_PROGRAM: Additions = { programs: 'java', aptLists: 'no' };

const javaOf = ({ version }: Tag): Runtime => ({ name: 'java', version: version?.split('.')[0] });

/** In `3.9-eclipse-temurin-21` or `8-jdk17`, the first number is the tool's own. */
const javaOfTool = ({ text }: Tag): Runtime => ({
  name: 'java',
  version: /(?:jdk|jre|temurin|corretto)-?(\d+)/.exec(text)?.[1],
});

/** `8u342` is an update of 8, as `11.0.16` is of 11. */
const withUpdate = (tag: Tag): Tag => ({
  ...tag,
  version: /^\d+u\d+/.exec(tag.text)?.[0].replace('u', '.') ?? tag.version,
});

const temurinReleases = byHistory({
  os: 'ubuntu',
  plain: `
    8 focal..resolute, 11 focal..resolute, 16 focal, 17 focal..resolute, 18 focal..jammy, 19 jammy, 21 jammy..resolute
    22 jammy..noble, 25 noble..resolute, 26 noble..resolute`,
  alpine:
    '8 3.14..3.24, 11 3.14..3.24, 16 3.14, 17 3.14..3.24, 18 3.15..3.20, 21 3.18..3.24, 22 3.19..3.22, 25 3.22..3.24',
});

const TEMURIN: Family = {
  name: /^eclipse-temurin$/,
  releases: (tag) => temurinReleases(withUpdate(tag)),
  runtime: javaOf,
  adds: (tag, release) => {
    const home = {
      ...JAVA_PROGRAM,
      env: 'JAVA_HOME=/opt/java/openjdk PATH=/opt/java/openjdk/bin:$PATH',
      entrypoint: undefined,
    };
    if (release?.os === 'alpine') {
      return [CA_CERTIFICATES, home, { mayHave: 'gpg bash' }, isOlderThan(tag, '21') ? ONLY_AMD64 : {}];
    }
    if (release?.os !== 'ubuntu') return [{ isOpen: true, mayHave: 'yum dnf microdnf' }, home];
    // From Java 25 on, the image no longer keeps its download tools.
    const downloads = { mayHave: isFrom(tag, '25') ? 'gpg' : 'curl wget gpg adduser addgroup' };
    return [CA_CERTIFICATES, home, { programs: 'locale-gen' }, downloads];
  },
};

const openJdkOnDebian = byHistory({
  plain: `
    6 wheezy, 7 jessie, 8 jessie, 8.141 stretch, 8.222 stretch..buster, 8.242 buster, 8.302 bullseye, 9 stretch..buster
    11 stretch, 11.0.4 stretch..buster, 11.0.6 buster, 11.0.12 bullseye, 12 buster, 16.0.2 bullseye, 21 bookworm, 25 trixie`,
  alpine: '7 3.3..3.9, 8 3.3..3.9, 12 3.8..3.14',
});

const OPENJDK: Family = {
  name: /^(openjdk|java)$/,
  releases: (tag, name) => {
    if (namedRelease(tag) || isAlpine(tag)) return openJdkOnDebian(tag);
    // `java` was given up before Debian 9.
    if (name === 'java') return releaseRange('debian', 'wheezy..jessie');
    const isOnDebian = tag.words.has('slim') || (isOlderThan(tag, '12') && !tag.text.includes('oracle'));
    if (isOnDebian) return openJdkOnDebian(withUpdate(tag));
    return tag.isPartlyUnknown ? [] : releaseRange('rhel', isFrom(tag, '15') ? '8..' : '7..');
  },
  runtime: javaOf,
  adds: (tag, release) => {
    if (release?.os === 'rhel')
      return [{ lacks: 'yum dnf' }, { isOpen: true, mayHave: 'yum dnf microdnf' }, JAVA_PROGRAM];
    const hasNoTools = release?.os === 'alpine' || tag.words.has('slim');
    const tools = hasNoTools
      ? 'unzip bzip2 xz'
      : 'curl wget gpg unzip bzip2 xz git ssh ssh-keygen ssh-keyscan ps python python3';
    return [CA_CERTIFICATES, { mayHave: tools, programs: 'java' }];
  },
};

const CORRETTO: Family = {
  name: /^(public\.ecr\.aws\/amazoncorretto\/)?amazoncorretto$/,
  releases: (tag) =>
    namedRelease(tag) || isAlpine(tag) || tag.isPartlyUnknown ? asNamed(tag) : releaseRange('amazonlinux', '2..'),
  runtime: javaOf,
  adds: () => [JAVA_PROGRAM],
};

/** These take their system from the Java image that the tag names. */
function releasesOfTool(tag: Tag): readonly Release[] {
  if (namedRelease(tag) || isAlpine(tag) || tag.isPartlyUnknown) return asNamed(tag);
  if (tag.text.includes('corretto')) return releaseRange('amazonlinux', '2..');
  return tag.text.includes('temurin') ? releaseRange('ubuntu', 'focal..') : [];
}

export const JAVA: readonly Family[] = [
  TEMURIN,
  OPENJDK,
  CORRETTO,
  {
    name: /^(ibm-semeru-runtimes|adoptopenjdk|sapmachine|azul\/zulu-openjdk)$/,
    releases: asNamed,
    adds: () => [{ isOpen: true, lacks: DEVELOPMENT_TOOLS, user: 'root' }, JAVA_PROGRAM],
  },
  {
    name: /^maven$/,
    releases: releasesOfTool,
    runtime: javaOfTool,
    adds: () => [{ isOpen: true, programs: 'mvn', lacks: 'node npm npx yarn gradle sudo', user: 'root' }, JAVA_PROGRAM],
  },
  {
    name: /^gradle$/,
    releases: releasesOfTool,
    runtime: javaOfTool,
    // The images before Gradle 5.5 ran as `gradle`.
    adds: (tag) => [
      { isOpen: true, programs: 'gradle', lacks: 'node npm npx yarn mvn sudo', accounts: 'gradle=1000' },
      { workdir: '/home/gradle', user: isFrom(tag, '6') ? 'root' : undefined },
      JAVA_PROGRAM,
    ],
  },
  {
    name: /^tomcat$/,
    releases: releasesOfTool,
    runtime: javaOfTool,
    adds: () => [
      { isOpen: true, lacks: 'node npm npx yarn mvn sudo', user: 'root', workdir: '/usr/local/tomcat' },
      JAVA_PROGRAM,
    ],
  },
];
