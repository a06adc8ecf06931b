import { makeCallbacks } from "../internal/callback.ts";
import type { Nullable } from "../internal/nullable.ts";
import { count, toBigInt } from "./_integers.ts";
import type { RangeJSON } from "./json_types.ts";
import { NumberRange } from "./number_range.ts";
import type { Range } from "./range.ts";

/**
 * A range of bigints, which can be iterated. Its bounds may have more than 64 bits.
 *
 * @example
 * ```ts
 * import { LongRange } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const ids = LongRange.of(1n, 2n ** 63n - 1n);
 * const [first, second] = ids;
 * assertEquals([first, second], [1n, 2n]);
 * assertEquals(ids.fit(-5n), 1n);
 * ```
 */
export class LongRange extends NumberRange<bigint> {
  /** @ignore */
  static override readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(
    this,
    "contains",
    "fit",
  );

  private constructor(from: bigint | number, to: bigint | number) {
    super(toBigInt(from, "a bound"), toBigInt(to, "a bound"));
  }

  /**
   * Returns the integers between two bounds, given in either order. Numbers become bigints.
   *
   * @throws {TypeError} If a bound is absent, or is neither a bigint nor a number.
   * @throws {RangeError} If a bound is a number but not a safe integer.
   */
  static override of(from: bigint | number, to: bigint | number): LongRange {
    return new LongRange(from, to);
  }

  /** Tells whether `element` is in the range. An absent one and a fraction are not. */
  override contains(element: Nullable<bigint | number>): boolean {
    return super.contains(element as bigint) &&
      (typeof element === "bigint" || Number.isInteger(element));
  }

  /**
   * Returns `element` as a bigint if it is in the range, and otherwise the nearer bound.
   *
   * @throws {TypeError} If `element` is absent.
   * @throws {RangeError} If `element` is a number but not a safe integer.
   */
  override fit(element: bigint | number): bigint {
    return super.fit(toBigInt(element, "an element"));
  }

  /**
   * Returns the integers that lie between the two ranges, or `null` if there are none or `other`
   * is absent.
   */
  override gap(other: Nullable<Range<bigint>>): this | null {
    const [before, after] = this.isBeforeRange(other) ? [this, other] : [other, this];
    if (!before || !after) return null;
    const from = before.getMaximum() + 1n;
    const to = after.getMinimum() - 1n;
    return from <= to ? this.withBounds!(from, to) : null;
  }

  /**
   * Yields every `step`th integer lazily: up from the minimum, or down from the maximum if `step`
   * is negative.
   *
   * @throws {RangeError} If `step` is 0, or a number but not a safe integer.
   */
  values(step: bigint | number = 1n): IterableIterator<bigint> {
    return count(this.getMinimum(), this.getMaximum(), toBigInt(step, "a step"));
  }

  /** Yields every integer from the minimum to the maximum, under Java's name. */
  toLongStream(): IterableIterator<bigint> {
    return this.values();
  }

  /** Yields every integer from the minimum to the maximum. */
  [Symbol.iterator](): IterableIterator<bigint> {
    return this.values();
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  override toJSON(): RangeJSON {
    return { ...super.toJSON(), type: "LongRange" };
  }

  /** Makes a range of this class. */
  protected override withBounds?(from: bigint, to: bigint): this {
    return new LongRange(from, to) as this;
  }
}
