import type { Argument } from '../../shell/argument';
import { Expander } from '../../shell/expander';
import type { CommandArgument, NodeOf, ShellNode, WordPart } from '../../shell/nodes';
import type { Script } from '../../shell/script';
import { dirname } from '../../source/posix-path';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import type { ShellState } from './shell-state';

const WHOLE_ARRAY = /^"?\$\{(\w+)\[[@*]\]\}"?$/;

/** Characters that variables may add to one script. */
const EXPANDED_LENGTH = 1024 * 1024;

/** Expands the words of a script that runs in a checkout, where more is known than in a `RUN`. */
export class Words {
  /** What each `$(…)` printed when it last ran. */
  readonly outputs = new Map<ShellNode, Value | undefined>();
  readonly expander: Expander;

  constructor(
    private readonly script: Script,
    private readonly state: ShellState,
  ) {
    this.expander = new Expander(script, state.variables, { remaining: EXPANDED_LENGTH }, (part) => this.#known(part));
  }

  arguments(word: CommandArgument): readonly Argument[] {
    const { arrays, site } = this.state;
    const items = arrays.get(WHOLE_ARRAY.exec(word.text)?.[1] ?? '');
    site.quota.spendOnText(word.text.length);
    site.quota.spend((items?.length ?? 0) / 8);
    return items ?? this.expander.arguments(word);
  }

  /** What a branch puts in an array may or may not be there. */
  assignArray({ name, value, append }: NodeOf<'Assignment'>): void {
    if (value.type !== 'ArrayValue') return;
    const before = this.state.arrays.get(name);
    const items =
      this.state.isConditional && before
        ? [this.#anyArguments(value)]
        : value.elements.flatMap((word) => this.arguments(word));
    this.state.site.quota.spend((before?.length ?? 0) / 64);
    this.state.arrays.set(name, append ? [...(before ?? []), ...items] : items);
  }

  #anyArguments(node: ShellNode): Argument {
    const span = this.script.spanOf(node);
    return { text: UNKNOWN_MARK, value: UNKNOWN, shown: '', span, isOpen: true, isEditable: false };
  }

  #known(part: WordPart): Value | undefined {
    if (part.type === 'CommandExpansion') return this.outputs.get(part);
    return part.type === 'ParameterExpansion' && part.prefix === undefined ? this.#parameter(part) : undefined;
  }

  #parameter({ parameter, index, operation, text }: NodeOf<'ParameterExpansion'>): Value | undefined {
    if (index !== undefined && !(parameter === 'BASH_SOURCE' && index.text === '0')) return undefined;
    const value = this.state.variables.expand(parameter);
    if (operation === undefined) return index && value;
    if (text.endsWith('%/*}') && !text.endsWith('%%/*}'))
      return value.exact?.includes('/') ? valueOf(dirname(value.exact)) : undefined;
    if (operation.type !== 'Default' || !/[-=]$/.test(operation.operator)) return undefined;
    if (!this.state.isUnset(parameter)) return index && value;
    const fallback = this.expander.value(operation.operand);
    // An empty default only says that the caller need not set the variable.
    if (fallback.exact === '') return undefined;
    if (operation.operator.endsWith('=')) this.state.variables.set(parameter, fallback);
    return fallback;
  }
}
