/**
 * Stores `value` in `cache` and returns it. A cache that holds `limit` entries is emptied first,
 * which keeps a hit down to one `Map` lookup with no bookkeeping.
 */
export function remember<K, V>(cache: Map<K, V>, limit: number, key: K, value: V): V {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}
