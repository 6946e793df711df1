// The root file systems of the `debian` and `ubuntu` images.
// Sources: real root file systems of Debian 12 and 13 (see test/platforms/), and for Ubuntu 24.04 and 26.04 the package
// lists in docker-library/repo-info. Checked on 2026-12-21. The older releases were not compared with an image.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { ACCOUNT_TOOLS, BASIC_PROGRAMS } from '../programs';
import { isAtLeast } from '../versions';

const COMMON: Additions = {
  libc: 'glibc',
  shell: 'dash',
  programs: `${BASIC_PROGRAMS} ${ACCOUNT_TOOLS} bash tar gzip find xargs which su apt-get apt dpkg perl`,
  accounts: 'root=0 daemon=1 bin=2 sys=3 lp=7 mail=8 news=9 uucp=10 proxy=13 www-data=33 backup=34 list=38 irc=39',
  users: 'sync=4 games=5 man=6 nobody=65534',
  groups: `
    adm=4 tty=5 disk=6 man=12 kmem=15 dialout=20 fax=21 voice=22 cdrom=24 floppy=25 tape=26 sudo=27 audio=29 dip=30
    operator=37 src=40 shadow=42 utmp=43 video=44 sasl=45 plugdev=46 staff=50 games=60 users=100 nogroup=65534`,
  mayHaveAccounts: '_apt gnats',
  externallyManagedPython: 'no',
};

/** The first images were ordinary minimal installations, and some kept their package lists. */
const EARLY: Additions = {
  mayHave: 'gpg ps ping xz bzip2 setcap locale-gen',
  mayHaveAccounts:
    'libuuid input netdev systemd-journal systemd-timesync systemd-network systemd-resolve systemd-bus-proxy',
  aptLists: 'unknown',
};

export function debianSystem({ version }: Release): Additions[] {
  const from = (least: string): boolean => isAtLeast(version, least);
  return [
    COMMON,
    from('9') ? {} : EARLY,
    from('11') ? {} : { mayHave: 'ping setcap' },
    from('12') ? { externallyManagedPython: 'yes' } : {},
    from('13') ? {} : { programs: 'adduser addgroup apt-key' },
    // Debian's next release is still changing.
    from('14') ? { mayHave: 'adduser addgroup openssl', caCertificates: 'unknown' } : {},
  ];
}

export function ubuntuSystem({ version }: Release): Additions[] {
  const from = (least: string): boolean => isAtLeast(version, least);
  return [
    COMMON,
    { programs: 'ps' },
    from('16.04') ? {} : { mayHave: 'python3 sudo lsb_release nc crontab', mayHaveAccounts: 'syslog crontab' },
    from('18.04') ? {} : EARLY,
    from('22.04') ? {} : { mayHave: 'bzip2' },
    from('22.10') ? {} : { programs: 'adduser addgroup' },
    from('23.04') ? { accounts: 'ubuntu=1000', externallyManagedPython: 'yes' } : {},
    from('24.04') ? {} : { mayHave: 'adduser addgroup' },
    from('24.10') ? {} : { programs: 'apt-key' },
    from('25.04') ? { mayHave: 'openssl' } : { mayHave: 'apt-key' },
    from('25.04') && version !== '26.04' ? { mayHave: 'update-ca-certificates', caCertificates: 'unknown' } : {},
  ];
}
