// The packages of Alpine that Dockerfiles install most.
// Written on 2026-12-21, and not compared with a package index. Alpine's aports are the source to check with.
import { ACCOUNT_TOOLS, COMPILERS } from '../programs';
import { CERTIFICATES, namedAfterProgram, type PackageTable, PYTHONS, SSH } from './package-table';

const PIPS = 'pip pip3';

export const apkPackages = (): PackageTable => ({
  always: { mayBring: `${CERTIFICATES} pkg-config` },
  rows: [
    ...namedAfterProgram('bash curl wget git sudo su-exec gosu tini dumb-init openssl unzip xz bzip2 patch jq rsync'),
    ...namedAfterProgram('make cmake tar gzip dos2unix'),
    { names: 'ca-certificates', programs: 'update-ca-certificates' },
    { names: 'shadow', programs: ACCOUNT_TOOLS },
    { names: 'openssh-client openssh openssh-client-default', programs: SSH },
    { names: 'openssh-keygen openssh-server', programs: 'ssh-keygen' },
    { names: 'git-lfs', programs: 'git' },
    { names: 'gnupg gpg', programs: 'gpg' },
    { names: 'zip', programs: 'zip', mayBring: 'unzip' },
    { names: 'gettext gettext-envsubst', programs: 'envsubst', mayBring: 'xz' },
    { names: 'libcap libcap-utils libcap-setcap', programs: 'setcap' },
    { names: 'iputils iproute2', mayBring: 'setcap' },
    { names: 'postgresql-client', programs: 'psql pg_isready' },
    { names: 'pkgconf pkgconfig', programs: 'pkg-config' },
    { names: 'gcc', programs: 'gcc cc' },
    { names: 'g++', programs: 'g++ gcc cc' },
    { names: 'build-base', programs: COMPILERS, mayBring: 'patch' },
    {
      names: 'python3 python3-dev',
      programs: 'python3',
      mayBring: 'python xz',
      formerly: { brought: PIPS, before: '3.12' },
    },
    { names: 'py3-pip', programs: `python3 ${PIPS}`, mayBring: 'python xz' },
    {
      names: 'python python2 python-dev python2-dev py-pip py2-pip py3-setuptools supervisor',
      mayBring: `${PYTHONS} ${PIPS}`,
    },
    {
      names: 'nodejs nodejs-current',
      programs: 'node',
      mayBring: 'corepack',
      formerly: { brought: 'npm npx', before: '3.8' },
    },
    { names: 'npm nodejs-npm', programs: 'npm npx', mayBring: 'node corepack' },
    { names: 'yarn', programs: 'yarn', mayBring: 'node npm npx corepack' },
    { names: 'go', programs: 'go', mayBring: 'gcc cc' },
    { names: 'ruby ruby-dev', programs: 'ruby', mayBring: 'gem bundle' },
    {
      names: 'openjdk21-jre openjdk21 openjdk17-jre openjdk17 openjdk11-jre openjdk11 openjdk8-jre openjdk8',
      programs: 'java',
    },
    { names: 'nginx', accounts: 'nginx' },
    {
      names: `
        tzdata coreutils findutils grep sed gawk procps groff less vim nano file tree htop socat netcat-openbsd bind-tools
        busybox-extras sqlite zstd perl binutils autoconf automake m4 bison libc6-compat gcompat libstdc++ libgcc libpq
        musl musl-dev libc-dev linux-headers libffi libffi-dev openssl-dev libressl-dev zlib zlib-dev libpq-dev yaml-dev
        icu-libs icu-dev libpng libpng-dev jpeg-dev libjpeg-turbo libjpeg-turbo-dev libwebp-dev freetype freetype-dev
        oniguruma-dev pcre-dev sqlite-dev libxml2 libxslt fontconfig ttf-dejavu mysql-client mariadb-client ffmpeg`,
    },
    { names: 'font-noto', pattern: /^(?:font|ttf)-/ },
    { names: 'libtool', mayBring: 'bash' },
    { names: 'libxml2-dev libxslt-dev libzip-dev xz-dev bzip2-dev', mayBring: 'xz' },
    { names: 'curl-dev', mayBring: 'curl' },
  ],
});
