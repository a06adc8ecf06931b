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
 * A map whose `get` returns a default for a key that has no value, without keeping it. Keys match by
 * value.
 *
 * @example
 * ```ts
 * import { DefaultedMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const stock = new DefaultedMap<string, number>(0, [["pear", 3]]);
 *
 * assertEquals([stock.get("pear"), stock.get("fig"), stock.size], [3, 0, 1]);
 * ```
 */
export class DefaultedMap<K, V> extends AbstractMap<K, V> {
  /** @ignore */
  declare readonly [STATE]: State<Store<K, V>> & { defaultValue: unknown };

  /** A `defaultValue` that is a function is called with the key. Starts with `entries`, if any. */
  constructor(
    defaultValue: V | ((key: K) => V),
    entries?: Nullable<Entries<K, V>>,
    options?: Nullable<HashOptions>,
  ) {
    super(new Table(readIdentity(options)));
    this[STATE].defaultValue = defaultValue;
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** Returns a defaulted map that keeps its entries in `map`. */
  static defaultedMap<K, V>(map: Map<K, V>, defaultValue: V | ((key: K) => V)): DefaultedMap<K, V> {
    return adopt(new DefaultedMap<K, V>(defaultValue), checkMap(map, "map"));
  }

  /** Returns the value of `key`, or the default if it has no entry. */
  override get(key: K): V {
    const known = read(this).get(key);
    if (known !== undefined || this.has(key)) return known!;
    const { defaultValue } = this[STATE];
    return typeof defaultValue === "function" ? defaultValue(key) : defaultValue as V;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [
      this[STATE].defaultValue,
      [...this],
      { identity: matchesByIdentity(read(this)) },
    ];
    return { type: DefaultedMap, name: "DefaultedMap", args };
  }
}
