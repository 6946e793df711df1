// The packages of Fedora, Enterprise Linux and Amazon Linux that Dockerfiles install most.
// Written on 2026-12-21, and not compared with a package index. The spec files are the source to check with.
import { ACCOUNT_TOOLS } from '../programs';
import { namedAfterProgram, type PackageTable, PYTHONS, SSH } from './package-table';

export const rpmPackages = (): PackageTable => ({
  // Weak dependencies cannot be told from the others here, since each image sets its own default for them.
  always: {
    mayBring: `${ACCOUNT_TOOLS} ${PYTHONS} pip pip3 adduser tar gzip find xargs which ps gpg openssl xz pkg-config`,
  },
  rows: [
    ...namedAfterProgram('wget curl sudo unzip bzip2 xz patch jq rsync make tar gzip which dos2unix bash python3'),
    { names: 'openssl', programs: 'openssl', mayBring: 'make' },
    { names: 'git git-core', programs: 'git', mayBring: `${SSH} rsync` },
    { names: 'openssh-clients', programs: SSH },
    { names: 'shadow-utils', programs: `${ACCOUNT_TOOLS} adduser` },
    { names: 'zip', programs: 'zip', mayBring: 'unzip' },
    { names: 'findutils', programs: 'find xargs' },
    { names: 'procps-ng procps', programs: 'ps' },
    { names: 'gettext', programs: 'envsubst' },
    { names: 'gcc', programs: 'gcc cc', mayBring: 'make' },
    { names: 'gcc-c++', programs: 'g++ gcc cc', mayBring: 'make' },
    { names: 'cmake', programs: 'cmake', mayBring: 'make' },
    { names: 'python3-pip', programs: 'python3 pip3' },
    { names: 'epel-release dnf yum yum-utils dnf-utils dnf-plugins-core', mayBring: 'yum dnf' },
    { names: 'ca-certificates tzdata hostname less file vim net-tools zlib-devel libffi-devel openssl-devel' },
  ],
});
