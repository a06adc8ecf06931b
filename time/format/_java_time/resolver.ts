/**
 * What resolving a date and resolving a time have in common.
 *
 * @module
 */
import type { Parser } from "../_parse/parser.ts";
import { rangeOf } from "./fields.ts";

/**
 * What becomes of a value outside its field's range. `"strict"` refuses it. `"smart"` reads
 * 30 February as the month's last day and `24:00` as the next midnight, and refuses the rest.
 * `"lenient"` counts on into the next month or day.
 */
export type ResolverStyle = "strict" | "smart" | "lenient";

/** Works on the fields that a parser has read. A method that returns `false` has told it why. */
export class Resolver {
  /** Whether the last call found too few fields for a whole date or time, rather than a wrong one. */
  isIncomplete = false;
  protected readonly parser: Parser;
  protected readonly values: Float64Array;
  protected readonly isStrict: boolean;
  protected readonly isLenient: boolean;

  constructor(parser: Parser, style: ResolverStyle) {
    this.parser = parser;
    this.values = parser.values;
    this.isStrict = style === "strict";
    this.isLenient = style === "lenient";
  }

  /** Checks that a field is from `min` to `max`. */
  isBetween(slot: number, min: number, max: number): boolean {
    const value = this.values[slot];
    if (value >= min && value <= max) return true;
    return this.refuse(`${rangeOf(slot).name} from ${min} to ${max}`, slot);
  }

  /** Checks that a field is in its range, or if the style is lenient that it is exact. */
  protected isValid(slot: number): boolean {
    if (this.isLenient) {
      return Number.isSafeInteger(this.values[slot]) || this.refuse("a smaller number", slot);
    }
    const { min, max } = rangeOf(slot);
    return this.isBetween(slot, min, max);
  }

  /** Gives `slot` the value that the field `source` implies, unless it has another. */
  protected imply(slot: number, value: number, source: number): boolean {
    if (this.parser.has(slot) && this.values[slot] !== value) return this.contradict(source);
    this.parser.store(slot, value, this.parser.starts[source]);
    return true;
  }

  /** Blames a field for contradicting the others. */
  protected contradict(slot: number): false {
    return this.refuse(`${rangeOf(slot).name} that fits the other fields`, slot);
  }

  /** Records the field that another needs beside it. */
  protected lack(expected: string, slot: number): false {
    this.isIncomplete = true;
    return this.refuse(expected, slot);
  }

  /** Records what was expected where a field stands. */
  protected refuse(expected: string, slot: number): false {
    this.parser.fail(expected, this.parser.starts[slot]);
    return false;
  }
}
