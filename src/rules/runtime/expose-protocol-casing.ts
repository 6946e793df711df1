import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { exposedPorts } from './exposed-ports';

export const exposeProtocolCasing = defineRule({
  id: 'buildkit/ExposeProtoCasing',
  name: 'expose-protocol-casing',
  category: 'maintainability',
  severity: 'style',
  summary: 'Write the protocol of an exposed port in lower case.',
  why: 'Docker stores it that way.',
  examples: { bad: 'EXPOSE 53/UDP', good: 'EXPOSE 53/udp' },
  fixable: 'safe',
  fixTitle: 'Write the protocol in lower case',

  check({ steps, report }) {
    for (const { word, protocol, isLiteral } of steps('EXPOSE').flatMap(exposedPorts)) {
      if (protocol === protocol.toLowerCase()) continue;
      const fix = isLiteral ? replace(word, word.text.toLowerCase()) : undefined;
      report({ at: word, subject: word.text, message: `Write the protocol of ${code(word.text)} in lower case.`, fix });
    }
  },
});
