import { type Recipe, type Snapshot, snapshotKey } from "../_base/collection.ts";
import type { AbstractSet } from "../_base/set.ts";
import { SetView } from "../_sets/set_view.ts";
import { Table } from "../_stores/table.ts";
import { MultiValuedMap } from "./multi_valued_map.ts";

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
  /** Returns a view of the values of `key`, present or future. Changes to either show in both. */
  get(key: K): AbstractSet<V> {
    const group = () => this.read().table.get(key);
    return new SetView<V>({
      get size() {
        return group()?.size ?? 0;
      },
      has: (value) => this.containsMapping(key, value),
      keys: () => group()?.keys() ?? [].values(),
      add: (value) => this.put(key, value),
      delete: (value) => this.removeMapping(key, value),
      clear: () => this.delete(key),
    }, this.read().table.identity);
  }

  /** Returns a new map from each value to the keys that have it. */
  inverted(): HashSetValuedHashMap<V, K> {
    return new HashSetValuedHashMap(this.swapped(), this.options());
  }

  /** @internal */
  protected newGroup(identity: boolean): Table<V, undefined> {
    return new Table(identity);
  }

  /** @internal */
  protected snapshotOf(values: Iterable<V>): Snapshot {
    return new Set(Array.from(values, snapshotKey));
  }

  /** @internal */
  protected recipe(): Recipe {
    return {
      type: HashSetValuedHashMap,
      name: "HashSetValuedHashMap",
      args: () => [[...this], this.options()],
    };
  }
}
