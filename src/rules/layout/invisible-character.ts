import type { Dockerfile } from '../../dockerfile/nodes';
import { codePointOf, describeInvisible, findInvisible } from '../../messages/invisible';
import { contains, lastIndexStartingBy, type Span, unionOf } from '../../source/span';
import { replace } from '../edits';
import { defineRule } from '../rule';

/** These change the order in which a line is shown, so that even a comment can pass for code. */
const REORDERING = /[\u202a-\u202e\u2066-\u2069]/;

/** Joiners and wide spaces are part of how emoji and many scripts are written. */
const FOREIGN_TEXT = /[^\0-\u024f]/;

/** Comments, authors and quoted labels, in source order. People read those, so a special space does no harm. */
function proseIn({ comments, instructions }: Dockerfile): Span[] {
  const values = instructions.flatMap((instruction) => {
    if (instruction.kind === 'MAINTAINER') return [instruction.author];
    return instruction.kind === 'LABEL'
      ? instruction.pairs.map(({ value }) => value).filter(({ text }) => /^".*"$/.test(text))
      : [];
  });
  return unionOf([...comments, ...values].map(({ span }) => span));
}

function isHarmless(text: string, run: Span, prose: readonly Span[]): boolean {
  if (REORDERING.test(text.slice(run.start, run.end))) return false;
  const around = prose[lastIndexStartingBy(prose, run.start, ({ start }) => start)];
  return (around !== undefined && contains(around, run)) || FOREIGN_TEXT.test(text.charAt(run.start - 1));
}

export const invisibleCharacter = defineRule({
  id: 'dockerlint/invisible-character',
  name: 'invisible-character',
  category: 'reliability',
  severity: 'warning',
  summary: 'Remove non-breaking spaces and zero-width characters.',
  why: 'They come along with text that is pasted from a web page or a chat. A shell takes them for part of a word, so a command that looks right fails. In comments and quoted labels, only the characters that reorder text are reported.',
  examples: { bad: 'RUN make\u00a0install', good: 'RUN make install' },
  fixable: 'unsafe',
  fixTitle: 'Remove the invisible character',

  check({ dockerfile, report }) {
    const { text } = dockerfile.file;
    const runs = unionOf(
      findInvisible(text).map(({ offset, character }) => ({ start: offset, end: offset + character.length })),
    );
    const prose = runs.length > 0 ? proseIn(dockerfile) : [];
    for (const run of runs.filter((each) => !isHarmless(text, each, prose))) {
      const written = text.slice(run.start, run.end);
      const spaces = ' '.repeat(written.match(/\p{Zs}/gu)?.length ?? 0);
      const character = describeInvisible(String.fromCodePoint(written.codePointAt(0) ?? 0));
      const advice = spaces ? 'Type a plain space instead' : 'Remove it';
      report({
        at: run,
        subject: codePointOf(written),
        message: `This is ${character}. ${advice}: the line is not what it seems.`,
        fix: replace(run, spaces),
        fixTitle: spaces ? 'Replace with a plain space' : undefined,
      });
    }
  },
});
