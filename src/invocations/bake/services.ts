import * as posix from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import { UNKNOWN, type Value, valueOf } from '../../source/value';
import { pathFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { toBuildSettings } from '../compose/build-settings';
import { dockerfileSetting, place } from '../compose/placement';
import { loadProject, type Sources } from '../compose/project';
import type { Service } from '../compose/service';
import { toHclText } from '../hcl/text';
import { type MapEntry, listOf, mapOf, stringOf, UNKNOWN_VALUE } from '../hcl/values';
import type { BuildContext, Declared, Placement } from '../invocation';
import type { SettingName, Settings } from './settings';
import { toTargetName } from './target-names';

/** The targets that Bake makes of a Compose file, by name. */
export interface Services {
  readonly targets: ReadonlyMap<string, Settings>;
  /** Where each service's name is written. */
  readonly places: ReadonlyMap<string, Location>;
  /** The Compose files that have a say in them. */
  readonly files: readonly SourceFile[];
}

function toEntry({ value, at, nameAt }: Declared): MapEntry {
  return { value: toHclText(value), at, nameAt };
}

function toTable<Item>(items: ReadonlyMap<string, Item>, convert: (item: Item) => MapEntry, isOpen: boolean): MapEntry {
  const entries = new Map([...items].map(([name, item]) => [name, convert(item)]));
  return { value: mapOf(entries, isOpen ? [UNKNOWN_VALUE] : []) };
}

function toList(values: readonly Value[], prefix: string, isOpen: boolean): MapEntry {
  const items = values.map(({ shape, isPrivate }) => toHclText(valueOf(prefix + shape, isPrivate)));
  return { value: listOf(isOpen ? [...items, UNKNOWN_VALUE] : items) };
}

/** As a Bake file in `folder` would write it. */
function contextEntry({ kind, value, isPrivate, at, nameAt }: BuildContext, folder: string): MapEntry {
  const isRelative = (kind === 'dir' || kind === 'tar') && !posix.isAbsolute(value);
  const written = isRelative ? pathFrom(folder, value) : value;
  return toEntry({
    value: valueOf(kind === 'service' || kind === 'target' ? `target:${value}` : written, isPrivate),
    at,
    nameAt,
  });
}

function dockerfileOf(service: Service, { dockerfile, context }: Placement): [SettingName, MapEntry][] {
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
  const settings = new Map<SettingName, MapEntry>([
    ['context', contextEntry(placement.context, folder)],
    ...dockerfileOf(service, placement),
    ['args', toTable(build.args, toEntry, isOpen('args'))],
    ['contexts', toTable(build.contexts, (context) => contextEntry(context, folder), isOpen('contexts'))],
    ['labels', toTable(build.labels, (value) => ({ value: toHclText(value) }), isOpen('labels'))],
    ['secret', toList(build.secrets, 'id=', isOpen('secrets'))],
    ['tags', toList(build.tags, '', false)],
    ['ssh', toList(build.ssh, '', isOpen('ssh'))],
  ]);
  if (build.target) settings.set('target', toEntry(build.target));
  if (build.platforms.length > 0) settings.set('platforms', toList(build.platforms, '', false));
  return settings;
}

/** What is wrong with the Compose files is reported when they are resolved for themselves. */
export function loadServices(
  stack: readonly [SourceFile, ...SourceFile[]],
  folder: string,
  sources: Sources,
): Services {
  const { services, files } = loadProject(stack, { ...sources, projectFolder: folder });
  const targets = new Map<string, Settings>();
  const places = new Map<string, Location>();
  for (const service of services.values()) {
    const settings = toSettings(sources.workspace, service, folder);
    if (!settings) continue;
    targets.set(toTargetName(service.name), settings);
    places.set(toTargetName(service.name), service.blocks[0].at);
  }
  return { targets, places, files: [...files] };
}
