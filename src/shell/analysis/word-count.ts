import { UNKNOWN_MARK, type Value } from '../../source/value';
import type { NodeOf, ShellNode } from '../nodes';
import { type Call, callOf, stagesInside } from './calls';
import { outputOf } from './program-output';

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
  const alternatives = alternativesOf(node);
  return alternatives.length > 0 && alternatives.every((each) => outputOf(callOf(each)) === 'word');
}

/** As in `$(. /etc/os-release && echo "$VERSION_CODENAME")`. */
const ECHOES_RELEASE =
  /^\$\(\s*(?:\.|source) \/etc\/[\w-]+-release\s*(?:&&|;)\s*echo "?\$\{?\w*(?:ID|CODENAME)\b[^\s)]*\s*\)$/;

/** In `$(nproc || echo 2)`, the first command decides: the rest stands in for it. */
function mainCallOf(stage: ShellNode): Call | undefined {
  return callOf(stage.type === 'AndOr' && !stage.operators.includes('&&') ? stage.commands[0] : stage);
}

/** Judges a `$(…)` by the programs in it. */
export function wordCountOfOutput(substitution: NodeOf<'CommandExpansion'>): WordCount {
  const stages = stagesInside(substitution);
  if (choosesOneWord(stages.at(-1)) || ECHOES_RELEASE.test(substitution.text)) return 'likely-word';
  const outputs = stages.map((stage) => outputOf(mainCallOf(stage)));
  const source = outputs.findLastIndex((output) => output !== 'lines' && output !== 'first');
  if (outputs[source] === 'word') return 'likely-word';
  return outputs[source] === 'list' && !outputs.includes('first', source) ? 'words' : 'unknown';
}
