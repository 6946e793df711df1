import { replace } from '../edits';
import { defineRule } from '../rule';
import { exposedPorts } from './exposed-ports';

export const exposeHostPort = defineRule({
  id: 'buildkit/ExposeInvalidFormat',
  name: 'expose-host-port',
  category: 'reliability',
  severity: 'warning',
  summary: 'Give `EXPOSE` only the container’s port.',
  why: 'An image cannot publish a port. Docker drops the address and the host port, and has announced that it will refuse them.',
  examples: { bad: 'EXPOSE 8080:80', good: 'EXPOSE 80' },
  fixable: 'safe',
  fixTitle: 'Keep only the container’s port',

  check({ steps, report }) {
    for (const { word, host, isLiteral } of steps('EXPOSE').flatMap(exposedPorts)) {
      if (host === '') continue;
      const fix = isLiteral ? replace(word, word.text.slice(host.length + 1)) : undefined;
      report({
        at: word,
        subject: word.text,
        message:
          'Keep only the container’s port: Docker drops the host’s side. Publish it with `-p` or Compose’s `ports`.',
        fix,
      });
    }
  },
});
