import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { listEntries, orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { adopt, edit, read } from "../_base/state.ts";
import type { Entries, SortOptions } from "../_base/types.ts";
import { SortedPair } from "../_stores/paired.ts";
import { Sorted } from "../_stores/sorted.ts";
import type { BidiMap } from "./bidi_map.ts";
import { TreeMap } from "./tree_map.ts";

/** The options of {@linkcode DualTreeBidiMap}. */
export interface TreeBidiMapOptions<K, V> extends SortOptions<K> {
  /** The order of the values. The default is the natural one. */
  readonly valueComparator?: Nullable<Comparator<V>>;
}

/**
 * A {@linkcode BidiMap} sorted by key, whose inverse is sorted by value. It is also exported as
 * `TreeBidiMap`.
 *
 * @example
 * ```ts
 * import { DualTreeBidiMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const codes = new DualTreeBidiMap([["SE", 46], ["NO", 47], ["DK", 45]]);
 *
 * assertEquals(codes.lastKey(), "SE");
 * assertEquals(codes.inverseBidiMap().lastKey(), 47);
 * ```
 */
export class DualTreeBidiMap<K, V> extends TreeMap<K, V> implements BidiMap<K, V> {
  /** Starts with `entries`, if there are any. Of two with one value, the later stays. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<TreeBidiMapOptions<K, V>>) {
    super(null, options);
    const { valueComparator } = checkOptions(options, ["comparator", "valueComparator"]);
    adopt(this, new SortedPair(edit(this), new Sorted<V, K>(orNatural(valueComparator))));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** Returns the key of `value`, or `null`. */
  getKey(value: V): K | null {
    return pairOf(this).backward.get(value) ?? null;
  }

  /** Returns whether some key has `value`, in logarithmic time. */
  override containsValue(value: V): boolean {
    return pairOf(this).backward.has(value);
  }

  /** Removes the entry of `value`, and returns its key or `null`. */
  removeValue(value: V): K | null {
    if (!this.containsValue(value)) return null;
    const key = pairOf(this).backward.get(value)!;
    this.delete(key);
    return key ?? null;
  }

  /** Returns a view with keys and values swapped. Changes to either show in both. */
  inverseBidiMap(): DualTreeBidiMap<V, K> {
    const { forward, backward } = pairOf(this);
    return adopt(new DualTreeBidiMap<V, K>(), new SortedPair(backward, forward), this);
  }

  /** Returns the comparator of the values, or `null` for the natural order. */
  valueComparator(): Comparator<V> | null {
    return unlessNatural(pairOf(this).backward.compare);
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    const args = () => [
      [...this],
      { comparator: this.comparator(), valueComparator: this.valueComparator() },
    ];
    return { type: DualTreeBidiMap, name: "DualTreeBidiMap", args };
  }
}

function pairOf<K, V>(map: DualTreeBidiMap<K, V>): SortedPair<K, V>["pair"] {
  return (read(map) as SortedPair<K, V>).pair;
}
