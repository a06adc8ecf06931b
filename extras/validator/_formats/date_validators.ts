/**
 * The validators of dates and times.
 *
 * @module
 */
import { checkString } from "../../../internal/checks.ts";
import { languageTag, localeSetting } from "../../../internal/language_tag.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkCallbackOptions } from "../../../internal/options.ts";
import { STATE } from "../../../internal/state.ts";
import { format } from "../../../time/date_format_utils.ts";
import { type DateInput, toEpochMillis } from "../../../time/date_input.ts";
import { compileText } from "../../../time/format/_java_text/compiled.ts";
import { checkStyle, type FormatStyle, stylePattern } from "../../../time/format/_locale/styles.ts";
import { SimpleDateFormat } from "../../../time/format/_simple_date_format.ts";
import { shared } from "../_shared.ts";
import { readDate } from "./read_date.ts";
import { AbstractFormatValidator, type FormatOptions } from "./format_validator.ts";

/** Chooses the calendar on which two dates are compared. */
export interface CalendarOptions extends Pick<FormatOptions, "locale" | "timeZone"> {
  /** The month, from 1 to 12, in which the first quarter starts. The default is 1. */
  readonly monthOfFirstQuarter?: number | null | undefined;
}

/** The form of a validator that is given no pattern. */
interface Styles {
  readonly dateStyle: FormatStyle | null;
  readonly timeStyle: FormatStyle | null;
}

const OPTIONS = ["locale", "timeZone", "monthOfFirstQuarter"] as const;

/**
 * The base of the validators of dates and times. An impossible date, a wrong weekday and a time
 * that the zone skips are never valid.
 *
 * @example
 * ```ts
 * import { AbstractCalendarValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * class DateTimeValidator extends AbstractCalendarValidator {}
 * const { isValid } = new DateTimeValidator(true, "short", "short");
 * assertEquals(isValid("03.07.24, 11:46", { locale: "de-DE" }), true);
 * ```
 */
export abstract class AbstractCalendarValidator extends AbstractFormatValidator<Date, DateInput> {
  /** @ignore */
  declare readonly [STATE]: { readonly strict: boolean } & Styles;

  /** Creates a validator whose form, where no pattern is given, has the styles that are present. */
  constructor(strict: boolean, dateStyle: Nullable<FormatStyle>, timeStyle: Nullable<FormatStyle>) {
    super(strict);
    this[STATE] = { ...this[STATE], dateStyle: dateStyle ?? null, timeStyle: timeStyle ?? null };
  }

  /** Reads the date. Fields that the pattern lacks are those of 1970-01-01 00:00. */
  protected parse(text: string, options: FormatOptions): Date | null {
    return readDate(text, patternOf(this[STATE], options), options, this.isStrict());
  }

  /** Writes the date. */
  protected print(date: DateInput, options: FormatOptions): string {
    return compileText(patternOf(this[STATE], options), options, false).printer()
      .print(toEpochMillis(date), 0);
  }
}

/**
 * Reads a date, and compares dates by day, week, month, quarter or year. A comparison gives -1, 0
 * or 1, and throws a `TypeError` for an absent date.
 *
 * @example
 * ```ts
 * import { DateValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = DateValidator.getInstance();
 * const options = { pattern: "dd.MM.yyyy", timeZone: "UTC" };
 * assertEquals(validate("29.02.2024", options), new Date("2024-02-29"));
 * assertEquals(validate("29.02.2023", options), null);
 * ```
 */
export class DateValidator extends AbstractCalendarValidator {
  /** Creates a validator. One that is not `strict` ignores text after the date. */
  constructor(strict: boolean = true, dateStyle: FormatStyle = "short") {
    super(strict, dateStyle, null);
  }

  /** Returns the shared validator, which is strict and reads the locale's short form. */
  static getInstance(): DateValidator {
    return shared(DateValidator);
  }

  /** Compares the days of two dates. */
  compareDates(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return comparePeriods("Gy D", value, other, options);
  }

  /** Compares the weeks of two dates. The locale decides on which day a week starts. */
  compareWeeks(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return comparePeriods("GY w", value, other, options);
  }

  /** Compares the months of two dates. */
  compareMonths(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return comparePeriods("Gy M", value, other, options);
  }

  /**
   * Compares the quarters of two dates.
   *
   * @throws {RangeError} If `monthOfFirstQuarter` is not from 1 to 12.
   */
  compareQuarters(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    const first = checkCallbackOptions(options, OPTIONS).monthOfFirstQuarter ?? 1;
    if (!(Number.isInteger(first) && first >= 1 && first <= 12)) {
      throw new RangeError(`Cannot use ${first} as monthOfFirstQuarter: expected 1 to 12`);
    }
    const [a, b] = [value, other].map((date) => {
      const [era, year, month] = printed("G y M", date, { ...options, locale: "en" }).split(" ");
      const years = era === "BC" ? 1 - Number(year) : Number(year);
      return Math.floor((12 * years + Number(month) - first) / 3);
    });
    return Math.sign(a - b);
  }

  /** Compares the years of two dates. */
  compareYears(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return comparePeriods("Gy", value, other, options);
  }
}

/**
 * A {@linkcode DateValidator} under the name of Java's validator for `Calendar`, which is a `Date`
 * and a `timeZone` here.
 *
 * @example
 * ```ts
 * import { CalendarValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const noon = new Date("2024-07-03T12:00Z");
 * const inTokyo = CalendarValidator.adjustToTimeZone(noon, "Asia/Tokyo", { timeZone: "UTC" });
 * assertEquals(inTokyo, new Date("2024-07-03T12:00+09:00"));
 * ```
 */
export class CalendarValidator extends DateValidator {
  /** Returns the shared validator, which is strict and reads the locale's short form. */
  static override getInstance(): CalendarValidator {
    return shared(CalendarValidator);
  }

  /**
   * Returns the instant at which clocks in `timeZone` show what those in `options.timeZone` show at
   * `date`.
   *
   * @throws {TypeError} If `date` or `timeZone` is absent.
   */
  static adjustToTimeZone(
    date: DateInput,
    timeZone: string,
    options?: Nullable<CalendarOptions>,
  ): Date {
    checkString(timeZone, "timeZone");
    const pattern = "G yyyy-MM-dd HH:mm:ss.SSS";
    const clock = printed(pattern, date, { ...options, locale: "en" });
    const target = new SimpleDateFormat(pattern, { timeZone, locale: "en" });
    // Of a time that occurs twice, parsing would always take the second.
    return target.format(date) === clock ? new Date(toEpochMillis(date)) : target.parse(clock);
  }
}

/**
 * Reads a time of day, as an instant on 1970-01-01, and compares times whatever their days. A
 * comparison gives -1, 0 or 1, and throws a `TypeError` for an absent time.
 *
 * @example
 * ```ts
 * import { TimeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = TimeValidator.getInstance();
 * const time = validate("13:05", { locale: "de", timeZone: "UTC" });
 * assertEquals(time, new Date("1970-01-01T13:05Z"));
 * assertEquals(validate("24:00", { locale: "de" }), null);
 * ```
 */
export class TimeValidator extends AbstractCalendarValidator {
  /** Creates a validator. One that is not `strict` ignores text after the time. */
  constructor(strict: boolean = true, timeStyle: FormatStyle = "short") {
    super(strict, null, timeStyle);
  }

  /** Returns the shared validator, which is strict and reads the locale's short form. */
  static getInstance(): TimeValidator {
    return shared(TimeValidator);
  }

  /** Compares two times of day to the millisecond. */
  compareTime(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return compareClocks("HHmmssSSS", value, other, options);
  }

  /** Compares two times of day to the second. */
  compareSeconds(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return compareClocks("HHmmss", value, other, options);
  }

  /** Compares two times of day to the minute. */
  compareMinutes(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return compareClocks("HHmm", value, other, options);
  }

  /** Compares the hours of two times of day. */
  compareHours(value: DateInput, other: DateInput, options?: Nullable<CalendarOptions>): number {
    return compareClocks("HH", value, other, options);
  }
}

/** Returns the given pattern, or else the locale's for some styles. */
function patternOf({ dateStyle, timeStyle }: Styles, { pattern, locale }: FormatOptions): string {
  return pattern || stylePattern(
    languageTag(localeSetting(locale)),
    timeStyle && !dateStyle ? undefined : checkStyle(dateStyle ?? "short"),
    timeStyle ? checkStyle(timeStyle) : undefined,
  );
}

function printed(pattern: string, date: DateInput, options: Nullable<CalendarOptions>): string {
  const { locale, timeZone } = checkCallbackOptions(options, OPTIONS);
  return format(date, pattern, { locale, timeZone });
}

/**
 * Two dates that print alike are in the same period, and otherwise the earlier one's is earlier.
 */
function comparePeriods(
  pattern: string,
  value: DateInput,
  other: DateInput,
  options: Nullable<CalendarOptions>,
): number {
  if (printed(pattern, value, options) === printed(pattern, other, options)) return 0;
  return Math.sign(toEpochMillis(value) - toEpochMillis(other));
}

/**
 * The patterns print digits only, from the hour down, so their numbers are in the order of times.
 */
function compareClocks(
  pattern: string,
  value: DateInput,
  other: DateInput,
  options: Nullable<CalendarOptions>,
): number {
  const [first, second] = [value, other].map((time) => Number(printed(pattern, time, options)));
  return Math.sign(first - second);
}
