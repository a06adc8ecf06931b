import { checkInteger, checkString, wrongType } from "../../internal/checks.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import { checkOptions } from "../../internal/options.ts";
import { getZone } from "../../internal/zone/zone.ts";
import type { TimeZoneOptions } from "../date_input.ts";
import { type DetectedDateFormat, formatInYear, LogFormat } from "./_log_format.ts";
import { languagesFor, vocabulariesFor } from "./_names.ts";
import { proposePatterns } from "./_proposals.ts";
import { BOOT_SECONDS, EPOCH_UNITS } from "./_readers.ts";
import { findShapes } from "./_shapes.ts";
import { chooseTrials, type Trial } from "./_trials.ts";
import { findUnread } from "./_unread.ts";
import { withoutEscapes } from "./_escapes.ts";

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
  /**
   * The language of the names of months and weekdays, besides English. The default is any of the
   * common European ones.
   */
  readonly locale?: string | Intl.Locale | null | undefined;
  /**
   * The year of the first timestamp, if they have none. The default is the latest that puts the
   * sample in the past.
   */
  readonly year?: number | null | undefined;
}

/**
 * Timestamps whose meaning is in doubt: their numbers can be read in more than one order
 * (`03/04/2024`), a name is another month in another language, or a part of them was not read.
 */
export interface AmbiguousDateFormat {
  /** Tells it from a {@linkcode DetectedDateFormat}. */
  readonly isAmbiguous: true;
  /** The formats that read the sample equally well. With `unread`, there may be only one. */
  readonly candidates: readonly DetectedDateFormat[];
  /** If half of the timestamps or more have {@linkcode FoundDate.unread} text, that of the first. */
  readonly unread?: string;
}

/**
 * Finds the format and the place of the timestamps in some lines of a log, given in their order. A
 * few hundred are plenty. It knows ISO 8601, syslog, the logs of web servers, Java, Python and
 * databases, JSON lines, 12-hour clocks, epoch numbers and `dmesg`, and passes over colour codes.
 * Lines with no timestamp give `null`.
 *
 * It does not guess. Where day and month could be swapped, or it understands only a part of the
 * timestamps, it returns an {@linkcode AmbiguousDateFormat}.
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
  const tag = locale == null ? null : languageTag(localeSetting(locale));
  const languages = languagesFor(tag);
  const shapes = sample.map((line) => findShapes(line, languages));
  const units = [...Object.keys(EPOCH_UNITS), BOOT_SECONDS];
  const proposals = pattern != null
    ? [[pattern]]
    : [...proposePatterns(shapes), ...units.map((unit) => [unit])];
  const trials = chooseTrials(sample, proposals, {
    timeZone,
    locale: (pattern == null ? null : tag) ?? "en-US",
    languages,
    vocabularies: vocabulariesFor(shapes.flat().flatMap(({ names }) => names), languages),
  });
  if (trials.length === 0) return null;
  const candidates = trials.map(({ reader, place, found }) =>
    reader.lacks === "year"
      ? formatInYear(sample.filter((_, i) => found[i]), { reader, place, languages }, zone, year)
      : new LogFormat({ reader, place, languages }, found.find(Boolean)!)
  );
  // The caller's own pattern says what belongs to a timestamp.
  const unread = pattern == null && usuallyUnread(sample, trials[0], languages);
  if (unread) return { isAmbiguous: true, candidates, unread };
  return candidates.length > 1 ? { isAmbiguous: true, candidates } : candidates[0];
}

/** What only a few lines have beside their timestamps is more likely the start of their message. */
function usuallyUnread(
  lines: string[],
  { reader, found, count }: Trial,
  languages: readonly string[],
): string | undefined {
  const texts = found.flatMap((date, i) =>
    date && findUnread(lines[i], date, reader, languages) || []
  );
  return texts.length >= count / 2 ? texts[0] : undefined;
}

function readSample(lines: Iterable<string>): string[] {
  if (typeof lines === "string" || !lines?.[Symbol.iterator]) {
    throw wrongType(lines, "the lines of a log", "an iterable of strings");
  }
  const sample = [...lines];
  for (const line of sample) checkString(line, "a line");
  return sample.map(withoutEscapes).filter((line) => line.trim() !== "");
}

function checkYear(year: number): void {
  checkInteger(year, "the year");
  if (year < 1 || year > 9999) {
    throw new RangeError(`Cannot use ${year} as the year: expected 1 to 9999`);
  }
}
