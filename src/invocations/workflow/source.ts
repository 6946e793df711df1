import type { ForeignSource } from '../build-source';
import { BUILD_COMMAND } from '../commands/mentions';

/** A local action or workflow may build in turn. */
const BUILD_STEP = String.raw`build-push-action|bake-action|buildah-build|uses["']?:[ \t]*["']?\./`;

export const WORKFLOW: ForeignSource = {
  kind: 'workflow',
  isLinted: false,
  names: /^\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/i,
  pathspecs: ['.github/workflows/*.y*ml', '*action.y*ml'],
  mentionsBuild: new RegExp(`${BUILD_STEP}|${BUILD_COMMAND}`, 'i'),
  loadResolver: async () => (await import('./resolve')).resolveWorkflows,
};
