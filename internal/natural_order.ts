import { isDate, tagOf } from "./kind.ts";

/** Orders two values: negative when `a` comes first, positive when `b` does, and 0 for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** An object that knows its own order, like Java's `Comparable`. */
export interface Comparable<T> {
  /** Returns a negative number, 0 or a positive number as this is before, at or after `other`. */
  compareTo(other: T): number;
}

/** A value that has an order without being given a comparator. */
export type NaturallyOrdered =
  | number
  | bigint
  | string
  | boolean
  | Date
  | Comparable<never>
  | {
    readonly [Symbol.toStringTag]: `Temporal.${
      | "Instant"
      | "ZonedDateTime"
      | "PlainDate"
      | "PlainDateTime"
      | "PlainTime"
      | "PlainYearMonth"
      | "Duration"}`;
  };

/**
 * Compares two values of one kind in their natural order, which is total.
 *
 * Numbers and bigints compare by value, also with each other: `-0` ties with `0`, and `NaN` comes
 * last and ties with itself, as an invalid date does. Strings compare by UTF-16 unit and `false` is
 * before `true`. All of those give -1, 0 or 1; a `compareTo` method's result is passed on as it is.
 *
 * Throws a `TypeError` for values of different kinds or of a kind with no order, `null` included.
 */
export function compareNatural(a: unknown, b: unknown): number {
  const type = typeof a;
  if (type !== typeof b || (type !== "number" && type !== "string" && type !== "bigint")) {
    if (b != null && typeof (a as Partial<Comparable<unknown>> | null)?.compareTo === "function") {
      return (a as Comparable<unknown>).compareTo(b);
    }
    if (isDate(a) && isDate(b)) return compareNatural(a.getTime(), b.getTime());
    const kind = comparedKind(a);
    if (kind === undefined || kind !== comparedKind(b)) {
      throw new TypeError(
        `Cannot compare ${tagOf(a)} with ${tagOf(b)}: they have no natural order`,
      );
    }
    if (kind.startsWith("Temporal.")) {
      return (a as { constructor: { compare: Comparator<unknown> } }).constructor.compare(a, b);
    }
  }
  // The casts only satisfy the compiler: `<` orders every kind that gets here.
  const x = a as number;
  const y = b as number;
  // Only NaN fails `x <= x`.
  return x < y ? -1 : x > y ? 1 : +(y <= y) - +(x <= x);
}

/** Returns what values that compare with each other share, or `undefined` if `value` has no order. */
function comparedKind(value: unknown): string | undefined {
  const tag = tagOf(value);
  if (tag === "BigInt") return "Number";
  const isOrdered = tag === "Number" || tag === "String" || tag === "Boolean" ||
    (tag.startsWith("Temporal.") && tag !== "Temporal.PlainMonthDay");
  return isOrdered ? tag : undefined;
}
