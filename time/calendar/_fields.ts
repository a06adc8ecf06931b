/**
 * An instant as the calendar and the clock of a zone show it, and the way back.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { checkInteger, checkPresent, wrongType } from "../../internal/checks.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { getZone, type Zone } from "../../internal/zone/zone.ts";
import { unknownChoice } from "../_choice.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  daysInMonth,
  MILLIS_PER_DAY,
  monthOf,
  weekdayFromDays,
  yearOf,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { MAX_YEAR, toDate, toLocal, zoneOf } from "./_local.ts";

/** A local date and time, named and numbered as in Temporal. */
export interface DateFields {
  /** The year. 1 BC is 0, and 2 BC is -1. */
  year: number;
  /** From 1 for January to 12, although `setMonths` counts from 0. */
  month: number;
  /** The day of the month, from 1. */
  day: number;
  /** From 0 to 23. */
  hour: number;
  /** From 0 to 59. */
  minute: number;
  /** From 0 to 59. */
  second: number;
  /** From 0 to 999. */
  millisecond: number;
  /** From 1 for Monday to 7 for Sunday. */
  dayOfWeek: number;
  /** From 1 to 366. */
  dayOfYear: number;
  /** From 28 to 31. */
  daysInMonth: number;
  /** The offset from UTC, such as `"+05:30"` or `"+00:00"`. It has seconds if they are not 0. */
  offset: string;
}

/** What {@linkcode fromFields} reads: a date, and any of the other fields. */
export type DateFieldsInput =
  & Readonly<Pick<DateFields, "year" | "month" | "day">>
  & { readonly [Name in keyof DateFields]?: DateFields[Name] | null | undefined };

/** The zone of a local time, and what to do if its clocks skip or repeat that time. */
export interface FromFieldsOptions extends TimeZoneOptions {
  /**
   * `"earlier"` and `"later"` pick one occurrence of a repeated time, and move a skipped time back
   * or forward by the length of the gap. `"reject"` throws for both. The default, `"compatible"`,
   * is `"earlier"` for a repeated time and `"later"` for a skipped one, as in `java.time`.
   */
  readonly disambiguation?: "compatible" | "earlier" | "later" | "reject" | null | undefined;
}

const OPTIONS = ["timeZone", "disambiguation"] as const;
const DISAMBIGUATIONS = ["compatible", "earlier", "later", "reject"];
const OFFSET = /^[+-]\d\d:\d\d(:\d\d)?$/;
const MAX_CACHED_OFFSETS = 512;

const offsetTexts = /* @__PURE__ */ new Map<number, string>();

/**
 * Returns the local date and time of an instant, as a new plain object. Months count from 1 here,
 * and from 0 in `setMonths`.
 *
 * @throws {RangeError} If the date or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFields } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const fields = getFields(new Date("2024-01-31T20:00Z"), { timeZone: "Asia/Tokyo" });
 * assertEquals([fields.month, fields.day, fields.hour, fields.offset], [2, 1, 5, "+09:00"]);
 * ```
 */
export function getFields(date: DateInput, options?: TimeZoneOptions): DateFields {
  const millis = toEpochMillis(date);
  const offset = zoneOf(options).offsetAt(millis);
  const days = daysFromMillis(millis + offset);
  const civil = civilFromDays(days);
  const year = yearOf(civil);
  const month = monthOf(civil);
  const time = (millis + offset - days * MILLIS_PER_DAY) | 0;
  const seconds = (time / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  return {
    year,
    month,
    day: dayOf(civil),
    hour: (minutes / 60) | 0,
    minute: minutes % 60,
    second: seconds % 60,
    millisecond: time % 1000,
    dayOfWeek: weekdayFromDays(days),
    dayOfYear: days - daysFromCivil(year, 1, 1) + 1,
    daysInMonth: daysInMonth(year, month),
    offset: offsetText(offset),
  };
}

/**
 * Returns the instant of a local date and time. Months count from 1 here, and from 0 in
 * `setMonths`. Absent fields of the time are 0, and `dayOfWeek`, `dayOfYear` and `daysInMonth` are
 * not read.
 *
 * An `offset` that fits one occurrence of a repeated time picks it, before `disambiguation` is
 * asked, and has no other effect. So this undoes {@linkcode getFields} exactly, and a changed copy
 * of its result may cross a change of clocks.
 *
 * @throws {RangeError} If there is no such date or time, if an option is invalid or `"reject"`
 * applies, or if no `Date` can hold the result.
 * @throws {TypeError} If the year, month or day is absent, or a field is misnamed, such as `hours`.
 *
 * @example
 * ```ts
 * import { fromFields, getFields } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const berlin = { timeZone: "Europe/Berlin" };
 * const date = fromFields({ year: 2024, month: 3, day: 5, hour: 9 }, berlin);
 * assertEquals(date, new Date("2024-03-05T09:00+01:00"));
 * const lastDay = fromFields({ ...getFields(date, berlin), day: 31 }, berlin);
 * assertEquals(lastDay, new Date("2024-03-31T09:00+02:00"));
 * ```
 */
export function fromFields(fields: DateFieldsInput, options?: FromFieldsOptions): Date {
  const { timeZone, disambiguation } = checkOptions(options, OPTIONS);
  checkNames(fields, timeZone);
  const local = localTimeOf(fields);
  const zone = getZone(timeZone);
  const { offset } = fields;
  return toDate(
    offset == null && disambiguation == null
      ? zone.toEarlierEpoch(local)
      : chooseInstant(zone, local, offset, disambiguation ?? "compatible"),
  );
}

/** Refuses the slips that would otherwise mean midnight, or the host's zone, in silence. */
function checkNames(fields: Record<string, unknown>, timeZone: unknown): void {
  if (typeof fields !== "object" || fields === null) {
    throw wrongType(fields, "fields", "{ year, month, day }");
  }
  if ((fields.hours ?? fields.minutes ?? fields.seconds ?? fields.milliseconds) != null) {
    throw new TypeError(
      "Cannot use a plural as a field: expected hour, minute, second, millisecond",
    );
  }
  if (timeZone == null && fields.timeZone != null) {
    throw new TypeError('Cannot use "timeZone" as a field: pass it in the options');
  }
}

function localTimeOf(fields: DateFieldsInput): number {
  const year = checkField(fields.year, "year", -MAX_YEAR, MAX_YEAR);
  const month = checkField(fields.month, "month", 1, 12);
  const day = checkField(fields.day, "day", 1, daysInMonth(year, month));
  const hour = checkField(fields.hour ?? 0, "hour", 0, 23);
  const minute = checkField(fields.minute ?? 0, "minute", 0, 59);
  const second = checkField(fields.second ?? 0, "second", 0, 59);
  const millisecond = checkField(fields.millisecond ?? 0, "millisecond", 0, 999);
  const time = ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
  return daysFromCivil(year, month, day) * MILLIS_PER_DAY + time;
}

function checkField(value: number, name: string, min: number, max: number): number {
  return Number.isInteger(value) && value >= min && value <= max
    ? value
    : refuseField(value, name, min, max);
}

function refuseField(value: number, name: string, min: number, max: number): never {
  checkPresent(value, name);
  checkInteger(value, name);
  throw new RangeError(`Cannot use ${value} as ${name}: expected ${min} to ${max}`);
}

function chooseInstant(
  zone: Zone,
  local: number,
  offset: string | null | undefined,
  disambiguation: string,
): number {
  if (!DISAMBIGUATIONS.includes(disambiguation)) {
    throw unknownChoice(disambiguation, "disambiguation", DISAMBIGUATIONS);
  }
  if (offset != null && !OFFSET.test(offset)) {
    throw new RangeError(`Cannot use ${quote(`${offset}`)} as offset: expected the form "+05:30"`);
  }
  const later = zone.toEpoch(local);
  const gap = toLocal(zone, later) - local;
  const earlier = gap === 0 ? zone.toEarlierEpoch(local) : later - gap;
  if (earlier === later) return later;
  if (gap === 0 && offset === offsetText(local - earlier)) return earlier;
  if (gap === 0 && offset === offsetText(local - later)) return later;
  if (disambiguation === "reject") {
    const time = toDate(local).toISOString().slice(0, -1);
    throw new RangeError(`Cannot use ${time}: clocks in ${zone.id} ${gap ? "skip" : "repeat"} it`);
  }
  if (disambiguation === "compatible") return gap === 0 ? earlier : later;
  return disambiguation === "earlier" ? earlier : later;
}

function offsetText(offset: number): string {
  const cached = offsetTexts.get(offset);
  if (cached) return cached;
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, 19).replace(/:00$/, "");
  return remember(offsetTexts, MAX_CACHED_OFFSETS, offset, (offset < 0 ? "-" : "+") + clock);
}
