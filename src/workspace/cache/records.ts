import { cached } from '../../source/memoize';

/** An answer about a path, or a result that was worked out from answers and from other results. */
export interface CacheRecord {
  value: unknown;
  readonly given?: unknown;
  /** What a result was worked out from. An answer has none. */
  readonly inputs?: Set<CacheRecord>;
  /** Where the path of an answer leads, once that was needed. */
  realPath?: string | undefined;
  isOutdated: boolean;
  /** Someone has asked for it since the last clean-up. */
  isUsed: boolean;
}

/** Records by their kind (a question or a memo), and then by their path or key. */
export class RecordTable<Kind> {
  readonly #byKind = new Map<Kind, Map<string, CacheRecord>>();

  get(kind: Kind, key: string): CacheRecord | undefined {
    return this.#byKind.get(kind)?.get(key);
  }

  set(kind: Kind, key: string, record: CacheRecord): CacheRecord {
    cached(this.#byKind, kind, () => new Map<string, CacheRecord>()).set(key, record);
    return record;
  }

  forEach(visit: (record: CacheRecord, kind: Kind, key: string) => void): void {
    for (const [kind, records] of this.#byKind) records.forEach((record, key) => visit(record, kind, key));
  }

  removeIf(isToGo: (record: CacheRecord, kind: Kind, key: string) => boolean): void {
    this.forEach((record, kind, key) => {
      if (isToGo(record, kind, key)) this.#byKind.get(kind)?.delete(key);
    });
  }
}

/** Makes a test of whether a record is outdated, or anything that it was worked out from. It visits each result once. */
export function outdatedTest(): (record: CacheRecord) => boolean {
  const verdicts = new Map<CacheRecord, boolean>();
  function hasOutdatedInput(inputs: ReadonlySet<CacheRecord>): boolean {
    for (const input of inputs) if (isOutdated(input)) return true;
    return false;
  }
  function isOutdated(record: CacheRecord): boolean {
    const { inputs } = record;
    return record.isOutdated || (inputs !== undefined && cached(verdicts, record, () => hasOutdatedInput(inputs)));
  }
  return isOutdated;
}

/** Keeps only the records that were used since the last call, and those that they were worked out from. */
export function removeUnused(tables: readonly Pick<RecordTable<unknown>, 'forEach' | 'removeIf'>[]): void {
  const needed = new Set<CacheRecord>();
  for (const table of tables) {
    table.forEach((record) => {
      if (record.isUsed) needed.add(record);
      record.isUsed = false;
    });
  }
  // The loop also reaches the records that it adds.
  for (const { inputs = [] } of needed) for (const input of inputs) needed.add(input);
  for (const table of tables) table.removeIf((record) => !needed.has(record));
}
