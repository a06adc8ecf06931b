import type { Nullable } from "../../../internal/nullable.ts";
import { checkMap, listItems } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { changed, edit, read } from "../_base/state.ts";
import { Joined } from "../_stores/joined.ts";
import type { CompositeOptions } from "../_stores/parts.ts";
import type { Store } from "../_stores/store.ts";

/**
 * A live view of several maps as one. They must have no key in common, now or later. `delete` and
 * `clear` reach into them, and `set` does if there is an `addTo` option.
 *
 * @example
 * ```ts
 * import { CompositeMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const builtIn = new Map([["red", "#f00"]]);
 * const custom = new Map<string, string>();
 * const colors = new CompositeMap([builtIn, custom], { addTo: custom }).set("sea", "#2e8b57");
 *
 * assertEquals([colors.get("red"), custom.size], ["#f00", 1]);
 * ```
 */
export class CompositeMap<K, V> extends AbstractMap<K, V, Joined<K, Store<K, V>> & Store<K, V>> {
  /**
   * Joins `maps`, if there are any.
   *
   * @throws {RangeError} If two of them have a key in common.
   */
  constructor(
    maps?: Nullable<Iterable<ReadonlyMap<K, V>>>,
    options?: Nullable<CompositeOptions<Map<K, V>, K>>,
  ) {
    super(new Joined<K, Store<K, V>>(options));
    for (const map of listItems(maps, "maps")) this.addComposited(map);
  }

  /**
   * Makes `map` the last part.
   *
   * @throws {RangeError} If it has a key that the composite has.
   */
  addComposited(map: ReadonlyMap<K, V>): this {
    edit(this).join(checkMap(map, "map") as Map<K, V>);
    changed(this);
    return this;
  }

  /** Takes the part `map` out of the composite, and returns whether it was one. */
  removeComposited(map: ReadonlyMap<K, V>): boolean {
    const found = edit(this).remove(map as Map<K, V>);
    changed(this);
    return found;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: CompositeMap, name: "CompositeMap", args: () => read(this).args() };
  }
}
