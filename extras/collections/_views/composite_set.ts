import { wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { isSet, listItems } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet } from "../_base/set.ts";
import { changed, edit, read } from "../_base/state.ts";
import { HashedSet } from "../_sets/hashed_set.ts";
import { Joined } from "../_stores/joined.ts";
import type { CompositeOptions } from "../_stores/parts.ts";
import type { SetStore } from "../_stores/store.ts";

/**
 * A live view of several sets as one. They must have no item in common, now or later. `delete` and
 * `clear` reach into them, and `add` does if there is an `addTo` option.
 *
 * @example
 * ```ts
 * import { CompositeSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const custom = new Set(["urgent"]);
 * const tags = new CompositeSet([custom, new Set(["new"])]);
 * custom.add("later");
 *
 * assertEquals([...tags], ["urgent", "later", "new"]);
 * ```
 */
export class CompositeSet<T> extends AbstractSet<T, Joined<T, SetStore<T>>> {
  /**
   * Joins `sets`, if there are any.
   *
   * @throws {RangeError} If two of them have an item in common.
   */
  constructor(
    sets?: Nullable<Iterable<ReadonlySet<T>>>,
    options?: Nullable<CompositeOptions<Set<T>, T>>,
  ) {
    super(new Joined<T, SetStore<T>>(options), (items) => new HashedSet(items));
    for (const set of listItems(sets, "sets")) this.addComposited(set);
  }

  /**
   * Makes `set` the last part.
   *
   * @throws {RangeError} If it has an item that the composite has.
   */
  addComposited(set: ReadonlySet<T>): this {
    if (!isSet(set)) throw wrongType(set, "set", "a set");
    edit(this).join(set as Set<T>);
    changed(this);
    return this;
  }

  /** Takes the part `set` out of the composite, and returns whether it was one. */
  removeComposited(set: ReadonlySet<T>): boolean {
    const found = edit(this).remove(set as Set<T>);
    changed(this);
    return found;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: CompositeSet, name: "CompositeSet", args: () => read(this).args() };
  }
}
