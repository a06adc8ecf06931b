/**
 * The elements that are whole numbers.
 *
 * @module
 */
import { MAX_PLAIN_DIGITS, type Parser, type Step } from "../_parse/parser.ts";
import { digitAt, padded } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import { computedPart, numberPart, type Piece, rememberedPart } from "../_print/parts.ts";
import { type Element, type ParseContext, storeField } from "./element.ts";
import { derivedField, rangeOf } from "./fields.ts";

/** The digits of Java's `long`. */
export const MAX_DIGITS = 19;

const MAX_LONG = "9223372036854775807";

const MAX_LENIENT_DIGITS = 9;

/** Two digits stand for a year of this century. */
const BASE_YEAR = 2000;

/**
 * Which signs a number has: none, a minus, or also a plus where it has more than its least digits,
 * as the years of ISO 8601 do.
 */
export type SignStyle = "none" | "minus" | "plusWhenLong";

/** How a number is written. */
export interface NumberForm {
  readonly min: number;
  readonly max: number;
  readonly sign: SignStyle;
  /** It is the last two digits of a year. */
  readonly isShortYear?: boolean;
  /** It is read with one to nine digits, and with a sign unless its width is fixed. */
  readonly isLenient?: boolean;
}

/** A field written in digits. */
export class NumberElement implements Element {
  readonly slot: number;
  /** The digits of the fixed-width fields that follow directly, which it leaves to them. */
  reservedDigits = 0;
  /** Whether a fraction is the last of those. */
  precedesFraction = false;
  readonly #form: NumberForm;

  constructor(slot: number, form: NumberForm) {
    this.slot = slot;
    this.#form = form;
  }

  /** The count of digits, if it is always the same and has no sign. Otherwise 0. */
  get fixedWidth(): number {
    const { min, max, sign } = this.#form;
    return min === max && sign === "none" ? min : 0;
  }

  print(): Piece[] {
    const { slot } = this;
    const { min, isShortYear } = this.#form;
    if (isShortYear) {
      if (slot === Slot.YEAR_OF_ERA) return [numberPart(Slot.SHORT_YEAR, 2)];
      return [rememberedPart(slot, (year) => padded(Math.abs(year) % 100, 2))];
    }
    const write = (value: number): string => this.#write(value);
    const derived = derivedField(slot);
    if (derived) return [computedPart(derived.slots, (fields) => write(derived.valueIn(fields)))];
    return [numberPart(slot, min, write)];
  }

  parse(context: ParseContext): Step {
    const { slot } = this;
    const { min, max, sign, isShortYear, isLenient } = this.#form;
    if (context.anyFractionWidth && this.precedesFraction) {
      // With no telling how many digits the fraction takes, this must keep to its own.
      return new NumberElement(slot, { ...this.#form, max: min }).parse(context);
    }
    const isFixed = min === max && !isLenient;
    const maxDigits = sign === "plusWhenLong" ? min : Math.min(max, MAX_PLAIN_DIGITS);
    const isPlain = !isShortYear && min <= MAX_PLAIN_DIGITS &&
      (isFixed || this.reservedDigits === 0);
    return {
      read: (text, index, parser) => this.#read(text, index, parser),
      plain: isPlain ? { slot, minDigits: min, maxDigits, isFixed } : undefined,
    };
  }

  #write(value: number): string {
    const { min, max, sign } = this.#form;
    const digits = `${Math.abs(value)}`.length;
    if (digits > max || (value < 0 && sign === "none")) {
      const limit = digits > max ? `more than ${max} digits` : "a sign";
      throw new RangeError(
        `Cannot format ${value} as ${rangeOf(this.slot).name}: the field has no room for ${limit}`,
      );
    }
    return (sign === "plusWhenLong" && value > 0 && digits > min ? "+" : "") + padded(value, min);
  }

  #read(text: string, start: number, parser: Parser): number {
    const { sign: style, isShortYear, isLenient } = this.#form;
    const min = isLenient ? 1 : Math.min(this.#form.min, MAX_DIGITS);
    const max = isLenient ? MAX_LENIENT_DIGITS : this.#form.max;
    const sign = this.#acceptsSign(text[start]) ? text[start] : "";
    const first = start + sign.length;
    let available = 0;
    while (available < max + this.reservedDigits && digitAt(text, first + available) >= 0) {
      available++;
    }
    if (available < min) return parser.fail(min === 1 ? "a digit" : `${min} digits`, first);
    let digits = Math.max(min, available - this.reservedDigits);
    // Java leaves a digit that would overflow its `long` to what follows.
    if (digits === MAX_DIGITS && text.slice(first, first + digits) > MAX_LONG) digits--;
    let value = 0;
    for (let i = 0; i < digits; i++) value = value * 10 + digitAt(text, first + i);
    if (sign === "-") {
      if (value === 0 && !isLenient) return parser.fail("no sign before zero", start);
      value = 0 - value;
    } else if (style === "plusWhenLong" && (sign === "+") !== digits > min) {
      return parser.fail(`${min} digits, or a plus sign and more`, start);
    }
    const end = first + digits;
    return storeField(parser, this.slot, isShortYear ? BASE_YEAR + value : value, first, end);
  }

  #acceptsSign(char: string | undefined): boolean {
    if (char !== "+" && char !== "-") return false;
    const { sign, isLenient } = this.#form;
    if (isLenient) return this.fixedWidth === 0;
    return sign === "plusWhenLong" || (sign === "minus" && char === "-");
  }
}

/** A number of exactly `width` digits. */
export function fixedNumber(slot: number, width: number): NumberElement {
  return new NumberElement(slot, { min: width, max: width, sign: "none" });
}
