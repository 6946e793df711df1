import type { Word } from '../dockerfile/nodes';
import { groupBy } from '../source/group-by';
import type { Span } from '../source/span';
import { type StageGraph, isStep, type Step } from './model';
import { memoizeByStages } from './stage-graph';

/** One name of an ARG or an ENV. */
export interface Declaration {
  readonly step: Step<'ARG' | 'ENV'>;
  readonly key: Word;
  readonly value: Word | undefined;
  readonly span: Span;
}

export function declarationsIn(step: Step<'ARG' | 'ENV'>): Declaration[] {
  const { instruction } = step;
  return (instruction.kind === 'ARG' ? instruction.declarations : instruction.pairs).map((declared) => ({
    step,
    ...declared,
  }));
}

/** Every declaration in the file by name, in source order, whatever its scope. */
export const declarationsOf = memoizeByStages(({ steps }: StageGraph): ReadonlyMap<string, readonly Declaration[]> =>
  groupBy(steps.filter((step) => isStep(step, 'ARG', 'ENV')).flatMap(declarationsIn), ({ key }) => key.text),
);

/** Whether the value builds on an earlier one of the same name, as in `ENV PATH=/opt/bin:$PATH`. */
export function extendsItself({ step, key, value }: Declaration): boolean {
  return value !== undefined && step.references(value).some(({ name }) => name === key.text);
}
