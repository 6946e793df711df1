/**
 * Evaluates `${{ … }}` with GitHub's own library. That library knows no unknown values: what is missing is null. Here
 * whatever only GitHub knows is `UNKNOWN_DATA`, and so is all that is computed from it.
 */
import { data, Evaluator, type Expr, Lexer, Parser } from '@actions/expressions';
import { Binary, FunctionCall, Grouping, IndexAccess, Literal, Logical, Star, Unary } from '@actions/expressions/ast';
import { TokenType } from '@actions/expressions/lexer';
import { falsy, truthy } from '@actions/expressions/result';
import { LIMITS } from '../../source/limits';
import { memoize } from '../../source/memoize';
import { UNKNOWN_MARK } from '../../source/value';

export type Data = data.ExpressionData;

/** A mapping that may hold more than is known. */
export class OpenDictionary extends data.Dictionary {
  override get(key: string): Data {
    return super.get(key) ?? UNKNOWN_DATA;
  }

  override coerceString(): string {
    return UNKNOWN_MARK;
  }
}

export const UNKNOWN_DATA: Data = new OpenDictionary();

export function isUnknown(value: Data): boolean {
  return value.coerceString().includes(UNKNOWN_MARK);
}

const CONTEXTS = [
  'env',
  'github',
  'inputs',
  'job',
  'jobs',
  'matrix',
  'needs',
  'runner',
  'secrets',
  'steps',
  'strategy',
  'vars',
];
const RUNNER_FUNCTIONS = ['always', 'cancelled', 'failure', 'hashfiles', 'success'];

class PartialEvaluator extends Evaluator {
  override visitUnary({ operator, expr }: Unary): Data {
    const operand = this.eval(expr);
    return isUnknown(operand) ? UNKNOWN_DATA : super.visitUnary(new Unary(operator, new Literal(operand, operator)));
  }

  override visitBinary({ left, operator, right }: Binary): Data {
    const [first, second] = [this.eval(left), this.eval(right)];
    if (isUnknown(first) || isUnknown(second)) return UNKNOWN_DATA;
    return super.visitBinary(new Binary(new Literal(first, operator), operator, new Literal(second, operator)));
  }

  override visitLogical({ operator, args }: Logical): Data {
    const decides = operator.type === TokenType.AND ? falsy : truthy;
    let result = UNKNOWN_DATA;
    for (const [index, arg] of args.entries()) {
      result = this.eval(arg);
      if (index < args.length - 1 && isUnknown(result)) return UNKNOWN_DATA;
      if (decides(result)) break;
    }
    return result;
  }

  override visitIndexAccess(access: IndexAccess): Data {
    const { index } = access;
    const isIndexKnown = index instanceof Star || index instanceof Literal || !isUnknown(this.eval(index));
    const result = isIndexKnown ? super.visitIndexAccess(access) : UNKNOWN_DATA;
    // `*` over an unknown value gives an empty list.
    return index instanceof Star && result.kind === data.Kind.Array && result.values().length === 0
      ? UNKNOWN_DATA
      : result;
  }

  override visitFunctionCall({ functionName, args }: FunctionCall): Data {
    const name = functionName.lexeme.toLowerCase();
    const values = args.map((arg) => this.eval(arg));
    // `format` puts what is unknown in its place, and keeps the rest.
    const deciding = name === 'format' ? values.slice(0, 1) : values;
    if (RUNNER_FUNCTIONS.includes(name) || deciding.some(isUnknown)) return UNKNOWN_DATA;
    const literals = values.map((value) => new Literal(value, functionName));
    const result = super.visitFunctionCall(new FunctionCall(functionName, literals));
    return result.coerceString().length > LIMITS.valueLength ? UNKNOWN_DATA : result;
  }
}

function parse(source: string): Expr | undefined {
  const functions = RUNNER_FUNCTIONS.map((name) => ({ name, minArgs: 0, maxArgs: 255 }));
  try {
    return new Parser(new Lexer(source).lex().tokens, CONTEXTS, functions).parse();
  } catch {
    // The lexer throws plain errors, so they cannot be told from others.
    return undefined;
  }
}

function evaluateTree(tree: Expr | undefined, contexts: data.Dictionary): Data {
  try {
    return tree ? new PartialEvaluator(tree, contexts).evaluate() : UNKNOWN_DATA;
  } catch {
    // Such as `fromJSON` on a text that is no JSON. The job fails there, which is not ours to report.
    return UNKNOWN_DATA;
  }
}

export interface Expression {
  /** What stands between the braces. */
  readonly source: string;
}

/** A matrix evaluates an expression once for each of its runs. */
const treeOf = memoize(({ source }: Expression) => parse(source));

export function evaluate(expression: Expression, contexts: data.Dictionary): Data {
  return evaluateTree(treeOf(expression), contexts);
}

function truthOf(tree: Expr | undefined, contexts: data.Dictionary): boolean | undefined {
  if (tree instanceof Grouping) return truthOf(tree.group, contexts);
  if (tree instanceof Logical) {
    const deciding = tree.operator.type === TokenType.OR;
    const truths = tree.args.map((arg) => truthOf(arg, contexts));
    if (truths.includes(deciding)) return deciding;
    return truths.includes(undefined) ? undefined : !deciding;
  }
  const value = evaluateTree(tree, contexts);
  return isUnknown(value) ? undefined : truthy(value);
}

/** Whether an `if:` holds, or undefined if that is unknown. `unknown && false` is false. */
export function holds(condition: string, contexts: data.Dictionary): boolean | undefined {
  return truthOf(parse(/^\s*\$\{\{([^]*)\}\}\s*$/.exec(condition)?.[1] ?? condition), contexts);
}
