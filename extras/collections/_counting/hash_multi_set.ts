import type { Nullable } from "../../../internal/nullable.ts";
import { readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { HashOptions } from "../_base/types.ts";
import type { Counter } from "../_stores/counts.ts";
import { Table } from "../_stores/table.ts";
import type { CountOptions } from "./counted.ts";
import { MultiSet } from "./multi_set.ts";

/**
 * A {@linkcode MultiSet} whose items match by value, and come in the order of their first occurrence.
 *
 * @example
 * ```ts
 * import { HashMultiSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const words = new HashMultiSet("to be or not to be".split(" "));
 * words.delete("to");
 *
 * assertEquals([words.getCount("be"), words.getCount("to"), words.size], [2, 1, 5]);
 * ```
 */
export class HashMultiSet<T> extends MultiSet<T, Table<T, Counter>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<HashOptions & CountOptions<T>>) {
    super(new Table(readIdentity(options, "counts")), items, options?.counts);
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args =
      () => [null, { counts: [...this.entrySet()], identity: read(this).store.identity }];
    return { type: HashMultiSet, name: "HashMultiSet", args };
  }
}
