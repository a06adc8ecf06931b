import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { edit, read } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { Table } from "../_stores/table.ts";

/**
 * A `Map` whose keys match as `deepEquals` says, so that arrays, records, dates and objects with
 * `equals` work as keys. It iterates in order of insertion.
 *
 * A key must not change while it is in the map. If it does, lookups miss its entry, which loops
 * still show; `clone()` files it anew.
 *
 * @example
 * ```ts
 * import { HashedMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const board = new HashedMap<[number, number], string>().set([0, 4], "king");
 *
 * assertEquals(board.get([0, 4]), "king");
 * ```
 */
export class HashedMap<K, V> extends AbstractMap<K, V, Table<K, V>> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super(new Table(readIdentity(options)));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: read(this).identity }];
    return { type: HashedMap, name: "HashedMap", args };
  }
}
