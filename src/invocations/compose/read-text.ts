import { code } from '../../messages/wording';
import { MappedText } from '../../source/mapped-text';
import type { Location } from '../../source/source-file';
import { UNKNOWN_MARK } from '../../source/value';
import { interpolate, type Variables } from '../interpolate';
import type { Budget } from './budget';
import type { Text } from './settings';
import type { YamlScalar } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';

/** Why something cannot be resolved. The message is a clause, and quotes only what the file says. */
export interface Fault {
  readonly at: Location;
  readonly message: string;
}

/** What it takes to turn YAML into settings. */
export interface Reading {
  readonly variables: Variables;
  /** Where relative paths start from. */
  readonly folder: string;
  readonly budget: Budget;
  readonly complain: (fault: Fault) => void;
}

function contentOf(scalar: YamlScalar, variables: Variables): MappedText {
  const written = mappedTextOf(scalar);
  const parts = interpolate(written.text, variables).pieces.map(({ start, end, value }) =>
    value
      ? MappedText.replacing(written.spanOf(start, end), value.isPrivate ? UNKNOWN_MARK : value.shape)
      : written.slice(start, end),
  );
  return MappedText.join([written.slice(0, 0), ...parts]);
}

export function readText(scalar: YamlScalar, { variables, folder, budget, complain }: Reading): Text {
  const { text = '', at, tag } = scalar;
  const { value, pieces, isValid, emptyRequired } = interpolate(text, variables);
  budget.spend(pieces.length);
  budget.spendOnText(text.length + value.shape.length);
  if (!isValid)
    complain({ at, message: 'Compose refuses a `${…}` here. Write `$$` for a `$` that it should leave alone' });
  if (emptyRequired !== undefined) complain({ at, message: `${code(emptyRequired)} must not be empty` });
  return { kind: 'text', value, at, tag, folder, content: () => contentOf(scalar, variables) };
}
