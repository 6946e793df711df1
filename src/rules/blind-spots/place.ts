import type { RunCommand } from '../../model/commands';
import type { Step } from '../../model/model';
import { memoize } from '../../source/memoize';
import { contains, lastIndexStartingBy, type Span } from '../../source/span';
import type { DockerfileContext } from '../context';
import type { RuleId } from '../metadata';

/** A finding, and what it points at. */
export interface Place {
  readonly span: Span;
  readonly subject: string;
  /** The instruction that it lies in. After ONBUILD, that is the trigger. */
  readonly step: Step;
  readonly context: DockerfileContext;
}

/** For each rule: whether hadolint would have missed its finding at this place. */
export type BlindSpots = Readonly<Partial<Record<RuleId, (place: Place) => boolean>>>;

export function placeOf(context: DockerfileContext, span: Span, subject: string): Place | undefined {
  const { steps } = context.model;
  const step = steps[lastIndexStartingBy(steps, span.start, ({ instruction }) => instruction.span.start)];
  return step && { span, subject, step, context };
}

/** By the offset of each word. The words of `sudo make` belong to both commands; the inner one comes later and wins. */
const commandsByWord = memoize(
  ({ commands }: DockerfileContext): ReadonlyMap<number, RunCommand> =>
    new Map(
      commands.all.flatMap((each) =>
        [each.command.program, ...each.command.args].map(({ span }) => [span.start, each] as const),
      ),
    ),
);

/** The command whose program or argument the finding points at. */
export function commandAt({ context, span }: Place): RunCommand | undefined {
  return commandsByWord(context).get(span.start);
}

/** Outside RUN, hadolint does not look behind ONBUILD. */
export function isBehindOnbuild({ step }: Place): boolean {
  return step.isTrigger;
}

/** Nor does it expand variables. */
export function hasVariable({ step, span }: Place): boolean {
  return step.references().some((reference) => contains(span, reference.span));
}

export function isBehindOnbuildOrVariable(place: Place): boolean {
  return isBehindOnbuild(place) || hasVariable(place);
}
