import { checkPresent } from "../../internal/checks.ts";
import { doubleToString } from "../../internal/java_number.ts";
import { isDate } from "../../internal/kind.ts";
import { compareNatural, type NaturallyOrdered } from "../../internal/natural_order.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { explain, type Message } from "./message.ts";

/**
 * Asserts that `value` is a number other than `NaN`.
 *
 * @throws {RangeError} If it is `NaN` or of another type.
 * @throws {TypeError} If it is absent.
 *
 * @example
 * ```ts
 * import { notNaN } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * notNaN(Infinity);
 * assertThrows(() => notNaN(Number("12px")), RangeError, "not a number");
 * ```
 */
export function notNaN(
  value: Nullable<number>,
  message?: Message,
  ...values: unknown[]
): asserts value is number {
  if (typeof value === "number" && !Number.isNaN(value)) return;
  const text = explain(message, values, "The validated value is not a number");
  throw value == null ? new TypeError(text) : new RangeError(text);
}

/**
 * Asserts that `value` is a number that is neither `NaN` nor infinite.
 *
 * @throws {RangeError} If it is not.
 * @throws {TypeError} If it is absent.
 *
 * @example
 * ```ts
 * import { finite } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => finite(1 / 0), RangeError, "The value is invalid: Infinity");
 * ```
 */
export function finite(
  value: Nullable<number>,
  message?: Message,
  ...values: unknown[]
): asserts value is number {
  if (Number.isFinite(value)) return;
  const text = explain(message, values, `The value is invalid: ${value}`);
  throw value == null ? new TypeError(text) : new RangeError(text);
}

/**
 * Asserts that `start <= value <= end` in natural order. `NaN` and invalid dates are in no range
 * and bound none.
 *
 * @throws {RangeError} If `value` is outside the range.
 * @throws {TypeError} If an argument is absent, or the three cannot be compared.
 *
 * @example
 * ```ts
 * import { inclusiveBetween } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * inclusiveBetween(1, 12, 12);
 * assertThrows(() => inclusiveBetween(1, 12, 13), RangeError, "inclusive range of 1 to 12");
 * ```
 */
export function inclusiveBetween<T extends NaturallyOrdered>(
  start: T,
  end: T,
  value: T,
  message?: Message,
  ...values: unknown[]
): void {
  if (margin(start, end, value) >= 0) return;
  throw new RangeError(explain(message, values, outside("inclusive", [start, end, value])));
}

/**
 * Asserts that `start < value < end` in natural order. `NaN` and invalid dates are in no range and
 * bound none.
 *
 * @throws {RangeError} If `value` is outside the range or on one of its ends.
 * @throws {TypeError} If an argument is absent, or the three cannot be compared.
 *
 * @example
 * ```ts
 * import { exclusiveBetween } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * exclusiveBetween("a", "c", "b");
 * assertThrows(() => exclusiveBetween(0, 1, 1), RangeError, "exclusive range of 0 to 1");
 * ```
 */
export function exclusiveBetween<T extends NaturallyOrdered>(
  start: T,
  end: T,
  value: T,
  message?: Message,
  ...values: unknown[]
): void {
  if (margin(start, end, value) > 0) return;
  throw new RangeError(explain(message, values, outside("exclusive", [start, end, value])));
}

/** Is positive strictly inside the range, 0 on one of its ends and negative elsewhere. */
function margin(start: unknown, end: unknown, value: unknown): number {
  checkPresent(value, "value");
  checkPresent(start, "start");
  checkPresent(end, "end");
  const distance = Math.min(compareNatural(value, start), -compareNatural(value, end));
  // Natural order puts NaN last, so an unordered start or value passes only with an unordered end.
  return Number.isNaN(isDate(end) ? +end : end) ? -1 : distance;
}

function outside(kind: string, operands: unknown[]): string {
  // One fraction among three numbers makes Java choose the overload that prints doubles.
  const asDoubles = operands.every((x) => typeof x === "number") &&
    !operands.every(Number.isSafeInteger);
  const [start, end, value] = operands.map((x) => asDoubles ? doubleToString(x as number) : x);
  return `The value ${value} is not in the specified ${kind} range of ${start} to ${end}`;
}
