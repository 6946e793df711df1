// How code below the engine keeps what it has worked out from files. The results live in the workspace that the engine
// hands out, and end with the engine. A plain workspace has no cache, and then everything is worked out each time.
import { dequal } from 'dequal';
import type { Workspace } from '../workspace';

/** Something to ask about one path. After a change it is asked again, to see whether the change matters. */
export interface Question<Answer> {
  ask(files: Workspace, path: string): Answer;
  isSame(before: Answer, after: Answer): boolean;
}

/** Names one result of a `Memo`. */
export interface ResultId {
  readonly key: string;
  /** All that the result depends on besides files. It is compared by value. */
  readonly given?: unknown;
}

export interface CachedWorkspace extends Workspace {
  answer<Answer>(question: Question<Answer>, path: string): Answer;
  hasResult<Value>(memo: Memo<Value>, id: ResultId): boolean;
  result<Value>(memo: Memo<Value>, id: ResultId, compute: (workspace: Workspace) => Value): Value;
}

/** The owner's side of a cached workspace. */
export interface FileCache {
  readonly workspace: CachedWorkspace;
  /** Goes on with these files. They differ from the earlier ones at the `changed` paths; by default, anywhere. */
  update(files: Workspace, changed?: ReadonlySet<string>): void;
}

function isCached(workspace: Workspace): workspace is CachedWorkspace {
  return 'answer' in workspace;
}

/** Makes a function whose answer is kept for each path. `ask` must look at that path alone. */
export function askOnce<Answer>(ask: Question<Answer>['ask']): Question<Answer>['ask'] {
  const question: Question<Answer> = { ask, isSame: dequal };
  return (workspace, path) => (isCached(workspace) ? workspace.answer(question, path) : ask(workspace, path));
}

/** One kind of result that is worked out from any number of files, such as the findings of a Dockerfile. */
export class Memo<Value> {
  /**
   * The kept result, or else that of `compute`. It must read through the workspace that it is handed, and no other:
   * that is how the cache learns which files the result depends on.
   */
  get(workspace: Workspace, id: ResultId, compute: (workspace: Workspace) => Value): Value {
    return isCached(workspace) ? workspace.result(this, id, compute) : compute(workspace);
  }

  has(workspace: Workspace, id: ResultId): boolean {
    return isCached(workspace) && workspace.hasResult(this, id);
  }
}
