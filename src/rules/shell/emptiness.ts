// Whether a variable can be empty where a script uses it. That decides if `rm -r "$DIR/lib"` is a risk, and if quotes
// would turn an argument that is left out into an empty one.
import { baseLikelySets } from '../../model/base-environment';
import type { ScriptRun } from '../../model/runs';
import { parametersIn } from '../../shell/analysis/places';
import { usageOf } from '../../shell/analysis/usage';
import {
  fallbackOperatorOf,
  flatPartsOf,
  isParameter,
  nameOf,
  type Parameter,
  shapeOf,
} from '../../shell/analysis/words';
import type { NodeOf, ShellNode } from '../../shell/nodes';
import type { Script } from '../../shell/script';
import { groupBy } from '../../source/group-by';
import { memoize } from '../../source/memoize';
import { UNKNOWN_MARK } from '../../source/value';
import { isShellVariable } from './environment';

const BRANCHES: ReadonlySet<ShellNode['type']> = new Set(['If', 'Case', 'For', 'While']);

/** `${name:-default}`, `${name:=default}` or `${name:?}`. */
function excludesEmpty(node: ShellNode): boolean {
  if (node.type !== 'ParameterExpansion' || node.operation?.type !== 'Default') return false;
  const { operator, operand } = node.operation;
  return operator === ':?' || (/^:[-=]$/.test(operator) && shapeOf(operand) !== '');
}

function assignsText({ value }: NodeOf<'Assignment'>): boolean {
  return (
    value.type === 'Word' &&
    (shapeOf(value).replaceAll(UNKNOWN_MARK, '') !== '' || flatPartsOf(value).some(excludesEmpty))
  );
}

/** What a script's assignments to one variable have in common. */
interface Assignments {
  /** One of them stands outside all branches and loops. */
  readonly isCertain: boolean;
  readonly areAllFilled: boolean;
  readonly isOneEmpty: boolean;
}

const assignmentsIn = memoize((script: Script): ReadonlyMap<string, Assignments> => {
  const isCertain = (node: ShellNode): boolean => !script.ancestorsOf(node).some(({ type }) => BRANCHES.has(type));
  const summaryOf = (nodes: readonly NodeOf<'Assignment'>[]): Assignments => ({
    isCertain: nodes.some(isCertain),
    areAllFilled: nodes.every(assignsText),
    isOneEmpty: nodes.some(({ value }) => value.type === 'Word' && shapeOf(value) === ''),
  });
  return new Map(
    [...groupBy(script.all('Assignment'), ({ name }) => name)].map(([name, nodes]) => [name, summaryOf(nodes)]),
  );
});

/** The first `${name:?}` or `${name:=default}` of each variable, after which it is not empty. */
const guardsIn = memoize((script: Script): ReadonlyMap<string, Parameter> => {
  const guards = parametersIn(script).filter((node) => excludesEmpty(node) && fallbackOperatorOf(node) !== ':-');
  return new Map(guards.toReversed().map((node) => [nameOf(node), node]));
});

export function isNeverEmpty({ script, step }: ScriptRun, parameter: Parameter): boolean {
  const name = nameOf(parameter);
  if (excludesEmpty(parameter) || (guardsIn(script).get(name)?.pos ?? Infinity) < parameter.pos) return true;
  const assignments = assignmentsIn(script).get(name);
  const startsFilled = step.state.variables.get(name)?.isNeverEmpty === true;
  if (assignments === undefined) return startsFilled && !usageOf(script).writes.has(name);
  return assignments.areAllFilled && (assignments.isCertain || startsFilled);
}

/** Whether an ordinary build may leave it empty, like an ARG with no default. The output of a command does not count. */
export function isOptional(run: ScriptRun, node: ShellNode): boolean {
  if (!isParameter(node) || isNeverEmpty(run, node)) return false;
  const { script, step } = run;
  const name = nameOf(node);
  const assignments = assignmentsIn(script).get(name);
  if (assignments) return assignments.isOneEmpty || !assignments.isCertain;
  // A loop or `read` sets it.
  if (usageOf(script).writes.has(name)) return false;
  const variable = step.state.variables.get(name);
  return variable !== undefined || !(isShellVariable(name) || (step.stage && baseLikelySets(step.stage, name)));
}
