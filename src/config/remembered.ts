import type { Memo, ResultId } from '../workspace/cache/cached-workspace';
import type { ConfigReader } from './config-files';

/** What was read from config files, with the warnings that reading them gave. */
export type Remembered<Value> = Promise<{ readonly value: Value; readonly warnings: readonly string[] }>;

type Reader = Pick<ConfigReader, 'workspace' | 'warn'>;

/** Reads config files only if they changed since an earlier run of the engine. Each run gets their warnings. */
export async function readRemembered<Value>(
  memo: Memo<Remembered<Value>>,
  id: ResultId,
  reader: Reader,
  read: (reader: Reader) => Promise<Value>,
): Promise<Value> {
  const { value, warnings } = await memo.get(reader.workspace, id, async (workspace) => {
    const given: string[] = [];
    return { value: await read({ workspace, warn: (message) => void given.push(message) }), warnings: given };
  });
  for (const warning of warnings) reader.warn(warning);
  return value;
}
