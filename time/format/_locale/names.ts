/**
 * The names of months, weekdays, eras and halves of the day.
 *
 * @module
 */
import { intlFormat, partReader } from "../../../internal/locale/intl.ts";
import { memo } from "../../../internal/locale/memo.ts";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR } from "../../_civil.ts";

/** Many languages have one form of a name within a date, and another for it on its own. */
export type NameKind = "month" | "monthAlone" | "weekday" | "weekdayAlone" | "era" | "amPm";

export type NameWidth = "narrow" | "short" | "long";

/** The short months of mail headers and logs, each at the index of its value. */
// deno-fmt-ignore
export const ENGLISH_MONTHS: readonly string[] = [
  "", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec",
];

/**
 * Returns a locale's names, each at the index of its field's value. Months and weekdays have `""`
 * at 0.
 */
export function fieldNames(tag: string, kind: NameKind, width: NameWidth): readonly string[] {
  return memo(["names", kind, width, tag], () => {
    if (kind === "amPm") return halvesOfDay(tag);
    if (kind === "era") return [Date.UTC(-100, 0), 0].map(partReader(tag, "era", { era: width }));
    return kind === "month" || kind === "monthAlone"
      ? months(tag, kind === "monthAlone", width)
      : weekdays(tag, kind === "weekdayAlone", width);
  });
}

function halvesOfDay(tag: string): string[] {
  const read = (options: Intl.DateTimeFormatOptions): string[] =>
    [6 * MILLIS_PER_HOUR, 18 * MILLIS_PER_HOUR].map(partReader(tag, "dayPeriod", options));
  const halves = read({ hour: "numeric", hour12: true });
  if (halves[0]) return halves;
  // A few locales show no AM or PM beside an hour. Their words for morning and evening stand in.
  const [morning, evening] = read({ dayPeriod: "short" });
  return morning && morning !== evening ? [morning, evening] : ["AM", "PM"];
}

function weekdays(tag: string, isAlone: boolean, width: NameWidth): string[] {
  // 5 January 1970 is a Monday.
  const dates = [4, 5, 6, 7, 8, 9, 10].map((day) => day * MILLIS_PER_DAY);
  const options = { weekday: width, day: isAlone ? undefined : "numeric" } as const;
  return ["", ...dates.map(partReader(tag, "weekday", options))];
}

function months(tag: string, isAlone: boolean, width: NameWidth): readonly string[] {
  const dates = Array.from({ length: 12 }, (_, month) => Date.UTC(1970, month, 15));
  const names = dates.map(monthReader(tag, isAlone, width));
  // Where a locale's own patterns show only a number, the next best form stands in.
  if (/^\d+\.?$/.test(names[0])) {
    if (!isAlone) return fieldNames(tag, "monthAlone", width);
    if (width === "short") return fieldNames(tag, "monthAlone", "long");
  }
  return ["", ...names];
}

function monthReader(tag: string, isAlone: boolean, month: NameWidth): (date: number) => string {
  // Persian shows the form within a date only if the date has a year.
  if (!isAlone) return partReader(tag, "month", { month, day: "numeric", year: "numeric" });
  // Greek shows the nominative only beside a year.
  if (/^el\b/.test(tag)) return partReader(tag, "month", { month, year: "numeric" });
  if (month === "narrow") return partReader(tag, "month", { month });
  // The whole text, because Chinese and Japanese have their sign for "month" outside the part.
  return intlFormat(tag, { month }).format;
}
