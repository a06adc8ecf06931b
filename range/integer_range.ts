import { makeCallbacks } from "../internal/callback.ts";
import type { Nullable } from "../internal/nullable.ts";
import { count, toSafeInteger } from "./_integers.ts";
import type { RangeJSON } from "./json_types.ts";
import { NumberRange } from "./number_range.ts";
import type { Range } from "./range.ts";

/**
 * A range of safe integers, which can be iterated.
 *
 * @example
 * ```ts
 * import { IntegerRange } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...IntegerRange.of(1, 4)], [1, 2, 3, 4]);
 * assertEquals([...IntegerRange.of(0, 10).values(-4)], [10, 6, 2]);
 * ```
 */
export class IntegerRange extends NumberRange<number> {
  /** @ignore */
  static override readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(
    this,
    "contains",
    "fit",
  );

  private constructor(from: number, to: number) {
    super(toSafeInteger(from, "a bound"), toSafeInteger(to, "a bound"));
  }

  /**
   * Returns the integers between two bounds, given in either order.
   *
   * @throws {TypeError} If a bound is absent or is not a number.
   * @throws {RangeError} If a bound is not a safe integer.
   */
  static override of(from: number, to: number): IntegerRange {
    return new IntegerRange(from, to);
  }

  /** Tells whether `element` is in the range. An absent one and a fraction are not. */
  override contains(element: Nullable<number>): boolean {
    return super.contains(element) && Number.isInteger(Number(element));
  }

  /**
   * Returns `element` if it is in the range, and otherwise the nearer bound.
   *
   * @throws {TypeError} If `element` is absent.
   * @throws {RangeError} If the result would be a fraction, or `element` is `NaN`.
   */
  override fit(element: number): number {
    return toSafeInteger(Number.isNaN(element) ? element : super.fit(element), "an element");
  }

  /**
   * Returns the integers that lie between the two ranges, or `null` if there are none or `other`
   * is absent.
   */
  override gap(other: Nullable<Range<number>>): this | null {
    const [before, after] = this.isBeforeRange(other) ? [this, other] : [other, this];
    if (!before || !after) return null;
    const from = Math.floor(before.getMaximum()) + 1;
    const to = Math.ceil(after.getMinimum()) - 1;
    return from <= to ? this.withBounds!(from, to) : null;
  }

  /**
   * Yields every `step`th integer lazily: up from the minimum, or down from the maximum if `step`
   * is negative.
   *
   * @throws {RangeError} If `step` is 0 or not a safe integer.
   */
  values(step: number = 1): IterableIterator<number> {
    return count(this.getMinimum(), this.getMaximum(), toSafeInteger(step, "a step"));
  }

  /** Yields every integer from the minimum to the maximum, under Java's name. */
  toIntStream(): IterableIterator<number> {
    return this.values();
  }

  /** Yields every integer from the minimum to the maximum. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.values();
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  override toJSON(): RangeJSON {
    return { ...super.toJSON(), type: "IntegerRange" };
  }

  /** Makes a range of this class. */
  protected override withBounds?(from: number, to: number): this {
    return new IntegerRange(from, to) as this;
  }
}
