import { makeCallbacks } from "../../internal/callback.ts";
import { checkChar, checkPresent } from "../../internal/checks.ts";
import { STATE, stateful } from "../../internal/state.ts";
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
  /** @ignore */
  declare readonly [STATE]: {
    readonly start: string;
    readonly end: string;
    readonly negated: boolean;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(this, "contains");

  private constructor(start: string, end: string, negated: boolean) {
    checkChar(start, "start");
    checkChar(end, "end");
    this[STATE] = { start: start < end ? start : end, end: start < end ? end : start, negated };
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
    return this[STATE].start;
  }

  /** Returns the upper bound. */
  getEnd(): string {
    return this[STATE].end;
  }

  /** Returns whether this holds what lies outside its bounds. */
  isNegated(): boolean {
    return this[STATE].negated;
  }

  /**
   * Returns whether this holds a character, or every character of another range.
   *
   * @throws {TypeError} If `item` is absent.
   */
  contains(item: string | CharRange): boolean {
    const { start, end, negated } = this[STATE];
    checkPresent(item, "a character or range");
    if (item instanceof CharRange) {
      const own = intervalsOf(this);
      return intervalsOf(item).every(([low, high]) =>
        own.some(([ownLow, ownHigh]) => ownLow <= low && high <= ownHigh)
      );
    }
    checkChar(item, "char");
    return (item >= start && item <= end) !== negated;
  }

  /** Iterates over the characters in ascending order. */
  *[Symbol.iterator](): IterableIterator<string> {
    for (const [low, high] of intervalsOf(this)) {
      for (let code = low; code <= high; code++) yield String.fromCharCode(code);
    }
  }

  /** Returns whether `other` is a range with the same bounds and negation. */
  equals(other: unknown): boolean {
    const { start, end, negated } = this[STATE];
    return other instanceof CharRange && other[STATE].start === start &&
      other[STATE].end === end &&
      other[STATE].negated === negated;
  }

  /** Returns Java's hash code. */
  hashCode(): number {
    const { end, negated, start } = this[STATE];
    const parts = [
      end.charCodeAt(0),
      negated ? 1231 : 1237,
      start.charCodeAt(0),
    ];
    return parts.reduce((hash, part) => 31 * hash + part, 1);
  }

  /** Returns the range in the syntax of `CharSet`: `a`, `a-e`, `^a` or `^a-e`. */
  toString(): string {
    const { start, end, negated } = this[STATE];
    return `${negated ? "^" : ""}${start}${start === end ? "" : `-${end}`}`;
  }
}

function intervalsOf(range: CharRange): Interval[] {
  return toIntervals(range.getStart(), range.getEnd(), range.isNegated());
}
