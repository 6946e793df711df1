/**
 * Evaluates `${{ … }}` with GitHub's own library. That library knows no unknown values: what is missing is null. Here
 * whatever only GitHub knows is `UNKNOWN_DATA`, and so is all that is computed from it.
 */
import { data, Evaluator, type Expr, Lexer, Parser } from '@actions/expressions';
import { Binary, FunctionCall, Grouping, IndexAccess, Literal, Logical, Star, Unary } from '@actions/expressions/ast';
import { TokenType } from '@actions/expressions/lexer';
import { falsy, truthy } from '@actions/expressions/result';
import { LimitError, LIMITS, type Quota } from '../../source/limits';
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
const NO_TOKEN = {
  type: TokenType.UNKNOWN,
  lexeme: '',
  range: { start: { line: 0, column: 0 }, end: { line: 0, column: 0 } },
};

/** What expressions are evaluated against. */
export interface Evaluation {
  readonly contexts: data.Dictionary;
  readonly quota: Quota;
}

class PartialEvaluator extends Evaluator {
  readonly #quota: Quota;

  constructor(tree: Expr, { contexts, quota }: Evaluation) {
    super(tree, contexts);
    this.#quota = quota;
  }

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
    const { expr, index } = access;
    if (index instanceof Star) {
      const result = super.visitIndexAccess(access);
      // `*` over an unknown value gives an empty list.
      return result.kind === data.Kind.Array && result.values().length === 0 ? UNKNOWN_DATA : result;
    }
    // The library would evaluate the index again, which doubles the work at each level of `a[b[c]]`.
    const key = this.eval(index);
    return isUnknown(key) ? UNKNOWN_DATA : super.visitIndexAccess(new IndexAccess(expr, new Literal(key, NO_TOKEN)));
  }

  override visitFunctionCall({ functionName, args }: FunctionCall): Data {
    const name = functionName.lexeme.toLowerCase();
    const values = args.map((arg) => this.eval(arg));
    for (const value of values) this.#quota.spend(value.coerceString().length / 16);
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

function evaluateTree(tree: Expr | undefined, evaluation: Evaluation): Data {
  try {
    return tree ? new PartialEvaluator(tree, evaluation).evaluate() : UNKNOWN_DATA;
  } catch (error) {
    if (error instanceof LimitError) throw error;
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

function spendOn(source: string, { quota }: Evaluation): void {
  quota.spend(1 + source.length / 16);
}

export function evaluate(expression: Expression, evaluation: Evaluation): Data {
  spendOn(expression.source, evaluation);
  return evaluateTree(treeOf(expression), evaluation);
}

function truthOf(tree: Expr | undefined, evaluation: Evaluation): boolean | undefined {
  if (tree instanceof Grouping) return truthOf(tree.group, evaluation);
  if (tree instanceof Logical) {
    const deciding = tree.operator.type === TokenType.OR;
    const truths = tree.args.map((arg) => truthOf(arg, evaluation));
    if (truths.includes(deciding)) return deciding;
    return truths.includes(undefined) ? undefined : !deciding;
  }
  const value = evaluateTree(tree, evaluation);
  return isUnknown(value) ? undefined : truthy(value);
}

/** Whether an `if:` holds, or undefined if that is unknown. `unknown && false` is false. */
export function holds(condition: string, evaluation: Evaluation): boolean | undefined {
  spendOn(condition, evaluation);
  return truthOf(parse(/^\s*\$\{\{([^]*)\}\}\s*$/.exec(condition)?.[1] ?? condition), evaluation);
}
