/**
 * Writes instants by a pattern.
 *
 * @module
 */
import { civilFromDays, daysFromMillis, MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import type { Daylight } from "./_daylight.ts";
import { fieldValue } from "./_fields.ts";
import { isNumeric, type Token } from "./_lexer.ts";
import { fieldNames } from "./_locale.ts";
import { type WeekRules, weekRules } from "./_weeks.ts";
import { getDaylight, zoneNames } from "./_zone_names.ts";

const NUMBER = 0;
const TWO_DIGIT_YEAR = 1;
const NAME = 2;
const ZONE_NAME = 3;
const OFFSET = 4;
const NOTHING = 5;

const ZERO = 0x30;
/** Far fewer than any engine's limit on arguments. */
const MAX_ARGUMENTS = 4096;

/** A token, ready to print. Texts are held as UTF-16 units, which are quicker to copy. */
interface Step {
  readonly kind: number;
  readonly letter: string;
  readonly width: number;
  readonly names: number[][];
  readonly literal: number[];
}

/** A pattern compiled for printing in one zone and locale. */
export class Printer {
  readonly #steps: Step[];
  readonly #zone: Zone;
  #rules: WeekRules | undefined;
  #daylight: Daylight | undefined;
  /**
   * The output, reused by every call: one `String.fromCharCode` gives a flat string, where joining
   * pieces would allocate each. It is only ever written in order, so that it has no holes.
   */
  readonly #codes: number[] = [];

  /** `tag` is called only if the pattern depends on the locale. */
  constructor(tokens: Token[], zone: Zone, tag: () => string) {
    this.#zone = zone;
    const isAlone = tokens.filter(({ letter }) => letter).length === 1;
    this.#steps = tokens.map((token): Step => {
      const { letter } = token;
      let { width } = token;
      let kind = NAME;
      let names: string[] = [];
      if (isNumeric(token)) {
        kind = NUMBER;
        if (/[YwW]/.test(letter)) this.#rules ??= weekRules(tag());
        if (/y/i.test(letter)) {
          if (width === 2) kind = TWO_DIGIT_YEAR;
          else width = Math.max(width, 4);
        }
      } else if (letter === "z") {
        kind = ZONE_NAME;
        this.#daylight = getDaylight(zone);
        names = zoneNames(zone, tag(), width > 3).map(([name]) => name);
      } else if (/[XZ]/.test(letter)) {
        kind = OFFSET;
      } else if (letter) {
        // A month with no other field beside it takes its stand-alone form.
        const form = letter === "M" && isAlone ? "L" : letter;
        names = fieldNames(tag(), form, width > 3 && letter !== "G" ? "long" : "short");
      } else {
        kind = NOTHING;
      }
      return { kind, letter, width, names: names.map(toCodes), literal: toCodes(token.literal) };
    });
  }

  /** Returns the text of a valid instant. */
  print(epochMillis: number): string {
    const offset = this.#zone.offsetAt(epochMillis);
    const local = epochMillis + offset;
    const days = daysFromMillis(local);
    const time = (local - days * MILLIS_PER_DAY) | 0;
    const civil = civilFromDays(days);
    const steps = this.#steps;
    const codes = this.#codes;
    let end = 0;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const { kind } = step;
      if (kind <= NAME) {
        const value = fieldValue(step.letter, days, civil, time, this.#rules);
        end = kind === NAME
          ? writeCodes(codes, end, step.names[value])
          : writeNumber(codes, end, kind === NUMBER ? value : value % 100, step.width);
      } else if (kind === OFFSET) {
        end = writeOffset(codes, end, offset, step);
      } else if (kind === ZONE_NAME) {
        end = writeCodes(codes, end, step.names[this.#daylight!.at(epochMillis, offset)]);
      }
      end = writeCodes(codes, end, step.literal);
    }
    // Engines inline a pop, but not a change of `length`.
    while (codes.length > end) codes.pop();
    return end <= MAX_ARGUMENTS
      ? String.fromCharCode(...codes)
      : codes.map((code) => String.fromCharCode(code)).join("");
  }

  /** Returns Java's estimate of the longest output. */
  estimateLength(): number {
    return this.#steps.reduce((sum, { kind, letter, width, names, literal }) => {
      let length = Math.max(0, ...names.map((name) => name.length));
      if (kind <= TWO_DIGIT_YEAR) length = width > 1 ? width : /[ML]/.test(letter) ? 2 : 4;
      if (kind === OFFSET) length = letter === "X" ? [3, 5, 6][width - 1] : width === 2 ? 6 : 5;
      return sum + length + literal.length;
    }, 0);
  }
}

function toCodes(text: string): number[] {
  const codes = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

// Each writer appends to `codes` at `end`, and returns the new end.

function writeCodes(codes: number[], end: number, text: number[]): number {
  for (let i = 0; i < text.length; i++) codes[end++] = text[i];
  return end;
}

function writeNumber(codes: number[], end: number, value: number, width: number): number {
  if (value < 0 || value > 9999 || width > 4) return writeAnyNumber(codes, end, value, width);
  if (width > 2 || value > 99) {
    if (width > 3 || value > 999) codes[end++] = ZERO + ((value / 1000) | 0);
    codes[end++] = ZERO + ((value / 100) | 0) % 10;
    value %= 100;
    width = 2;
  }
  const tens = (value / 10) | 0;
  if (width > 1 || tens > 0) codes[end++] = ZERO + tens;
  codes[end++] = ZERO + value - tens * 10;
  return end;
}

function writeAnyNumber(codes: number[], end: number, value: number, width: number): number {
  const digits = `${Math.abs(value)}`.padStart(width, "0");
  return writeCodes(codes, end, toCodes(value < 0 ? `-${digits}` : digits));
}

function writeOffset(codes: number[], end: number, offset: number, step: Step): number {
  const { width } = step;
  const isX = step.letter === "X";
  if (offset === 0 && (isX || width === 2)) {
    codes[end++] = 0x5a; // Z
    return end;
  }
  const minutes = (Math.abs(offset) / MILLIS_PER_MINUTE) | 0;
  codes[end++] = offset < 0 ? 0x2d : 0x2b; // - or +
  end = writeNumber(codes, end, (minutes / 60) | 0, 2);
  if (isX && width === 1) return end;
  if (width > (isX ? 2 : 1)) codes[end++] = 0x3a; // :
  return writeNumber(codes, end, minutes % 60, 2);
}
