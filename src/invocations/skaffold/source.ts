import type { ForeignSource } from '../build-source';

export const SKAFFOLD: ForeignSource = {
  kind: 'skaffold',
  isLinted: false,
  names: /(?:^|[/._-])skaffold(?:[._-][^/]*)?\.ya?ml$/i,
  pathspecs: ['*skaffold*.y*ml'],
  mentionsBuild: /\bartifacts["']?:/,
  loadResolver: async () => (await import('./resolve')).resolveSkaffold,
};
