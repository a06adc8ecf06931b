import { wrongType } from "../internal/checks.ts";
import type { Comparator } from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
import type { RangeJSON } from "./json_types.ts";
import { Range } from "./range.ts";

/**
 * A range of numbers or bigints.
 *
 * @example
 * ```ts
 * import { NumberRange } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new NumberRange(255, 16).toString("%#x-%#x"), "0x10-0xff");
 * ```
 */
export class NumberRange<N> extends Range<N> {
  /**
   * Makes the range between two bounds, given in either order. An absent `comparator` stands for
   * the natural order.
   *
   * @throws {TypeError} If a bound is absent, or is neither a number nor a bigint.
   * @throws {RangeError} If a bound is `NaN`.
   */
  constructor(
    from: N & (number | bigint),
    to: N & (number | bigint),
    comparator?: Nullable<Comparator<N>>,
  ) {
    super(checkNumeric(from), checkNumeric(to), comparator);
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  override toJSON(): RangeJSON {
    return { ...super.toJSON(), type: "NumberRange" };
  }

  /** Makes a range of this class and order. */
  protected override withBounds?(from: N, to: N): this {
    return new NumberRange<N>(from as N & number, to as N & number, this.getComparator()) as this;
  }
}

function checkNumeric<N>(bound: N): N {
  if (typeof bound === "number" || typeof bound === "bigint") return bound;
  throw wrongType(bound, "a bound", "a number or a bigint");
}
