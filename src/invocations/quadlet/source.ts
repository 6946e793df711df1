import type { ForeignSource } from '../build-source';

export const QUADLET: ForeignSource = {
  kind: 'quadlet',
  isLinted: false,
  names: /\.build$/i,
  pathspecs: ['*.build'],
  mentionsBuild: /^\[Build\]/m,
  sharesNames: true,
  loadResolver: async () => (await import('./resolve')).resolveQuadlets,
};
