/**
 * A stored bound. A finite number, a string and a boolean stand for themselves; any other value is
 * tagged with its kind, as in `{ type: "BigInt", value: "12" }`.
 */
export type BoundJSON = number | string | boolean | { type: string; value: unknown };

/** The stored form of a `Range` and of the number ranges. */
export interface RangeJSON {
  /** The class of the range. */
  type: "Range" | "NumberRange" | "IntegerRange" | "LongRange" | "DoubleRange";
  /** The first element. */
  minimum: BoundJSON;
  /** The last element. */
  maximum: BoundJSON;
  /** Present when the range has a comparator, which JSON cannot hold. */
  comparator?: true;
}

/** The stored form of a `CircularRange`. */
export interface CircularRangeJSON extends Omit<RangeJSON, "type"> {
  /** The class of the range. */
  type: "CircularRange";
  /** The first element of the circle. */
  circleStart: BoundJSON;
  /** The last element of the circle. */
  circleEnd: BoundJSON;
}

/** The stored form of an `Interval`. */
export interface IntervalJSON {
  /** The class of the interval. */
  type: "Interval";
  /** The bound that is included. */
  start: BoundJSON;
  /** The bound that is not included. */
  end: BoundJSON;
  /** Present when the interval has a comparator, which JSON cannot hold. */
  comparator?: true;
}
