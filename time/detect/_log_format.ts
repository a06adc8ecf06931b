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
import { type DatePlace, findAt, type FoundDate } from "./_place.ts";
import type { PatternSyntax, Reader } from "./_readers.ts";

/** The format and the place of a log's timestamps. */
export interface DetectedDateFormat {
  /** Tells it from an {@linkcode AmbiguousDateFormat}. */
  readonly isAmbiguous: false;
  /** A pattern, or `"epochSeconds"`, `"epochMillis"`, `"epochMicros"` or `"epochNanos"`. */
  readonly pattern: string;
  /** The class whose language the pattern is in, or `"epoch"` for a number. */
  readonly syntax: PatternSyntax;
  /** Where in a line the timestamp stands. */
  readonly place: DatePlace;
  /** What the timestamps leave out, which `find` then works out from the order of the lines. */
  readonly lacks: "year" | "date" | null;
  /**
   * Returns the timestamp of a line, or `null` if it has none. A date with no year lies from 2 months
   * before `previous` to 10 months after it, and a time with no date from 2 hours before to 22 after.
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

/** Every date and weekday comes round within this many years. */
const YEARS_IN_CYCLE = 28;

/** What `detectDateFormat` returns. */
export class LogFormat implements DetectedDateFormat {
  readonly isAmbiguous = false;
  readonly pattern: string;
  readonly syntax: PatternSyntax;
  readonly place: DatePlace;
  readonly lacks: "year" | "date" | null;
  private readonly first: FoundDate;
  declare private readonly reader: Reader;

  constructor(reader: Reader, place: DatePlace, first: FoundDate) {
    this.pattern = reader.pattern;
    this.syntax = reader.syntax;
    this.place = place;
    this.lacks = reader.lacks;
    this.first = first;
    Object.defineProperty(this, "reader", { value: reader });
    bindMethods<LogFormat>(this, ["find"]);
    Object.freeze(this);
  }

  find(line: string, previous?: FoundDate | number | null): FoundDate | null {
    checkString(line, "a line");
    const last = (typeof previous === "object" && previous || this.first).date.getTime();
    const middle = last + (HALF_YEAR_DAYS - DAYS_BACK) * MILLIS_PER_DAY;
    const found = findAt(line, this.place, this.reader, middle);
    if (found === null || this.lacks === null) return found;
    const time = found.date.getTime();
    // For 29 February or a weekday, the reader goes to another year if it must.
    if (this.lacks === "year") return Math.abs(time - last) < 365 * MILLIS_PER_DAY ? found : null;
    const days = Math.ceil((last - HOURS_BACK * MILLIS_PER_HOUR - time) / MILLIS_PER_DAY);
    return { ...found, date: new Date(time + days * MILLIS_PER_DAY) };
  }
}

/**
 * Returns the format for `lines`, which all have a timestamp with no year. The first is in `year`,
 * or else in the latest year that makes all of them real dates of the past.
 */
export function formatInYear(
  lines: string[],
  reader: Reader,
  place: DatePlace,
  zone: Zone,
  year: number | null | undefined,
): LogFormat {
  const yearAt = (time: number): number =>
    yearOf(civilFromDays(daysFromMillis(toLocal(zone, time))));
  function startingIn(year: number): LogFormat {
    // Each date of a year is the nearest to a day in its spring or to one in its autumn.
    const [spring, autumn] = [4, 10].map((month) =>
      findAt(lines[0], place, reader, daysFromCivil(year, month, 1) * MILLIS_PER_DAY)!
    );
    return new LogFormat(reader, place, yearAt(autumn.date.getTime()) === year ? autumn : spring);
  }
  if (year != null) return startingIn(year);
  // The zone may be wrong, so the present can look like tomorrow.
  const tomorrow = Date.now() + MILLIS_PER_DAY;
  for (let back = 0; back < YEARS_IN_CYCLE; back++) {
    const format = startingIn(yearAt(tomorrow) - back);
    let found: FoundDate | null = null;
    if (lines.every((line) => (found = format.find(line, found)) && +found.date <= tomorrow)) {
      return format;
    }
  }
  return startingIn(yearAt(tomorrow) - 1);
}
