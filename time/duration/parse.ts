import { checkString } from "../../internal/checks.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { cannotParse } from "./_errors.ts";
import {
  compilePattern,
  DAYS,
  type DurationPattern,
  isFraction,
  LETTERS,
  NONE,
  type Token,
  UNIT_MILLIS,
} from "./_pattern.ts";
import type { DurationSignOptions } from "./_sign.ts";
import { formatDuration } from "./format.ts";

/** How many of the things that could have come next an error lists. */
const MAX_ALTERNATIVES = 6;

/**
 * Reads the milliseconds back from what {@linkcode formatDuration} wrote with `pattern`. Padding
 * zeros may be left out, except in the fraction after seconds, and an optional field may be written
 * as 0. With `signed`, a `-` before the text makes the duration negative.
 *
 * @throws {ParseError} If the whole text does not match, if a field is too large for its place (75
 * minutes after hours), if years or months are not 0, or if the text can mean two durations.
 * @throws {RangeError} If the pattern has unbalanced quotes or brackets.
 * @throws {TypeError} If the text or the pattern is absent.
 *
 * @example
 * ```ts
 * import { parseDuration } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseDuration("26:03:04", "HH:mm:ss"), 93_784_000);
 * assertEquals(parseDuration("1h4s", "[d'd'H'h'm'm']s's'"), 3_604_000);
 * ```
 */
export function parseDuration(
  text: string,
  pattern: string,
  options?: DurationSignOptions | null,
): number {
  checkString(text, "the text of a duration");
  const { signed } = checkOptions(options, ["signed"]);
  const compiled = compilePattern(pattern);
  const search = new Search(text, compiled);
  search.match(0, 0, NONE, [], []);
  const readings = [...search.readings];
  if (signed && text.startsWith("-")) {
    search.readings.clear();
    search.match(0, 1, NONE, [], []);
    // Subtracting, unlike negating, does not make -0.
    for (const millis of search.readings) readings.push(0 - millis);
  }
  if (readings.length === 0) {
    const { errorOffset, expected } = search;
    const cause = `expected ${[...expected].join(" or ")} at index ${errorOffset}`;
    throw cannotParse(text, cause, errorOffset);
  }
  if (readings.length === 1) return readings[0];
  // Where fields touch, as in HHmm, only the padding tells where one ends.
  const padded = readings.filter((millis) => formatDuration(millis, pattern, { signed }) === text);
  if (padded.length === 1) return padded[0];
  const [one, other] = padded.length > 0 ? padded : readings;
  throw cannotParse(text, `it can mean ${one} ms or ${other} ms in pattern ${quote(pattern)}`, 0);
}

/**
 * Finds every duration that a text can mean. It forks only the first time it meets a unit, on
 * whether the unit is shown and on how many digits it has. So the depth and the number of paths
 * have fixed bounds, whatever the length of the pattern or the text.
 */
class Search {
  readonly readings = new Set<number>();
  /** The furthest index at which a path failed, and what would have let those paths go on. */
  errorOffset = 0;
  readonly expected = new Set<string>();
  readonly #text: string;
  readonly #tokens: readonly Token[];
  /** The largest amount of each unit: less than one of the next larger unit in the pattern. */
  readonly #maxima = [0, 0];

  constructor(text: string, { tokens, has }: DurationPattern) {
    this.#text = text;
    this.#tokens = tokens;
    let largest = Number.MAX_SAFE_INTEGER;
    for (let unit = DAYS; unit < LETTERS.length; unit++) {
      this.#maxima[unit] = Math.floor(largest / UNIT_MILLIS[unit]);
      if (has[unit]) largest = UNIT_MILLIS[unit] - 1;
    }
  }

  /** Matches from a token and an index on. `amounts` and `shown` have what is settled, by unit. */
  match(
    next: number,
    index: number,
    previousUnit: number,
    amounts: (number | undefined)[],
    shown: (boolean | undefined)[],
  ): void {
    for (; next < this.#tokens.length; next++) {
      const { unit, text, guard } = this.#tokens[next];
      if (guard !== NONE && shown[guard] === undefined) {
        this.match(next, index, previousUnit, amounts, copyWith(shown, guard, true));
        if (amounts[guard]) return;
        amounts = copyWith(amounts, guard, 0);
        shown = copyWith(shown, guard, false);
      }
      if (guard === NONE || shown[guard]) {
        let expected = text;
        if (unit !== NONE) {
          const minDigits = isFraction(unit, previousUnit) ? 3 : 1;
          const amount = amounts[unit];
          if (amount === undefined) {
            return this.#forkOnDigits(next, index, minDigits, amounts, shown);
          }
          // A unit that the pattern repeats must have the same amount again.
          const shortest = String(amount).padStart(minDigits, "0");
          const padded = shortest.padStart(text.length, "0");
          expected = this.#text.startsWith(padded, index) ? padded : shortest;
        }
        if (!this.#text.startsWith(expected, index)) return this.#fail(index, quote(expected));
        index += expected.length;
      }
      if (unit !== NONE) previousUnit = unit;
    }
    if (index < this.#text.length) return this.#fail(index, "the end of the text");
    const millis = amounts.reduce<number>(
      (sum, amount = 0, unit) => sum + amount * UNIT_MILLIS[unit],
      0,
    );
    if (Number.isSafeInteger(millis)) this.readings.add(millis);
    else this.#fail(index, "a total of less than 2^53 ms");
  }

  #forkOnDigits(
    next: number,
    index: number,
    minDigits: number,
    amounts: (number | undefined)[],
    shown: (boolean | undefined)[],
  ): void {
    const { unit, text: { length: width } } = this.#tokens[next];
    const max = this.#maxima[unit];
    const maxDigits = Math.max(String(max).length, minDigits);
    // A field that no digit can follow takes the whole number, so errors point at its start.
    const following = this.#tokens[next + 1];
    const takesAll = !following ||
      (following.unit === NONE && following.guard === NONE && !isDigit(following.text, 0));
    let amount = 0;
    let isTried = false;
    for (let digits = 1; digits <= Math.max(maxDigits, width); digits++) {
      if (!isDigit(this.#text, index + digits - 1)) break;
      amount = amount * 10 + Number(this.#text[index + digits - 1]);
      if (amount > max) break;
      if (digits < minDigits || (digits > maxDigits && digits < width)) continue;
      if (takesAll && isDigit(this.#text, index + digits)) continue;
      isTried = true;
      this.match(next + 1, index + digits, unit, copyWith(amounts, unit, amount), shown);
    }
    if (!isTried) this.#fail(index, describeField(unit, minDigits, max));
  }

  #fail(index: number, expected: string): void {
    if (index > this.errorOffset) {
      this.errorOffset = index;
      this.expected.clear();
    }
    if (index === this.errorOffset && this.expected.size < MAX_ALTERNATIVES) {
      this.expected.add(expected);
    }
  }
}

function describeField(unit: number, minDigits: number, max: number): string {
  const name = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds"][unit];
  if (max === 0) return `0 ${name}, which have no fixed length,`;
  if (minDigits > 1) return `${minDigits} digits of ${name}`;
  return `${name} from 0 to ${max}`;
}

function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 0x30 && code <= 0x39;
}

function copyWith<T>(items: T[], index: number, item: T): T[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}
