// Sets and removes labels and ENVs, in one stage.
import type { Pair } from '../../dockerfile/nodes';
import { isStep, type Stage, type Step } from '../../model/model';
import { quoteKey, quoteWord } from '../generate/quote';
import type { Text } from '../generate/text';
import { findStage, modelOf } from '../model';
import { open } from '../parse';
import type { Source } from '../types';
import { applyEdits, linesOf, wordRemoval } from './apply';
import { insertBelow } from './instructions';

export interface InStage {
  /** Its name or its index. The default is the last stage. */
  readonly stage?: string | number | undefined;
}

type Kind = 'ENV' | 'LABEL';

function stepsOf({ steps }: Stage, kind: Kind): Step<Kind>[] {
  return steps.filter((step) => isStep(step, kind)).filter(({ isTrigger }) => !isTrigger);
}

/** The one that counts. */
function lastPair(stage: Stage, kind: Kind, name: string): { step: Step<Kind>; pair: Pair } | undefined {
  return stepsOf(stage, kind)
    .flatMap((step) => step.instruction.pairs.map((pair) => ({ step, pair })))
    .findLast(({ step, pair }) => step.expand(pair.key).exact === name);
}

function setPair(source: Source, kind: Kind, name: string, value: Text, { stage: wanted }: InStage): string {
  const opened = open(source);
  const stage = findStage(modelOf(opened), wanted);
  const found = lastPair(stage, kind, name);
  if (found === undefined) {
    const last = stepsOf(stage, kind).at(-1) ?? stage.steps.findLast(({ isTrigger }) => !isTrigger) ?? stage.from;
    return insertBelow(opened, last.instruction, `${kind} ${quoteKey(name)}=${quoteWord(value)}`);
  }
  const { step, pair } = found;
  const old = pair.value;
  if (step.references(old).length === 0 && step.expand(old).exact === value) return applyEdits(opened, []);
  const text = quoteWord(value, typeof value === 'string' && old.text.startsWith('"'));
  return applyEdits(opened, [{ span: { start: Math.min(old.span.start, pair.span.end), end: pair.span.end }, text }]);
}

function removePair(source: Source, kind: Kind, name: string, where: InStage): string {
  let opened = open(source);
  // One at a time, since the removals of neighbours would overlap.
  for (;;) {
    const found = lastPair(findStage(modelOf(opened), where.stage), kind, name);
    if (found === undefined) return opened.mark + opened.file.text;
    const { pairs, keyword, span } = found.step.instruction;
    const index = pairs.indexOf(found.pair);
    const removal = wordRemoval(opened, found.pair.span, (pairs[index - 1] ?? keyword).span, pairs[index + 1]?.span);
    opened = open(
      pairs.length > 1
        ? applyEdits(opened, [removal])
        : applyEdits(opened, [{ span: linesOf(opened, span), text: '' }], -1),
    );
  }
}

/** Changes the value where the stage sets it last. A new label goes below the stage's last LABEL, or at its end. */
export function setLabel(source: Source, name: string, value: Text, where: InStage = {}): string {
  return setPair(source, 'LABEL', name, value, where);
}

/** Changes the value where the stage sets it last. A new variable goes below the stage's last ENV, or at its end. */
export function setEnv(source: Source, name: string, value: Text, where: InStage = {}): string {
  return setPair(source, 'ENV', name, value, where);
}

/** Wherever the stage itself sets it. One that it inherits stays. */
export function removeLabel(source: Source, name: string, where: InStage = {}): string {
  return removePair(source, 'LABEL', name, where);
}

/** Wherever the stage itself sets it. One that it inherits stays. */
export function removeEnv(source: Source, name: string, where: InStage = {}): string {
  return removePair(source, 'ENV', name, where);
}
