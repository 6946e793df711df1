import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { UNKNOWN, type Value, valueOf } from '../../source/value';
import { pathFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { toBuildSettings } from '../compose/build-settings';
import { dockerfileSetting, place } from '../compose/placement';
import { loadProject, type Sources } from '../compose/project';
import type { Service } from '../compose/service';
import { type Entry, type HclValue, listOf, mapOf, stringOf, UNKNOWN_VALUE } from '../hcl/values';
import type { BuildContext, Declared, Placement } from '../invocation';
import type { SettingName, Settings } from './settings';
import { toTargetName } from './target-names';

/** The targets that Bake makes of a Compose file, by name. */
export interface Services {
  readonly targets: ReadonlyMap<string, Settings>;
  /** The Compose files that have a say in them. */
  readonly files: readonly string[];
}

function toHcl({ shape, isPrivate }: Value): HclValue {
  return { ...stringOf(shape), isPrivate };
}

function toEntry({ value, at, nameAt }: Declared): Entry {
  return { value: toHcl(value), at, nameAt };
}

function toTable<Item>(items: ReadonlyMap<string, Item>, convert: (item: Item) => Entry, isOpen: boolean): Entry {
  const entries = new Map([...items].map(([name, item]) => [name, convert(item)]));
  return { value: mapOf(entries, isOpen ? [UNKNOWN_VALUE] : []) };
}

function toList(values: readonly Value[], prefix: string, isOpen: boolean): Entry {
  const items = values.map(({ shape, isPrivate }) => toHcl(valueOf(prefix + shape, isPrivate)));
  return { value: listOf(isOpen ? [...items, UNKNOWN_VALUE] : items) };
}

/** As a Bake file in `folder` would write it. */
function contextEntry({ kind, value, isPrivate, at, nameAt }: BuildContext, folder: string): Entry {
  const isRelative = (kind === 'dir' || kind === 'tar') && !posix.isAbsolute(value);
  const written = isRelative ? pathFrom(folder, value) : value;
  return toEntry({
    value: valueOf(kind === 'service' || kind === 'target' ? `target:${value}` : written, isPrivate),
    at,
    nameAt,
  });
}

function dockerfileOf(service: Service, { dockerfile, context }: Placement): [SettingName, Entry][] {
  if (dockerfile.kind === 'inline') {
    const { file, content } = dockerfile;
    const value = { ...stringOf(content.text), written: () => dockerfile };
    return [['dockerfile-inline', { value, at: { file, span: content.span } }]];
  }
  const named = dockerfileSetting(service);
  if (named) return [['dockerfile', toEntry(named)]];
  const isInlineUnknown = dockerfile.kind === 'unknown' && context.kind !== 'unknown';
  return isInlineUnknown ? [['dockerfile-inline', toEntry({ value: UNKNOWN, at: context.at })]] : [];
}

/** Undefined for a service without `build`. */
function toSettings(workspace: Workspace, service: Service, folder: string): Settings | undefined {
  const placement = place(workspace, service);
  if (!placement) return undefined;
  const build = toBuildSettings(service.settings, undefined);
  const isOpen = (name: 'args' | 'contexts' | 'labels' | 'secrets' | 'ssh'): boolean => build.incomplete.has(name);
  const settings = new Map<SettingName, Entry>([
    ['context', contextEntry(placement.context, folder)],
    ...dockerfileOf(service, placement),
    ['args', toTable(build.args, toEntry, isOpen('args'))],
    ['contexts', toTable(build.contexts, (context) => contextEntry(context, folder), isOpen('contexts'))],
    ['labels', toTable(build.labels, (value) => ({ value: toHcl(value) }), isOpen('labels'))],
    ['secret', toList(build.secrets, 'id=', isOpen('secrets'))],
    ['ssh', toList(build.ssh, '', isOpen('ssh'))],
  ]);
  if (build.target) settings.set('target', toEntry(build.target));
  if (build.platforms.length > 0) settings.set('platforms', toList(build.platforms, '', false));
  return settings;
}

/**
 * Bake reads the Compose file without its override. What is wrong with it is reported when it is resolved for itself.
 */
export function loadServices(file: SourceFile, sources: Sources): Services {
  const { services, files } = loadProject([file], sources);
  const targets = [...services.values()].flatMap((service) => {
    const settings = toSettings(sources.workspace, service, posix.dirname(file.path));
    return settings ? [[toTargetName(service.name), settings] as const] : [];
  });
  return { targets: new Map(targets), files: [...files].map(({ path }) => path) };
}
