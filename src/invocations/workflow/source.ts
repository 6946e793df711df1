import type { ForeignSource } from '../build-source';
import { BUILD_ACTION, BUILD_COMMAND } from '../commands/mentions';

export const WORKFLOW: ForeignSource = {
  kind: 'workflow',
  isLinted: false,
  names: /^\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/i,
  pathspecs: ['.github/workflows/*.y*ml', '*action.y*ml'],
  mentionsBuild: new RegExp(`${BUILD_ACTION.source}|${BUILD_COMMAND.source}`, 'i'),
  loadResolver: async () => (await import('./resolve')).resolveWorkflows,
};
