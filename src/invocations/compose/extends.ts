import { LimitError, LIMITS } from '../../source/limits';
import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import type { Variables } from '../interpolate';
import type { Budget } from './budget';
import { servicesIn } from './documents';
import { asWritten } from './paths';
import { readField, readService } from './read-service';
import { type Fault, type Reading, readText } from './read-text';
import { layOn, mergeServices, type Service } from './service';
import { settingIn, type Text } from './settings';
import { childOf, type YamlEntry, type YamlNode } from '../yaml/nodes';

export interface OpenedFile {
  readonly file: SourceFile;
  readonly roots: readonly YamlNode[];
}

/** What the files of one project share while they are loaded. */
export interface Loader {
  readonly budget: Budget;
  readonly open: (name: Text) => OpenedFile | Fault;
  /** Gathers the names of the services that others extend. */
  readonly extended: Set<Location>;
}

/** The services among which `extends` looks for a name. */
export interface Namespace {
  readonly written: ReadonlyMap<string, YamlEntry>;
  readonly included: ReadonlyMap<string, Service>;
  readonly folder: string;
  readonly variables: Variables;
}

/** The services on the way to the one in hand, to find cycles. */
type Chain = readonly YamlEntry[];

const servicesOf = memoize(({ roots }: OpenedFile) => new Map(roots.flatMap((root) => [...servicesIn(root)])));

/** Paths in an extended file start from its own folder. */
function namespaceOf(opened: OpenedFile, variables: Variables): Namespace {
  return { written: servicesOf(opened), included: new Map(), folder: posix.dirname(opened.file.path), variables };
}

function findBase(
  reference: YamlNode,
  home: Namespace,
  reading: Reading,
  loader: Loader,
  chain: Chain,
): Service | Fault {
  const name = reference.kind === 'scalar' ? readText(reference, reading) : readField(reference, 'service', reading);
  if (!name) return { at: reference.at, message: '`extends` names no service' };
  const { at, value } = name;
  if (value.exact === undefined)
    return { at, message: `the service ${asWritten(at)} is unknown. Give its variables with \`--var\`` };
  const path = readField(reference, 'file', reading);
  const opened = path && loader.open(path);
  if (opened && 'message' in opened) return opened;

  const namespace = opened ? namespaceOf(opened, home.variables) : home;
  const entry = namespace.written.get(value.exact);
  if (entry && chain.includes(entry)) return { at, message: `\`extends\` leads back to ${asWritten(at)} in a cycle` };
  const base = entry
    ? resolveService(value.exact, entry, namespace, loader, chain)
    : namespace.included.get(value.exact);
  if (!base) return { at, message: `${path ? asWritten(path.at) : 'this file'} has no service ${asWritten(at)}` };
  loader.extended.add(base.blocks[0].at);
  return base;
}

/**
 * A service as one document has it: its own block, on top of what it extends and of an included service of its name.
 */
export function resolveService(
  name: string,
  entry: YamlEntry,
  namespace: Namespace,
  loader: Loader,
  chain: Chain = [],
): Service {
  if (chain.length > LIMITS.includeDepth)
    throw new LimitError(`\`extends\` is nested more than ${LIMITS.includeDepth} deep.`);
  const { folder, variables, included } = namespace;
  const { budget } = loader;
  const faults: Fault[] = [];
  const reading: Reading = { folder, variables, budget, complain: (fault) => faults.push(fault) };
  const settings = readService(entry.node, reading);
  const reference = childOf(entry.node, 'extends');
  const found = reference && findBase(reference, namespace, reading, loader, [...chain, entry]);
  const base = found && 'settings' in found ? found : undefined;
  if (found && 'message' in found) faults.push(found);

  budget.spend(1);

  const at = entry.nameAt;
  const own: Service = {
    name,
    settings,
    blocks: [{ at, hasBuild: false }],
    folder,
    variables,
    files: new Set([at.file.path]),
    faults,
    isBaseMissing: found !== base,
  };
  const merged = base ? layOn(base, own, budget) : own;
  const hasBuild = settingIn(merged.settings, 'build') !== undefined;
  const extended: Service = {
    ...merged,
    name,
    folder,
    variables,
    settings: { ...merged.settings, tag: settings.tag },
    blocks: [{ at, hasBuild }],
  };
  return mergeServices(included.get(name), extended, budget);
}
