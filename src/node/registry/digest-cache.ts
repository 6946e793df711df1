// Keeps manifests and configs on disk under their digests. An entry never goes out of date, and each read verifies it.
import { mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findSecrets } from '../../source/secrets';
import { writeFileAtomically } from '../write-file';
import { hasDigest } from './documents';

export interface DigestCache {
  readonly read: (digest: string) => Promise<Buffer | undefined>;
  readonly write: (digest: string, content: Buffer) => void;
}

export const NO_CACHE: DigestCache = { read: () => Promise.resolve(undefined), write: () => undefined };

export function digestCacheIn({ XDG_CACHE_HOME }: NodeJS.ProcessEnv): DigestCache {
  const folder = join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'dockerlint', 'registry');
  const pathOf = (digest: string): string => join(folder, digest.replace(':', '-'));
  return {
    async read(digest) {
      const content = await readFile(pathOf(digest)).catch(() => undefined);
      return content && hasDigest(content, digest) ? content : undefined;
    },
    write(digest, content) {
      if (findSecrets(content.toString()).some(({ isPlaceholder }) => !isPlaceholder)) return;
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        writeFileAtomically(pathOf(digest), content, digest);
      } catch {
        // Without a cache, as in a read-only container, the next run asks again.
      }
    },
  };
}
