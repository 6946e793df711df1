import { LimitError } from '../source/limits';
import { type Opened, openText } from './open';
import { Converter } from './plain';
import type { Dockerfile, Source } from './types';

function toPlain({ mark, file, directives, instructions, comments, problems }: Opened): Dockerfile {
  const convert = new Converter(file, mark.length);
  const headerEnd = file.lineSpan(directives.length + 1).start;
  const ends = instructions.map(({ span }) => file.lineSpan(file.lineAt(span.end) + 1).start);
  return {
    header: mark + file.text.slice(0, headerEnd),
    instructions: instructions.map((node, index) =>
      convert.instruction(node, { start: ends[index - 1] ?? headerEnd, end: ends[index] ?? node.span.end }),
    ),
    footer: file.text.slice(ends.at(-1) ?? headerEnd),
    directives: directives.map(convert.setting),
    comments: comments.map(({ text, span }) => convert.word({ text: text.text, span })),
    problems: problems
      .toSorted((left, right) => left.span.start - right.span.start)
      .map(({ kind, message, span }) => ({ rule: `syntax/${kind}`, message, range: convert.range(span) })),
  };
}

function pastLimit(text: string, { message }: LimitError): Dockerfile {
  const start = { offset: 0, line: 1, column: 1 };
  const problems = [{ rule: 'syntax/limit-exceeded', message, range: { start, end: start } }];
  return { header: '', instructions: [], footer: text, directives: [], comments: [], problems };
}

/** Reads a Dockerfile as Docker does. It does not throw on a bad one: see `problems`. */
export function parse(text: string): Dockerfile {
  try {
    return toPlain(openText(text));
  } catch (error) {
    if (error instanceof LimitError) return pastLimit(text, error);
    throw error;
  }
}

/** The text that was parsed. It joins the `header`, each instruction's `before`, `text` and `after`, and the `footer`. */
export function print({ header, instructions, footer }: Dockerfile): string {
  return header + instructions.map(({ before, text, after }) => before + text + after).join('') + footer;
}

/** @internal */
export function open(source: Source): Opened {
  return openText(typeof source === 'object' && 'instructions' in source ? print(source) : source);
}
