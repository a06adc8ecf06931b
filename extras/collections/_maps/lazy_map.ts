import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { checkMap, listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { adopt, edit, read, type State } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import type { Store } from "../_stores/store.ts";
import { matchesByIdentity, Table } from "../_stores/table.ts";

/**
 * A map whose `get` makes and keeps the value of a key that has none. Keys match by value.
 *
 * @example
 * ```ts
 * import { LazyMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const byLength = new LazyMap<number, string[]>(() => []);
 * for (const word of ["one", "three", "two"]) byLength.get(word.length).push(word);
 *
 * assertEquals([...byLength], [[3, ["one", "two"]], [5, ["three"]]]);
 * ```
 */
export class LazyMap<K, V> extends AbstractMap<K, V> {
  /** @ignore */
  declare readonly [STATE]: State<Store<K, V>> & { factory: (key: never) => V };

  /** Calls `factory` with each key that `get` does not find. Starts with `entries`, if any. */
  constructor(
    factory: (key: K) => V,
    entries?: Nullable<Entries<K, V>>,
    options?: Nullable<HashOptions>,
  ) {
    super(new Table(readIdentity(options)));
    this[STATE].factory = checkType(factory, "factory", "function");
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /**
   * Returns a lazy map that keeps its entries in `map`, such as an `LRUMap` or a `TreeMap`. A copy of
   * it is an ordinary `LazyMap`, without that map's bound or order.
   */
  static lazyMap<K, V>(map: Map<K, V>, factory: (key: K) => V): LazyMap<K, V> {
    return adopt(new LazyMap(factory), checkMap(map, "map"));
  }

  /** Returns the value of `key`, which the factory makes if there is none yet. */
  override get(key: K): V {
    const known = read(this).get(key);
    if (known !== undefined || this.has(key)) return known!;
    const value = this[STATE].factory.call(this, key as never);
    super.set(key, value);
    return value;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [
      this[STATE].factory,
      [...this],
      { identity: matchesByIdentity(read(this)) },
    ];
    return { type: LazyMap, name: "LazyMap", args };
  }
}
