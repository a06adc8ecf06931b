/**
 * A detected format, which finds the timestamp of each line and supplies the year or the day that
 * the log leaves out.
 *
 * @module
 */
import { bindMethods } from "../../internal/bind.ts";
import { checkString } from "../../internal/checks.ts";
import type { Zone } from "../../internal/zone/zone.ts";
import {
  civilFromDays,
  daysFromCivil,
  daysFromMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  yearOf,
} from "../_civil.ts";
import { toLocal } from "../calendar/_local.ts";
import { amongEscapes, withoutEscapes } from "./_escapes.ts";
import { type DatePlace, findAt, type FoundDate } from "./_place.ts";
import type { PatternSyntax, Reader } from "./_readers.ts";
import { findUnread } from "./_unread.ts";

/** The format and the place of a log's timestamps. */
export interface DetectedDateFormat {
  /** Tells it from an {@linkcode AmbiguousDateFormat}. */
  readonly isAmbiguous: false;
  /**
   * A pattern, or the unit of a number: `"epochSeconds"`, `"epochMillis"`, `"epochMicros"`,
   * `"epochNanos"` or `"bootSeconds"`.
   */
  readonly pattern: string;
  /** A language that has the names of the sample's months and weekdays, if English does not. */
  readonly locale?: string;
  /** The class whose language the pattern is in, or `"epoch"` for a number. */
  readonly syntax: PatternSyntax;
  /** Where in a line the timestamp stands. */
  readonly place: DatePlace;
  /** What the timestamps leave out, which `find` then works out from the order of the lines. */
  readonly lacks: "year" | "date" | null;
  /**
   * Returns the timestamp of a line, or `null` if it has none. A date with no year lies from 2 months
   * before `previous` to 10 months after it, and a time with no date from 2 hours before to 22 after.
   * A log that leaps by over a month and then comes back had its clock reset, and stays in its year.
   * The default for `previous` is the first timestamp of the sample. A number in its place, as
   * `lines.map(format.find)` passes, is ignored.
   *
   * @throws {TypeError} If the line is absent.
   */
  find(line: string, previous?: FoundDate | number | null): FoundDate | null;
}

/** A log runs forward, but files that were joined and clocks that were set back step back a little. */
const DAYS_BACK = 61;
const HOURS_BACK = 2;
const HALF_YEAR_DAYS = 183;

/** A longer step from one line to the next may be a clock that was reset. */
const LEAP_DAYS = 31;

/** For the timestamps that came of such a leap, the time that the log left and the one it leapt to. */
const leaps = /* @__PURE__ */ new WeakMap<FoundDate, { from: number; to: number }>();

/** Every date and weekday comes round within this many years. */
const YEARS_IN_CYCLE = 28;

/** How and where a log's timestamps are read. */
export interface Reading {
  readonly reader: Reader;
  readonly place: DatePlace;
  readonly languages: readonly string[];
}

/** What `detectDateFormat` returns. */
export class LogFormat implements DetectedDateFormat {
  readonly isAmbiguous = false;
  readonly pattern: string;
  declare readonly locale?: string;
  readonly syntax: PatternSyntax;
  readonly place: DatePlace;
  readonly lacks: "year" | "date" | null;
  private readonly first: FoundDate;
  declare private readonly reading: Reading;

  constructor(reading: Reading, first: FoundDate) {
    const { reader, place } = reading;
    this.pattern = reader.pattern;
    if (reader.locale && reader.locale !== "en") this.locale = reader.locale;
    this.syntax = reader.syntax;
    this.place = place;
    this.lacks = reader.lacks;
    this.first = first;
    Object.defineProperty(this, "reading", { value: reading });
    bindMethods<LogFormat>(this, ["find"]);
    Object.freeze(this);
  }

  find(line: string, previous?: FoundDate | number | null): FoundDate | null {
    checkString(line, "a line");
    const before = typeof previous === "object" && previous || this.first;
    const last = before.date.getTime();
    const found = findAfter(line, last, this.reading);
    if (found === null || this.lacks !== "year") return found;
    const time = found.date.getTime();
    const leap = leaps.get(before);
    if (leap && areWithin(time, leap.to, LEAP_DAYS)) {
      leaps.set(found, leap);
    } else if (!areWithin(time, last, LEAP_DAYS)) {
      const resumed = leap && findAfter(line, leap.from, this.reading);
      if (resumed && areWithin(resumed.date.getTime(), leap.from, DAYS_BACK)) return resumed;
      leaps.set(found, { from: last, to: time });
    }
    return found;
  }
}

function areWithin(a: number, b: number, days: number): boolean {
  return Math.abs(a - b) < days * MILLIS_PER_DAY;
}

/** Returns the timestamp of a line that follows one of the time `last`. */
function findAfter(
  line: string,
  last: number,
  { reader, place, languages }: Reading,
): FoundDate | null {
  const text = withoutEscapes(line);
  const middle = last + (HALF_YEAR_DAYS - DAYS_BACK) * MILLIS_PER_DAY;
  let found = findAt(text, place, reader, middle);
  if (found === null && reader.fallback) found = findAt(text, place, reader.fallback, middle);
  if (found === null) return null;
  const time = found.date.getTime();
  // For 29 February or a weekday, the reader goes to another year if it must.
  if (reader.lacks === "year" && !areWithin(time, last, 365)) return null;
  if (reader.lacks === "date" && reader.syntax !== "epoch") {
    const days = Math.ceil((last - HOURS_BACK * MILLIS_PER_HOUR - time) / MILLIS_PER_DAY);
    found = { ...found, date: new Date(time + days * MILLIS_PER_DAY) };
  }
  const unread = findUnread(text, found, reader, languages);
  if (unread) found = { ...found, unread };
  return text.length < line.length ? amongEscapes(found, line) : found;
}

/**
 * Returns the format for `lines`, which all have a timestamp with no year. The first is in `year`,
 * or else in the latest year that makes all of them real dates of the past.
 */
export function formatInYear(
  lines: string[],
  reading: Reading,
  zone: Zone,
  year: number | null | undefined,
): LogFormat {
  const { reader, place } = reading;
  const yearAt = (time: number): number =>
    yearOf(civilFromDays(daysFromMillis(toLocal(zone, time))));
  function startingIn(year: number): LogFormat {
    // Each date of a year is the nearest to a day in its spring or to one in its autumn.
    const [spring, autumn] = [4, 10].map((month) =>
      findAt(lines[0], place, reader, daysFromCivil(year, month, 1) * MILLIS_PER_DAY)!
    );
    return new LogFormat(reading, yearAt(autumn.date.getTime()) === year ? autumn : spring);
  }
  if (year != null) return startingIn(year);
  // The zone may be wrong, so the present can look like tomorrow.
  const tomorrow = Date.now() + MILLIS_PER_DAY;
  for (let back = 0; back < YEARS_IN_CYCLE; back++) {
    const format = startingIn(yearAt(tomorrow) - back);
    let found: FoundDate | null = null;
    const isPast = lines.every((line, i) => {
      found = format.find(line, found);
      // A reset clock can show any date, so a leap counts only if the sample ends there.
      return found && (+found.date <= tomorrow || leaps.has(found) && i < lines.length - 1);
    });
    if (isPast) return format;
  }
  return startingIn(yearAt(tomorrow) - 1);
}
