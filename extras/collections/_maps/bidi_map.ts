import type { AbstractMap } from "../_base/map.ts";

/**
 * A map whose values are unique too, so that a value finds its key as fast as a key its value.
 * Setting a value that another key has removes that other key. Values must not change while they
 * are in the map, any more than keys.
 */
export interface BidiMap<K, V> extends AbstractMap<K, V> {
  /** Returns the key of `value`, or `null`. */
  getKey(value: V): K | null;
  /** Removes the entry of `value`, and returns its key or `null`. */
  removeValue(value: V): K | null;
  /** Returns a view with keys and values swapped. Changes to either show in both. */
  inverseBidiMap(): BidiMap<V, K>;
}
