import type { ForeignSource } from '../build-source';

export const DEVCONTAINER: ForeignSource = {
  kind: 'devcontainer',
  isLinted: false,
  names: /(?:^|\/)\.devcontainer(?:\.json|\/(?:[^/]+\/)?devcontainer\.json)$/i,
  pathspecs: ['*devcontainer.json'],
  mentionsBuild: /"docker(?:file|ComposeFile)"/i,
  loadResolver: async () => (await import('./resolve')).resolveDevContainers,
};
