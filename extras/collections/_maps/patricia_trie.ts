import { checkString } from "../../../internal/checks.ts";
import { compareNatural } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { adopt, edit, read } from "../_base/state.ts";
import type { Entries } from "../_base/types.ts";
import { Sorted } from "../_stores/sorted.ts";
import { TreeMap } from "./tree_map.ts";

/** As in Java, each UTF-16 unit has a bit in front that says that the key reaches this far. */
const BITS_PER_UNIT = 17;
const LAST_UNIT = "\uffff";

class StringKeys<V> extends Sorted<string, V> {
  override set(key: string, value: V): void {
    checkString(key, "key");
    super.set(key, value);
  }
}

/**
 * A map sorted by string keys, for finding those with a prefix. It gives the answers of Java's trie
 * from a {@linkcode TreeMap}, so a lookup takes a logarithmic number of string comparisons.
 *
 * @example
 * ```ts
 * import { PatriciaTrie } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const cities = new PatriciaTrie([["Oslo", 1], ["Osaka", 2], ["Ottawa", 3]]);
 *
 * assertEquals([...cities.prefixMap("Os").keys()], ["Osaka", "Oslo"]);
 * ```
 */
export class PatriciaTrie<V> extends TreeMap<string, V> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<string, V>>) {
    super();
    adopt(this, new StringKeys(compareNatural));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** Returns a view of the keys that start with `prefix`, as {@linkcode TreeMap.subMap} does. */
  prefixMap(prefix: string): TreeMap<string, V> {
    checkString(prefix, "prefix");
    let end = prefix.length;
    while (prefix[end - 1] === LAST_UNIT) end--;
    if (end === 0) return this.tailMap(prefix);
    const nextUnit = String.fromCharCode(prefix.charCodeAt(end - 1) + 1);
    return this.subMap(prefix, prefix.slice(0, end - 1) + nextUnit);
  }

  /**
   * Returns the key whose bits are nearest to those of `key` by XOR, so one that shares the longest
   * prefix with it, or `null` if the map is empty.
   */
  selectKey(key: string): string | null {
    checkString(key, "key");
    const sorted = read(this);
    if (sorted.size === 0) return null;
    // The candidates are a run of keys, which agree up to the first bit in which its ends differ.
    let [low, high] = [sorted.first(), sorted.last()];
    for (let bit = 0; bit < Math.max(low.length, high.length) * BITS_PER_UNIT; bit++) {
      if (bitOf(low, bit) === bitOf(high, bit)) continue;
      const firstWithBit = cutAfter(high, bit);
      if (bitOf(key, bit)) low = sorted.above(firstWithBit, true)!;
      else high = sorted.below(firstWithBit, false)!;
    }
    return low;
  }

  /** Returns the value of {@linkcode selectKey}, or `null` if the map is empty. */
  selectValue(key: string): V | null {
    return this.select(key)?.[1] ?? null;
  }

  /** Returns the entry of {@linkcode selectKey}, or `null` if the map is empty. */
  select(key: string): [key: string, value: V] | null {
    const nearest = this.selectKey(key);
    return nearest === null ? null : [nearest, this.get(nearest)!];
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    return { type: PatriciaTrie, name: "PatriciaTrie", args: () => [[...this]] };
  }
}

/** Reads a bit of `key`, counted from the highest of its first unit. Past its end all are 0. */
function bitOf(key: string, bit: number): number {
  const index = Math.floor(bit / BITS_PER_UNIT);
  return index < key.length
    ? (0x10000 | key.charCodeAt(index)) & (0x10000 >> bit % BITS_PER_UNIT)
    : 0;
}

/** Returns the least string that has the bits of `key` up to and including `bit`. */
function cutAfter(key: string, bit: number): string {
  const index = Math.floor(bit / BITS_PER_UNIT);
  const dropped = BITS_PER_UNIT - 1 - bit % BITS_PER_UNIT;
  return key.slice(0, index) + String.fromCharCode(key.charCodeAt(index) >> dropped << dropped);
}
