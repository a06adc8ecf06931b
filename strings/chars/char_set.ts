import { makeCallbacks } from "../../internal/callback.ts";
import { checkChar } from "../../internal/checks.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { checkTexts } from "../_arguments.ts";
import type { TextList } from "../types.ts";
import { holds, parseItems, toEdges } from "./_sets.ts";
import { CharRange } from "./char_range.ts";

let constants: Record<string, CharSet> | undefined;

/**
 * An immutable set of UTF-16 units, defined by items written one after another: `a` is a character,
 * `a-e` a range, and `^a` and `^a-e` are everything else. The set is the union of its items, so `^`
 * negates one item and not the rest, unlike in a regular expression.
 *
 * @example
 * ```ts
 * import { CharSet } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * const hex = CharSet.getInstance("a-f", "0-9");
 * assertEquals(hex.contains("b"), true);
 * assertEquals(hex.toString(), "[a-f, 0-9]");
 * ```
 */
export class CharSet {
  /** @ignore */
  declare readonly [STATE]: {
    readonly ranges: readonly CharRange[];
    readonly edges: readonly number[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~callbacks": true = /* @__PURE__ */ makeCallbacks(this, "contains");

  private constructor(definitions: TextList) {
    const items = parseItems(definitions);
    const ranges = items.map(([start, end, negated]) =>
      negated ? CharRange.isNotIn(start, end) : CharRange.isIn(start, end)
    );
    this[STATE] = { ranges: Object.freeze(ranges), edges: toEdges(items) };
    // They follow from the ranges, so logs, JSON and hash codes do without them.
    Object.defineProperty(this[STATE], "edges", { enumerable: false });
    Object.freeze(this);
  }

  /** The set with no characters. */
  static get EMPTY(): CharSet {
    return CharSet.constant("");
  }

  /** The ASCII letters. */
  static get ASCII_ALPHA(): CharSet {
    return CharSet.constant("a-zA-Z");
  }

  /** The letters `a` to `z`. */
  static get ASCII_ALPHA_LOWER(): CharSet {
    return CharSet.constant("a-z");
  }

  /** The letters `A` to `Z`. */
  static get ASCII_ALPHA_UPPER(): CharSet {
    return CharSet.constant("A-Z");
  }

  /** The digits `0` to `9`. */
  static get ASCII_NUMERIC(): CharSet {
    return CharSet.constant("0-9");
  }

  /** Returns the union of `definitions`. Absent and empty ones add nothing; none is invalid. */
  static getInstance(...definitions: TextList): CharSet {
    // Java gives its constant for this spelling, which shows in the order of `toString()`.
    const list = checkTexts(definitions);
    const isAlpha = list.length === 1 && list[0] === "A-Za-z";
    return isAlpha ? CharSet.ASCII_ALPHA : new CharSet(list);
  }

  /** Returns the one set for a `definition`, which is made on first use. */
  private static constant(definition: string): CharSet {
    return (constants ??= {})[definition] ??= new CharSet([definition]);
  }

  /**
   * Returns whether the set holds `char`.
   *
   * @throws {RangeError} If `char` is not one UTF-16 unit.
   */
  contains(char: string): boolean {
    checkChar(char, "char");
    return holds(this[STATE].edges, char.charCodeAt(0));
  }

  /** Returns the distinct items of the definition, in order. */
  getCharRanges(): readonly CharRange[] {
    return this[STATE].ranges;
  }

  /** Returns whether `other` is a set of the same items in any order: `abc` is not `a-c`. */
  equals(other: unknown): boolean {
    if (!(other instanceof CharSet) || other[STATE].ranges.length !== this[STATE].ranges.length) {
      return false;
    }
    const own = new Set(this[STATE].ranges.map(String));
    return other[STATE].ranges.every((range) => own.has(String(range)));
  }

  /** Returns Java's hash code. */
  hashCode(): number {
    return this[STATE].ranges.reduce((hash, range) => (hash + range.hashCode()) | 0, 89);
  }

  /** Lists the items, as in `[a-f, 0-9]`. */
  toString(): string {
    return `[${this[STATE].ranges.join(", ")}]`;
  }

  /** @ignore */
  get "~shared"(): true {
    return true;
  }
}
