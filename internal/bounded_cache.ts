/**
 * Stores `value` in `cache` and returns it. A cache that holds `limit` entries is emptied first,
 * which keeps a hit down to one `Map` lookup with no bookkeeping.
 *
 * A value that holds parts of its key should be made from {@linkcode ownKey}, as the stored key is.
 */
export function remember<K, V>(cache: Map<K, V>, limit: number, key: K, value: V): V {
  if (cache.size >= limit) cache.clear();
  cache.set(ownKey(key), value);
  return value;
}

/**
 * Returns `key` so that it does not keep alive a document that it was cut from. Engines hold the
 * name of a property in one copy of its own, which a lookup by a literal also finds soonest.
 */
export function ownKey<K>(key: K): K {
  return typeof key === "string" ? Object.keys({ [key]: 0 })[0] as K : key;
}
