import type { ForeignSource } from '../build-source';

export const CLOUDBUILD: ForeignSource = {
  kind: 'cloudbuild',
  isLinted: false,
  names: /(?:^|[/._-])cloudbuild(?:[._-][^/]*)?\.(?:ya?ml|json)$/i,
  pathspecs: ['*cloudbuild*'],
  mentionsBuild: /docker|kaniko|buildah|podman/i,
  loadResolver: async () => (await import('./resolve')).resolveCloudBuild,
};
