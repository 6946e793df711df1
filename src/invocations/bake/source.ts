import { code } from '../../messages/wording';
import type { LintedSource } from '../build-source';
import { parseOverride } from '../overrides';
import { hasTemplateTag } from '../template-tags';
import { BAKE_NAMES } from './file-names';
import { isOtherBakeFile } from './other-files';
import { namesMatching } from './target-names';

export const BAKE: LintedSource = {
  kind: 'bake',
  isLinted: true,
  names: BAKE_NAMES,
  pathspecs: ['*.hcl', '*bake*.json'],
  namedFiles: /\.hcl$|bake[^/]*\.json$/i,
  hasContent: (text) => /^[ \t]*"?(?:target|group)\b/m.test(text),
  // A heredoc may hold any text.
  isTemplate: (text) => hasTemplateTag(text.split('<<', 1)[0] ?? ''),
  claims: isOtherBakeFile,
  chooser: {
    noun: 'Bake target',
    otherMeaning: (name) => `For a stage of a Dockerfile, use ${code(`--build-target ${name}`)}.`,
    namesIn: ({ targets }) => targets,
    otherNamesIn: ({ overrides = [] }) => overrides.flatMap((each) => parseOverride(each)?.pattern ?? []),
    isKnown: (pattern, knownNames) => namesMatching(pattern, knownNames).length > 0,
    narrows: ({ targets }) => targets.length > 0,
  },
  loadResolver: async () => (await import('./resolve')).resolveBake,
};
