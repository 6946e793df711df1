import type { Word } from '../../dockerfile/nodes';
import { isValidPort, parsePort, type PortSpec } from '../../dockerfile/port';
import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import { replace } from '../edits';
import { defineRule } from '../rule';

interface ExposedPort extends PortSpec {
  readonly word: Word;
  /** No variable or quote is involved, so a fix can rewrite the word. */
  readonly isLiteral: boolean;
}

export function exposedPorts({ instruction, expandWords }: Step<'EXPOSE'>): ExposedPort[] {
  return instruction.ports.flatMap((word) =>
    expandWords(word).flatMap(({ exact }) =>
      exact !== undefined && isValidPort(exact) ? [{ word, isLiteral: exact === word.text, ...parsePort(exact) }] : [],
    ),
  );
}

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
