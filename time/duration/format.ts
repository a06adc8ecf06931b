import { wrongType } from "../../internal/checks.ts";
import { compilePattern, DAYS, printAmounts, splitMillis } from "./_pattern.ts";

/** The pattern of an ISO 8601 period with every field. */
export const ISO_EXTENDED_FORMAT_PATTERN = "'P'yyyy'Y'M'M'd'DT'H'H'm'M's.SSS'S'";

/**
 * Formats a number of milliseconds with `d` (days of 24 hours), `H`, `m`, `s` and `S`. Each field
 * takes all that the larger fields of the pattern leave, and `y` and `M` are always 0. Repeating a
 * letter pads the field with zeros, unless `padWithZeros` is `false`. Text in single quotes is
 * literal. Inside `[ ]`, a field that is 0 is left out together with its text.
 *
 * A duration that is negative, fractional or beyond `Number.MAX_SAFE_INTEGER` is a `RangeError`, as
 * are unbalanced quotes or brackets. An absent duration or pattern is a `TypeError`.
 *
 * @example
 * ```ts
 * import { formatDuration } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDuration(93_784_000, "HH:mm:ss"), "26:03:04");
 * assertEquals(formatDuration(3_604_000, "[d'd'H'h'm'm']s's'"), "1h4s");
 * ```
 */
export function formatDuration(
  durationMillis: number,
  pattern: string,
  padWithZeros: boolean = true,
): string {
  checkDuration(durationMillis);
  // `formatPeriod` takes `{ padWithZeros }`, which here would pass for true.
  if (typeof (padWithZeros ??= true) !== "boolean") {
    throw wrongType(padWithZeros, "padWithZeros", "a boolean");
  }
  const compiled = compilePattern(pattern);
  return printAmounts(compiled, splitMillis(compiled, durationMillis), padWithZeros);
}

/**
 * Formats a number of milliseconds as `HH:mm:ss.SSS`, where the hours may pass 23. A duration that
 * is negative, fractional or beyond `Number.MAX_SAFE_INTEGER` is a `RangeError`.
 *
 * @example
 * ```ts
 * import { formatDurationHMS } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDurationHMS(93_784_005), "26:03:04.005");
 * ```
 */
export function formatDurationHMS(durationMillis: number): string {
  return formatDuration(durationMillis, "HH:mm:ss.SSS");
}

/**
 * Formats a number of milliseconds as an ISO 8601 period, with 0 years and months. A duration that
 * is negative, fractional or beyond `Number.MAX_SAFE_INTEGER` is a `RangeError`.
 *
 * @example
 * ```ts
 * import { formatDurationISO } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDurationISO(93_784_005), "P0Y0M1DT2H3M4.005S");
 * ```
 */
export function formatDurationISO(durationMillis: number): string {
  return formatDuration(durationMillis, ISO_EXTENDED_FORMAT_PATTERN, false);
}

/**
 * Spells out a number of milliseconds in English days, hours, minutes and seconds. The flags drop
 * zeros at the start and at the end, but one element always stays. A duration that is negative,
 * fractional or beyond `Number.MAX_SAFE_INTEGER` is a `RangeError`.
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
): string {
  checkDuration(durationMillis);
  const amounts = splitMillis(compilePattern("dHms"), durationMillis).slice(DAYS);
  const words = ["day", "hour", "minute", "second"].map((name, i) =>
    `${amounts[i]} ${name}${amounts[i] === 1 ? "" : "s"}`
  );
  let first = 0;
  let last = words.length - 1;
  while (suppressLeadingZeroElements && first < last && amounts[first] === 0) first++;
  while (suppressTrailingZeroElements && first < last && amounts[last] === 0) last--;
  return words.slice(first, last + 1).join(" ");
}

function checkDuration(millis: number): void {
  if (typeof millis !== "number") throw wrongType(millis, "a duration", "a number");
  if (!Number.isSafeInteger(millis) || millis < 0) {
    throw new RangeError(
      `Cannot format duration ${millis}: expected whole milliseconds from 0 to 2^53 - 1`,
    );
  }
}
