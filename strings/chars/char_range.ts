import { makeCallback } from "../../internal/callback.ts";
import { checkChar, checkPresent } from "../../internal/checks.ts";
import { type Interval, toIntervals } from "./_sets.ts";

/**
 * An immutable range of UTF-16 units, or everything outside such a range. Wherever a method takes a
 * character, anything but one unit is a `RangeError`.
 *
 * @example
 * ```ts
 * import { CharRange } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...CharRange.isIn("a", "c")], ["a", "b", "c"]);
 * assertEquals(CharRange.isNotIn("0", "9").contains("x"), true);
 * ```
 */
export class CharRange implements Iterable<string> {
  private readonly start: string;
  private readonly end: string;
  private readonly negated: boolean;

  static {
    makeCallback(this.prototype, "contains");
  }

  private constructor(start: string, end: string, negated: boolean) {
    checkChar(start, "start");
    checkChar(end, "end");
    this.start = start < end ? start : end;
    this.end = start < end ? end : start;
    this.negated = negated;
    Object.freeze(this);
  }

  /** Returns the range of `char` alone. */
  static is(char: string): CharRange {
    return new CharRange(char, char, false);
  }

  /** Returns the range of everything but `char`. */
  static isNot(char: string): CharRange {
    return new CharRange(char, char, true);
  }

  /** Returns the range between two characters, both included and in either order. */
  static isIn(start: string, end: string): CharRange {
    return new CharRange(start, end, false);
  }

  /** Returns the range of everything that `isIn(start, end)` leaves out. */
  static isNotIn(start: string, end: string): CharRange {
    return new CharRange(start, end, true);
  }

  /** Returns the lower bound. */
  getStart(): string {
    return this.start;
  }

  /** Returns the upper bound. */
  getEnd(): string {
    return this.end;
  }

  /** Returns whether this holds what lies outside its bounds. */
  isNegated(): boolean {
    return this.negated;
  }

  /**
   * Returns whether this holds a character, or every character of another range.
   *
   * @throws {TypeError} If `item` is absent.
   */
  contains(item: string | CharRange): boolean {
    checkPresent(item, "a character or range");
    if (item instanceof CharRange) {
      const own = intervalsOf(this);
      return intervalsOf(item).every(([low, high]) =>
        own.some(([ownLow, ownHigh]) => ownLow <= low && high <= ownHigh)
      );
    }
    checkChar(item, "char");
    return (item >= this.start && item <= this.end) !== this.negated;
  }

  /** Iterates over the characters in ascending order. */
  *[Symbol.iterator](): IterableIterator<string> {
    for (const [low, high] of intervalsOf(this)) {
      for (let code = low; code <= high; code++) yield String.fromCharCode(code);
    }
  }

  /** Returns whether `other` is a range with the same bounds and negation. */
  equals(other: unknown): boolean {
    return other instanceof CharRange && other.start === this.start && other.end === this.end &&
      other.negated === this.negated;
  }

  /** Returns Java's hash code. */
  hashCode(): number {
    const parts = [this.end.charCodeAt(0), this.negated ? 1231 : 1237, this.start.charCodeAt(0)];
    return parts.reduce((hash, part) => 31 * hash + part, 1);
  }

  /** Returns the range in the syntax of `CharSet`: `a`, `a-e`, `^a` or `^a-e`. */
  toString(): string {
    const { start, end, negated } = this;
    return `${negated ? "^" : ""}${start}${start === end ? "" : `-${end}`}`;
  }
}

function intervalsOf(range: CharRange): Interval[] {
  return toIntervals(range.getStart(), range.getEnd(), range.isNegated());
}
