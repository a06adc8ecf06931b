import { checkString } from "../../internal/checks.ts";
import { quote } from "../../internal/quote.ts";
import { cannotParse } from "./_errors.ts";

/** The parts of a duration in their order, each with its letter and its length in seconds. */
type Units = readonly (readonly [letter: string, seconds: bigint])[];

/** Years and months have no length, and are here for the zeros that `formatDurationISO` prints. */
const DATE_UNITS: Units = [["Y", 0n], ["M", 0n], ["D", 86_400n]];
const TIME_UNITS: Units = [["H", 3600n], ["M", 60n], ["S", 1n]];

const PART = /([-+]?)0*(\d+)(?:[.,](\d*))?/y;
const FRACTION_DIGITS = 9;

/**
 * Reads an ISO 8601 duration into milliseconds, by the rules of `java.time.Duration`: days of 24
 * hours, and after a `T` hours, minutes and seconds, in either case. The whole and each part may
 * have a sign, and the seconds up to nine decimals. A fraction of a millisecond is dropped.
 *
 * @throws {ParseError} If the text has another form, has weeks, has years or months other than 0,
 * or comes to 2^53 ms or more.
 * @throws {TypeError} If the text is absent.
 *
 * @example
 * ```ts
 * import { parseDurationISO } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseDurationISO("PT90M"), 5_400_000);
 * assertEquals(parseDurationISO("-PT1.5S"), -1500);
 * ```
 */
export function parseDurationISO(text: string): number {
  checkString(text, "the text of a duration");
  const start = /^[-+]/.test(text) ? 1 : 0;
  if (!hasLetter(text, start, "P")) throw expected(text, '"P"', start);
  let { nanos, end } = readParts(text, start + 1, DATE_UNITS);
  if (hasLetter(text, end, "T")) {
    const time = readParts(text, end + 1, TIME_UNITS);
    if (time.end === end + 1) throw expected(text, "a number", time.end);
    nanos += time.nanos;
    end = time.end;
  }
  if (end === start + 1) throw expected(text, 'a number or "T"', end);
  if (end < text.length) throw expected(text, "the end of the text", end);
  const millis = Number((text[0] === "-" ? -nanos : nanos) / 1_000_000n);
  if (!Number.isSafeInteger(millis)) throw tooLong(text);
  return millis;
}

/** Adds up the parts from `index` on. */
function readParts(text: string, index: number, units: Units): { nanos: bigint; end: number } {
  let nanos = 0n;
  while (units.length > 0) {
    PART.lastIndex = index;
    const match = PART.exec(text);
    if (!match) break;
    const [part, sign, whole, fraction] = match;
    const letterIndex = index + part.length;
    const found = units.findIndex(([letter]) => hasLetter(text, letterIndex, letter));
    if (found < 0) {
      const letters = units.filter(([, seconds]) => seconds).map(([letter]) => quote(letter));
      throw expected(text, letters.join(" or "), letterIndex);
    }
    const [letter, seconds] = units[found];
    if (seconds === 0n && Number(whole) !== 0) {
      const cause = 'years and months have no fixed length, and minutes come after a "T"';
      throw cannotParse(text, cause, index);
    }
    if (fraction !== undefined && (letter !== "S" || fraction.length > FRACTION_DIGITS)) {
      throw cannotParse(text, "only seconds can have a fraction, of up to 9 digits", index);
    }
    // Java's parts are 64-bit numbers. The same limit keeps the arithmetic short.
    if (Number(whole) > 2 ** 63) throw tooLong(text);
    nanos += BigInt(sign + whole + (fraction ?? "").padEnd(FRACTION_DIGITS, "0")) * seconds;
    units = units.slice(found + 1);
    index = letterIndex + 1;
  }
  return { nanos, end: index };
}

function hasLetter(text: string, index: number, letter: string): boolean {
  return text[index] === letter || text[index] === letter.toLowerCase();
}

function expected(text: string, what: string, index: number): Error {
  return cannotParse(text, `expected ${what} at index ${index}`, index);
}

function tooLong(text: string): Error {
  return cannotParse(text, "expected a total of less than 2^53 ms", 0);
}
