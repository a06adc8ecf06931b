/**
 * A store holds the data of a collection and decides how keys match and in what order they come.
 * The public classes add the checks, the names and the behaviour in tools.
 *
 * @module
 */
import type { CollectionIterator } from "../_base/types.ts";

/**
 * What stores of maps and of sets have in common.
 *
 * @internal
 */
export interface KeyStore<K> {
  readonly size: number;
  has(key: K): boolean;
  delete(key: K): boolean;
  clear(): void;
  keys(): CollectionIterator<K>;
}

/**
 * The store of a map. A native `Map` is one.
 *
 * @internal
 */
export interface Store<K, V> extends KeyStore<K> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  entries(): CollectionIterator<[K, V]>;
}

/**
 * The store of a set. A native `Set` is one.
 *
 * @internal
 */
export interface SetStore<T> extends KeyStore<T> {
  add(item: T): unknown;
}
