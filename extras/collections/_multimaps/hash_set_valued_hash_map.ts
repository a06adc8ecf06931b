import type { Nullable } from "../../../internal/nullable.ts";
import type { Recipe } from "../_base/collection.ts";
import type { AbstractSet } from "../_base/set.ts";
import { edit, read } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { SetView } from "../_sets/set_view.ts";
import type { Batching } from "../_stores/batch.ts";
import type { SetStore } from "../_stores/store.ts";
import { Table } from "../_stores/table.ts";
import { MultiValuedMap, optionsOf, swapped } from "./multi_valued_map.ts";

/**
 * A {@linkcode MultiValuedMap} that keeps the values of a key as a set, in order of insertion.
 *
 * @example
 * ```ts
 * import { HashSetValuedHashMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const rights = new HashSetValuedHashMap([["editor", "read"], ["editor", "read"], ["guest", "read"]]);
 *
 * assertEquals(rights.get("editor").has("read"), true);
 * assertEquals([...rights.inverted().get("read")], ["editor", "guest"]);
 * ```
 */
export class HashSetValuedHashMap<K, V>
  extends MultiValuedMap<K, V, AbstractSet<V>, Table<V, undefined>> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super(Table, entries, options);
  }

  /** Returns a view of the values of `key`, present or future. Changes to either show in both. */
  get(key: K): AbstractSet<V> {
    const group = () => read(this).table.get(key);
    const store: SetStore<V> & Batching<V> = {
      get size() {
        return group()?.size ?? 0;
      },
      has: (value) => this.containsMapping(key, value),
      keys: () => group()?.keys() ?? [].values(),
      add: (value) => this.put(key, value),
      delete: (value) => this.removeMapping(key, value),
      clear: () => this.delete(key),
      "~batch": (values, change) => edit(this).batchValues(key, values, change),
    };
    return new SetView(store, read(this).table.identity);
  }

  /** Returns a new map from each value to the keys that have it. */
  inverted(): HashSetValuedHashMap<V, K> {
    return new HashSetValuedHashMap(swapped(this), optionsOf(this));
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return {
      type: HashSetValuedHashMap,
      name: "HashSetValuedHashMap",
      args: () => [[...this], optionsOf(this)],
    };
  }
}
