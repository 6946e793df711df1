import { declarationsOf } from '../../model/declarations';
import type { BuildModel } from '../../model/model';
import type { Scope, Variable } from '../../model/scope';
import { contains, type Span } from '../../source/span';
import type { Mention } from './names';

/** For a declaration, that is the scope once it has taken effect. */
function scopeAt({ steps, globalArgs }: BuildModel, { span, isDeclaration }: Mention): Scope | undefined {
  const index = steps.findLastIndex(({ instruction }) => contains(instruction.span, span));
  const [step, next] = [steps[index], steps[index + 1]];
  if (!step || !isDeclaration) return step?.state.variables;
  if (next && next.stage === step.stage) return next.state.variables;
  return step.stage?.final.variables ?? globalArgs;
}

/** The variable that a name stands for at its place. Undefined if no ARG or ENV is in force there. */
export function variableAt(model: BuildModel, mention: Mention): Variable | undefined {
  return scopeAt(model, mention)?.get(mention.name);
}

/** Where the Dockerfile gives the variable its value. A bare `ARG NAME` takes that of the ARG before the first FROM. */
export function originOf(model: BuildModel, { name, span }: Variable): Span | undefined {
  const declaration = declarationsOf(model)
    .get(name)
    ?.find((each) => each.span === span);
  return declaration && !declaration.value ? (model.globalArgs.get(name)?.span ?? span) : span;
}
