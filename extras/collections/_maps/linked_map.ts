import type { Nullable } from "../../../internal/nullable.ts";
import { checkIndex, listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { changed, edit, read } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { type Link, Linked } from "../_stores/linked.ts";
import { AbstractLinkedMap } from "./abstract_linked_map.ts";

/**
 * A map with keys that match by value, which can be walked in both directions in order of
 * insertion. The methods that take or return an index walk there, in linear time.
 *
 * @example
 * ```ts
 * import { LinkedMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const steps = new LinkedMap([["cart", 1], ["address", 2], ["payment", 3]]);
 *
 * assertEquals(steps.previousKey("payment"), "address");
 * assertEquals(steps.keyAt(0), "cart");
 * ```
 */
export class LinkedMap<K, V> extends AbstractLinkedMap<K, V> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super(new Linked(readIdentity(options)));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /**
   * Returns the key at `index`.
   *
   * @throws {RangeError} If there is no entry at `index`.
   */
  keyAt(index: number): K {
    return linkAt(read(this), index).key;
  }

  /**
   * Returns the value at `index`.
   *
   * @throws {RangeError} If there is no entry at `index`.
   */
  getValue(index: number): V {
    return linkAt(read(this), index).value;
  }

  /** Returns the index of `key`, or -1. */
  indexOf(key: K): number {
    let index = -1;
    for (let link = read(this).table.get(key); link; link = link.previous) index++;
    return index;
  }

  /**
   * Removes the entry at `index`, and returns its value.
   *
   * @throws {RangeError} If there is no entry at `index`.
   */
  removeAt(index: number): V {
    const link = linkAt(read(this), index);
    edit(this).remove(link);
    changed(this);
    return link.value;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: read(this).table.identity }];
    return { type: LinkedMap, name: "LinkedMap", args };
  }
}

function linkAt<K, V>({ first, last, size }: Linked<K, V>, index: number): Link<K, V> {
  checkIndex(index, size);
  const isEarly = index < size / 2;
  let link = isEarly ? first! : last!;
  for (let steps = isEarly ? index : size - 1 - index; steps > 0; steps--) {
    link = isEarly ? link.next! : link.previous!;
  }
  return link;
}
