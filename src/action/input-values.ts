import { choiceMeantBy } from '../messages/choice';
import { didYouMean } from '../messages/nearest';
import { code, listed } from '../messages/wording';
import type { ReportFile } from '../node/deliver';
import { FORMATS } from '../report/formats';

// Every input arrives as a string, and an absent one as an empty string. A parser gives it a type.

/** The message says how to write the value. The caller names the input. */
export class InvalidValue extends Error {
  override readonly name = 'InvalidValue';
}

export type Parser<Value> = (text: string) => Value;

export function text(value: string): string {
  return value;
}

/** An empty input leaves the choice to the config, or to the pipeline. */
export function optional<Value>(parse: Parser<Value>): Parser<Value | undefined> {
  return (value) => (value === '' ? undefined : parse(value));
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): Parser<Choice> {
  return (value) => {
    const choice = choiceMeantBy(value, choices);
    if (choice !== undefined) return choice;
    throw new InvalidValue(`${code(value)} is not one of ${listed(choices, 'or')}.${didYouMean(value, choices)}`);
  };
}

export function flag(value: string): boolean {
  return oneOf(['true', 'false'])(value) === 'true';
}

export function fileOrFalse(value: string): string | false {
  return value.toLowerCase() === 'false' ? false : value;
}

export function lines(value: string): string[] {
  return value
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/** Split at commas and white space, but not inside the braces of a glob. */
export function words(value: string): string[] {
  return value.match(/(?:\{[^{}]*\}|[^,\s])+/g) ?? [];
}

/** One path a line. A single line is a list of words, unless a file has that very name. */
export function pathList(value: string, exists: (path: string) => boolean): string[] {
  return value.includes('\n') || (value !== '' && exists(value)) ? lines(value) : words(value);
}

/** A line is not quoted in an error, since it may be a secret. */
function assignments(value: string): [name: string, value: string | undefined][] {
  return lines(value).map((line, index) => {
    const [name = '', ...rest] = line.split('=');
    if (!/^\S+$/.test(name)) throw new InvalidValue(`line ${index + 1} does not start with a name and \`=\`.`);
    return [name, rest.length === 0 ? undefined : rest.join('=')];
  });
}

export function variables(value: string): Record<string, string> {
  const entries = assignments(value).map(([name, given], index): [string, string] => {
    if (given === undefined) throw new InvalidValue(`line ${index + 1} has no \`=\`. Write it as NAME=VALUE.`);
    return [name, given];
  });
  return Object.fromEntries(entries);
}

/** Docker takes the value of a bare name from the environment, so here it is unknown. */
export function buildArgs(value: string): Record<string, string | null> {
  return Object.fromEntries(assignments(value).map(([name, given]) => [name, given ?? null]));
}

export function reportFiles(value: string): ReportFile[] {
  return assignments(value).map(([format, file]) => {
    if (!file)
      throw new InvalidValue(`${code(format)} names no file. Write it as FORMAT=FILE, such as json=lint.json.`);
    return { format: oneOf(FORMATS)(format), file };
  });
}
