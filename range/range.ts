import { makeCallback } from "../internal/callback.ts";
import { javaFormat } from "../internal/java_format.ts";
import {
  type Comparator,
  compareNatural,
  type NaturallyOrdered,
} from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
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
  // These are plain properties, not `#private`, so that consoles show them and a test runner's
  // deep equality tells two ranges apart.
  /** The first element. */
  declare private readonly minimum: T;
  /** The last element. */
  declare private readonly maximum: T;
  /** The order of the elements. */
  declare private readonly comparator: Comparator<T>;

  static {
    makeCallback(this.prototype, "contains");
    makeCallback(this.prototype, "fit");
  }

  /** Takes the arguments of {@linkcode Range.of}, and freezes the new range. */
  protected constructor(from: T, to: T, comparator?: Nullable<Comparator<T>>) {
    from = toBound(from);
    to = toBound(to);
    comparator ??= compareNatural;
    [this.minimum, this.maximum] = comparator(from, to) > 0 ? [to, from] : [from, to];
    this.comparator = comparator;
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
    return detach(this.minimum);
  }

  /** Returns the last element. */
  getMaximum(): T {
    return detach(this.maximum);
  }

  /** Returns the function that orders the elements, also when the order is the natural one. */
  getComparator(): Comparator<T> {
    return this.comparator;
  }

  /** Tells whether the range was made without a comparator. */
  isNaturalOrdering(): boolean {
    return this.comparator === compareNatural;
  }

  /**
   * Tells whether `element` is in the range. An absent one, `NaN` and an invalid date are not. It
   * works as a callback: `values.filter(range.contains)`.
   */
  contains(element: Nullable<T>): boolean {
    return compare(this.comparator, element, this.minimum) >= 0 &&
      compare(this.comparator, element, this.maximum) <= 0;
  }

  /** Tells whether the whole range comes after `element`; `false` for an absent one. */
  isAfter(element: Nullable<T>): boolean {
    return compare(this.comparator, element, this.minimum) < 0;
  }

  /** Tells whether the whole range comes before `element`; `false` for an absent one. */
  isBefore(element: Nullable<T>): boolean {
    return compare(this.comparator, element, this.maximum) > 0;
  }

  /** Tells whether `element` ties with the minimum; `false` for an absent one. */
  isStartedBy(element: Nullable<T>): boolean {
    return compare(this.comparator, element, this.minimum) === 0;
  }

  /** Tells whether `element` ties with the maximum; `false` for an absent one. */
  isEndedBy(element: Nullable<T>): boolean {
    return compare(this.comparator, element, this.maximum) === 0;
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
    return side ? detach(side < 0 ? this.minimum : this.maximum) : element;
  }

  /** Tells whether every element of `other` is in this range; `false` for an absent one. */
  containsRange(other: Nullable<Range<T>>): boolean {
    return this.contains(checkRange(other)?.minimum) && this.contains(other?.maximum);
  }

  /** Tells whether this range starts after `other` ends; `false` for an absent one. */
  isAfterRange(other: Nullable<Range<T>>): boolean {
    return this.isAfter(checkRange(other)?.maximum);
  }

  /** Tells whether this range ends before `other` starts; `false` for an absent one. */
  isBeforeRange(other: Nullable<Range<T>>): boolean {
    return this.isBefore(checkRange(other)?.minimum);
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
    return this.equals(other) ? this : this.withBounds(
      this.isAfter(other.minimum) || this.isStartedBy(other.minimum) ? this.minimum : other.minimum,
      this.isBefore(other.maximum) ? this.maximum : other.maximum,
    );
  }

  /**
   * Returns the smallest range that holds both ranges, with this range's class and order. An absent
   * `other` adds nothing.
   */
  span(other: Nullable<Range<T>>): this {
    return this.withBounds(
      this.isAfter(checkRange(other)?.minimum) ? other!.minimum : this.minimum,
      this.isBefore(other?.maximum) ? other!.maximum : this.maximum,
    );
  }

  /**
   * Returns the range from the end of the earlier range to the start of the later one, or `null`
   * if they overlap or `other` is absent. It shares a bound with each of them.
   */
  gap(other: Nullable<Range<T>>): this | null {
    return this.isBeforeRange(other)
      ? this.withBounds(this.maximum, other!.minimum)
      : this.isAfterRange(other)
      ? this.withBounds(other!.maximum, this.minimum)
      : null;
  }

  /**
   * Tells whether `other` is a range of the same class with equal bounds, whatever its comparator.
   * Bounds that are objects are equal by their `equals` method, or else by identity.
   */
  equals(other: unknown): boolean {
    return other instanceof Range && other.constructor === this.constructor &&
      boundsEqual(this.minimum, other.minimum) && boundsEqual(this.maximum, other.maximum);
  }

  /** Returns Java's hash code. A number counts as an `int` if it is one, or else as a `double`. */
  hashCode(): number {
    return ((31 + hashBound(this.minimum)) * 31 + hashBound(this.maximum)) | 0;
  }

  /**
   * Returns `[minimum..maximum]`, or fills in `format` as Java's `String.format` does. `%1$s` is
   * the minimum, `%2$s` the maximum and `%3$s` the comparator.
   *
   * @throws {RangeError} If `format` is malformed, or a specifier does not fit its value.
   */
  toString(format?: Nullable<string>): string {
    return javaFormat(format ?? "[%s..%s]", this.minimum, this.maximum, describeOrder(this));
  }

  /** Returns the stored form, which `rangeFromJSON` reads back. */
  toJSON(): RangeJSON {
    return {
      type: "Range",
      minimum: boundToJSON(this.minimum),
      maximum: boundToJSON(this.maximum),
      ...!this.isNaturalOrdering() && { comparator: true },
    };
  }

  /** Makes a range of this class and order. Every subclass overrides it. */
  protected withBounds(from: T, to: T): this {
    return new Range(from, to, this.comparator) as this;
  }

  /** Tells `clone` to share the range, whose bounds it may be unable to copy. */
  protected get "~shared"(): true {
    return true;
  }

  /** Tells `keyHash` what equal ranges agree on. */
  protected "~parts"(): unknown[] {
    return [hashBound(this.minimum), hashBound(this.maximum)];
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
