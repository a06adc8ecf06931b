/**
 * Reads the numbers of a `SimpleDateFormat`. Java hands each to the locale's number format, so it
 * may have a minus sign and an exponent.
 *
 * @module
 */
import { isDigit } from "../../../internal/character.ts";
import { symbolsOf } from "../../../internal/decimal_format/symbols.ts";
import { MAX_PLAIN_DIGITS, type Read, type Step } from "../_parse/parser.ts";
import { endsNumber } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { digitValue, MAX_NUMBER, parsedSlot } from "../_simple/steps.ts";

/** The last hour of each clock that counts from 1. It stands for hour 0. */
const LAST_HOURS: Readonly<Record<string, number>> = { h: 12, k: 24 };

/** Past this power of ten, every field is too large or is zero. */
const MAX_EXPONENT = 99;

/**
 * A number that another follows directly `isFixed`: it ends at its width. A year of just two digits
 * under one or two letters is also stored in `SHORT_YEAR`, to be given a century.
 */
export function numberStep(
  { letter, width }: Token,
  isFixed: boolean,
  isLenient: boolean,
  tag: () => string,
): Step {
  const slot = parsedSlot(letter)!;
  const lastHour = LAST_HOURS[letter];
  const mayBeShortYear = slot === Slot.YEAR_OF_ERA && width <= 2;
  const number = new NumberReader(tag);
  const read: Read = (text, start, parser) => {
    const first = afterBlanks(text, start);
    const limit = isFixed ? start + width : text.length;
    if (limit > text.length) return parser.fail(`${width} digits`, first);
    const value = number.read(text, first, limit);
    const { end } = number;
    if (end === first) return parser.fail("a digit", first);
    if (!(Math.abs(value) <= MAX_NUMBER)) return parser.fail("a smaller number", first);
    if (lastHour !== undefined && !isLenient && (value < 1 || value > lastHour)) {
      return parser.fail(`an hour from 1 to ${lastHour}, in the number that ends`, end);
    }
    parser.store(slot, value === lastHour ? 0 : value, start);
    if (mayBeShortYear && end - first === 2 && isDigit(text.charCodeAt(first))) {
      parser.store(Slot.SHORT_YEAR, value, start);
    }
    return end;
  };
  const maxDigits = isFixed ? width : Math.max(width, slot === Slot.YEAR_OF_ERA ? 4 : 2);
  const minDigits = Math.max(isFixed ? width : 1, mayBeShortYear ? 3 : 1);
  const isPlain = lastHour === undefined && maxDigits <= MAX_PLAIN_DIGITS;
  return { read, plain: isPlain ? { slot, minDigits, maxDigits, isFixed } : undefined };
}

/** Returns the index after the spaces and tabs at `start`, unless nothing follows them. */
export function afterBlanks(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    if (text[index] !== " " && text[index] !== "\t") return index;
  }
  return start;
}

/** It asks for the locale's symbols only if a text may have one. */
class NumberReader {
  /** The index after the last number, or its start if there was none. */
  end = 0;
  readonly #tag: () => string;

  constructor(tag: () => string) {
    this.#tag = tag;
  }

  /** Returns the whole part of the number at `start`, which ends by `limit`, and sets `end`. */
  read(text: string, start: number, limit: number): number {
    const mantissa = this.#readInteger(text, start, limit);
    const { end } = this;
    if (end === start || end === limit || endsNumber(text.charCodeAt(end))) return mantissa;
    const { exponent } = symbolsOf(this.#tag());
    if (!text.startsWith(exponent, end)) return mantissa;
    const power = this.#readInteger(text, end + exponent.length, limit);
    if (this.end === end + exponent.length) this.end = end;
    const scale = 10 ** Math.min(Math.abs(power), MAX_EXPONENT);
    return Math.trunc(power < 0 ? mantissa / scale : mantissa * scale);
  }

  #readInteger(text: string, start: number, limit: number): number {
    let first = start;
    if (start < limit && !isDigit(text.charCodeAt(start))) {
      const { minus } = symbolsOf(this.#tag());
      if (text.startsWith(minus, start)) first += minus.length;
    }
    let end = first;
    let value = 0;
    for (; end < limit && isDigit(text.charCodeAt(end)); end++) {
      value = value * 10 + digitValue(text.charCodeAt(end));
    }
    this.end = end > first ? end : start;
    return first > start ? -value : value;
  }
}
