import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { adopt, edit, hooksOf, read } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { Paired } from "../_stores/paired.ts";
import { Table } from "../_stores/table.ts";
import type { BidiMap } from "./bidi_map.ts";

/**
 * A {@linkcode BidiMap} whose keys and values both match by value.
 *
 * @example
 * ```ts
 * import { DualHashBidiMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const codes = new DualHashBidiMap([["NO", 47], ["SE", 46]]);
 *
 * assertEquals(codes.getKey(47), "NO");
 * assertEquals(codes.inverseBidiMap().get(46), "SE");
 * ```
 */
export class DualHashBidiMap<K, V> extends AbstractMap<K, V, Paired<K, V, Table<K, V>, Table<V, K>>>
  implements BidiMap<K, V> {
  /** Starts with `entries`, if there are any. Of two with one value, the later stays. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    const identity = readIdentity(options);
    super(new Paired(new Table(identity), new Table(identity)));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** Returns the key of `value`, or `null`. */
  getKey(value: V): K | null {
    return read(this).backward.get(value) ?? null;
  }

  /** Returns whether some key has `value`, in constant time. */
  override containsValue(value: V): boolean {
    return read(this).backward.has(value);
  }

  /** Removes the entry of `value`, and returns its key or `null`. */
  removeValue(value: V): K | null {
    if (!this.containsValue(value)) return null;
    const key = read(this).backward.get(value)!;
    this.delete(key);
    return key ?? null;
  }

  /** Returns a view with keys and values swapped. Changes to either show in both. */
  inverseBidiMap(): DualHashBidiMap<V, K> {
    const { forward, backward } = read(this);
    const inverse = new (this["~recipe"]().type)() as DualHashBidiMap<V, K>;
    return adopt(inverse, new Paired(backward, forward), this);
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: read(this).forward.identity }];
    return { type: DualHashBidiMap, name: "DualHashBidiMap", args };
  }
}

/**
 * A {@linkcode DualHashBidiMap} for when the order of insertion matters: both iterate in it, but
 * only here does `toEqual` compare it.
 *
 * @example
 * ```ts
 * import { DualLinkedHashBidiMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const columns = new DualLinkedHashBidiMap([["name", "B"], ["id", "A"]]);
 *
 * assertEquals([...columns.inverseBidiMap().keys()], ["B", "A"]);
 * ```
 */
export class DualLinkedHashBidiMap<K, V> extends DualHashBidiMap<K, V> {
  /** Starts with `entries`, if there are any. Of two with one value, the later stays. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super(entries, options);
    hooksOf(this).isOrdered = true;
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    return { ...super["~recipe"](), type: DualLinkedHashBidiMap, name: "DualLinkedHashBidiMap" };
  }
}
