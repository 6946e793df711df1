import type { ForeignSource } from '../build-source';
import { BUILD_COMMAND } from '../commands/mentions';

export const GITLAB: ForeignSource = {
  kind: 'gitlab',
  isLinted: false,
  // The others are the usual names of the files that it includes.
  names: /\.gitlab-ci\.ya?ml$|^\.gitlab(?:-ci|\/ci)\/.*\.ya?ml$/i,
  pathspecs: ['*.gitlab-ci.y*ml', '.gitlab*/*.y*ml'],
  mentionsBuild: new RegExp(`^include:|${BUILD_COMMAND.source}`, 'im'),
  loadResolver: async () => (await import('./resolve')).resolveGitLab,
};
