import { makeCallbacks } from "../internal/callback.ts";
import { wrongType } from "../internal/checks.ts";
import { javaFormat } from "../internal/java_format.ts";
import {
  type Comparator,
  compareNatural,
  type NaturallyOrdered,
} from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { boundsEqual, boundToJSON, detach, hashBound, toBound } from "./_element.ts";
import { describeOrder } from "./_order.ts";
import type { CircularRangeJSON } from "./json_types.ts";
import { Range } from "./range.ts";

/**
 * An immutable range on a circle of values, such as the hours of a day. When its maximum is before
 * its minimum, it rolls over the end of the circle. All four bounds are included.
 *
 * Elements are ordered as in a {@linkcode Range}. A value outside the circle is never in the range.
 * A method that takes a range throws a `TypeError` for a plain `Range`: see `withRange` and `split`.
 *
 * @example
 * ```ts
 * import { CircularRange } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const night = CircularRange.between(0, 23, 22, 5);
 * assertEquals(night.contains(2), true);
 * assertEquals(night.contains(12), false);
 * assertEquals(night.split().join(), "[22..23],[0..5]");
 * ```
 */
export class CircularRange<T> {
  /** @ignore */
  declare readonly [STATE]: {
    /** Every value that a range on this circle can hold. */
    readonly circle: Range<T>;
    /** Where the range starts. */
    readonly minimum: T;
    /** Where the range ends. */
    readonly maximum: T;
    /** One plain range, or two if this one rolls over. */
    readonly pieces: readonly Range<T>[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(this, "contains");

  private constructor(bounds: T[], comparator: Nullable<Comparator<T>>) {
    // Java's class calls an absent bound an illegal argument, where its `Range` does not.
    if (bounds.some((bound) => bound == null)) {
      throw new RangeError("Cannot make a circular range: a bound is missing");
    }
    const [start, end, from, to] = bounds.map(toBound) as NonNullable<T>[];
    const compare = comparator ?? compareNatural;
    if (compare(start, end) > 0) {
      throw new RangeError(
        `Cannot make a circle from ${start} to ${end}: it ends before it starts`,
      );
    }
    const circle = Range.of<T>(start, end, compare);
    for (const bound of [from, to]) {
      if (!circle.contains(bound)) {
        throw new RangeError(`Cannot use ${bound} as a bound: it is off the circle ${circle}`);
      }
    }
    this[STATE] = {
      circle,
      minimum: from,
      maximum: to,
      pieces: Object.freeze(
        compare(from, to) > 0
          ? [Range.of<T>(from, end, compare), Range.of<T>(start, to, compare)]
          : [Range.of<T>(from, to, compare)],
      ),
    };
    Object.freeze(this);
  }

  /**
   * Returns the range from `from` to `to` on the circle from `circleStart` to `circleEnd`, by their
   * natural order. It rolls over when `to` is before `from`.
   *
   * @throws {RangeError} If a bound is absent, `NaN` or an invalid date, if the circle ends before
   * it starts, or if `from` or `to` is off the circle.
   * @throws {TypeError} If the bounds have no natural order.
   */
  static between<T>(
    circleStart: T & NaturallyOrdered,
    circleEnd: T & NaturallyOrdered,
    from: T & NaturallyOrdered,
    to: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): CircularRange<T>;
  /** Returns the range from `from` to `to` on a circle that `comparator` orders. */
  static between<T>(
    circleStart: NonNullable<T>,
    circleEnd: NonNullable<T>,
    from: NonNullable<T>,
    to: NonNullable<T>,
    comparator: Comparator<T>,
  ): CircularRange<T>;
  /** Returns the range that covers the whole circle from `from` to `to`, by their natural order. */
  static between<T>(
    from: T & NaturallyOrdered,
    to: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): CircularRange<T>;
  /** Returns the range that covers the whole circle from `from` to `to`, by `comparator`. */
  static between<T>(
    from: NonNullable<T>,
    to: NonNullable<T>,
    comparator: Comparator<T>,
  ): CircularRange<T>;
  static between<T>(...args: unknown[]): CircularRange<T> {
    const hasCircle = args.length > 3;
    const bounds = hasCircle ? args.slice(0, 4) : [args[0], args[1], args[0], args[1]];
    const comparator = args[hasCircle ? 4 : 2];
    if (comparator != null && typeof comparator !== "function") {
      throw new TypeError(
        "Cannot make a circular range: expected 2 or 4 bounds, then a comparator",
      );
    }
    return new CircularRange(bounds as T[], comparator as Nullable<Comparator<T>>);
  }

  /** Returns the range whose circle is only `element`. It throws as `between` does. */
  static is<T>(
    element: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): CircularRange<T>;
  /** Returns the range whose circle is whatever ties with `element` by `comparator`. */
  static is<T>(element: NonNullable<T>, comparator: Comparator<T>): CircularRange<T>;
  static is<T>(element: T, comparator?: Nullable<Comparator<T>>): CircularRange<T> {
    return new CircularRange([element, element, element, element], comparator);
  }

  /** Returns the same range on another circle. It throws as `between` does. */
  withCircularBoundaries(circleStart: T, circleEnd: T): CircularRange<T> {
    const bounds = [circleStart, circleEnd, this[STATE].minimum, this[STATE].maximum];
    return new CircularRange(bounds, this.getComparator());
  }

  /** Returns another range on the same circle. It throws as `between` does. */
  withRange(from: T, to: T): CircularRange<T> {
    const bounds = [this.getCircleStart(), this.getCircleEnd(), from, to];
    return new CircularRange(bounds, this.getComparator());
  }

  /** Returns the element at which the range starts. */
  getMinimum(): T {
    return detach(this[STATE].minimum);
  }

  /** Returns the element at which the range ends, which is before the minimum if it rolls over. */
  getMaximum(): T {
    return detach(this[STATE].maximum);
  }

  /** Returns the first element of the circle. */
  getCircleStart(): T {
    return this[STATE].circle.getMinimum();
  }

  /** Returns the last element of the circle. */
  getCircleEnd(): T {
    return this[STATE].circle.getMaximum();
  }

  /** Returns the function that orders the elements, also when the order is the natural one. */
  getComparator(): Comparator<T> {
    return this[STATE].circle.getComparator();
  }

  /** Tells whether the range was made without a comparator. */
  isNaturalOrdering(): boolean {
    return this[STATE].circle.isNaturalOrdering();
  }

  /** Tells whether the range rolls over the end of the circle. */
  isRolling(): boolean {
    return this[STATE].pieces.length > 1;
  }

  /**
   * Tells whether `element` is in the range. An absent one, `NaN` and an invalid date are not. It
   * works as a callback: `values.filter(range.contains)`.
   */
  contains(element: Nullable<T>): boolean {
    return this[STATE].pieces[0].contains(element) ||
      (this[STATE].pieces[1]?.contains(element) ?? false);
  }

  /** Tells whether `element` ties with the minimum; `false` for an absent one. */
  isStartedBy(element: Nullable<T>): boolean {
    return this[STATE].pieces[0].isStartedBy(element);
  }

  /** Tells whether `element` ties with the maximum; `false` for an absent one. */
  isEndedBy(element: Nullable<T>): boolean {
    return this[STATE].pieces.at(-1)!.isEndedBy(element);
  }

  /**
   * Tells whether every element of `other` is in this range; `false` for an absent one.
   *
   * Naturally ordered integers count as having nothing between neighbors when every bound is one,
   * so `[5..4]` covers the whole circle from 0 to 23.
   */
  containsRange(other: Nullable<CircularRange<T>>): boolean {
    const { minimum, maximum, circle, pieces } = this[STATE];
    if (!isPresent(other)) return false;
    const countsIntegers = this.isNaturalOrdering() &&
      [...boundsOf(this), ...boundsOf(other)].every(isDiscrete);
    const isWhole = countsIntegers &&
      BigInt(minimum as number) - BigInt(maximum as number) === 1n;
    const covered = isWhole ? [circle] : pieces;
    return other[STATE].pieces.every((piece) => covered.some((own) => own.containsRange(piece)));
  }

  /** Tells whether the ranges have an element in common; `false` for an absent one. */
  isOverlappedBy(other: Nullable<CircularRange<T>>): boolean {
    return isPresent(other) &&
      other[STATE].pieces.some((piece) =>
        this[STATE].pieces.some((own) => own.isOverlappedBy(piece))
      );
  }

  /**
   * Returns the same elements as plain ranges: one, or for a range that rolls over, the part up to
   * the end of the circle and then the part from its start.
   */
  split(): Range<T>[] {
    return [...this[STATE].pieces];
  }

  /** Tells whether `other` is a circular range with four equal bounds, whatever its comparator. */
  equals(other: unknown): boolean {
    const { circle, minimum, maximum } = this[STATE];
    return other instanceof CircularRange && circle.equals(other[STATE].circle) &&
      boundsEqual(minimum, other[STATE].minimum) &&
      boundsEqual(maximum, other[STATE].maximum);
  }

  /** Returns a hash code that, unlike Java's for this class, is the same in every process. */
  hashCode(): number {
    return boundsOf(this).reduce((hash: number, bound) => (hash * 37 + hashBound(bound)) | 0, 17);
  }

  /**
   * Returns `[minimum..maximum](circleStart..circleEnd)`, or fills in `format` as Java's
   * `String.format` does. `%1$s` to `%4$s` are the bounds in that order, and `%5$s` the comparator.
   *
   * @throws {RangeError} If `format` is malformed, or a specifier does not fit its value.
   */
  toString(format?: Nullable<string>): string {
    return javaFormat(format ?? "[%s..%s](%s..%s)", ...boundsOf(this), describeOrder(this));
  }

  /** Returns the stored form, which `circularRangeFromJSON` reads back. */
  toJSON(): CircularRangeJSON {
    const [minimum, maximum, circleStart, circleEnd] = boundsOf(this).map(boundToJSON);
    return {
      type: "CircularRange",
      minimum,
      maximum,
      circleStart,
      circleEnd,
      ...!this.isNaturalOrdering() && { comparator: true },
    };
  }

  /** @ignore */
  get "~shared"(): true {
    return true;
  }
}

/** Lists the minimum, the maximum and the two ends of the circle. */
function boundsOf<T>(range: CircularRange<T>): T[] {
  return [range[STATE].minimum, range[STATE].maximum, range.getCircleStart(), range.getCircleEnd()];
}

function isPresent<T>(other: Nullable<CircularRange<T>>): other is CircularRange<T> {
  if (other == null || other instanceof CircularRange) return other != null;
  throw wrongType(other, "a range", "a CircularRange");
}

function isDiscrete(value: unknown): boolean {
  return Number.isInteger(value) || typeof value === "bigint" || typeof value === "boolean";
}
