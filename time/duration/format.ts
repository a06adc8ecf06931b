import { wrongType } from "../../internal/checks.ts";
import { checkOptions } from "../../internal/options.ts";
import { compilePattern, DAYS, printAmounts, splitMillis } from "./_pattern.ts";
import { type DurationSignOptions, signOf } from "./_sign.ts";

/** The pattern of an ISO 8601 period with every field. */
export const ISO_EXTENDED_FORMAT_PATTERN = "'P'yyyy'Y'M'M'd'DT'H'H'm'M's.SSS'S'";

/** How {@linkcode formatDuration} prints. */
export interface DurationOptions extends DurationSignOptions {
  /** Whether a repeated letter pads its field with zeros. The default is `true`. */
  readonly padWithZeros?: boolean | null | undefined;
}

/**
 * Formats a number of milliseconds with `d` (days of 24 hours), `H`, `m`, `s` and `S`. Each field
 * takes all that the larger fields of the pattern leave, and `y` and `M` are always 0. Repeating a
 * letter pads the field with zeros. Text in single quotes is literal. Inside `[ ]`, a field that is
 * 0 is left out together with its text. A fraction of a millisecond is dropped.
 *
 * A boolean in place of the options is `padWithZeros`, as in Java.
 *
 * @throws {RangeError} If the duration is negative without `signed`, or not below 2^53, or if the
 * pattern has unbalanced quotes or brackets.
 * @throws {TypeError} If the duration or the pattern is absent.
 *
 * @example
 * ```ts
 * import { formatDuration } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDuration(93_784_000, "HH:mm:ss"), "26:03:04");
 * assertEquals(formatDuration(3_604_000, "[d'd'H'h'm'm']s's'"), "1h4s");
 * assertEquals(formatDuration(-61_001, "HH:mm:ss", { signed: true }), "-00:01:01");
 * ```
 */
export function formatDuration(
  durationMillis: number,
  pattern: string,
  options?: DurationOptions | boolean | null,
): string {
  const { padWithZeros, signed }: DurationOptions = typeof options === "boolean"
    ? { padWithZeros: options }
    : checkOptions(options, ["padWithZeros", "signed"]);
  const length = wholeLength(durationMillis, signed);
  const compiled = compilePattern(pattern);
  const amounts = splitMillis(compiled, length);
  return signOf(durationMillis < 0, amounts) +
    printAmounts(compiled, amounts, padWithZeros ?? true);
}

/** Formats a number of milliseconds, which may be negative, as `HH:mm:ss.SSS`. */
export function formatDurationHMS(durationMillis: number, options: DurationSignOptions): string;
/**
 * Formats a number of milliseconds as `HH:mm:ss.SSS`, where the hours may pass 23. A fraction of a
 * millisecond is dropped.
 *
 * @throws {RangeError} If the duration is negative without `signed`, or not below 2^53.
 * @throws {TypeError} If the duration is absent.
 *
 * @example
 * ```ts
 * import { formatDurationHMS } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDurationHMS(93_784_005.7), "26:03:04.005");
 * ```
 */
export function formatDurationHMS(durationMillis: number): string;
export function formatDurationHMS(durationMillis: number, options?: DurationSignOptions): string {
  return formatDuration(durationMillis, "HH:mm:ss.SSS", { signed: isSigned(options) });
}

/** Formats a number of milliseconds, which may be negative, as an ISO 8601 period. */
export function formatDurationISO(durationMillis: number, options: DurationSignOptions): string;
/**
 * Formats a number of milliseconds as an ISO 8601 period, with 0 years and months. A fraction of a
 * millisecond is dropped.
 *
 * @throws {RangeError} If the duration is negative without `signed`, or not below 2^53.
 * @throws {TypeError} If the duration is absent.
 *
 * @example
 * ```ts
 * import { formatDurationISO } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDurationISO(93_784_005), "P0Y0M1DT2H3M4.005S");
 * ```
 */
export function formatDurationISO(durationMillis: number): string;
export function formatDurationISO(durationMillis: number, options?: DurationSignOptions): string {
  const settings = { padWithZeros: false, signed: isSigned(options) };
  return formatDuration(durationMillis, ISO_EXTENDED_FORMAT_PATTERN, settings);
}

/**
 * Spells out a number of milliseconds in English days, hours, minutes and seconds. The flags drop
 * zeros at the start and at the end, but one element always stays.
 *
 * @throws {RangeError} If the duration is negative without `signed`, or not below 2^53.
 * @throws {TypeError} If the duration is absent.
 *
 * @example
 * ```ts
 * import { formatDurationWords } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDurationWords(7_260_000, true, true), "2 hours 1 minute");
 * assertEquals(formatDurationWords(7_260_000, false, true), "0 days 2 hours 1 minute");
 * ```
 */
export function formatDurationWords(
  durationMillis: number,
  suppressLeadingZeroElements: boolean,
  suppressTrailingZeroElements: boolean,
  options?: DurationSignOptions | null,
): string {
  const length = wholeLength(durationMillis, isSigned(options));
  const amounts = splitMillis(compilePattern("dHms"), length).slice(DAYS);
  const words = ["day", "hour", "minute", "second"].map((name, i) =>
    `${amounts[i]} ${name}${amounts[i] === 1 ? "" : "s"}`
  );
  let first = 0;
  let last = words.length - 1;
  while (suppressLeadingZeroElements && first < last && amounts[first] === 0) first++;
  while (suppressTrailingZeroElements && first < last && amounts[last] === 0) last--;
  return signOf(durationMillis < 0, amounts) + words.slice(first, last + 1).join(" ");
}

/** A number in place of the options is the index that `map` passes to its callback. */
function isSigned(options: DurationSignOptions | number | null | undefined): boolean {
  return typeof options !== "number" && !!checkOptions(options, ["signed"]).signed;
}

/** Returns a duration without its sign and its fraction. */
function wholeLength(millis: number, signed: DurationSignOptions["signed"]): number {
  if (typeof millis !== "number") throw wrongType(millis, "a duration", "a number");
  const length = Math.floor(Math.abs(millis));
  if (!Number.isSafeInteger(length)) {
    throw new RangeError(`Cannot format duration ${millis}: expected less than 2^53 milliseconds`);
  }
  if (millis < 0 && !signed) {
    throw new RangeError(`Cannot format duration ${millis}: a negative one needs { signed: true }`);
  }
  return length;
}
