import { code } from '../../messages/wording';
import { LimitError, LIMITS } from '../../source/limits';
import { cached, memoize } from '../../source/memoize';
import type { Builtin } from './functions/builtin';
import { asList, asPresent, reject } from './operands';
import { attempt, type Scope, type UserFunction, withLocals } from './scope';
import type { ExpressionOf } from './syntax/tree';
import { convert, readType } from './types';
import { boolOf, derived, failed, type HclValue, listOf, traitsOf, UNKNOWN_VALUE } from './values';

type Call = ExpressionOf<'call'>;

function isCaught({ fault }: HclValue): boolean {
  return fault?.kind === 'invalid' || fault?.kind === 'unset';
}

function evaluateTry({ args }: Call, scope: Scope): HclValue {
  let value: HclValue = UNKNOWN_VALUE;
  for (const arg of args) {
    value = scope.evaluate(arg, scope);
    if (!isCaught(value)) break;
  }
  return value;
}

function evaluateCan(call: Call, scope: Scope): HclValue {
  const value = evaluateTry(call, scope);
  return isCaught(value) || value.isKnown ? boolOf(value.isKnown) : failed(value.fault);
}

function evaluateConvert({ args: [subject, type], at }: Call, scope: Scope): HclValue {
  if (!subject || !type) return UNKNOWN_VALUE;
  const value = scope.evaluate(subject, scope);
  scope.globals.budget.spend(value.weight);
  return attempt(scope, at, [value], () => convert(value, readType(type)));
}

/** The functions that take expressions, not values. */
const SPECIAL_FORMS = new Map([
  ['try', evaluateTry],
  ['can', evaluateCan],
  ['convert', evaluateConvert],
]);

function callBuiltin({ kind, run }: Builtin, args: readonly HclValue[], { globals: { budget } }: Scope): HclValue {
  if (kind === 'picks') return run(args, budget);
  const traits = traitsOf(args);
  if (kind === 'computes' && !traits.isKnown) return failed(traits.fault);
  budget.spend(traits.weight);
  const result = run(args, budget);
  budget.spend(result.weight);
  return kind === 'computes' ? derived(result, traits) : result;
}

function callUserFunction(callee: UserFunction, args: readonly HclValue[], scope: Scope): HclValue {
  const { params, variadicParam, result } = callee;
  if (scope.callDepth >= LIMITS.functionDepth) {
    throw new LimitError(`Functions call each other more than ${LIMITS.functionDepth} levels deep.`);
  }
  const locals = new Map(params.map((param, index) => [param, asPresent(args[index])]));
  if (variadicParam !== undefined) locals.set(variadicParam, listOf(args.slice(params.length)));
  else if (args.length > params.length) reject('there are too many arguments');
  return scope.evaluate(result, withLocals({ ...scope, locals: undefined, callDepth: scope.callDepth + 1 }, locals));
}

/** Leads from a function through each of its arguments to its result. */
interface KeptCalls {
  readonly byArgument: Map<HclValue, KeptCalls>;
  result?: HclValue;
}

const noCalls = (): KeptCalls => ({ byArgument: new Map() });
const keptCallsOf = memoize<UserFunction, KeptCalls>(noCalls);

/** The targets of a matrix call the same functions on the same few values, many times each. */
function callOnce(callee: UserFunction, args: readonly HclValue[], scope: Scope): HclValue {
  const kept = args.reduce((calls, arg) => cached(calls.byArgument, arg, noCalls), keptCallsOf(callee));
  const result = kept.result ?? callUserFunction(callee, args, scope);
  // An unknown result may come from a cycle, and so depend on who asks.
  if (result.isKnown) kept.result = result;
  return result;
}

/** The standard library comes first: in Bake, a file cannot replace one of its functions. */
export function evaluateCall(call: Call, scope: Scope): HclValue {
  const specialForm = SPECIAL_FORMS.get(call.name);
  if (specialForm) return specialForm(call, scope);
  const callee = scope.globals.builtins.get(call.name) ?? scope.globals.userFunction(call.name);
  if (!callee) return failed({ kind: 'invalid', message: `there is no function ${code(call.name)}`, at: call.at });
  const written = call.args.map((arg) => scope.evaluate(arg, scope));
  return attempt(scope, call.at, written, () => {
    const args = call.spreads ? [...written.slice(0, -1), ...asList(written.at(-1))] : written;
    scope.globals.budget.spend(args.length);
    return 'run' in callee ? callBuiltin(callee, args, scope) : callOnce(callee, args, scope);
  });
}
