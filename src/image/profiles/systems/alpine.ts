// The root file systems that are built around BusyBox: Alpine, Wolfi and the `busybox` image.
// Sources: `busyboxconfig` and `alpine-baselayout` in Alpine's aports, and chainguard-images/images. Checked on
// 2026-12-21, though not for each release. The `busybox` image was not compared with its source.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { BASIC_PROGRAMS } from '../programs';
import { isAtLeast } from '../versions';

const APPLETS = `${BASIC_PROGRAMS} tar gzip find xargs which su adduser addgroup ps`;
const OPTIONAL_APPLETS = 'wget unzip bzip2 nc ping crontab dos2unix';

const ALPINE: Additions = {
  libc: 'musl',
  shell: 'busybox',
  programs: `${APPLETS} ${OPTIONAL_APPLETS} apk`,
  accounts: 'root=0 bin=1 daemon=2 ftp=21 sshd=22 cron=16 games=35 ntp=123 nobody=65534',
  users: 'lp=4 sync=5 shutdown=6 halt=7 mail=8 news=9 uucp=10 guest=405',
  groups: `
    sys=3 adm=4 tty=5 disk=6 lp=7 kmem=9 wheel=10 floppy=11 mail=12 news=13 uucp=14 audio=18 cdrom=19 dialout=20 tape=26
    video=27 netdev=28 users=100 abuild=300 utmp=406 ping=999 nogroup=65533`,
  mayHaveAccounts: 'input kvm shadow www-data',
  externallyManagedPython: 'no',
};

/** Alpine 3.20 dropped these. */
const OLD_ACCOUNTS = `
  adm operator man postmaster at squid xfs cyrus vpopmail smmsp nut mem console readproc cdrw usb nofiles locate portage`;

export function alpineSystem({ version }: Release): Additions[] {
  const from = (least: string): boolean => isAtLeast(version, least);
  return [
    ALPINE,
    from('3.12') ? {} : { mayHaveAccounts: 'postgres' },
    from('3.14') ? { caCertificates: 'yes' } : { caCertificates: 'unknown', mayHave: 'patch xz' },
    from('3.15') ? { groups: 'www-data=82' } : {},
    from('3.19') ? { externallyManagedPython: 'yes' } : {},
    from('3.20') ? {} : { mayHaveAccounts: OLD_ACCOUNTS },
  ];
}

export function wolfiSystem(): Additions[] {
  return [
    {
      libc: 'glibc',
      shell: 'busybox',
      programs: `${APPLETS} apk`,
      mayHave: `${OPTIONAL_APPLETS} xz patch`,
      accounts: 'root=0 nonroot=65532 nobody=65534',
      mayHaveAccounts: `
        ${OLD_ACCOUNTS} bin daemon lp sync shutdown halt mail news uucp cron ftp sshd games ntp guest sys tty disk kmem
        wheel floppy audio cdrom dialout input tape video netdev kvm shadow www-data users abuild utmp ping nogroup`,
      caCertificates: 'yes',
    },
  ];
}

export function busyboxSystem(): Additions[] {
  return [
    {
      libc: undefined,
      shell: 'busybox',
      programs: `${APPLETS} ${OPTIONAL_APPLETS}`,
      mayHave: 'xz patch',
      accounts: 'root=0',
      users: 'nobody www-data=33',
      mayHaveAccounts: `
        daemon bin sys sync mail operator adm tty disk lp kmem wheel cdrom dialout floppy video audio tape www-data utmp
        plugdev staff lock netdev users nobody nogroup default`,
    },
  ];
}
