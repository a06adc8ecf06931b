/**
 * Writes instants by a pattern.
 *
 * Every token becomes one of two things, a number or an entry in a table of texts, and each reads
 * its value from a slot that is filled beforehand. So one small loop prints every pattern.
 *
 * @module
 */
import type { Zone } from "../zone/zone.ts";
import type { Daylight } from "./_daylight.ts";
import { fillFields } from "./_fields.ts";
import { isNumeric, toCodes, type Token } from "./_lexer.ts";
import { fieldNames } from "./_locale.ts";
import { memo } from "./_memo.ts";
import { ALWAYS_ZERO, DAYLIGHT, OFFSET, slotOf, SLOTS } from "./_slots.ts";
import { type WeekRules, weekRules } from "./_weeks.ts";
import { getDaylight, zoneNames } from "./_zone_names.ts";

/** A pattern compiled for printing in one zone and locale. */
export class Printer {
  /** Java's estimate of the longest output. */
  readonly maxLength: number = 0;
  /**
   * Bits 0 to 4 are a slot. Bits 5 to 7 are a number's width, up to 5, or 0 for a text. The rest
   * are a character to put after a number, or 0. Small integers are quicker to read than objects.
   */
  readonly #steps: number[] = [];
  /** By step: the texts by value, as UTF-16 units with the literal that follows them. */
  readonly #texts: number[][][] = [];
  readonly #tokens: Token[] = [];
  readonly #fields = new Int32Array(ALWAYS_ZERO + 1);
  /**
   * The output, reused by every call: one `String.fromCharCode` gives a flat string, where joining
   * pieces would allocate each. It is only ever written in order, so that it has no holes.
   */
  readonly #codes: number[] = [];
  readonly #zone: Zone;
  readonly #needsAllFields: boolean;
  readonly #rules: WeekRules | undefined;
  readonly #daylight: Daylight | undefined;
  /** The offsets printed so far, of which a zone has few. Absent if the pattern has none. */
  readonly #offsets: number[] | undefined;

  /** `tag` is called only if the pattern depends on the locale. */
  constructor(tokens: Token[], zone: Zone, tag: () => string) {
    const isAlone = tokens.filter(({ letter }) => letter).length === 1;
    for (const token of tokens) {
      const { letter, literal } = token;
      const add = (step: number, texts: string[]): void => {
        this.#steps.push(step);
        this.#texts.push(texts.map((text) => toCodes(text + literal)));
        this.#tokens.push(token);
      };
      let { width } = token;
      let slot = slotOf(letter);
      if (/[YwW]/.test(letter)) this.#rules ??= weekRules(tag());
      if (isNumeric(token)) {
        if (/y/i.test(letter)) {
          if (width === 2) slot = SLOTS.lastIndexOf(letter);
          else width = Math.max(width, 4);
        }
        const char = literal.length === 1 ? literal.charCodeAt(0) : 0;
        add(slot | Math.min(width, 5) << 5 | char << 8, []);
        if (literal && !char) add(ALWAYS_ZERO, [""]);
        if (width === 1) width = /[ML]/.test(letter) ? 2 : 4;
      } else if (/[XZ]/.test(letter)) {
        this.#offsets = [];
        add(OFFSET, []);
        width = letter === "X" ? [3, 5, 6][width - 1] : width === 2 ? 6 : 5;
      } else {
        let names = [""];
        if (letter === "z") {
          this.#daylight = getDaylight(zone);
          const isLong = width > 3;
          names = memo(
            ["zone", isLong, zone.id, tag()],
            () => zoneNames(zone, tag(), isLong),
          ).map((
            [name],
          ) => name);
        } else if (letter) {
          // A month with no other field beside it takes its stand-alone form.
          const form = letter === "M" && isAlone ? "L" : letter;
          names = fieldNames(
            tag(),
            form,
            width > 3 && letter !== "G" ? "long" : "short",
          );
        }
        add(letter === "z" ? DAYLIGHT : letter ? slot : ALWAYS_ZERO, names);
        width = Math.max(...names.map((name) => name.length));
      }
      this.maxLength += width + literal.length;
    }
    this.#zone = zone;
    this.#needsAllFields = this.#steps.some((step) => (step & 31) > 6 && (step & 31) < DAYLIGHT);
  }

  /** Returns the text of a valid instant. */
  print(epochMillis: number): string {
    const offset = this.#zone.offsetAt(epochMillis);
    const fields = this.#fields;
    fillFields(fields, epochMillis + offset, this.#needsAllFields, this.#rules);
    if (this.#daylight !== undefined) {
      fields[DAYLIGHT] = this.#daylight.at(epochMillis, offset);
    }
    if (this.#offsets !== undefined) {
      fields[OFFSET] = this.#indexOf(offset, this.#offsets);
    }
    const steps = this.#steps;
    const texts = this.#texts;
    const codes = this.#codes;
    let end = 0;
    // The loop calls nothing on its usual paths, so the engine checks the arrays only once.
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const width = (step >> 5) & 7;
      const value = fields[step & 31];
      // Up to 9999, multiplying and shifting divides by 10 and by 100. 48 is the digit 0.
      const tens = (value * 6554) >> 16;
      if (width === 2 && value >>> 0 < 100) {
        codes[end++] = 48 + tens;
        codes[end++] = (48 + value - tens * 10) | 0;
      } else if (width === 0 || width > 4 || value >>> 0 > 9999) {
        const text = width === 0 ? texts[i][value] : this.#longNumber(value, width, i);
        for (let j = 0; j < text.length; j++) codes[end++] = text[j];
      } else {
        const hundreds = (value * 5243) >> 19;
        const thousands = (hundreds * 6554) >> 16;
        if (width > 3 || thousands > 0) codes[end++] = 48 + thousands;
        if (width > 2 || hundreds > 0) {
          codes[end++] = (48 + hundreds - thousands * 10) | 0;
        }
        if (width > 1 || tens > 0) {
          codes[end++] = (48 + tens - hundreds * 10) | 0;
        }
        codes[end++] = (48 + value - tens * 10) | 0;
      }
      if (step > 255) codes[end++] = step >> 8;
    }
    // Engines inline a pop, but not a change of `length`.
    while (codes.length > end) codes.pop();
    // The limit is far below any engine's on the number of arguments.
    return end <= 4096
      ? String.fromCharCode.apply(null, codes)
      : codes.map((code) => String.fromCharCode(code)).join("");
  }

  /** Returns a number that is negative or has more than four digits. */
  #longNumber(value: number, width: number, step: number): number[] {
    const digits = `${Math.abs(value)}`.padStart(
      Math.max(width, this.#tokens[step].width),
      "0",
    );
    return toCodes(value < 0 ? `-${digits}` : digits);
  }

  /** Returns the place of an offset in the tables of `X` and `Z`, adding it if it is new. */
  #indexOf(offset: number, offsets: number[]): number {
    for (let i = 0; i < offsets.length; i++) {
      if (offsets[i] === offset) return i;
    }
    this.#tokens.forEach((token, i) => {
      if (this.#steps[i] === OFFSET) {
        this.#texts[i].push(toCodes(offsetText(offset, token)));
      }
    });
    return offsets.push(offset) - 1;
  }
}

function offsetText(offset: number, { letter, width, literal }: Token): string {
  const isX = letter === "X";
  if (offset === 0 && (isX || width === 2)) return `Z${literal}`;
  const clock = new Date(Math.abs(offset)).toISOString().slice(
    11,
    isX && width === 1 ? 13 : 16,
  );
  return (offset < 0 ? "-" : "+") +
    clock.replace(":", width > (isX ? 2 : 1) ? ":" : "") + literal;
}
