import { parsePort } from '../../dockerfile/port';
import { uniqueBy } from '../../source/group-by';
import { MappedText } from '../../source/mapped-text';
import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import type { PortMapping, Runtime, RuntimeCommand } from '../invocation';
import { pathOf } from './paths';
import { itemsIn, pairsIn, type Setting, settingIn, type Table, textIn, valuesIn } from './settings';

const WORD = /(?:"[^"]*"|'[^']*'|[^\s"']|["'])+/g;

export function valuesByName(table: Setting | undefined, name: string): Map<string, Value> {
  return new Map(pairsIn(table, name).map(([key, { value }]) => [key, value]));
}

function publicTexts(values: readonly Value[]): string[] {
  return values.flatMap(({ exact, isPrivate }) => (exact === undefined || isPrivate ? [] : exact));
}

function switchIn(table: Setting | undefined, name: string): boolean | null | undefined {
  const value = textIn(table, name)?.value;
  return value && (value.exact === undefined ? null : /^(true|y|yes|on)$/i.test(value.exact));
}

function unquoted(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
}

/** A command in one string is split into words, but no shell runs it. */
function commandIn(table: Setting | undefined, name: string): Value[] | undefined {
  const command = settingIn(table, name);
  if (command?.kind !== 'text')
    return command && itemsIn(table, name).flatMap((item) => (item.kind === 'text' ? item.value : []));
  const { shape, isPrivate } = command.value;
  return (shape.match(WORD) ?? []).map((word) => valueOf(unquoted(word), isPrivate));
}

function wordsIn(text: MappedText): MappedText[] {
  return [...text.text.matchAll(WORD)].map(({ 0: word, index }) => {
    const written = text.slice(index, index + word.length);
    return /["']/.test(word) ? MappedText.replacing(written.span, unquoted(word)) : written;
  });
}

function writtenCommandIn(table: Setting | undefined, name: string): RuntimeCommand | undefined {
  const command = settingIn(table, name);
  if (command === undefined) return undefined;
  const items = (): MappedText[] =>
    itemsIn(table, name).flatMap((item) => (item.kind === 'text' ? item.content() : []));
  return { at: command.at, words: command.kind === 'text' ? () => wordsIn(command.content()) : items, isScript: false };
}

/** A test is a script, or a list that starts with `CMD` or `CMD-SHELL`. */
function writtenHealthcheckOf(settings: Table): RuntimeCommand | undefined {
  const healthcheck = settingIn(settings, 'healthcheck');
  const [test, written] = [settingIn(healthcheck, 'test'), writtenCommandIn(healthcheck, 'test')];
  if (written === undefined || healthcheckOf(settings) !== 'set') return undefined;
  if (test?.kind === 'text') return { at: test.at, words: () => [test.content()], isScript: true };
  const isScript = commandIn(healthcheck, 'test')?.[0]?.exact === 'CMD-SHELL';
  return { at: written.at, words: () => written.words().slice(1), isScript };
}

/** A volume is `source:target:options` or a bare target. A config with no target is mounted in `/`. */
function mountsOf(settings: Table): Value[] {
  const volumes = valuesIn(settings, 'volumes', 'target').map(
    ({ shape }) =>
      shape.split(':').findLast((part) => part.startsWith('/') || part.includes(UNKNOWN_MARK)) ?? UNKNOWN_MARK,
  );
  const configs = valuesIn(settings, 'configs', 'target', 'source').map(({ shape }) => shape);
  return [...volumes, ...configs].map((target) => valueOf(target));
}

function healthcheckOf(settings: Table): Runtime['healthcheck'] {
  const healthcheck = settingIn(settings, 'healthcheck');
  const test = commandIn(healthcheck, 'test');
  if (switchIn(healthcheck, 'disable') === true || test?.[0]?.exact === 'NONE') return 'disabled';
  // Without a test, it only tunes the one of the image.
  return test && 'set';
}

function toPort(item: Setting): PortMapping | undefined {
  const { at } = item;
  if (item.kind === 'text') {
    const { host, ports, protocol } = parsePort(item.value.shape);
    const published = host.slice(host.lastIndexOf(':') + 1) || undefined;
    return { target: ports, published, protocol: protocol.toLowerCase() || 'tcp', isPrivate: item.value.isPrivate, at };
  }
  const [target, published, protocol] = ['target', 'published', 'protocol'].map((name) => textIn(item, name));
  const isPrivate = [target, published, protocol].some((field) => field?.value.isPrivate);
  return (
    target && {
      target: target.value.shape,
      published: published?.value.shape,
      protocol: protocol?.value.shape.toLowerCase() ?? 'tcp',
      isPrivate,
      at: target.at,
    }
  );
}

function portsOf(settings: Table): PortMapping[] {
  const ports = itemsIn(settings, 'ports').flatMap((item) => toPort(item) ?? []);
  return uniqueBy(ports, ({ published, target, protocol }) => [published, target, protocol].join(' '));
}

export function envFilesOf(settings: Table): string[] {
  const names = itemsIn(settings, 'env_file').flatMap((item) =>
    item.kind === 'text' ? item : (textIn(item, 'path') ?? []),
  );
  return names.flatMap((name) => pathOf(name) ?? []);
}

/** `environment` beats what the service's env files give. */
export function toRuntime(settings: Table, fromEnvFiles: ReadonlyMap<string, Value>): Runtime {
  return {
    environment: new Map([...fromEnvFiles, ...valuesByName(settings, 'environment')]),
    ports: portsOf(settings),
    expose: publicTexts(valuesIn(settings, 'expose')),
    labels: valuesByName(settings, 'labels'),
    networks: pairsIn(settings, 'networks').map(([name]) => name),
    secrets: publicTexts(valuesIn(settings, 'secrets', 'source')),
    healthcheck: healthcheckOf(settings),
    entrypoint: commandIn(settings, 'entrypoint'),
    command: commandIn(settings, 'command'),
    written: {
      entrypoint: writtenCommandIn(settings, 'entrypoint'),
      command: writtenCommandIn(settings, 'command'),
      healthcheck: writtenHealthcheckOf(settings),
    },
    mounts: mountsOf(settings),
    user: textIn(settings, 'user')?.value,
    workingDir: textIn(settings, 'working_dir')?.value,
    stopSignal: textIn(settings, 'stop_signal')?.value,
    init: switchIn(settings, 'init'),
  };
}
