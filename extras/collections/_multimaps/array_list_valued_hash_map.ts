import { deepEquals } from "../../../builder/values.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { CollectionIterator, Entries, HashOptions } from "../_base/types.ts";
import type { Group } from "../_stores/groups.ts";
import { elementTraps, UNMODIFIABLE } from "../_views/rules.ts";
import { MultiValuedMap, optionsOf, swapped } from "./multi_valued_map.ts";

/**
 * The values of one key, in order and with repeats.
 *
 * @internal
 */
export class ListGroup<V> implements Group<V> {
  private values: V[] = [];
  private readonly identity: boolean;
  private view: readonly V[] | undefined = undefined;

  constructor(identity: boolean) {
    this.identity = identity;
  }

  get size(): number {
    return this.values.length;
  }

  has(value: V): boolean {
    return this.indexOf(value) >= 0;
  }

  add(value: V): void {
    // A first `push` would take room for 17 values, and many keys only ever have one.
    if (this.values.length === 0) this.values = [value];
    else this.values.push(value);
  }

  drop(): void {
    this.values.pop();
  }

  delete(value: V): boolean {
    const index = this.indexOf(value);
    if (index < 0) return false;
    this.values.splice(index, 1);
    return true;
  }

  keys(): CollectionIterator<V> {
    return this.values.values();
  }

  /** Returns an unmodifiable view of the values. */
  toArray(): readonly V[] {
    return this.view ??= new Proxy(this.values, elementTraps(UNMODIFIABLE)) as V[];
  }

  private indexOf(value: V): number {
    const equals = this.identity ? Object.is : deepEquals;
    return this.values.findIndex((candidate) => equals(value, candidate));
  }
}

/**
 * A {@linkcode MultiValuedMap} that keeps the values of a key as a list, in order and with repeats.
 *
 * @example
 * ```ts
 * import { ArrayListValuedHashMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new ArrayListValuedHashMap([["accept", "text/html"]]);
 * headers.put("accept", "text/plain");
 *
 * assertEquals(headers.get("accept"), ["text/html", "text/plain"]);
 * assertEquals(headers.get("cookie"), []);
 * ```
 */
export class ArrayListValuedHashMap<K, V> extends MultiValuedMap<K, V, readonly V[], ListGroup<V>> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super(ListGroup, entries, options);
  }

  /**
   * Returns an unmodifiable array of the values of `key`, in constant time. It shows changes for as
   * long as the key stays in the map. That of a key which is not there stays empty.
   */
  get(key: K): readonly V[] {
    return read(this).table.get(key)?.toArray() ?? Object.freeze([]);
  }

  /** Returns a new map from each value to the keys that have it. */
  inverted(): ArrayListValuedHashMap<V, K> {
    return new ArrayListValuedHashMap(swapped(this), optionsOf(this));
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return {
      type: ArrayListValuedHashMap,
      name: "ArrayListValuedHashMap",
      args: () => [[...this], optionsOf(this)],
    };
  }
}
