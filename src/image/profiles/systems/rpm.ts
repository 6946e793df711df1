// The root file systems of the RPM distributions. Their images differ from build to build in the small tools, so most
// of those are left unknown.
// Written on 2026-12-21, and not compared with the images. Their kickstart and KIWI files are the source to check with.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { ACCOUNT_TOOLS, BASIC_PROGRAMS } from '../programs';
import { isAtLeast } from '../versions';

const COMMON: Additions = {
  libc: 'glibc',
  shell: 'bash',
  programs: `${BASIC_PROGRAMS} bash rpm`,
  mayHave: `
    ${ACCOUNT_TOOLS} adduser tar gzip find xargs which su ps ping setcap crontab curl gpg openssl xz bzip2 pkg-config
    envsubst python python3`,
  accounts: 'root=0',
  users: 'nobody',
  mayHaveAccounts: `
    bin daemon adm lp sync shutdown halt mail operator games ftp nobody nogroup dbus tss uucp gopher vcsa sys tty disk mem
    kmem wheel cdrom man dialout floppy tape video lock audio users utmp utempter input kvm render sgx clock dip ssh_keys
    shadow trusted unbound systemd-journal systemd-network systemd-coredump systemd-resolve systemd-oom systemd-timesync`,
  caCertificates: 'yes',
};

/** The minimal images of Enterprise Linux and Fedora have only the small package manager. */
export const MINIMAL_RPM: Additions = { lacks: 'yum dnf', programs: 'microdnf' };

function packageManagers({ os, version }: Release): Additions {
  const from = (least: string): boolean => isAtLeast(version, least);
  if (os === 'opensuse') return { programs: 'zypper', mayHave: 'update-ca-certificates', caCertificates: 'unknown' };
  if (os === 'fedora') return { programs: from('22') ? 'dnf' : 'yum', mayHave: 'yum dnf microdnf sudo zip unzip' };
  const hasDnf = os === 'amazonlinux' ? from('2022') : from('8');
  return hasDnf ? { programs: 'dnf', mayHave: 'yum microdnf' } : { programs: 'yum' };
}

export function rpmSystem(release: Release): Additions[] {
  return [
    COMMON,
    packageManagers(release),
    release.os === 'opensuse' ? {} : { programs: 'curl' },
    // Oracle Linux comes with an SSH client and server, and UBI 8 came with pip.
    release.os === 'rhel' ? { mayHave: 'ssh ssh-keygen ssh-keyscan pip3', mayHaveAccounts: 'sshd' } : {},
    release.os === 'fedora' ? { mayHave: 'pip pip3' } : {},
  ];
}
