import { InvalidArgumentError, Option } from 'commander';
import { choiceMeantBy } from '../messages/choice';
import { didYouMean } from '../messages/nearest';
import { listed } from '../messages/wording';

// Parsers for the values of flags. Commander hands each one the value so far, so that a flag can be repeated.

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Commas inside braces belong to a glob. */
export function commaList(value: string, earlier: readonly string[] = []): string[] {
  const items = (value.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== '');
  if (items.length === 0) throw new InvalidArgumentError('The list is empty.');
  return [...earlier, ...items];
}

export function choiceOf<Choice extends string>(value: string, choices: readonly Choice[]): Choice {
  const choice = choiceMeantBy(value, choices);
  if (choice === undefined)
    throw new InvalidArgumentError(`Use ${listed(choices, 'or')}.${didYouMean(value, choices)}`);
  return choice;
}

/** Commander's own `choices` would refuse another letter case. */
export class ChoiceOption extends Option {
  constructor(
    flags: string,
    purpose: string,
    readonly values: readonly string[],
  ) {
    super(flags, `${purpose}: ${values.join(', ')}`);
    this.argParser((value) => choiceOf(value, values));
  }
}

export function choiceOption(flags: string, purpose: string, choices: readonly string[]): Option {
  return new ChoiceOption(flags, purpose, choices);
}

export type ListingFormat = 'text' | 'json';

export function listingFormatOption(): Option {
  return choiceOption('--format <format>', 'what to print', ['text', 'json']);
}

/** `NAME=VALUE`. With no `=`, the value is undefined. */
export function splitAssignment(text: string): [name: string, value: string | undefined] {
  const equals = text.indexOf('=');
  if (equals === 0 || text === '') throw new InvalidArgumentError('The name is missing.');
  return equals === -1 ? [text, undefined] : [text.slice(0, equals), text.slice(equals + 1)];
}

type Assignments<Value> = Readonly<Record<string, Value>>;

export function variable(text: string, earlier: Assignments<string> = {}): Assignments<string> {
  const [name, value] = splitAssignment(text);
  if (value === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...earlier, [name]: value };
}

/** Docker takes the value of a bare name from the environment, so here it is unknown. */
export function buildArg(text: string, earlier: Assignments<string | null> = {}): Assignments<string | null> {
  const [name, value] = splitAssignment(text);
  return { ...earlier, [name]: value ?? null };
}
