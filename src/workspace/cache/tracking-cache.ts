// A cache that outlives changes to its files. It keeps each answer that the files gave, and for each result the
// answers and other results that it came from. After a change it asks again, and drops what rests on another answer.
import { dequal } from 'dequal';
import * as posix from '../../source/posix-path';
import type { EntryKind, FolderEntry, Workspace } from '../workspace';
import type { CachedWorkspace, FileCache, Memo, Question, ResultId } from './cached-workspace';
import { type CacheRecord, outdatedTest, RecordTable, removeUnused } from './records';

/** Typing `COPY app` asks about `a`, `ap` and `app`. After this many updates, what nobody has used since is dropped. */
const UPDATES_BETWEEN_CLEANUPS = 100;

const KIND: Question<EntryKind> = { ask: (files, path) => files.kindOf(path), isSame: Object.is };
const REAL_PATH: Question<string> = { ask: (files, path) => files.realPath(path), isSame: Object.is };
const EXECUTABLE: Question<boolean | undefined> = { ask: (files, path) => files.isExecutable(path), isSame: Object.is };
const LISTING: Question<readonly FolderEntry[]> = { ask: (files, path) => files.list(path), isSame: dequal };
/** Stands for a file's bytes, which may be too many to keep. So they count as changed whenever they may have. */
const BYTES: Question<undefined> = { ask: () => undefined, isSame: () => false };

/** New content in a file cannot change the answers to these. */
const ABOUT_LAYOUT = new Set<Question<unknown>>([KIND, REAL_PATH, LISTING]);

export class TrackingCache implements FileCache {
  readonly workspace = this.#workspaceFor(undefined);
  readonly #answers = new RecordTable<Question<unknown>>();
  readonly #results = new RecordTable<object>();
  #files: Workspace;
  #updates = 0;

  constructor(files: Workspace) {
    this.#files = files;
  }

  update(files: Workspace, changed?: ReadonlySet<string>): void {
    this.#files = files;
    // New content concerns only that file and the links to it. A file that comes or goes may concern any path.
    const edited = changed && [...changed].every((path) => this.#staysPlainFile(path)) ? changed : undefined;
    this.#answers.removeIf((record, question, path) => {
      if (edited && (ABOUT_LAYOUT.has(question) || !edited.has((record.realPath ??= files.realPath(path)))))
        return false;
      record.realPath = undefined;
      record.isOutdated = !question.isSame(record.value, question.ask(files, path));
      return record.isOutdated;
    });
    this.#results.removeIf(outdatedTest());
    if (++this.#updates % UPDATES_BETWEEN_CLEANUPS === 0) removeUnused([this.#answers, this.#results]);
  }

  /** Whether the path is a file and no link, and is known to have been one before. */
  #staysPlainFile(path: string): boolean {
    if (this.#files.kindOf(path) !== 'file' || this.#files.realPath(path) !== path) return false;
    const listing = this.#answers.get(LISTING, posix.dirname(path))?.value as readonly FolderEntry[] | undefined;
    const fileName = posix.basename(path);
    if (listing) return listing.some(({ name, kind }) => name === fileName && kind === 'file');
    return this.#answers.get(KIND, path)?.value === 'file' && this.#answers.get(REAL_PATH, path)?.value === path;
  }

  #findResult(memo: object, { key, given }: ResultId): CacheRecord | undefined {
    const record = this.#results.get(memo, key);
    return record && !record.isOutdated && dequal(record.given, given) ? record : undefined;
  }

  /** Fills in the value. A computation that fails is tried again the next time. */
  #compute(record: CacheRecord, compute: (workspace: Workspace) => unknown): void {
    const discard = (): void => void (record.isOutdated = true);
    try {
      record.value = compute(this.#workspaceFor(record.inputs));
    } catch (error) {
      discard();
      throw error;
    }
    if (record.value instanceof Promise) record.value.catch(discard);
  }

  /** The files, as one computation sees them. All that it looks at is added to `inputs`. */
  #workspaceFor(inputs: Set<CacheRecord> | undefined): CachedWorkspace {
    const use = (record: CacheRecord): CacheRecord => {
      record.isUsed = true;
      inputs?.add(record);
      return record;
    };
    const answer = <Answer>(question: Question<Answer>, path: string): Answer => {
      const record =
        this.#answers.get(question, path) ??
        this.#answers.set(question, path, { value: question.ask(this.#files, path), isOutdated: false, isUsed: true });
      return use(record).value as Answer;
    };
    const result = <Value>(memo: Memo<Value>, id: ResultId, compute: (workspace: Workspace) => Value): Value => {
      const kept = this.#findResult(memo, id);
      if (kept) return use(kept).value as Value;
      const record: CacheRecord = {
        value: undefined,
        given: id.given,
        inputs: new Set(),
        isOutdated: false,
        isUsed: true,
      };
      this.#compute(use(this.#results.set(memo, id.key, record)), compute);
      return record.value as Value;
    };
    return {
      kindOf: (path) => answer(KIND, path),
      realPath: (path) => answer(REAL_PATH, path),
      isExecutable: (path) => answer(EXECUTABLE, path),
      list: (folder) => answer(LISTING, folder),
      read: (path, maxBytes) => {
        answer(BYTES, path);
        return this.#files.read(path, maxBytes);
      },
      answer,
      result,
      hasResult: (memo, id) => this.#findResult(memo, id) !== undefined,
    };
  }
}
