/** Its constructor returns the given object, so a subclass's private fields are added to that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Adopting {
  constructor(object: object) {
    return object;
  }
}

/**
 * Results that are kept on their key, where no copy or JSON sees them. With a WeakMap instead, V8 would carry each
 * file's trees into the old generation, which doubles the memory of a large run.
 */
class Results extends Adopting {
  readonly #byFunction = new Map<unknown, unknown>();

  static of(key: object): Map<unknown, unknown> {
    return (#byFunction in key ? key : new Results(key)).#byFunction;
  }
}

/** What the cache holds for `key`, computed and stored first if need be. */
export function cached<Key, Result>(cache: Map<Key, Result>, key: Key, compute: () => Result): Result {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Result;
  const result = compute();
  cache.set(key, result);
  return result;
}

/**
 * Computes once per key object, and keeps the result as long as the key lives. The result must follow from the key
 * alone. For what is read from a workspace, use `Memo` or `askOnce`.
 */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return (key) => cached(Results.of(key), compute, () => compute(key)) as Result;
}

/** The same, but the results are kept only as long as the returned function. Use it when the keys live longer. */
export function memoizeLocally<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => cached(results, key, () => compute(key));
}
