import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assets } from './assets';
import { pages } from './pages';

/** Replaces `folder` with the playground and the rule pages. */
export async function writeSite(folder: string): Promise<void> {
  const files = [...(await assets()), ...(await pages())];
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
