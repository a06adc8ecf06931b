import { deepEquals, hashCode } from "../../../builder/values.ts";
import { checkIndex } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { show } from "../_base/text.ts";

/**
 * An immutable key of several parts, with the hash code and text of Java's. A plain array also works
 * as a key in any hashed collection here.
 *
 * @example
 * ```ts
 * import { HashedMap, MultiKey } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const labels = new HashedMap([[new MultiKey("title", "de"), "Titel"]]);
 *
 * assertEquals(labels.get(new MultiKey("title", "de")), "Titel");
 * ```
 */
export class MultiKey<Keys extends readonly unknown[] = readonly unknown[]> {
  private readonly keys: Keys;

  /** Takes the parts, any of which may be absent. */
  constructor(...keys: Keys) {
    this.keys = keys;
  }

  /** The number of parts. */
  get size(): number {
    return this.keys.length;
  }

  /**
   * Returns the part at `index`.
   *
   * @throws {RangeError} If there is no part at `index`.
   */
  getKey<Index extends number>(index: Index): Keys[Index] {
    checkIndex(index, this.size);
    return this.keys[index];
  }

  /** Returns the parts in a new array. */
  getKeys(): [...Keys] {
    return [...this.keys];
  }

  /** Returns whether `other` is a `MultiKey` whose parts `deepEquals` finds equal. */
  equals(other: unknown): boolean {
    return other instanceof MultiKey && deepEquals(this.keys, other.keys);
  }

  /** Returns Java's hash code, the XOR of those of the parts. */
  hashCode(): number {
    return this.keys.reduce((hash: number, key) => hash ^ hashCode(key), 0);
  }

  /** Returns the parts. */
  toJSON(): [...Keys] {
    return this.getKeys();
  }

  /** Returns Java's text, such as `MultiKey[title, de]`. */
  toString(): string {
    return `MultiKey${show(this.keys)}`;
  }

  /** Tables hash the parts, because their XOR is the same for `(1, 2)` and `(2, 1)`. */
  protected "~parts"(): Keys {
    return this.keys;
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): Recipe {
    return { type: MultiKey, name: "MultiKey", args: () => this.getKeys() };
  }
}
