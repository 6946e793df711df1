import type { ForeignSource } from '../build-source';
import { BUILD_COMMAND } from '../commands/mentions';

export const SCRIPT: ForeignSource = {
  kind: 'script',
  isLinted: false,
  names:
    /(?:^|\/)(?:(?:gnu)?makefile|\.?justfile|package\.json|(?:hack|hooks|scripts?)\/[^./]+)$|\.(?:bash|just|mk|sh)$/i,
  pathspecs: [
    ...['*makefile', '*justfile', '*package.json', '*.bash', '*.just', '*.mk', '*.sh'],
    ...['*hack/*', '*hooks/*', '*script/*', '*scripts/*'],
  ],
  mentionsBuild: BUILD_COMMAND,
  sharesNames: true,
  loadResolver: async () => (await import('./resolve')).resolveScripts,
};
