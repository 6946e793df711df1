import type { Word } from '../../dockerfile/nodes';
import { isValidPort, parsePort, type PortSpec } from '../../dockerfile/port';
import type { Step } from '../../model/model';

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
