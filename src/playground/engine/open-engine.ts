import { Engine } from '../../pipeline/engine';
import { memoryHost } from '../../pipeline/memory-host';
import type { Draft } from '../draft';

/** Each request gets an engine of its own, so a worker holds no state and can be replaced at any time. */
export function openEngine({ files, isWhole }: Draft): Engine {
  const host = memoryHost(new Map(files.map(({ path, text }) => [path, text])));
  const excerpt = { isExcerpt: true, ignore: ['dockerlint/missing-dockerfile'] };
  return new Engine(host, { allowEmpty: true, ...(!isWhole && excerpt) });
}
