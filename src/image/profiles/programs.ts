// The programs that the tables keep track of. Only these can be known to be absent: a table that does not mention one
// of them says that the image, or the package, does not have it.
import { lazily, words } from './table-text';

/** Every image with a shell has these. */
export const BASIC_PROGRAMS = 'sh ls cat cp mv rm mkdir chmod chown ln touch echo sed grep env test sleep id';

export const PACKAGE_MANAGERS = 'apt-get apt apk yum dnf microdnf zypper pacman';

/** From the `passwd` or `shadow` package. */
export const ACCOUNT_TOOLS = 'useradd groupadd usermod groupmod userdel';

export const COMPILERS = 'gcc cc g++ make';

const SYSTEM_TOOLS = `
  bash tar gzip find xargs which su adduser addgroup sudo gosu su-exec tini dumb-init ps crontab setcap locale-gen
  update-ca-certificates apt-key add-apt-repository apt-add-repository lsb_release`;

const EVERYDAY_TOOLS = `
  curl wget git ssh ssh-keygen ssh-keyscan gpg openssl unzip zip xz bzip2 patch cmake pkg-config jq rsync nc ping
  envsubst dos2unix psql pg_isready`;

const LANGUAGE_TOOLS = `
  python python3 pip pip3 uv poetry pipenv node npm npx yarn pnpm corepack bun go cargo java mvn gradle ruby gem bundle
  php composer dotnet`;

export const trackedPrograms = lazily((): readonly string[] =>
  [BASIC_PROGRAMS, PACKAGE_MANAGERS, ACCOUNT_TOOLS, COMPILERS, SYSTEM_TOOLS, EVERYDAY_TOOLS, LANGUAGE_TOOLS].flatMap(
    words,
  ),
);
