import { checkInteger, checkString, wrongType } from "../../internal/checks.ts";
import { checkOptions } from "../../internal/options.ts";
import { getZone } from "../../internal/zone/zone.ts";
import type { TimeZoneOptions } from "../date_input.ts";
import { type DetectedDateFormat, formatInYear, LogFormat } from "./_log_format.ts";
import { proposePatterns } from "./_proposals.ts";
import { EPOCH_UNITS } from "./_readers.ts";
import { chooseTrials } from "./_trials.ts";

export type { DetectedDateFormat };
export type { DatePlace, FoundDate } from "./_place.ts";
export type { PatternSyntax } from "./_readers.ts";

/** What a log does not say about itself. `timeZone` applies to timestamps that have none. */
export interface DetectDateFormatOptions extends TimeZoneOptions {
  /**
   * The pattern, in the language of `DateTimeFormatter` or `FastDateFormat`, or an epoch unit such as
   * `"epochMillis"`. Then only its place is detected.
   */
  readonly pattern?: string | null | undefined;
  /** The language of the names in `pattern`. The default is English, the only one that is detected. */
  readonly locale?: string | Intl.Locale | null | undefined;
  /**
   * The year of the first timestamp, if they have none. The default is the latest that puts the
   * sample in the past.
   */
  readonly year?: number | null | undefined;
}

/** Timestamps such as `03/04/2024`, whose day, month and year can be read in more than one order. */
export interface AmbiguousDateFormat {
  /** Tells it from a {@linkcode DetectedDateFormat}. */
  readonly isAmbiguous: true;
  /** The formats that read the sample equally well. */
  readonly candidates: readonly DetectedDateFormat[];
}

/**
 * Finds the format and the place of the timestamps in some lines of a log, given in their order. A
 * few hundred are plenty. It knows ISO 8601, syslog, the logs of web servers, Java, Python and
 * databases, JSON lines, 12-hour clocks and epoch numbers. Lines with no timestamp give `null`.
 *
 * Where day and month could be swapped it does not guess, and returns the candidates.
 *
 * @throws {RangeError} If the pattern, the zone, the locale or the year is invalid.
 * @throws {TypeError} If `lines` is absent or one string, or holds anything but strings.
 *
 * @example
 * ```ts
 * import { detectDateFormat } from "@commons-ts/lang/time";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const lines = ['::1 - - [03/Jul/2024:11:46:40 +0200] "GET / HTTP/1.1" 200 612'];
 * const format = detectDateFormat(lines);
 * assert(format && !format.isAmbiguous);
 * assertEquals(format.pattern, "dd/MMM/yyyy:HH:mm:ss XX");
 * assertEquals(format.find(lines[0]), { date: new Date("2024-07-03T09:46:40Z"), start: 9, end: 35 });
 * ```
 */
export function detectDateFormat(
  lines: Iterable<string>,
  options?: DetectDateFormatOptions | null,
): DetectedDateFormat | AmbiguousDateFormat | null {
  const { timeZone, pattern, locale, year } = checkOptions(options, [
    "timeZone",
    "pattern",
    "locale",
    "year",
  ]);
  const zone = getZone(timeZone);
  const sample = readSample(lines);
  if (pattern != null) checkString(pattern, "a date pattern");
  if (year != null) checkYear(year);
  const proposals = pattern != null
    ? [[pattern]]
    : [...proposePatterns(sample), ...Object.keys(EPOCH_UNITS).map((unit) => [unit])];
  const settings = { timeZone, locale: (pattern == null ? null : locale) ?? "en-US" };
  const candidates = chooseTrials(sample, proposals, settings).map(({ reader, place, found }) =>
    reader.lacks === "year"
      ? formatInYear(sample.filter((_, i) => found[i]), reader, place, zone, year)
      : new LogFormat(reader, place, found.find(Boolean)!)
  );
  return candidates.length > 1 ? { isAmbiguous: true, candidates } : candidates[0] ?? null;
}

function readSample(lines: Iterable<string>): string[] {
  if (typeof lines === "string" || !lines?.[Symbol.iterator]) {
    throw wrongType(lines, "the lines of a log", "an iterable of strings");
  }
  const sample = [...lines];
  for (const line of sample) checkString(line, "a line");
  return sample.filter((line) => line.trim() !== "");
}

function checkYear(year: number): void {
  checkInteger(year, "the year");
  if (year < 1 || year > 9999) {
    throw new RangeError(`Cannot use ${year} as the year: expected 1 to 9999`);
  }
}
