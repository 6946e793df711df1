import { UNKNOWN_MARK, type Value } from '../../source/value';
import { wordSet } from '../../source/word-set';
import type { NodeOf, ShellNode } from '../nodes';
import { type Call, callOf, stagesInside } from './calls';

/**
 * How many words the shell makes of a value that is not quoted: none, one, very likely one, an unknown number, or
 * several. A wildcard counts as several.
 */
const WORD_COUNTS = ['empty', 'word', 'likely-word', 'unknown', 'words'] as const;
export type WordCount = (typeof WORD_COUNTS)[number];

/** The count for values that are joined, or of which any one may apply: the one that comes last in `WORD_COUNTS`. */
export function widest(counts: readonly WordCount[]): WordCount {
  return WORD_COUNTS.findLast((count) => counts.includes(count)) ?? 'empty';
}

export function wordCountOfText(text: string): WordCount {
  if (text === '') return 'empty';
  return /[\s*?[]/.test(text) ? 'words' : 'word';
}

export function wordCountOfValue({ shape, exact }: Value): WordCount {
  return widest([wordCountOfText(shape.replaceAll(UNKNOWN_MARK, '')), exact === undefined ? 'unknown' : 'empty']);
}

/** In an image, even the paths that these print hold no spaces. */
const PRINTS_ONE_WORD = wordSet(`
  arch basename dirname dpkg-architecture expr getconf hostname id lsb_release mktemp nproc php-config pg_config pwd
  readlink realpath uname wc which whoami
`);
const QUERY_FOR_ONE_WORD =
  /^(?:(?:dpkg|apk) --print-arch|command -v |date \+\S*$|git (?:rev-parse|describe)|go env |rpm (?:-E|--eval) |xx-info|\S+ --print-(?:sysroot|target))/;
/** A language's own report of its version or of a folder. */
const ASKS_A_RUNTIME = /^(?:php -r echo (?:PHP_|ini_get\()|node (?:-v|--version)$|go list -m -f)/;
const PRINTS_A_LIST: ReadonlySet<string> = new Set(['apt-mark', 'pkg-config', 'scanelf', 'xargs']);
const LINE_FILTERS: ReadonlySet<string> = new Set(['awk', 'cut', 'grep', 'head', 'rev', 'sed', 'tail', 'tr']);

function printsOneWord(call: Call | undefined): boolean {
  if (call === undefined) return false;
  const line = [call.name, ...call.texts].join(' ');
  return PRINTS_ONE_WORD.has(call.name) || QUERY_FOR_ONE_WORD.test(line) || ASKS_A_RUNTIME.test(line);
}

/** The commands of which `if …; then a; else b; fi` or `[ … ] && a || b` runs one. */
function alternativesOf(node: ShellNode | undefined): readonly ShellNode[] {
  if (node?.type === 'AndOr') {
    const [condition, ...rest] = node.commands;
    return node.operators.join(' ') === '&& ||' && ['[', 'test'].includes(callOf(condition)?.name ?? '') ? rest : [];
  }
  if (node?.type !== 'If' || node.else === undefined || node.elif.length > 0) return [];
  const branches = [node.then.commands, node.else.commands];
  return branches.every((commands) => commands.length === 1) ? branches.flat() : [];
}

function choosesOneWord(node: ShellNode | undefined): boolean {
  const calls = alternativesOf(node).map(callOf);
  const echoesOneWord = (call: Call | undefined): boolean =>
    call?.name === 'echo' && /^[\w.][\w./-]*$/.test(call.texts.join(' '));
  return calls.length > 0 && calls.every((call) => printsOneWord(call) || echoesOneWord(call));
}

/** Judges a `$(…)` by the programs in it. */
export function wordCountOfOutput(substitution: NodeOf<'CommandExpansion'>): WordCount {
  if (choosesOneWord(stagesInside(substitution).at(-1))) return 'likely-word';
  // In `$(nproc || echo 2)`, the rest stands in for the first command.
  const isFallback = (stage: ShellNode): stage is NodeOf<'AndOr'> =>
    stage.type === 'AndOr' && !stage.operators.includes('&&');
  const calls = stagesInside(substitution).map((stage) => callOf(isFallback(stage) ? stage.commands[0] : stage));
  if (printsOneWord(calls.findLast((call) => !LINE_FILTERS.has(call?.name ?? '')))) return 'likely-word';
  return calls.some((call) => PRINTS_A_LIST.has(call?.name ?? '')) ? 'words' : 'unknown';
}
