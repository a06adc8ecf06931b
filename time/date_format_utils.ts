/**
 * Java's `DateFormatUtils`: formatting in one call, and ready-made ISO 8601 and SMTP formats. As in
 * Java, the ready-made formats are in the host's zone.
 *
 * @module
 */
import type { DateInput } from "./date_input.ts";
import { checkOptions } from "./format/_arguments.ts";
import {
  FastDateFormat,
  type FastDateFormatOptions,
  type LocaleOptions,
} from "./format/fast_date_format.ts";

/** Opens the constructor, which looks nothing up, so that importing this module costs nothing. */
class Constant extends FastDateFormat {
  readonly #locale: string | undefined;

  constructor(pattern: string, locale?: string) {
    super(pattern);
    this.#locale = locale;
  }

  override getLocale(): string {
    return this.#locale ?? super.getLocale();
  }
}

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
 * Formats `date` by `pattern`, with a cached {@linkcode FastDateFormat}. An empty pattern gives `""`.
 *
 * Throws a `TypeError` if `date` or `pattern` is absent, and a `RangeError` for an invalid date,
 * pattern, zone or locale.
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
  return FastDateFormat.getInstance(pattern, options).format(date);
}

/**
 * Like {@linkcode format}, in UTC.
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
  return format(date, pattern, { locale: checkOptions(options).locale, timeZone: "UTC" });
}
