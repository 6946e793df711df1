import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { mustRun } from './release';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'dockerlint-tests');

/** `$1` appears only when it is complete. As in Debian's image, it has no packages or lists in apt's caches. */
const BOOTSTRAP = `
  [ -d "$1" ] && exit
  rm -rf "$1.draft"
  debootstrap --variant=minbase "$2" "$1.draft"
  chroot "$1.draft" sh -c 'apt-get clean && rm -rf /var/lib/apt/lists/*'
  mv "$1.draft" "$1"
`;

/**
 * The root file system of a minimal Debian, for machines with no registry. Read it, but do not change it.
 * It takes a minute or two to make, so it is kept between runs. Only root can make it.
 */
export function debianRoot(release = 'bookworm') {
  const root = join(CACHE, release);
  mkdirSync(CACHE, { recursive: true });
  // Test files run side by side. With the lock, one makes it and the others wait.
  mustRun('flock', [`${root}.lock`, 'sh', '-ec', BOOTSTRAP, 'sh', root, release]);
  return root;
}
