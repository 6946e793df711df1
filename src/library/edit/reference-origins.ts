// Traces each character of a FROM's image back to the place where it is written: the FROM, or the default of an ARG.
import { expand } from '../../dockerfile/expand';
import { templateOf } from '../../dockerfile/expandable';
import type { Word } from '../../dockerfile/nodes';
import type { VariablePart } from '../../dockerfile/template';
import { declarationsOf } from '../../model/declarations';
import type { BuildModel, Step } from '../../model/model';
import { LIMITS } from '../../source/limits';
import type { Span } from '../../source/span';
import { UNKNOWN_MARK } from '../../source/value';
import { isValidReference } from '../model';

export interface Character {
  readonly text: string;
  /** Undefined if it is worked out, as by `${VERSION%.*}`, or unknown. */
  readonly span: Span | undefined;
}

/** No valid reference has a quote, so any that stands here only wraps a part of it. */
function written(word: Word, start: number, end: number): Character[] {
  return Array.from({ length: end - start }, (_, index) => start + index)
    .map((offset) => ({ text: word.text.charAt(offset), span: word.spanOf(offset, offset + 1) }))
    .filter(({ text }) => text !== '"' && text !== "'");
}

function fromVariable(model: BuildModel, step: Step, word: Word, part: VariablePart, depth: number): Character[] {
  const { name, modifier, start, end } = part;
  const { variables } = step.state;
  const { shape } = expand({ parts: [part], fault: undefined }, variables.lookup).value;
  const variable = variables.get(name);
  if (variable?.value === undefined && modifier === undefined) return [{ text: UNKNOWN_MARK, span: undefined }];
  const isOwnValue = variable?.value?.shape === shape;
  if (shape !== '' && depth < LIMITS.nesting) {
    const declared = declarationsOf(model)
      .get(name)
      ?.find(({ span }) => span === variable?.span);
    if (isOwnValue && declared?.value) return charactersOf(model, declared.step, declared.value, depth + 1);
    if (!isOwnValue && modifier?.operator === '-')
      return charactersOf(model, step, word.slice(word.text.indexOf('-', start) + 1, end - 1), depth + 1);
  }
  return Array.from({ length: shape.length }, (_, index) => ({ text: shape.charAt(index), span: undefined }));
}

function charactersOf(model: BuildModel, step: Step, word: Word, depth: number): Character[] {
  const variables = templateOf(word, model.dockerfile.escape).parts.filter((part) => part.kind === 'variable');
  return [
    ...variables.flatMap((part, index) => [
      ...written(word, variables[index - 1]?.end ?? 0, part.start),
      ...fromVariable(model, step, word, part, depth),
    ]),
    ...written(word, variables.at(-1)?.end ?? 0, word.text.length),
  ];
}

/** A variable with no value counts as unknown if the reference needs it, as `$REGISTRY/app` does, and else as empty. */
export function referenceOf(model: BuildModel, from: Step<'FROM'>): Character[] {
  const { image } = from.instruction;
  const characters = charactersOf(model, from, image, 0);
  return isValidReference(from.expand(image).shape)
    ? characters.filter(({ text }) => text !== UNKNOWN_MARK)
    : characters;
}
