// Writes a value so that Docker reads it back as it was given. Only quotes are used, never the escape character, so the
// result means the same in a file that has `# escape=`.
import type { EscapeCharacter } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { DockerfileError } from '../error';
import { type Text, variable, type Variable } from './text';

/** What no parser of Docker's takes for anything but text. */
const PLAIN = /^[\w@%+=:,./*?~^-]+$/;
const SPECIAL_IN_DOUBLE_QUOTES = /["$\\`]/;
const SPECIAL_WHEN_EXPANDED = /['"$\\`]|^\d*<</;

/** The flags whose values may hold variables. */
const EXPANDED_FLAGS = ['checksum', 'chmod', 'chown', 'platform'];

function partsOf(text: Text): readonly (string | Variable)[] {
  const parts: readonly unknown[] = Array.isArray(text) ? text : [text];
  return parts.map((part) => {
    if (typeof part === 'string' || (typeof part === 'object' && part !== null && 'variable' in part))
      return part as string | Variable;
    throw new TypeError(`A value must be a string, a \`variable(…)\` or a list of those, not ${String(part)}.`);
  });
}

export function onOneLine(text: string): string {
  if (!/[\n\r]/.test(text)) return text;
  throw new DockerfileError(`Docker has no way to write a line break in this value: ${code(JSON.stringify(text))}.`);
}

function inQuotes(text: string): string {
  if (!SPECIAL_IN_DOUBLE_QUOTES.test(text)) return `"${text}"`;
  return text.replace(/'+|[^']+/g, (run) => (run.startsWith("'") ? `"${run}"` : `'${run}'`));
}

function referenceTo({ variable: name, fallback }: Variable): string {
  const quoted = (text: string): string => (PLAIN.test(text) ? text : inQuotes(text));
  return `\${${variable(name).variable}${fallback === undefined ? '' : `:-${quoted(fallback)}`}}`;
}

function joined(text: Text, quote: (part: string) => string): string {
  return partsOf(text)
    .filter((part) => part !== '')
    .map((part) => (typeof part === 'string' ? quote(part) : referenceTo(part)))
    .join('');
}

/** One word on the line, as in `ENV` and `WORKDIR`. `prefersQuotes` puts even a plain one in quotes. */
export function quoteWord(text: Text, prefersQuotes = false): string {
  const isBare = (part: string): boolean => !prefersQuotes && PLAIN.test(part) && !part.startsWith('--');
  return onOneLine(joined(text, (part) => (isBare(part) ? part : inQuotes(part)))) || '""';
}

/** Docker cuts a pair at its first `=`, also inside quotes. */
export function quoteKey(key: string): string {
  if (key === '' || key.includes('=')) throw new DockerfileError(`${code(key)} is not a valid name.`);
  return quoteWord(key);
}

/** For a place that Docker expands only after it has cut it out, such as a JSON string or a flag. Blanks need no quotes. */
export function quoteForExpansion(text: Text): string {
  return joined(text, (part) => (SPECIAL_WHEN_EXPANDED.test(part) ? inQuotes(part) : part));
}

export function jsonArray(items: readonly string[]): string {
  return `[${items.map((item) => JSON.stringify(item)).join(', ')}]`;
}

/** Paths stand side by side where they can, and in a JSON array otherwise. */
export function pathList(paths: readonly Text[]): string {
  const items = paths.map(quoteForExpansion);
  const isBare = (item: string): boolean => PLAIN.test(item.replace(/[${}]/g, '_')) && !item.startsWith('--');
  return items.every(isBare) ? items.join(' ') : jsonArray(items);
}

/** Docker takes the quotes and escapes off a flag before it looks at the value. */
export function rawFlag(name: string, value: string, escape: EscapeCharacter = '\\'): string {
  if (/^[^\s\u0085'"\\`]*$/.test(value)) return `--${name}=${value}`;
  const escaped = onOneLine(value).replace(/["\\`]/g, (each) =>
    each === '"' || each === escape ? escape + each : each,
  );
  return `--${name}="${escaped}"`;
}

/** The text of a value in a place where Docker fills in no variables. */
export function literally(text: Text, place: string): string {
  const parts = partsOf(text).map((part) => {
    if (typeof part === 'string') return part;
    throw new DockerfileError(`Docker does not fill in variables in ${code(place)}.`);
  });
  return parts.join('');
}

export function quoteFlag(name: string, value: Text | boolean, escape?: EscapeCharacter): string {
  if (!/^[a-z][a-z-]*$/.test(name))
    throw new DockerfileError(`${code(name)} is not a flag’s name. Leave out the \`--\`.`);
  if (typeof value === 'boolean') return value ? `--${name}` : `--${name}=false`;
  return rawFlag(
    name,
    EXPANDED_FLAGS.includes(name) ? quoteForExpansion(value) : literally(value, `--${name}`),
    escape,
  );
}
