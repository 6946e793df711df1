// The packages of Debian and Ubuntu that Dockerfiles install most.
// Source: the package lists of Debian 11, 12 and 13, checked on 2026-12-21; test/platforms/ repeats that for the last two.
// What Ubuntu and older releases may bring besides was not compared with their lists.
import { ACCOUNT_TOOLS, COMPILERS } from '../programs';
import { CERTIFICATES, namedAfterProgram, type PackageTable, PYTHONS, SSH } from './package-table';

const ADDUSER = 'adduser addgroup';
const TOOLCHAIN = `${COMPILERS} patch xz bzip2 pkg-config gpg`;

/** What comes along with a desktop library, a server or an interpreter, often by way of systemd or D-Bus. */
const SYSTEM = `${ADDUSER} ${CERTIFICATES} ${PYTHONS} ps setcap xz bzip2 gpg pkg-config envsubst lsb_release`;
const SYSTEM_AND_MORE = `${TOOLCHAIN} curl wget unzip zip crontab rsync`;

export const debPackages = (): PackageTable => ({
  always: { recommends: `${ADDUSER} ${CERTIFICATES}` },
  rows: [
    ...namedAfterProgram('curl wget sudo gosu tini dumb-init openssl unzip bzip2 patch jq dos2unix make bash tar gzip'),
    { names: 'ca-certificates', programs: CERTIFICATES },
    { names: 'git git-core git-lfs', programs: 'git', recommends: `${SSH} patch rsync` },
    { names: 'openssh-client', programs: SSH, mayBring: ADDUSER },
    { names: 'openssh-server ssh', programs: SSH, mayBring: SYSTEM, recommends: 'wget' },
    { names: 'gnupg gnupg2 gpg', programs: 'gpg', mayBring: ADDUSER },
    { names: 'gpg-agent gnupg-agent dirmngr', mayBring: `${ADDUSER} gpg` },
    { names: 'adduser', programs: ADDUSER },
    { names: 'passwd', programs: ACCOUNT_TOOLS },
    { names: 'procps', programs: 'ps' },
    { names: 'zip', programs: 'zip', recommends: 'unzip' },
    { names: 'xz-utils', programs: 'xz' },
    { names: 'rsync', programs: 'rsync', recommends: PYTHONS },
    { names: 'locales', programs: 'locale-gen' },
    { names: 'libcap2-bin', programs: 'setcap' },
    { names: 'netcat-openbsd netcat-traditional netcat', programs: 'nc' },
    { names: 'iputils-ping', programs: 'ping', mayBring: 'setcap' },
    { names: 'gettext-base', programs: 'envsubst' },
    { names: 'gettext', programs: 'envsubst', recommends: 'curl wget git' },
    { names: 'cron', programs: 'crontab', mayBring: SYSTEM },
    { names: 'lsb-release', programs: 'lsb_release', mayBring: PYTHONS, recommends: 'xz bzip2' },
    {
      names: 'software-properties-common',
      programs: 'add-apt-repository apt-add-repository python3 lsb_release update-ca-certificates',
      mayBring: SYSTEM,
      recommends: 'crontab',
    },
    { names: 'postgresql-client', programs: 'psql pg_isready', recommends: `lsb_release ${PYTHONS}` },

    { names: 'gcc', programs: 'gcc cc' },
    { names: 'g++', programs: 'g++ gcc cc' },
    { names: 'build-essential', programs: `${COMPILERS} patch xz bzip2`, recommends: 'gpg' },
    { names: 'cmake', programs: 'cmake', mayBring: 'ps', recommends: COMPILERS },
    { names: 'pkg-config pkgconf', programs: 'pkg-config', mayBring: 'make patch xz bzip2', recommends: TOOLCHAIN },
    { names: 'dpkg-dev', programs: 'make patch xz bzip2', recommends: TOOLCHAIN },
    { names: 'libtool gfortran musl-tools', mayBring: 'gcc cc' },
    { names: 'flex unixodbc-dev', recommends: 'gcc cc' },

    { names: 'python3 python3-dev python3-setuptools python3-wheel', programs: 'python3' },
    { names: 'python3-venv', programs: 'python3', mayBring: CERTIFICATES },
    { names: 'python-is-python3', programs: PYTHONS },
    {
      names: 'python3-pip',
      programs: 'python3 pip3 pip update-ca-certificates',
      mayBring: 'openssl',
      recommends: TOOLCHAIN,
    },
    { names: 'python python-dev python-setuptools python2 python2.7', mayBring: 'python' },
    { names: 'python-pip', mayBring: `python pip ${CERTIFICATES}`, recommends: `${TOOLCHAIN} python3` },
    // NodeSource's package of the same name has npm in it.
    { names: 'nodejs', programs: 'node', mayBring: `npm npx corepack ${PYTHONS} ${CERTIFICATES}` },
    {
      names: 'npm',
      programs: 'node npm',
      mayBring: `npx corepack ${SYSTEM} ${TOOLCHAIN}`,
      recommends: `git ${SSH} ${SYSTEM_AND_MORE}`,
    },
    {
      names: 'ruby ruby-dev ruby-full',
      programs: 'ruby gem',
      mayBring: `bundle ${CERTIFICATES}`,
      recommends: 'zip unzip',
    },
    { names: 'golang-go golang', programs: 'go', recommends: TOOLCHAIN },
    {
      names: `
        default-jre-headless default-jre default-jdk-headless default-jdk openjdk-8-jre-headless openjdk-8-jre
        openjdk-8-jdk-headless openjdk-8-jdk openjdk-11-jre-headless openjdk-11-jre openjdk-11-jdk-headless openjdk-11-jdk
        openjdk-17-jre-headless openjdk-17-jre openjdk-17-jdk-headless openjdk-17-jdk openjdk-21-jre-headless
        openjdk-21-jre openjdk-21-jdk-headless openjdk-21-jdk`,
      programs: 'java',
      mayBring: SYSTEM,
    },
    { names: 'maven', programs: 'mvn java', mayBring: SYSTEM },

    {
      names: `
        apt-transport-https apt-utils coreutils findutils grep sed gawk tzdata vim vim-tiny nano less file tree htop lsof
        strace psmisc net-tools dnsutils telnet socat tmux screen zsh bc zstd p7zip-full util-linux netbase sqlite3 acl
        bash-completion autoconf automake bison m4 ninja-build binutils ccache swig protobuf-compiler
        libc6-dev libc-dev libssl-dev libffi-dev zlib1g-dev libbz2-dev liblzma-dev libreadline-dev libsqlite3-dev
        libncurses5-dev libncurses-dev libyaml-dev libgmp-dev libpq-dev libjpeg-dev libjpeg62-turbo-dev libpng-dev
        libwebp-dev libzip-dev libonig-dev libldap2-dev libsasl2-dev libkrb5-dev libpcre3-dev libpcre2-dev libevent-dev
        libsodium-dev libmcrypt-dev uuid-dev default-libmysqlclient-dev libmariadb-dev
        libpq5 libmagic1 libgomp1 libstdc++6 libatomic1 libssl3 libssl1.1 libsqlite3-0 libxml2 libjemalloc2 libcurl4
        libyaml-0-2 libsndfile1 libgl1 libgl1-mesa-glx libglib2.0-0 libsm6 libxext6 libxrender1 libxrender-dev libx11-6
        libnss3 libfontconfig1 libfreetype6 fontconfig fonts-liberation default-mysql-client mariadb-client`,
    },
    { names: 'perl', recommends: 'make' },
    { names: 'iproute2', mayBring: 'setcap' },
    // These were built with ICU's C++ headers, which once needed a compiler.
    { names: 'libicu-dev libxml2-dev libxslt1-dev libxslt-dev', mayBring: 'gcc cc g++' },
    { names: 'libfreetype6-dev libfreetype-dev libcurl4-openssl-dev', mayBring: 'pkg-config', recommends: 'xz bzip2' },
    {
      names: `
        ffmpeg imagemagick graphviz poppler-utils ghostscript tesseract-ocr xvfb chromium libcairo2 libvips libvips-dev
        libglib2.0-dev libcairo2-dev libmagickwand-dev clang llvm gdb nginx apache2 supervisor redis-tools subversion`,
      mayBring: SYSTEM,
      recommends: SYSTEM_AND_MORE,
    },
    {
      // Fonts, and shared libraries, whose names end in their version. Those that use MPI bring an SSH client.
      names: 'fonts-dejavu',
      pattern: /^fonts-|^lib(?!ghc|.*(?:php|ruby|jit|node|llvm|clang))[a-z\d.+-]*\d$/,
      mayBring: `${SYSTEM} ${SSH} gcc cc patch`,
      recommends: SYSTEM_AND_MORE,
    },
    { names: 'mercurial', mayBring: SYSTEM, recommends: SSH },
  ],
});
