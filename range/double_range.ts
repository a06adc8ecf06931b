import { javaFormat } from "../internal/java_format.ts";
import { hashDouble } from "../internal/java_hash.ts";
import { doubleToString } from "../internal/java_number.ts";
import { compareNatural } from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
import { boundToJSON } from "./_element.ts";
import { describeOrder } from "./_order.ts";
import type { BoundJSON, RangeJSON } from "./json_types.ts";
import { NumberRange } from "./number_range.ts";

/**
 * A range of numbers that follows Java's `double`: it prints `1.0`, hashes the 64 bits, and puts
 * `-0` before `0`. In a plain `Range` the two zeros tie.
 *
 * @example
 * ```ts
 * import { DoubleRange } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const opacity = DoubleRange.of(0, 1);
 * assertEquals(opacity.fit(1.2), 1);
 * assertEquals(opacity.toString(), "[0.0..1.0]");
 * ```
 */
export class DoubleRange extends NumberRange<number> {
  private constructor(from: number, to: number) {
    if (typeof from === "bigint" || typeof to === "bigint") {
      throw new TypeError("Cannot use a bigint as a bound: expected a number");
    }
    super(from, to, compareDoubles);
  }

  /**
   * Returns the range between two bounds, given in either order. They may be infinite.
   *
   * @throws {TypeError} If a bound is absent or is not a number.
   * @throws {RangeError} If a bound is `NaN`.
   */
  static override of(from: number, to: number): DoubleRange {
    return new DoubleRange(from, to);
  }

  /** Returns `true`: the order is the natural one of Java's `Double`. */
  override isNaturalOrdering(): boolean {
    return true;
  }

  /** Tells whether `other` is a `DoubleRange` with the same bounds. `-0` differs from `0`. */
  override equals(other: unknown): boolean {
    return other instanceof DoubleRange && Object.is(this.getMinimum(), other.getMinimum()) &&
      Object.is(this.getMaximum(), other.getMaximum());
  }

  /** Returns Java's hash code. */
  override hashCode(): number {
    return ((31 + hashDouble(this.getMinimum())) * 31 + hashDouble(this.getMaximum())) | 0;
  }

  /**
   * Returns `[minimum..maximum]`, or fills in `format` as Java's `String.format` does. `%1$s` is
   * the minimum, `%2$s` the maximum and `%3$s` the comparator.
   *
   * @throws {RangeError} If `format` is malformed, or a specifier does not fit a `double`.
   */
  override toString(format?: Nullable<string>): string {
    return javaFormat(
      format ?? "[%s..%s]",
      box(this.getMinimum()),
      box(this.getMaximum()),
      describeOrder(this),
    );
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  override toJSON(): RangeJSON {
    return {
      type: "DoubleRange",
      minimum: doubleToJSON(this.getMinimum()),
      maximum: doubleToJSON(this.getMaximum()),
    };
  }

  /** Makes a range of this class. */
  protected override withBounds?(from: number, to: number): this {
    return new DoubleRange(from, to) as this;
  }
}

function compareDoubles(a: number, b: number): number {
  // The reciprocal of a zero is an infinity with its sign.
  return a === 0 && b === 0 ? compareNatural(1 / a, 1 / b) : compareNatural(a, b);
}

/** Wraps a number so that `%s` shows it as Java does, while `%f` still sees a number. */
function box(value: number): object {
  return Object.assign(Object(value), { toString: () => doubleToString(value) });
}

function doubleToJSON(value: number): BoundJSON {
  return Object.is(value, -0) ? { type: "Number", value: "-0" } : boundToJSON(value);
}
