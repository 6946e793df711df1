import * as v from 'valibot';
import { choiceMeantBy } from '../messages/choice';
import { didYouMean } from '../messages/nearest';
import { code, listed } from '../messages/wording';
import { isObject } from './yaml-file';

// Schemas whose errors are in plain words.

export function describe<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>> {
  return v.pipe(schema, v.description(description));
}

/** A map with these keys only. */
export function keys<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  const names = Object.keys(entries);
  return v.strictObject(entries, ({ expected, input }) => {
    if (expected === 'Object') return `Expected a map with the keys ${listed(names.map(code))}.`;
    if (expected !== 'never') return `The key ${code(expected.replaceAll('"', ''))} is missing.`;
    return `Unknown key ${code(String(input))}.${didYouMean(String(input), names) || ` Use ${listed(names.map(code), 'or')}.`}`;
  });
}

export function oneOf<const Choices extends readonly string[]>(choices: Choices): v.GenericSchema<Choices[number]> {
  return v.picklist(choices, ({ received }) => `Expected ${listed(choices.map(code), 'or')}, not ${received}.`);
}

/** The same, but `ERROR` and `warn` will do as well. The JSON Schema, which is made with no input, has only the choices. */
export function levelOf<const Choices extends readonly string[]>(
  choices: Choices,
): v.GenericSchema<unknown, Choices[number]> {
  return v.lazy((input) => {
    const meant = typeof input === 'string' ? choiceMeantBy(input, choices) : undefined;
    return meant === undefined
      ? oneOf(choices)
      : v.pipe(
          v.unknown(),
          v.transform((): Choices[number] => meant),
        );
  });
}

/** Either schema, chosen by the shape of the input so that an error comes from the one that was meant. */
export function either<Plain extends v.GenericSchema, Nested extends v.GenericSchema>(
  plain: Plain,
  nested: Nested,
  isNested: (input: unknown) => boolean = isObject,
): v.GenericSchema<unknown, v.InferOutput<Plain | Nested>> {
  return v.lazy((input) => {
    // The JSON Schema is made with no input.
    if (input === undefined) return v.union([plain, nested]);
    return isNested(input) ? nested : plain;
  });
}

export const TEXT = v.string('Expected text.');
export const TEXTS = either(TEXT, v.array(TEXT, 'Expected text or a list.'));
export const SWITCH = v.boolean('Expected `true` or `false`.');
