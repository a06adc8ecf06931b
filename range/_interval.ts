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
import { boundsEqual, boundToJSON, detach, hashBound, isInvalid, toBound } from "./_element.ts";
import { describeOrder } from "./_order.ts";
import type { IntervalJSON } from "./json_types.ts";

/**
 * An immutable stretch of ordered values that includes its start and not its end, so that a meeting
 * from 9 to 10 does not overlap one from 10 to 11.
 *
 * Values are ordered, and dates copied, as in a `Range`. A method that takes an interval throws a
 * `TypeError` for any other value that is present, a `Range` included.
 *
 * @example
 * ```ts
 * import { Interval } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const meeting = Interval.of(9, 10);
 * assertEquals([meeting.contains(9), meeting.contains(10)], [true, false]);
 * assertEquals(meeting.isOverlappedBy(Interval.of(10, 11)), false);
 * assertEquals(meeting.toString(), "[9..10)");
 * ```
 */
export class Interval<T> {
  /** @ignore */
  declare readonly [STATE]: {
    /** The first element, unless the interval is empty. */
    readonly start: T;
    /** The first value after the interval. */
    readonly end: T;
    /** The order of the elements. */
    readonly comparator: Comparator<T>;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(this, "contains");

  /** Takes the arguments of {@linkcode Interval.of}, and freezes the new interval. */
  protected constructor(start: T, end: T, comparator?: Nullable<Comparator<T>>) {
    comparator ??= compareNatural;
    this[STATE] = { start: toBound(start), end: toBound(end), comparator };
    if (comparator(start, end) > 0) {
      const shown = javaFormat("[%s..%s)", start, end);
      throw new RangeError(`Cannot make the interval ${shown}: its start is after its end`);
    }
    Object.freeze(this);
  }

  /**
   * Returns the interval from `start` up to `end`, by their natural order. If they tie, it is empty.
   *
   * @throws {TypeError} If a bound is absent or the bounds have no natural order.
   * @throws {RangeError} If `start` is after `end`, or a bound is `NaN` or an invalid date.
   */
  static of<T>(
    start: T & NaturallyOrdered,
    end: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): Interval<T>;
  /** Returns the interval from `start` up to `end`, by `comparator`. */
  static of<T>(start: NonNullable<T>, end: NonNullable<T>, comparator: Comparator<T>): Interval<T>;
  static of<T>(start: T, end: T, comparator?: Nullable<Comparator<T>>): Interval<T> {
    return new Interval(start, end, comparator);
  }

  /** Returns the bound that is included. */
  getStart(): T {
    return detach(this[STATE].start);
  }

  /** Returns the bound that is not included. */
  getEnd(): T {
    return detach(this[STATE].end);
  }

  /** Returns the function that orders the elements, also when the order is the natural one. */
  getComparator(): Comparator<T> {
    return this[STATE].comparator;
  }

  /** Tells whether the interval was made without a comparator. */
  isNaturalOrdering(): boolean {
    return this[STATE].comparator === compareNatural;
  }

  /** Tells whether the start ties with the end, so that there are no elements. */
  isEmpty(): boolean {
    const { start, end, comparator } = this[STATE];
    return comparator(start, end) === 0;
  }

  /**
   * Tells whether `element` is in the interval. An absent one, `NaN` and an invalid date are not. It
   * works as a callback: `values.filter(interval.contains)`.
   */
  contains(element: Nullable<T>): boolean {
    const { start, end, comparator } = this[STATE];
    return element != null && !isInvalid(element) &&
      comparator(element, start) >= 0 && comparator(element, end) < 0;
  }

  /** Tells whether the intervals have an element in common; `false` for an absent or empty one. */
  isOverlappedBy(other: Nullable<Interval<T>>): boolean {
    if (other == null) return false;
    const [start, end] = innerBounds(this, other);
    return this[STATE].comparator(start, end) < 0;
  }

  /** Tells whether either interval ends where the other starts; `false` for an absent one. */
  abuts(other: Nullable<Interval<T>>): boolean {
    if (other == null) return false;
    const { start, end, comparator } = this[STATE];
    const theirs = stateOf(other);
    return comparator(end, theirs.start) === 0 || comparator(start, theirs.end) === 0;
  }

  /**
   * Returns the elements that are in both intervals, with this interval's order.
   *
   * @throws {RangeError} If they have none in common, or `other` is absent.
   */
  intersectionWith(other: Interval<T>): Interval<T> {
    if (!this.isOverlappedBy(other)) {
      throw new RangeError(`Cannot intersect ${this} with ${other}: they have no overlap`);
    }
    return new Interval(...innerBounds(this, other), this[STATE].comparator);
  }

  /**
   * Tells whether `other` is an interval of the same class with equal bounds, whatever its
   * comparator. Bounds that are objects are equal by their `equals` method, or else by identity.
   */
  equals(other: unknown): boolean {
    return other instanceof Interval && other.constructor === this.constructor &&
      boundsEqual(this[STATE].start, other[STATE].start) &&
      boundsEqual(this[STATE].end, other[STATE].end);
  }

  /** Returns the hash code that a `Range` with these bounds has. */
  hashCode(): number {
    return ((31 + hashBound(this[STATE].start)) * 31 + hashBound(this[STATE].end)) | 0;
  }

  /**
   * Returns `[start..end)`, or fills in `format` as Java's `String.format` does. `%1$s` is the
   * start, `%2$s` the end and `%3$s` the comparator.
   *
   * @throws {RangeError} If `format` is malformed, or a specifier does not fit its value.
   */
  toString(format?: Nullable<string>): string {
    const { start, end } = this[STATE];
    return javaFormat(format ?? "[%s..%s)", start, end, describeOrder(this));
  }

  /** Returns the stored form, which `intervalFromJSON` reads back. */
  toJSON(): IntervalJSON {
    return {
      type: "Interval",
      start: boundToJSON(this[STATE].start),
      end: boundToJSON(this[STATE].end),
      ...!this.isNaturalOrdering() && { comparator: true },
    };
  }

  /** @ignore */
  get "~shared"(): true {
    return true;
  }

  /** @ignore */
  "~parts"(): unknown[] {
    return [hashBound(this[STATE].start), hashBound(this[STATE].end)];
  }
}

/** Returns the bounds and order of an interval, or throws a `TypeError` for any other value. */
export function stateOf<T>(interval: Interval<T>): Interval<T>[typeof STATE] {
  // Not `instanceof`: a program may hold two copies of this library.
  if (interval.abuts as unknown) return interval[STATE];
  throw wrongType(interval, "an interval", "an Interval");
}

/** Returns the later start and the earlier end. Of two that tie, it takes that of `first`. */
function innerBounds<T>(first: Interval<T>, second: Interval<T>): [T, T] {
  const { start, end, comparator } = first[STATE];
  const theirs = stateOf(second);
  return [
    comparator(theirs.start, start) > 0 ? theirs.start : start,
    comparator(theirs.end, end) < 0 ? theirs.end : end,
  ];
}
