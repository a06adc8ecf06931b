import type { Nullable } from "../../../internal/nullable.ts";
import { listItems, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet } from "../_base/set.ts";
import { read } from "../_base/state.ts";
import type { HashOptions } from "../_base/types.ts";
import { type Table, tableOf } from "../_stores/table.ts";

/**
 * A `Set` whose items match as `deepEquals` says. It iterates in order of insertion. An item must
 * not change while it is in the set: lookups would miss it, until `clone()` files it anew.
 *
 * @example
 * ```ts
 * import { HashedSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const visited = new HashedSet([{ x: 0, y: 1 }, { y: 1, x: 0 }]);
 *
 * assertEquals([visited.size, visited.has({ x: 0, y: 1 })], [1, true]);
 * ```
 */
export class HashedSet<T> extends AbstractSet<T, Table<T, undefined>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<HashOptions>) {
    const identity = readIdentity(options);
    super(tableOf(listItems(items), identity), (items) => new HashedSet(items, { identity }));
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: read(this).identity }];
    return { type: HashedSet, name: "HashedSet", args };
  }
}
