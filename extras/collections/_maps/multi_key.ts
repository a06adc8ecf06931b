import { deepEquals, hashCode } from "../../../builder/values.ts";
import { STATE } from "../../../internal/state.ts";
import { typeName } from "../../../internal/type_name.ts";
import { checkIndex } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { type Format, Logged } from "../_base/logging.ts";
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
export class MultiKey<Keys extends readonly unknown[] = readonly unknown[]> extends Logged {
  /** @ignore */
  declare readonly [STATE]: { readonly keys: Keys };

  /** Takes the parts, any of which may be absent. */
  constructor(...keys: Keys) {
    super();
    this[STATE] = { keys };
  }

  /** The number of parts. */
  get size(): number {
    return this[STATE].keys.length;
  }

  /**
   * Returns the part at `index`.
   *
   * @throws {RangeError} If there is no part at `index`.
   */
  getKey<Index extends number>(index: Index): Keys[Index] {
    checkIndex(index, this.size);
    return this[STATE].keys[index];
  }

  /** Returns the parts in a new array. */
  getKeys(): [...Keys] {
    return [...this[STATE].keys];
  }

  /** Returns whether `other` is a `MultiKey` whose parts `deepEquals` finds equal. */
  equals(other: unknown): boolean {
    return other instanceof MultiKey && deepEquals(this[STATE].keys, other[STATE].keys);
  }

  /** Returns Java's hash code, the XOR of those of the parts. */
  hashCode(): number {
    return this[STATE].keys.reduce((hash: number, key) => hash ^ hashCode(key), 0);
  }

  /** Returns the parts. */
  toJSON(): [...Keys] {
    return this.getKeys();
  }

  /** Returns Java's text, such as `MultiKey[title, de]`. */
  override toString(): string {
    return `MultiKey${show(this[STATE].keys)}`;
  }

  /**
   * Tables hash the parts, because their XOR is the same for `(1, 2)` and `(2, 1)`.
   *
   * @ignore
   */
  "~parts"(): Keys {
    return this[STATE].keys;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: MultiKey, name: "MultiKey", args: () => this.getKeys() };
  }

  /**
   * Shows the record in the key's place, or the parts would be too deep for a console.
   *
   * @ignore
   */
  "~describe"(format?: Format): string {
    const fields = { ...this[STATE], ...Object.fromEntries(Object.entries(this)) };
    return format ? `${typeName(this)} ${format(fields)}` : String(this);
  }
}
