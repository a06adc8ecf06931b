/**
 * Java's `DateFormatUtils`: formatting in one call, and ready-made ISO 8601 and SMTP formats. As in
 * Java, the ready-made formats are in the host's zone.
 *
 * @module
 */
import { localeSetting } from "../internal/language_tag.ts";
import { checkOptions } from "../internal/options.ts";
import { type DateInput, toEpochMillis } from "./date_input.ts";
import { PatternCache } from "./format/_pattern/cache.ts";
import type { Printer } from "./format/_print/printer.ts";
import { zoneSetting } from "./format/_settings.ts";
import { createSimplePrinter } from "./format/_simple/printer.ts";
import type { PrintSettings } from "./format/_simple/settings.ts";
import {
  FastDateFormat,
  type FastDateFormatOptions,
  type LocaleOptions,
} from "./format/fast_date_format.ts";

/** Opens the constructor, which compiles nothing, so that importing this module costs nothing. */
class Constant extends FastDateFormat {
  constructor(pattern: string, locale?: string) {
    super(pattern, { locale });
  }
}

const OPTIONS = ["timeZone", "locale"] as const;

/** `format` does without {@linkcode FastDateFormat}, so that a bundle of it holds no parser. */
const printers = /* @__PURE__ */ new PatternCache<PrintSettings, Printer>();

/** A date and time with no offset: `2024-07-03T11:46:40`. */
export const ISO_8601_EXTENDED_DATETIME_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "yyyy-MM-dd'T'HH:mm:ss",
);

/** A date and time with its offset, or `Z` for none: `2024-07-03T11:46:40+02:00`. */
export const ISO_8601_EXTENDED_DATETIME_TIME_ZONE_FORMAT: FastDateFormat =
  /* @__PURE__ */ new Constant("yyyy-MM-dd'T'HH:mm:ssZZ");

/** A date: `2024-07-03`. */
export const ISO_8601_EXTENDED_DATE_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "yyyy-MM-dd",
);

/** A time: `11:46:40`. */
export const ISO_8601_EXTENDED_TIME_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "HH:mm:ss",
);

/** A time with its offset: `11:46:40+02:00`. */
export const ISO_8601_EXTENDED_TIME_TIME_ZONE_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "HH:mm:ssZZ",
);

/** A date with its offset, as in XML Schema: `2024-07-03+02:00`. */
export const ISO_DATE_TIME_ZONE_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "yyyy-MM-ddZZ",
);

/** A time after a `T`: `T11:46:40`. */
export const ISO_TIME_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant("'T'HH:mm:ss");

/** A time after a `T`, with its offset: `T11:46:40+02:00`. */
export const ISO_TIME_TIME_ZONE_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "'T'HH:mm:ssZZ",
);

/** The date of a mail header, always in English: `Wed, 03 Jul 2024 11:46:40 +0200`. */
export const SMTP_DATETIME_FORMAT: FastDateFormat = /* @__PURE__ */ new Constant(
  "EEE, dd MMM yyyy HH:mm:ss Z",
  "en-US",
);

/** The older name of {@linkcode ISO_8601_EXTENDED_DATETIME_FORMAT}. */
export const ISO_DATETIME_FORMAT: FastDateFormat = ISO_8601_EXTENDED_DATETIME_FORMAT;

/** The older name of {@linkcode ISO_8601_EXTENDED_DATETIME_TIME_ZONE_FORMAT}. */
export const ISO_DATETIME_TIME_ZONE_FORMAT: FastDateFormat =
  ISO_8601_EXTENDED_DATETIME_TIME_ZONE_FORMAT;

/** The older name of {@linkcode ISO_8601_EXTENDED_DATE_FORMAT}. */
export const ISO_DATE_FORMAT: FastDateFormat = ISO_8601_EXTENDED_DATE_FORMAT;

/** The older name of {@linkcode ISO_8601_EXTENDED_TIME_FORMAT}. */
export const ISO_TIME_NO_T_FORMAT: FastDateFormat = ISO_8601_EXTENDED_TIME_FORMAT;

/** The older name of {@linkcode ISO_8601_EXTENDED_TIME_TIME_ZONE_FORMAT}. */
export const ISO_TIME_NO_T_TIME_ZONE_FORMAT: FastDateFormat =
  ISO_8601_EXTENDED_TIME_TIME_ZONE_FORMAT;

/**
 * Formats `date` by a {@linkcode FastDateFormat} pattern, which it compiles once and caches. An
 * empty pattern gives `""`.
 *
 * @throws {TypeError} If `date` or `pattern` is absent, or an option is misspelt.
 * @throws {RangeError} For an invalid date, pattern, zone or locale.
 *
 * @example
 * ```ts
 * import { format } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { timeZone: "Europe/Warsaw", locale: "pl-PL" };
 * assertEquals(format(1720000000000, "d MMMM, HH:mm", options), "3 lipca, 11:46");
 * ```
 */
export function format(
  date: DateInput,
  pattern: string,
  options?: Pick<FastDateFormatOptions, "timeZone" | "locale"> | null,
): string {
  const { timeZone, locale } = checkOptions(options, OPTIONS);
  const settings = { pattern, timeZone: zoneSetting(timeZone), locale: localeSetting(locale) };
  return printers.get(settings, createSimplePrinter).print(toEpochMillis(date), 0);
}

/**
 * Like {@linkcode format}, in UTC.
 *
 * @throws {TypeError} If `date` or `pattern` is absent, or an option is misspelt.
 * @throws {RangeError} For an invalid date, pattern or locale.
 *
 * @example
 * ```ts
 * import { formatUTC } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatUTC(1720000000000, "yyyy-MM-dd'T'HH:mmXXX"), "2024-07-03T09:46Z");
 * ```
 */
export function formatUTC(
  date: DateInput,
  pattern: string,
  options?: LocaleOptions | null,
): string {
  const { locale } = checkOptions(options, ["locale"]);
  return format(date, pattern, { timeZone: "UTC", locale });
}
