import { makeCallbacks } from "../internal/callback.ts";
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
import type { RangeJSON } from "./json_types.ts";

/**
 * An immutable range of ordered values that includes both of its bounds.
 *
 * Numbers, bigints, strings, booleans, dates, Temporal values and objects with `compareTo` have a
 * natural order; anything else needs a comparator. Dates are copied on the way in and out. `NaN`
 * and an invalid date come after every range. A method that takes a range throws a `TypeError` for
 * any other value that is present, a `CircularRange` included.
 *
 * @example
 * ```ts
 * import { Range } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const percent = Range.of(0, 100);
 * assertEquals(percent.contains(42), true);
 * assertEquals(percent.fit(130), 100);
 * assertEquals(percent.intersectionWith(Range.of(90, 120)).toString(), "[90..100]");
 * ```
 */
export class Range<T> {
  /** @ignore */
  declare readonly [STATE]: {
    /** The first element. */
    readonly minimum: T;
    /** The last element. */
    readonly maximum: T;
    /** The order of the elements. */
    readonly comparator: Comparator<T>;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(this, "contains", "fit");

  /** Takes the arguments of {@linkcode Range.of}, and freezes the new range. */
  protected constructor(from: T, to: T, comparator?: Nullable<Comparator<T>>) {
    from = toBound(from);
    to = toBound(to);
    comparator ??= compareNatural;
    const [minimum, maximum] = comparator(from, to) > 0 ? [to, from] : [from, to];
    this[STATE] = { minimum, maximum, comparator };
    Object.freeze(this);
  }

  /**
   * Returns the range between two bounds, given in either order, by their natural order.
   *
   * @throws {TypeError} If a bound is absent or the bounds have no natural order.
   * @throws {RangeError} If a bound is `NaN` or an invalid date.
   */
  static of<T>(
    from: T & NaturallyOrdered,
    to: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): Range<T>;
  /** Returns the range between two bounds, given in either order, by `comparator`. */
  static of<T>(from: NonNullable<T>, to: NonNullable<T>, comparator: Comparator<T>): Range<T>;
  static of<T>(from: T, to: T, comparator?: Nullable<Comparator<T>>): Range<T> {
    return new Range(from, to, comparator);
  }

  /** Another name for {@linkcode Range.of}. */
  static between<T>(
    from: T & NaturallyOrdered,
    to: T & NaturallyOrdered,
    comparator?: Nullable<Comparator<T>>,
  ): Range<T>;
  /** Another name for {@linkcode Range.of} with a comparator. */
  static between<T>(from: NonNullable<T>, to: NonNullable<T>, comparator: Comparator<T>): Range<T>;
  static between<T>(from: T, to: T, comparator?: Nullable<Comparator<T>>): Range<T> {
    return new Range(from, to, comparator);
  }

  /** Returns the range that holds only `element`. It throws as {@linkcode Range.of} does. */
  static is<T>(element: T & NaturallyOrdered, comparator?: Nullable<Comparator<T>>): Range<T>;
  /** Returns the range of whatever ties with `element` by `comparator`. */
  static is<T>(element: NonNullable<T>, comparator: Comparator<T>): Range<T>;
  static is<T>(element: T, comparator?: Nullable<Comparator<T>>): Range<T> {
    return new Range(element, element, comparator);
  }

  /** Returns the first element. */
  getMinimum(): T {
    return detach(this[STATE].minimum);
  }

  /** Returns the last element. */
  getMaximum(): T {
    return detach(this[STATE].maximum);
  }

  /** Returns the function that orders the elements, also when the order is the natural one. */
  getComparator(): Comparator<T> {
    return this[STATE].comparator;
  }

  /** Tells whether the range was made without a comparator. */
  isNaturalOrdering(): boolean {
    return this[STATE].comparator === compareNatural;
  }

  /**
   * Tells whether `element` is in the range. An absent one, `NaN` and an invalid date are not. It
   * works as a callback: `values.filter(range.contains)`.
   */
  contains(element: Nullable<T>): boolean {
    const { comparator, minimum, maximum } = this[STATE];
    return compare(comparator, element, minimum) >= 0 &&
      compare(comparator, element, maximum) <= 0;
  }

  /** Tells whether the whole range comes after `element`; `false` for an absent one. */
  isAfter(element: Nullable<T>): boolean {
    return compare(this[STATE].comparator, element, this[STATE].minimum) < 0;
  }

  /** Tells whether the whole range comes before `element`; `false` for an absent one. */
  isBefore(element: Nullable<T>): boolean {
    return compare(this[STATE].comparator, element, this[STATE].maximum) > 0;
  }

  /** Tells whether `element` ties with the minimum; `false` for an absent one. */
  isStartedBy(element: Nullable<T>): boolean {
    return compare(this[STATE].comparator, element, this[STATE].minimum) === 0;
  }

  /** Tells whether `element` ties with the maximum; `false` for an absent one. */
  isEndedBy(element: Nullable<T>): boolean {
    return compare(this[STATE].comparator, element, this[STATE].maximum) === 0;
  }

  /**
   * Returns -1, 0 or 1 as `element` is before, in or after the range.
   *
   * @throws {TypeError} If `element` is absent.
   */
  elementCompareTo(element: T): -1 | 0 | 1 {
    if (element == null) throw new TypeError(`Cannot compare ${element} with ${this}`);
    return this.isAfter(element) ? -1 : this.isBefore(element) ? 1 : 0;
  }

  /**
   * Returns `element` if it is in the range, and otherwise the nearer bound. `NaN` and an invalid
   * date give the maximum. It works as a callback.
   *
   * @throws {TypeError} If `element` is absent.
   */
  fit(element: T): T {
    const side = this.elementCompareTo(element);
    return side ? detach(side < 0 ? this[STATE].minimum : this[STATE].maximum) : element;
  }

  /** Tells whether every element of `other` is in this range; `false` for an absent one. */
  containsRange(other: Nullable<Range<T>>): boolean {
    return this.contains(checkRange(other)?.getMinimum()) &&
      this.contains(other?.getMaximum());
  }

  /** Tells whether this range starts after `other` ends; `false` for an absent one. */
  isAfterRange(other: Nullable<Range<T>>): boolean {
    return this.isAfter(checkRange(other)?.getMaximum());
  }

  /** Tells whether this range ends before `other` starts; `false` for an absent one. */
  isBeforeRange(other: Nullable<Range<T>>): boolean {
    return this.isBefore(checkRange(other)?.getMinimum());
  }

  /** Tells whether the ranges have an element in common; `false` for an absent one. */
  isOverlappedBy(other: Nullable<Range<T>>): boolean {
    return other != null && !this.isAfterRange(other) && !this.isBeforeRange(other);
  }

  /**
   * Returns the elements that are in both ranges, with this range's class and order.
   *
   * @throws {RangeError} If they have none in common, or `other` is absent.
   */
  intersectionWith(other: Range<T>): this {
    if (!this.isOverlappedBy(other)) {
      throw new RangeError(`Cannot intersect ${this} with ${other}: they have no overlap`);
    }
    if (this.equals(other)) return this;
    const { minimum, maximum } = this[STATE];
    const [from, to] = [other.getMinimum(), other.getMaximum()];
    return this.withBounds!(
      this.isAfter(from) || this.isStartedBy(from) ? minimum : from,
      this.isBefore(to) ? maximum : to,
    );
  }

  /**
   * Returns the smallest range that holds both ranges, with this range's class and order. An absent
   * `other` adds nothing.
   */
  span(other: Nullable<Range<T>>): this {
    const { minimum, maximum } = this[STATE];
    const [from, to] = [checkRange(other)?.getMinimum(), other?.getMaximum()];
    return this.withBounds!(
      this.isAfter(from) ? from! : minimum,
      this.isBefore(to) ? to! : maximum,
    );
  }

  /**
   * Returns the range from the end of the earlier range to the start of the later one, or `null`
   * if they overlap or `other` is absent. It shares a bound with each of them.
   */
  gap(other: Nullable<Range<T>>): this | null {
    return this.isBeforeRange(other)
      ? this.withBounds!(this[STATE].maximum, other!.getMinimum())
      : this.isAfterRange(other)
      ? this.withBounds!(other!.getMaximum(), this[STATE].minimum)
      : null;
  }

  /**
   * Tells whether `other` is a range of the same class with equal bounds, whatever its comparator.
   * Bounds that are objects are equal by their `equals` method, or else by identity.
   */
  equals(other: unknown): boolean {
    return other instanceof Range && other.constructor === this.constructor &&
      boundsEqual(this[STATE].minimum, other[STATE].minimum) &&
      boundsEqual(this[STATE].maximum, other[STATE].maximum);
  }

  /** Returns Java's hash code. A number counts as an `int` if it is one, or else as a `double`. */
  hashCode(): number {
    return ((31 + hashBound(this[STATE].minimum)) * 31 + hashBound(this[STATE].maximum)) | 0;
  }

  /**
   * Returns `[minimum..maximum]`, or fills in `format` as Java's `String.format` does. `%1$s` is
   * the minimum, `%2$s` the maximum and `%3$s` the comparator.
   *
   * @throws {RangeError} If `format` is malformed, or a specifier does not fit its value.
   */
  toString(format?: Nullable<string>): string {
    return javaFormat(
      format ?? "[%s..%s]",
      this[STATE].minimum,
      this[STATE].maximum,
      describeOrder(this),
    );
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  toJSON(): RangeJSON {
    return {
      type: "Range",
      minimum: boundToJSON(this[STATE].minimum),
      maximum: boundToJSON(this[STATE].maximum),
      ...!this.isNaturalOrdering() && { comparator: true },
    };
  }

  /**
   * Makes a range of this class and order. Every subclass overrides it. It is always there, but is
   * declared optional so that a type with no protected members, as Vue's `ref` makes, is a range.
   */
  protected withBounds?(from: T, to: T): this {
    return new Range(from, to, this[STATE].comparator) as this;
  }

  /** @ignore */
  get "~shared"(): true {
    return true;
  }

  /** @ignore */
  "~parts"(): unknown[] {
    return [hashBound(this[STATE].minimum), hashBound(this[STATE].maximum)];
  }
}

/** An absent element gives `NaN`, which fails every test of the result. */
function compare<T>(comparator: Comparator<T>, element: Nullable<T>, bound: T): number {
  return element == null ? NaN : isInvalid(element) ? 1 : comparator(element, bound);
}

/** Other values have no bounds, or in a `CircularRange` bounds that would give wrong answers. */
function checkRange<T>(other: Nullable<Range<T>>): Nullable<Range<T>> {
  // Not `instanceof`: a program may hold two copies of this library.
  if (other == null || other.span as unknown) return other;
  throw new TypeError(`Cannot use ${other} as a range: expected a Range`);
}
