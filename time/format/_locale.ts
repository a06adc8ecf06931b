/**
 * Language tags, and the names of months, weekdays, eras and halves of the day from `Intl`.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { quote } from "../../internal/quote.ts";
import { MILLIS_PER_DAY } from "../_civil.ts";
import { memo } from "./_memo.ts";

const MAX_CACHED_TAGS = 512;

const tags = /* @__PURE__ */ new Map<string, string>();
let hostTag: string | undefined;

/** Returns the canonical tag of a BCP 47 or Java locale, or of the host's if it is absent. */
export function languageTag(locale: string | Intl.Locale | null | undefined): string {
  if (locale == null) return hostTag ??= new Intl.DateTimeFormat().resolvedOptions().locale;
  const name = `${locale}`;
  try {
    return tags.get(name) ?? remember(
      tags,
      MAX_CACHED_TAGS,
      name,
      // Java writes a script last, as in "zh_TW_#Hant", and its root locale as "".
      Intl.getCanonicalLocales(
        name.replace(/_(\w*)_#(\w+)/, "_$2_$1").replace(/_+/g, "-").replace(/-$/, "") || "und",
      )[0],
    );
  } catch {
    throw new RangeError(`Cannot use locale ${quote(name)}: expected a tag such as "de-DE"`);
  }
}

/** Returns a Gregorian format with ASCII digits. A language that the host lacks becomes English. */
export function intlFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([tag, "en-US"], {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
    ...options,
  });
}

/** Returns a function that prints one part of an instant, or all of it if there is no such part. */
export function partReader(
  tag: string,
  type: string,
  options: Intl.DateTimeFormatOptions,
): (epochMillis: number) => string {
  const format = intlFormat(tag, options);
  return (epochMillis) =>
    format.formatToParts(epochMillis).find((part) => part.type === type)?.value ??
      format.format(epochMillis);
}

/**
 * Returns the names for `M` (a month within a date), `L` (a month on its own), `E`, `a` or `G`,
 * each at the index of its field's value. Months and weekdays have `""` at 0.
 */
export function fieldNames(
  tag: string,
  letter: string,
  width: "narrow" | "short" | "long",
): string[] {
  return memo(["names", letter, width, tag], () => readNames(tag, letter, width));
}

function readNames(tag: string, letter: string, width: "narrow" | "short" | "long"): string[] {
  const read = (type: string, options: Intl.DateTimeFormatOptions, days: number[]): string[] =>
    days.map((day) => day * MILLIS_PER_DAY).map(partReader(tag, type, options));
  if (letter === "a") return read("dayPeriod", { hour: "numeric", hour12: true }, [0.25, 0.75]);
  if (letter === "G") return read("era", { era: width }, [-1e6, 0]);
  // 5 January 1970 is a Monday.
  if (letter === "E") {
    return ["", ...read("weekday", { weekday: width, day: "numeric" }, [4, 5, 6, 7, 8, 9, 10])];
  }
  const days = Array.from({ length: 12 }, (_, month) => 15 + 30 * month);
  const names = letter === "M"
    ? read("month", { month: width, day: "numeric" }, days)
    // Greek shows the nominative only beside a year.
    : /^el\b/.test(tag)
    ? read("month", { month: width, year: "numeric" }, days)
    : read("", { month: width }, days);
  // Where a locale's own patterns show only a number, the next best form stands in.
  if (/^\d+\.?$/.test(names[0]) && width !== "narrow" && (letter === "M" || width !== "long")) {
    return fieldNames(tag, "L", letter === "M" ? width : "long");
  }
  return ["", ...names];
}
