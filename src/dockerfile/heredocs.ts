// Finds heredocs and their bodies, as `heredocsFromLine` and `Parse` do in
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/parser/parser.go
import { code } from '../messages/wording';
import { MappedText } from '../source/mapped-text';
import type { SourceFile } from '../source/source-file';
import type { Complain, Heredoc, Word } from './nodes';
import { parseTemplate } from './template';

type Opening = Pick<Heredoc, 'name' | 'opener' | 'expandsVariables' | 'stripsTabs'>;

const OPENER = /^\d*<<(-?)([^<]*)$/;

// A piece of a shell word. `<<` takes the blanks after it along, so that `<< EOF` is one word.
const WORD_PIECE = /<<[ \t\r]*|\\.?|'[^']*'|"(?:[^"\\]|\\.)*"|\$\{[^}]*\}|[^\s'"\\<$]+|[<$]/sy;

/** BuildKit looks for heredocs with its own lexer, and finds none on a line that the lexer refuses. */
function shellWords(line: Word): Word[] {
  const { text } = line;
  if (parseTemplate(text, { escape: '\\', hasQuotes: true }).fault) return [];
  const words: Word[] = [];
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    WORD_PIECE.lastIndex = end;
    while (WORD_PIECE.test(text)) end = WORD_PIECE.lastIndex;
    if (end > start) words.push(line.slice(start, end));
  }
  return words;
}

export function parseOpener(opener: Word): Opening | undefined {
  const [, dash, written = ''] = OPENER.exec(opener.text) ?? [];
  const delimiter = written.trimStart();
  const { parts, fault } = parseTemplate(delimiter, { escape: '\\', hasQuotes: true });
  const name = parts.map((part) => (part.kind === 'text' ? part.text : delimiter.slice(part.start, part.end))).join('');
  const isOneWord = parts.every((part) => part.kind !== 'text' || part.isQuoted || !/\s/.test(part.text));
  if (fault || name === '' || !isOneWord) return undefined;
  const quotesIn = (text: string): number => text.replace(/[^'"]/g, '').length;
  return { name, opener, stripsTabs: dash === '-', expandsVariables: quotesIn(name) === quotesIn(delimiter) };
}

function adviceFor(file: SourceFile, firstLine: number, { name, stripsTabs }: Opening): string {
  for (let line = firstLine; line <= file.lineCount; line++) {
    const text = file.lineText(line);
    if (text.trim() !== name) continue;
    if (text !== text.trimEnd()) return `Remove the blanks after ${code(name)} on line ${line}.`;
    return `Remove the indentation before ${code(name)} on line ${line}${stripsTabs ? ': `<<-` strips only tabs' : ''}.`;
  }
  return `Add a line that holds only ${code(name)}.`;
}

function readBody(file: SourceFile, firstLine: number, opening: Opening, complain: Complain): Heredoc {
  const lines: MappedText[] = [];
  const heredocEndingAt = (start: number, end: number): Heredoc => ({
    ...opening,
    body: MappedText.join(lines),
    terminator: { start, end },
  });
  // Gives an empty body its place.
  lines.push(
    MappedText.verbatim(file.text, { start: file.lineSpan(firstLine).start, end: file.lineSpan(firstLine).start }),
  );
  for (let line = firstLine; line <= file.lineCount; line++) {
    const { start: lineStart, end } = file.lineSpan(line);
    let start = lineStart;
    while (opening.stripsTabs && file.text[start] === '\t') start++;
    if (file.slice({ start, end }) === opening.name) return heredocEndingAt(start, end);
    // The CR of a CRLF is left out, so that such a file gives the same findings as a clean one.
    if (file.text[end] === '\r') {
      lines.push(MappedText.verbatim(file.text, { start, end }), MappedText.replacing({ start: end, end }, '\n'));
    } else {
      lines.push(MappedText.verbatim(file.text, { start, end: Math.min(end + 1, file.text.length) }));
    }
  }
  const message = `This heredoc never ends. ${adviceFor(file, firstLine, opening)}`;
  complain({ kind: 'unterminated-heredoc', span: opening.opener.span, subject: opening.name, message });
  return heredocEndingAt(file.text.length, file.text.length);
}

/** The heredocs that `line` opens, with their bodies from `firstLine` on. */
export function readHeredocs(file: SourceFile, line: Word, firstLine: number, complain: Complain): Heredoc[] {
  if (!line.text.includes('<<')) return [];
  const heredocs: Heredoc[] = [];
  let next = firstLine;
  for (const word of shellWords(line)) {
    const opening = parseOpener(word);
    if (opening === undefined) continue;
    const heredoc = readBody(file, next, opening, complain);
    heredocs.push(heredoc);
    if (!isTerminated(heredoc)) break;
    next = file.lineAt(heredoc.terminator.start) + 1;
  }
  return heredocs;
}

export function isTerminated({ terminator }: Heredoc): boolean {
  return terminator.end > terminator.start;
}

/** What BuildKit hands to the shell: the body of a lone heredoc, else the line with its heredocs put back after it. */
export function scriptOf(line: Word, heredocs: readonly Heredoc[]): MappedText {
  const [first] = heredocs;
  if (first?.opener.text === line.text) return first.body;
  const bodies = heredocs.flatMap(({ body, terminator, name }) => {
    const { start } = body.span;
    return [MappedText.replacing({ start, end: start }, '\n'), body, MappedText.replacing(terminator, name)];
  });
  return MappedText.join([line, ...bodies]);
}
