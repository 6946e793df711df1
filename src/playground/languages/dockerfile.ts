// Colours for a Dockerfile. CodeMirror's own mode takes a `from` inside a heredoc for an instruction, and leaves flags
// and variables plain.
import type { StreamParser, StringStream } from '@codemirror/language';
import { KEYWORDS } from '../../dockerfile/nodes';

interface State {
  /** Of the instruction that is being read, in upper case. */
  keyword: string | undefined;
  /** Only flags have followed the keyword so far. */
  takesFlags: boolean;
  /** The names of the heredocs whose bodies follow. */
  heredocs: readonly string[];
  /** The line before ended in a backslash. */
  isContinued: boolean;
}

const HEREDOC_OPENER = /^<<-?(["']?)([\w.-]+)\1/;

/** The first that matches gives the token's kind. */
const ARGUMENT_TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^\$(?:\{[^}]*\}|\w+)/, 'variableName.special'],
  [/^"(?:[^"\\]|\\.)*"|^'[^']*'/, 'string'],
  [/^(?:&&|\|\|?|;|\\\s*$)/, 'operator'],
];

function heredocLine(stream: StringStream, state: State): string {
  stream.skipToEnd();
  if (stream.string.trim() !== state.heredocs[0]) return 'string';
  state.heredocs = state.heredocs.slice(1);
  return 'meta';
}

function keywordToken(stream: StringStream, state: State): string | null {
  stream.match(/^\S+/);
  const word = stream.current().toUpperCase();
  state.keyword = word === 'ONBUILD' ? undefined : word;
  state.takesFlags = true;
  return KEYWORDS.some((keyword) => keyword === word) ? 'keyword' : null;
}

function argumentToken(stream: StringStream, state: State): string | null {
  if (state.takesFlags && stream.match(/^--\S+/)) return 'propertyName';
  if (stream.peek() !== '\\') state.takesFlags = false;
  if (state.keyword === 'FROM' && stream.match(/^as(?=\s)/i)) return 'keyword';
  const opener = stream.match(HEREDOC_OPENER);
  if (Array.isArray(opener)) {
    state.heredocs = [...state.heredocs, ...opener.slice(2)];
    return 'meta';
  }
  const known = ARGUMENT_TOKENS.find(([pattern]) => stream.match(pattern));
  if (!known) stream.match(/^(?:[\w./:@-]+|<<<|\\.|[^])/);
  return known?.[1] ?? null;
}

export const dockerfileMode: StreamParser<State> = {
  name: 'dockerfile',
  languageData: { commentTokens: { line: '#' } },
  startState: () => ({ keyword: undefined, takesFlags: false, heredocs: [], isContinued: false }),
  token(stream, state) {
    if (stream.sol()) {
      if (!state.isContinued && state.heredocs.length > 0) return heredocLine(stream, state);
      if (stream.match(/^\s*(?:#.*)?$/)) return 'comment';
      if (!state.isContinued) state.keyword = undefined;
      state.isContinued = /\\\s*$/.test(stream.string);
    }
    if (stream.eatSpace()) return null;
    return state.keyword === undefined ? keywordToken(stream, state) : argumentToken(stream, state);
  },
};
