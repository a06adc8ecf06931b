import type { Nullable } from "../../../internal/nullable.ts";
import { readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { HashOptions } from "../_base/types.ts";
import type { Counter } from "../_stores/counts.ts";
import { Table } from "../_stores/table.ts";
import { Bag } from "./bag.ts";
import type { CountOptions } from "./counted.ts";

/**
 * A {@linkcode Bag} whose items match by value, and come in the order of their first occurrence.
 *
 * @example
 * ```ts
 * import { HashBag } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const cart = new HashBag<string>().add("licence", 3).add("manual");
 *
 * assertEquals(cart.containsAll(["manual", "manual"]), false);
 * assertEquals(cart.toString(), "[3:licence,1:manual]");
 * ```
 */
export class HashBag<T> extends Bag<T, Table<T, Counter>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<HashOptions & CountOptions<T>>) {
    super(new Table(readIdentity(options, "counts")), items, options?.counts);
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args =
      () => [null, { counts: [...this.entrySet()], identity: read(this).store.identity }];
    return { type: HashBag, name: "HashBag", args };
  }
}
