import { detach } from "./detach.ts";

/**
 * Stores `value` in `cache` and returns it. A cache that holds `limit` entries is emptied first,
 * which keeps a hit down to one `Map` lookup with no bookkeeping.
 *
 * The key does not keep alive a document that it was cut from. A value that holds parts of the key
 * does, unless it was made from `detach(key)`.
 */
export function remember<K, V>(cache: Map<K, V>, limit: number, key: K, value: V): V {
  if (cache.size >= limit) cache.clear();
  cache.set(typeof key === "string" ? detach(key) as K : key, value);
  return value;
}
