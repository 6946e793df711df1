import type { Download } from '../../shell/downloads';
import { UNKNOWN_MARK } from '../../source/value';

/** The query is left out, since it may hold a token. */
const URL_PATH = /^(?:[a-z]+:\/\/)?[^/?#]*([^?#]*)/i;
/** A whole part of a path that names a release, a branch or a commit. */
const REVISION = /^(?:v?\d[\d.]*(?:[-+][\w.]+)?|v?\*|[\da-f]{7,64}|main|master|HEAD|latest|stable|lts)$/;
/** As in `setup_20.x` or `install-v1.2.sh`, but not in `k3s`. */
const VERSION_IN_NAME = /(?<=[-_.@])v?(?:\d+(?:\.\d+)*|lts|current|\*)(?![a-z\d])/g;

/**
 * Which script of its host a download is, such as `/acme/tool/install.sh`. Versions become `*`, so that an
 * accepted script stays accepted when it is updated. Baselines store this, so the recipe must never change.
 */
export function scriptPathOf({ host, url }: Download): string | undefined {
  if (host === undefined) return undefined;
  const path = (URL_PATH.exec(url.text)?.[1] ?? '').replaceAll(UNKNOWN_MARK, '*');
  const parts = path.replace(/\/refs\/(?:heads|tags)\//, '/').split('/');
  const names = parts.filter((part) => part !== '');
  return `/${names.map((name) => (REVISION.test(name) ? '*' : name.replace(VERSION_IN_NAME, '*'))).join('/')}`;
}
