import { pathToFileURL } from 'node:url';

/** It is a chunk of its own, since code that the launcher takes from its cache cannot use `import()`. */
export function importModule(absolutePath: string): Promise<object> {
  return import(pathToFileURL(absolutePath).href) as Promise<object>;
}
