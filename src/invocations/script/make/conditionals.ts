import { UNKNOWN_MARK } from '../../../source/value';
import { expand, type Expansion, splitOutsideBrackets } from './expand';

/** Undefined means that it is not known. */
type Truth = boolean | undefined;

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function both(left: Truth, right: Truth): Truth {
  if (left === false || right === false) return false;
  return left && right;
}

function areEqual(operands: string, expansion: Expansion): Truth {
  const sides = operands.startsWith('(')
    ? splitOutsideBrackets(operands.slice(1, -1), ',')
    : [...operands.matchAll(/"([^"]*)"|'([^']*)'/g)].map(([, double, single]) => double ?? single ?? '');
  const [left = UNKNOWN_MARK, right = UNKNOWN_MARK] = sides.map((side) => expand(side, expansion).trim());
  return (left + right).includes(UNKNOWN_MARK) ? undefined : left === right;
}

function truthOf(keyword: string, operands: string, expansion: Expansion): Truth {
  if (keyword === 'ifeq') return areEqual(operands, expansion);
  if (keyword === 'ifneq') return not(areEqual(operands, expansion));
  const text = expansion.lookup(expand(operands, expansion));
  // `ifndef NAME` around an assignment gives a default, as `?=` does.
  if (text === undefined) return keyword === 'ifndef' || undefined;
  const isDefined = text === UNKNOWN_MARK ? undefined : text !== '';
  return keyword === 'ifdef' ? isDefined : not(isDefined);
}

/** The `ifeq` and `ifdef` blocks that are open at a line. */
export class Conditionals {
  readonly #open: { readonly outer: Truth; noneTaken: Truth }[] = [];
  /** Whether Make reads the present line. */
  holds: Truth = true;

  /** Returns false if the line is no part of a conditional. */
  read(line: string, expansion: Expansion): boolean {
    const [, otherwise, keyword, operands = ''] = /^(else\b\s*)?(?:(ifn?(?:eq|def))\b\s*(.*))?$/s.exec(line) ?? [];
    if (line === 'endif') {
      const closed = this.#open.pop();
      this.holds = closed ? closed.outer : true;
      return true;
    }
    if (otherwise === undefined && keyword === undefined) return false;
    if (otherwise === undefined) this.#open.push({ outer: this.holds, noneTaken: true });
    const block = this.#open.at(-1) ?? { outer: true, noneTaken: undefined };
    const truth = keyword === undefined || truthOf(keyword, operands, expansion);
    this.holds = both(block.outer, both(block.noneTaken, truth));
    block.noneTaken = both(block.noneTaken, not(truth));
    return true;
  }
}
