// The options of `RUN --mount`, as `parseMount` reads them in
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/instructions/commands_runmount.go
import { didYouMean } from '../messages/nearest';
import { code, listed } from '../messages/wording';
import { isByteSize, parseBoolean } from './go-values';
import { type Complain, fieldOf, type Flag, type Mount, type Word, type WordExpander } from './nodes';
import { splitAtEquals, without } from './words';

interface FieldSpec {
  /** The mount types that allow the field, if not all. */
  readonly types?: readonly string[];
  readonly mayStandAlone?: true;
  readonly accepts?: (value: string) => boolean;
  readonly expected?: string;
}

const ALIASES = new Map(
  Object.entries({ src: 'source', dst: 'target', destination: 'target', ro: 'readonly', rw: 'readwrite' }),
);

const choice = (...allowed: string[]): FieldSpec => ({
  accepts: (value) => allowed.includes(value.toLowerCase()),
  expected: listed(allowed.map(code), 'or'),
});
const SWITCH: FieldSpec = {
  mayStandAlone: true,
  accepts: (value) => parseBoolean(value) !== undefined,
  expected: '`true` or `false`',
};
const OWNED_TYPES = ['cache', 'secret', 'ssh'];
const OWNER: FieldSpec = {
  types: OWNED_TYPES,
  accepts: (value) => /^\d+$/.test(value) && Number(value) < 2 ** 32,
  expected: 'a number',
};
const TYPE = choice('bind', 'cache', 'secret', 'ssh', 'tmpfs');

const FIELDS = new Map<string, FieldSpec>(
  Object.entries({
    type: TYPE,
    from: { types: ['bind', 'cache', 'ssh', 'tmpfs'] },
    source: { types: ['bind', 'cache', 'secret', 'tmpfs'] },
    target: {},
    id: {},
    env: {},
    readonly: SWITCH,
    readwrite: SWITCH,
    required: { ...SWITCH, types: ['secret', 'ssh'] },
    size: { types: ['tmpfs'], accepts: isByteSize, expected: 'a size such as `64m`' },
    sharing: { ...choice('shared', 'private', 'locked'), types: ['cache'] },
    mode: { types: OWNED_TYPES, accepts: (value) => /^[0-7]+$/.test(value), expected: 'an octal mode such as `0755`' },
    uid: OWNER,
    gid: OWNER,
  }),
);

/** BuildKit checks these against the type that it has seen so far, so `type=` must come before them. */
const NEED_TYPE_FIRST = ['required', 'size'];

/** Comma-separated fields. As in CSV, a field in double quotes may hold commas, and `""` for a quote. */
function splitFields(value: Word): Flag[] {
  const fields: Flag[] = [];
  for (const { index, 0: text, 1: quoted } of `${value.text},`.matchAll(/(?:"([^"]*(?:""[^"]*)*)"|[^,]*),/g)) {
    const end = index + text.length - 1;
    const doubled = [...(quoted ?? '').matchAll(/""/g)].map((pair) => index + 1 + pair.index);
    const marks = quoted === undefined ? [] : [index, ...doubled, end - 1];
    const [key, fieldValue] = splitAtEquals(without(value, index, end, marks));
    const name = key.text.toLowerCase();
    fields.push({ name: ALIASES.get(name) ?? name, value: fieldValue, span: value.spanOf(index, end) });
  }
  return fields;
}

/** `text` and `type` are undefined if they are unknown. */
function fieldFault(
  field: Flag,
  text: string | undefined,
  type: string | undefined,
  typeField: Flag | undefined,
): string | undefined {
  const { name, value, span } = field;
  const spec = FIELDS.get(name);
  if (name === '') return 'Remove the stray comma: a mount has no empty fields.';
  if (spec === undefined) return `A mount has no option ${code(name)}.${didYouMean(name, FIELDS.keys())}`;
  if (value === undefined && !spec.mayStandAlone) return `Give ${code(name)} a value: ${code(`${name}=…`)}.`;
  if (text !== undefined && spec.accepts?.(text) === false)
    return `${code(name)} must be ${spec.expected ?? ''}, not ${code(text)}.`;
  if (type !== undefined && spec.types?.includes(type) === false)
    return `${type === 'ssh' ? 'An' : 'A'} ${type} mount does not take ${code(name)}.`;
  const isEarly = typeField !== undefined && span.start < typeField.span.start && NEED_TYPE_FIRST.includes(name);
  return isEarly ? `Put \`type=\` before ${code(name)}.` : undefined;
}

function secretFault(mount: Mount): string | undefined {
  const has = (name: string): boolean => (fieldOf(mount, name)?.value?.text ?? '') !== '';
  if (has('source') && has('id')) return 'Give a secret mount `id` or `source`, not both.';
  return has('id') || has('source') || has('target') ? undefined : 'Name the secret with `id=`.';
}

/** BuildKit looks at `from` when it parses the file, and at the other fields only when it builds the stage. */
export function parseMount({ value, span }: Flag, complain: Complain): Mount {
  const mount = { fields: value === undefined ? [] : splitFields(value), span };
  const from = fieldOf(mount, 'from');
  if (from && /\$./.test(from.value?.text ?? '')) {
    const message =
      'Variables are not expanded in `from`. Give the image a stage of its own with `FROM $IMAGE AS name`.';
    complain({ kind: 'invalid-flag', span: from.span, subject: 'RUN --mount from', message });
  }
  return mount;
}

export function checkMount(mount: Mount, { expand }: WordExpander, complain: Complain): void {
  const textOf = ({ value }: Flag): string | undefined => value && expand(value).exact;
  const typeField = fieldOf(mount, 'type');
  const written = typeField === undefined ? 'bind' : textOf(typeField)?.toLowerCase();
  const type = written !== undefined && TYPE.accepts?.(written) ? written : undefined;
  for (const field of mount.fields) {
    const message = fieldFault(field, textOf(field), type, typeField);
    if (message !== undefined)
      complain({ kind: 'invalid-flag', span: field.span, subject: `RUN --mount ${field.name}`, message });
  }
  const message = type === 'secret' ? secretFault(mount) : undefined;
  if (message !== undefined) complain({ kind: 'invalid-flag', span: mount.span, subject: 'RUN --mount', message });
}

/** `--device=name[,required]`, where a name such as `vendor.com/gpu=all` may hold an `=` of its own. */
export function deviceFault(value: Word): string | undefined {
  const fields = splitFields(value);
  const required = fields.filter(({ name }) => name === 'required');
  if (fields.length - required.length > 1) return 'Name one device, with `required` as its only option.';
  const isValid = required.every((field) => field.value === undefined || parseBoolean(field.value.text) !== undefined);
  return isValid ? undefined : '`required` must be `true` or `false`.';
}
