import type { Span } from '../source/span';

/**
 * What stands between two words of an instruction, where Docker and the shell do not care how many blanks there are.
 * It may run over several lines, with their continuations and comments. The formatter changes an instruction only here.
 */
export interface Gap {
  readonly span: Span;
  /** What it becomes if it lies within one line. Without this, it stays. */
  readonly inline?: string;
  /** What follows it. A `command` is also a flag or an item of a list: whatever belongs at the first level. */
  readonly before: 'command' | 'argument' | 'closing-bracket';
}

export interface Gaps {
  readonly gaps: readonly Gap[];
  /** A `list` has no shell script. A `chain` has commands joined by `&&`, and a `script` anything else. */
  readonly shape: 'list' | 'chain' | 'script';
}
