import type { LintedSource } from '../build-source';
import { hasTemplateTag } from '../template-tags';
import { COMPOSE_ENDING } from './file-names';

/** A workflow, a Kubernetes object or a list of Ansible tasks, named after the Compose file that it deals with. */
const OTHER_YAML = /^(?:jobs|apiVersion|runs):/m;
const FIRST_STATEMENT = /^[ \t]*([^\s#].*)/m;
const YAML_LIST = /^(?:- |-$)/;

function isLookAlike(text: string): boolean {
  const firstStatement = FIRST_STATEMENT.exec(text.replace(/^---/m, ''))?.[1] ?? '';
  return YAML_LIST.test(firstStatement) || (OTHER_YAML.test(text) && !/^services:/m.test(text));
}

export const COMPOSE: LintedSource = {
  kind: 'compose',
  isLinted: true,
  names: /(?:^|[/.-])(?:(?:compose|docker-stack)(?:[.-][^/]*)?|docker-compose_[^/]*)\.ya?ml$/i,
  pathspecs: ['*compose*.y*ml', '*stack*.y*ml'],
  namedFiles: COMPOSE_ENDING,
  hasContent: (text) => /^(?:services|include):/m.test(text) && !OTHER_YAML.test(text),
  isTemplate: hasTemplateTag,
  isLookAlike,
  chooser: {
    noun: 'Compose service',
    namesIn: ({ services }) => services,
    isKnown: (name, knownNames) => knownNames.includes(name),
    narrows: ({ services, profiles }) => services.length + profiles.length > 0,
  },
  loadResolver: async () => (await import('./resolve')).resolveCompose,
};
