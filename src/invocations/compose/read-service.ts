import type { Location } from '../../source/source-file';
import { UNKNOWN, UNKNOWN_MARK, valueOf } from '../../source/value';
import { type Reading, readText } from './read-text';
import type { List, Setting, Table, Text } from './settings';
import {
  childOf,
  isNull,
  itemsOf,
  type YamlEntry,
  type YamlMapping,
  type YamlNode,
  type YamlScalar,
} from '../yaml/nodes';

/** Gives undefined for a node of the wrong kind. */
type Reader = (node: YamlNode, reading: Reading) => Setting | undefined;
type Readers = Readonly<Record<string, Reader>>;

const text: Reader = (node, reading) => (node.kind === 'scalar' ? readText(node, reading) : undefined);

function tableOf({ at, tag }: YamlNode, entries: Iterable<readonly [string, Setting]>, isOpen = false): Table {
  return { kind: 'table', at, tag, entries: new Map(entries), isOpen };
}

function readFields(mapping: YamlMapping, readers: Readers, reading: Reading): Table {
  const entries = new Map<string, Setting>();
  for (const [name, read] of Object.entries(readers)) {
    const entry = mapping.entries.get(name);
    if (!entry || (isNull(entry.node) && entry.node.tag === undefined)) continue;
    const { node, nameAt } = entry;
    const setting =
      isNull(node) || node.tag === 'reset' ? ({ ...tableOf(node, []), tag: 'reset' } as const) : read(node, reading);
    if (setting) entries.set(name, { ...setting, nameAt });
    else
      reading.complain({
        at: nameAt,
        message: `\`${name}\` cannot be a ${node.kind === 'scalar' ? 'single value' : node.kind}`,
      });
  }
  return tableOf(mapping, entries);
}

/** A mapping with these fields. Its short form is the value of the field `short` alone. */
function record(readers: Readers, short?: string): Reader {
  return (node, reading) => {
    if (node.kind === 'mapping') return readFields(node, readers, reading);
    if (node.kind === 'list' || short === undefined) return undefined;
    return tableOf(node, [[short, { ...readText(node, reading), tag: undefined }]]);
  };
}

/** A list of texts, and of mappings with these fields. */
function list(...fields: readonly string[]): Reader {
  const long = record(Object.fromEntries(fields.map((field) => [field, text])));
  return (node, reading): List => {
    const items = itemsOf(node).flatMap((item) => text(item, reading) ?? long(item, reading) ?? []);
    return { kind: 'list', at: node.at, tag: node.tag, items };
  };
}

/** A command is replaced, never appended to. */
const command: Reader = (node, reading) => {
  const setting = text(node, reading) ?? list()(node, reading);
  return setting && { ...setting, tag: 'override' };
};

/** The place of `name` in an item such as `"name=value"`. */
function placeOfName({ at, style }: YamlScalar, name: string): Location {
  const start = at.span.start + (style === 'plain' ? 0 : 1);
  return at.file.text.startsWith(name, start) ? { file: at.file, span: { start, end: start + name.length } } : at;
}

interface Pair {
  readonly name: string;
  readonly setting: Text;
  readonly hasValue: boolean;
}

/** One `name=value` of a list. Undefined if the name is unknown or private. */
function readItem(item: YamlNode, reading: Reading): Pair | undefined {
  if (item.kind !== 'scalar') return undefined;
  const whole = readText(item, reading);
  const { shape, isPrivate } = whole.value;
  const [name = ''] = shape.split('=', 1);
  if (name === '' || name.includes(UNKNOWN_MARK) || (isPrivate && !item.text?.startsWith(`${name}=`))) return undefined;
  const value = valueOf(shape.slice(name.length + 1), isPrivate);
  return { name, setting: { ...whole, value, nameAt: placeOfName(item, name) }, hasValue: name !== shape };
}

/** A value that is a collection is unknown. */
function readEntry([name, { nameAt, node }]: readonly [string, YamlEntry], reading: Reading): Pair {
  const scalar: YamlScalar =
    node.kind === 'scalar' ? node : { kind: 'scalar', style: 'plain', text: UNKNOWN_MARK, at: node.at, tag: node.tag };
  reading.budget.spendOnText(name.length);
  return { name, setting: { ...readText(scalar, reading), nameAt }, hasValue: !isNull(node) };
}

function fromVariable({ name, setting }: Pair, { variables, budget }: Reading): Text {
  const value = variables(name) ?? UNKNOWN;
  budget.spendOnText(value.shape.length);
  return { ...setting, at: setting.nameAt ?? setting.at, value };
}

/** A mapping, or a list of `name=value`. A name with no value is empty, or takes the variable of that name. */
function pairs(bareName: 'empty' | 'variable'): Reader {
  return (node, reading) => {
    const read =
      node.kind === 'mapping'
        ? [...node.entries].map((entry) => readEntry(entry, reading))
        : itemsOf(node).map((item) => readItem(item, reading));
    const known = read.filter((pair) => pair !== undefined);
    const settingOf = (pair: Pair): Text =>
      pair.hasValue || bareName === 'empty' ? pair.setting : fromVariable(pair, reading);
    return tableOf(
      node,
      known.map((pair) => [pair.name, settingOf(pair)]),
      known.length < read.length,
    );
  };
}

const BUILD: Readers = {
  context: text,
  dockerfile: text,
  dockerfile_inline: text,
  target: text,
  args: pairs('variable'),
  additional_contexts: pairs('empty'),
  labels: pairs('empty'),
  ssh: pairs('empty'),
  secrets: list('source', 'target'),
  platforms: list(),
  tags: list(),
  'x-bake': record({ contexts: pairs('empty'), platforms: list(), tags: list(), secret: list(), ssh: list() }),
};

/** What decides how a service is built. `dockerfile` stands here in the old format. */
const BUILDING: Readers = { build: record(BUILD, 'context'), dockerfile: text, platform: text, profiles: list() };

const RUNNING: Readers = {
  image: text,
  depends_on: pairs('empty'),
  environment: pairs('variable'),
  env_file: list('path'),
  ports: list('target', 'published', 'protocol'),
  expose: list(),
  labels: pairs('empty'),
  networks: pairs('empty'),
  secrets: list('source'),
  volumes: list('target'),
  configs: list('source', 'target'),
  healthcheck: record({ test: command, disable: text }),
  entrypoint: command,
  command,
  user: text,
  working_dir: text,
  stop_signal: text,
  init: text,
};

/** The settings that a service gives itself. Faults in how it runs do not concern its build, and are passed over. */
export function readService(node: YamlNode, reading: Reading): Table {
  if (node.kind !== 'mapping') return tableOf(node, []);
  const building = readFields(node, BUILDING, reading);
  const running = readFields(node, RUNNING, { ...reading, complain: () => undefined });
  return tableOf(node, [...building.entries, ...running.entries]);
}

/** The text under a key of a mapping that is not merged with others, such as `extends`. */
export function readField(node: YamlNode | undefined, key: string, reading: Reading): Text | undefined {
  const child = childOf(node, key);
  return child?.kind === 'scalar' ? readText(child, reading) : undefined;
}
