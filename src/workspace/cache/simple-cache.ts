import { dequal } from 'dequal';
import { cached } from '../../source/memoize';
import type { Workspace } from '../workspace';
import type { CachedWorkspace, FileCache, Memo, ResultId } from './cached-workspace';

interface KeptResult {
  readonly given: unknown;
  readonly value: unknown;
}

/** A cache for files that are not expected to change. To save memory it records no reads, so a change empties it. */
export function simpleCache(initialFiles: Workspace): FileCache {
  let files = initialFiles;
  const answers = new Map<object, Map<string, unknown>>();
  const results = new Map<object, Map<string, KeptResult>>();

  function find(memo: object, { key, given }: ResultId): KeptResult | undefined {
    const kept = results.get(memo)?.get(key);
    return kept && dequal(kept.given, given) ? kept : undefined;
  }

  function answerOnce<Answer>(question: object, path: string, ask: () => Answer): Answer {
    const byPath = cached(answers, question, () => new Map<string, unknown>());
    return cached(byPath, path, ask) as Answer;
  }

  function askingOnce<Answer>(ask: (path: string) => Answer): (path: string) => Answer {
    return (path) => answerOnce(ask, path, () => ask(path));
  }

  const workspace: CachedWorkspace = {
    kindOf: askingOnce((path) => files.kindOf(path)),
    realPath: askingOnce((path) => files.realPath(path)),
    isExecutable: askingOnce((path) => files.isExecutable(path)),
    list: askingOnce((folder) => files.list(folder)),
    read: (path, maxBytes) => files.read(path, maxBytes),

    answer: (question, path) => answerOnce(question, path, () => question.ask(files, path)),

    hasResult: (memo, id) => find(memo, id) !== undefined,

    result<Value>(memo: Memo<Value>, id: ResultId, compute: (workspace: Workspace) => Value): Value {
      const kept = find(memo, id) ?? { given: id.given, value: compute(workspace) };
      cached(results, memo, () => new Map<string, KeptResult>()).set(id.key, kept);
      return kept.value as Value;
    },
  };

  return {
    workspace,
    update(newFiles) {
      files = newFiles;
      answers.clear();
      results.clear();
    },
  };
}
