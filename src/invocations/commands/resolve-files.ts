import { groupBy, uniqueBy } from '../../source/group-by';
import { LimitError } from '../../source/limits';
import type { Location } from '../../source/source-file';
import type { BuildKind } from '../build-kind';
import type { Invocation } from '../invocation';
import type { Resolution } from '../resolution';
import { Collector } from './collector';
import type { Outlines } from './outlines';

function keyOfPlace(at: Location | undefined): string {
  return `${at?.file.path}:${at?.span.start}`;
}

/** The same for two builds, or two runs of a tool, that are written at the same places and do the same. */
export function identityOf(item: object): string {
  return JSON.stringify({ ...item, name: undefined, files: undefined }, (key, value: unknown) => {
    if (key === 'at' || key === 'nameAt') return keyOfPlace(value as Location | undefined);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}

/** A build in doubt is kept only beside a sure one of the same command, whose args it may be the one to take. */
function withoutDoubtful(invocations: readonly Invocation[]): Invocation[] {
  const sure = new Set(invocations.flatMap(({ dockerfile, at }) => (dockerfile.kind === 'file' ? keyOfPlace(at) : [])));
  return invocations.filter(
    ({ dockerfile, at, args }) => dockerfile.kind === 'file' || (args.size > 0 && sure.has(keyOfPlace(at))),
  );
}

/** A build that several jobs or workflows start has the shortest of their names. */
function asOne(same: readonly [Invocation, ...Invocation[]]): Invocation {
  const shortest = same.reduce((best, each) => (each.name.length < best.name.length ? each : best));
  return { ...shortest, files: [...new Set(same.flatMap(({ files }) => files))] };
}

/** The builds of one job are `release`, `release #2` and so on. */
function withUniqueNames(invocations: readonly Invocation[]): Invocation[] {
  return [...groupBy(invocations, ({ file, name }) => `${file}\n${name}`).values()].flatMap((group) =>
    group.map((each, index) => (index === 0 ? each : { ...each, name: `${each.name} #${index + 1}` })),
  );
}

/** Reads each file with a collector of its own. One that is past a limit gives no builds. */
export function resolveFiles<Item extends { readonly file: { readonly path: string } }>(
  kind: BuildKind,
  files: readonly Item[],
  outlines: Outlines,
  read: (item: Item, collector: Collector) => void,
): Resolution {
  const collectors = files.flatMap((item) => {
    const collector = new Collector(kind, outlines);
    try {
      read(item, collector);
      return collector;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      outlines.unread.push({ path: item.file.path, reason: error.message });
      return [];
    }
  });
  const all = withoutDoubtful(collectors.flatMap(({ invocations }) => invocations));
  const distinct = [...groupBy(all, identityOf).values()].map(asOne);
  const calls = collectors.flatMap((collector) => collector.calls);
  // A file that builds nothing gives no finding, not even on its directives.
  const building = new Set([...distinct.flatMap((each) => each.files), ...calls.map(({ at }) => at?.file.path)]);
  return {
    invocations: withUniqueNames(distinct),
    problems: [],
    outlines: new Map([...outlines.toMap()].filter(([path]) => building.has(path))),
    knownNames: [],
    calls: uniqueBy(calls, identityOf),
    unread: outlines.unread,
  };
}
