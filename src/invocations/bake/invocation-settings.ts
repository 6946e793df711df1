import { uniqueBy } from '../../source/group-by';
import type { Location } from '../../source/source-file';
import { contains } from '../../source/span';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { parseCsv } from '../hcl/functions/encoding';
import { toText } from '../hcl/operands';
import { toValue } from '../hcl/text';
import type { MapEntry, HclValue } from '../hcl/values';
import type { Declared, InvocationSettings } from '../invocation';
import { certainContext } from './paths';
import { itemsOf, type Settings, type TableName } from './settings';

function textElsewhere(value: HclValue, at: Location | undefined): Location | undefined {
  const written = value.kind === 'string' && !value.isPrivate ? value.written?.() : undefined;
  if (!written || (written.file === at?.file && contains(at.span, written.content.span))) return undefined;
  return { file: written.file, span: written.content.span };
}

function toDeclared({ value, at, nameAt }: MapEntry): Declared {
  const text = toText(value);
  // A variable with no default at all leaves `UNKNOWN_MARK` in the shape.
  const hasDefaults = text?.isUnset === true && !text.shape.includes(UNKNOWN_MARK);
  const writtenAt = textElsewhere(value, at);
  return {
    value: toValue(value),
    at,
    nameAt,
    ...(writtenAt && { writtenAt }),
    ...(hasDefaults && { byDefault: text.text }),
  };
}

/**
 * An entry whose name is private is left out, since findings show names. So is a null one, which Bake does not pass.
 * If that null is a variable's default, CI may pass a value after all.
 */
function readTable(settings: Settings, name: TableName): { entries: [string, MapEntry][]; isComplete: boolean } {
  const { value: table, at } = settings.get(name) ?? {};
  if (table?.kind !== 'map') return { entries: [], isComplete: true };
  const all = [...table.entries].map(([key, entry]): [string, MapEntry] => [key, { ...entry, at: entry.at ?? at }]);
  const isHidden = ({ value, hasPrivateName = false }: MapEntry): boolean =>
    hasPrivateName || (value.kind === 'null' && value.isUnset);
  return {
    entries: all.filter(([, entry]) => !isHidden(entry) && entry.value.kind !== 'null'),
    isComplete: !table.isOpen && !all.some(([, entry]) => isHidden(entry)),
  };
}

function isEmpty(value: HclValue): boolean {
  return value.kind === 'null' || (value.kind === 'string' && value.shape === '');
}

function listedIn(settings: Settings, name: 'platforms' | 'tags' | 'secret' | 'ssh'): HclValue[] {
  return itemsOf(settings.get(name)?.value).filter((item) => !isEmpty(item));
}

/** From `{ id = "npm" }`, or else from the string form, which `idIn` takes apart. */
function idOf(item: HclValue, idIn: (text: string) => string | undefined): Value {
  if (item.kind === 'map') {
    const id = item.entries.get('id');
    return id ? toValue(id.value) : UNKNOWN;
  }
  const { shape, isPrivate } = toValue(item);
  return valueOf(idIn(shape) ?? UNKNOWN_MARK, isPrivate);
}

function secretIdIn(text: string): string | undefined {
  const fields = parseCsv(text)?.flat();
  return fields?.findLast((field) => /^id=/i.test(field))?.slice('id='.length);
}

function sshIdIn(text: string): string | undefined {
  return text.split('=', 1)[0];
}

function uniqueValues(values: readonly Value[]): Value[] {
  return uniqueBy(values, ({ shape }) => shape);
}

function splitPlatforms(item: HclValue): Value[] {
  const { shape, isPrivate } = toValue(item);
  return [...new Set(shape.split(','))].map((name) => (name === 'local' ? UNKNOWN : valueOf(name.trim(), isPrivate)));
}

/** A target's settings in the terms that rules use. Local paths are taken from `folder`. */
export function toInvocationSettings(settings: Settings, folder: string): InvocationSettings {
  const args = readTable(settings, 'args');
  const contexts = readTable(settings, 'contexts');
  const labels = readTable(settings, 'labels');
  const secrets = uniqueValues(listedIn(settings, 'secret').map((item) => idOf(item, secretIdIn)));
  const ssh = uniqueValues(listedIn(settings, 'ssh').map((item) => idOf(item, sshIdIn)));
  const target = settings.get('target');
  const isComplete = {
    args: args.isComplete,
    contexts: contexts.isComplete,
    labels: labels.isComplete,
    secrets: secrets.every(({ exact }) => exact !== undefined),
    ssh: ssh.every(({ exact }) => exact !== undefined),
  };
  const namedContexts = contexts.entries.filter(([, { value }]) => !isEmpty(value));
  return {
    target: target && !isEmpty(target.value) ? toDeclared(target) : undefined,
    args: new Map(args.entries.map(([name, entry]) => [name, toDeclared(entry)])),
    platforms: uniqueValues(listedIn(settings, 'platforms').flatMap(splitPlatforms)),
    contexts: new Map(namedContexts.map(([name, entry]) => [name, certainContext(entry, folder)])),
    tags: uniqueValues(listedIn(settings, 'tags').map(toValue)),
    labels: new Map(labels.entries.map(([name, { value }]) => [name, toValue(value)])),
    secrets,
    ssh,
    incomplete: new Set(
      (['args', 'contexts', 'labels', 'secrets', 'ssh'] as const).filter((name) => !isComplete[name]),
    ),
  };
}
