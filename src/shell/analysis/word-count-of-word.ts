import type { Word, WordPart } from '../nodes';
import { widest, type WordCount, wordCountOfOutput, wordCountOfText } from './word-count';
import { isGlob, type Parameter, partsOf } from './words';

export type WordCounts = ReadonlyMap<Parameter, WordCount>;

function wordCountOfPart(part: WordPart, known: WordCounts): WordCount {
  switch (part.type) {
    case 'SimpleExpansion':
    case 'ParameterExpansion':
      return known.get(part) ?? 'unknown';
    case 'DoubleQuoted':
    case 'LocaleString':
      return widest(part.parts.map((inner) => wordCountOfPart(inner, known)));
    case 'CommandExpansion':
      return wordCountOfOutput(part);
    case 'ArithmeticExpansion':
    case 'ProcessSubstitution':
      return 'word';
    case 'BraceExpansion':
      return part.parts ? 'unknown' : wordCountOfText(part.text);
    default:
      return wordCountOfText('value' in part ? part.value : part.text);
  }
}

/** The count for a variable that is assigned this word. `known` has the counts of the parameters in the word. */
export function wordCountOfWord(word: Word, known: WordCounts): WordCount {
  return word.parts ? widest(word.parts.map((part) => wordCountOfPart(part, known))) : wordCountOfText(word.value);
}

/** What a loop variable gets from one word of the list, which the shell has split already. */
export function wordCountOfItem(word: Word, known: WordCounts): WordCount {
  const parts = partsOf(word);
  if (parts.some(isGlob)) return 'unknown';
  const count = wordCountOfWord(word, known);
  const isSplit = parts.length > 0 && parts.every(({ type }) => !type.endsWith('Quoted'));
  return isSplit && (count === 'words' || count === 'unknown') ? 'likely-word' : count;
}

/** The count for an expansion such as `${name:-default}`, given the count for its variable. */
export function wordCountOfParameter(parameter: Parameter, variable: WordCount, known: WordCounts): WordCount {
  if (parameter.type === 'SimpleExpansion') return variable;
  const { prefix, index, operation } = parameter;
  if (prefix === '#') return 'word';
  if (prefix !== undefined || index !== undefined) return 'unknown';
  if (operation?.type === 'Replace') return widest([variable, wordCountOfWord(operation.replacement, known)]);
  if (operation?.type !== 'Default' || operation.operator.endsWith('?')) return variable;
  const operand = wordCountOfWord(operation.operand, known);
  if (operation.operator.endsWith('+')) return operand;
  return variable === 'word' ? variable : widest([variable, operand]);
}
