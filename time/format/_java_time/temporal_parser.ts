/**
 * Reads Temporal's values. As with `LocalDate::from` in Java, a text must have the fields of the
 * type that is asked for, and its other fields may be incomplete but not wrong.
 *
 * @module
 */
import { wrongType } from "../../../internal/checks.ts";
import { ParseError } from "../../../internal/parse_error.ts";
import { quote } from "../../../internal/quote.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  daysInMonth,
  MAX_CIVIL_YEAR,
  MILLIS_PER_DAY,
  MILLIS_PER_SECOND,
  monthOf,
  yearOf,
} from "../../_civil.ts";
import { parseOrThrow } from "../_parse/results.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Layout } from "./element.ts";
import { LEAP_YEAR, NANOS_PER_MILLI } from "./fields.ts";
import { OFFSET_ID, offsetText } from "./offsets.ts";
import { JavaTimeParser } from "./parser.ts";
import type { JavaTimeSettings } from "./settings.ts";
import { zoneIdOf } from "./zone_ids.ts";

/** What a text must have for a type. */
interface Needs {
  readonly date: "whole" | "yearMonth" | "monthDay" | "none";
  readonly time?: true;
  readonly zone?: true;
}

const NEEDS_OF_TYPE: Readonly<Record<string, Needs>> = {
  "Temporal.PlainDate": { date: "whole" },
  "Temporal.PlainTime": { date: "none", time: true },
  "Temporal.PlainDateTime": { date: "whole", time: true },
  "Temporal.PlainYearMonth": { date: "yearMonth" },
  "Temporal.PlainMonthDay": { date: "monthDay" },
  "Temporal.ZonedDateTime": { date: "whole", time: true, zone: true },
  "Temporal.Instant": { date: "whole", time: true, zone: true },
};

/** The first month that Temporal has starts before the first `Date`. */
const MARGIN_DAYS = 31;

/** What it reads is an instant for the types that have a zone, and a local time for the others. */
export class TemporalParser extends JavaTimeParser {
  readonly #hasOwnZone: boolean;
  /** The name of the type that is being read, and what that needs. */
  #name = "";
  #needs: Needs = { date: "none" };

  constructor(layout: Layout, settings: JavaTimeSettings) {
    // The short cut for timestamps gives only instants.
    super(layout, settings, false);
    this.#hasOwnZone = settings.timeZone !== null;
  }

  /** Returns the whole of `text` as an instance of one of Temporal's classes. */
  readAs<T>(text: string, type: new (...fields: never[]) => T): T {
    const name = this.#name = type?.prototype?.[Symbol.toStringTag];
    if (!Object.hasOwn(NEEDS_OF_TYPE, name)) {
      throw wrongType(type, "the type of a date", "a class such as Temporal.PlainDate");
    }
    this.#needs = NEEDS_OF_TYPE[name];
    const fields = this.#fieldsOf(parseOrThrow(this, text, true));
    try {
      return new type(...fields as never[]);
    } catch (error) {
      // Temporal has its own range, and no zone whose offset has seconds.
      if (!(error instanceof RangeError)) throw error;
      throw new ParseError(`Cannot parse date ${quote(text)} as a ${name}: ${error.message}`, 0);
    }
  }

  protected override resolveLocal(reference: number, start: number): number {
    const needs = this.#needs;
    let time = this.time.resolve();
    if (this.time.isIncomplete) {
      if (needs.time) return Number.isNaN(time) ? NaN : this.#lack("a time of day");
      time = 0;
    }
    const days = Number.isNaN(time) ? NaN : this.date.resolve(time, reference, start);
    if (Number.isNaN(time) || !this.date.isIncomplete) return days * MILLIS_PER_DAY + time;
    if (needs.date === "none") return time;
    if (needs.date === "whole") return Number.isNaN(days) ? NaN : this.#lack("a whole date");
    // Only a year that is taken from the reference date resolves without having been read.
    const hasYear = this.has(Slot.YEAR) || !Number.isNaN(days);
    return (needs.date === "yearMonth" ? this.#yearMonth(hasYear) : this.#monthDay()) *
      MILLIS_PER_DAY;
  }

  #yearMonth(hasYear: boolean): number {
    if (!hasYear || !this.has(Slot.MONTH)) return this.#lack("a year and a month");
    const year = this.values[Slot.YEAR];
    if (!this.date.isBetween(Slot.MONTH, 1, 12)) return NaN;
    return Math.abs(year) > MAX_CIVIL_YEAR
      ? this.reject("a date within the range of Date", this.starts[Slot.YEAR])
      : daysFromCivil(year, this.values[Slot.MONTH], 1);
  }

  #monthDay(): number {
    if (!this.has(Slot.MONTH) || !this.has(Slot.DAY)) return this.#lack("a month and a day");
    const month = this.values[Slot.MONTH];
    const isValid = this.date.isBetween(Slot.MONTH, 1, 12) &&
      this.date.isBetween(Slot.DAY, 1, daysInMonth(LEAP_YEAR, month));
    return isValid ? daysFromCivil(LEAP_YEAR, month, this.values[Slot.DAY]) : NaN;
  }

  protected override toInstant(local: number, start: number): number {
    if (!this.#needs.zone && !this.isInstant) {
      return this.withinRange(local, start, MARGIN_DAYS * MILLIS_PER_DAY);
    }
    // `ISO_INSTANT` reads an instant, and forgets the offset that it was written with.
    const hasZone = this.isInstant
      ? this.#name === "Temporal.Instant"
      : this.has(Slot.OFFSET) || this.has(Slot.ZONE);
    if (!hasZone && !this.#hasOwnZone) return this.#lack("a zone, or a timeZone to take it from,");
    const instant = super.toInstant(local, start);
    return this.#needs.zone || Number.isNaN(instant)
      ? instant
      : instant + this.zone().offsetAt(instant);
  }

  #lack(fields: string): number {
    return this.reject(`${fields} for a ${this.#name}`, this.end);
  }

  /** Returns the arguments of the type's constructor. */
  #fieldsOf(millis: number): (number | bigint | string)[] {
    const { date, time, zone } = this.#needs;
    const nanos = this.nanos % NANOS_PER_MILLI;
    if (zone) {
      const epochNanos = BigInt(millis) * BigInt(NANOS_PER_MILLI) + BigInt(nanos);
      return this.#name === "Temporal.Instant" ? [epochNanos] : [epochNanos, this.#zoneId()];
    }
    const days = daysFromMillis(millis);
    const civil = civilFromDays(days);
    const fields = date === "none" ? [] : [yearOf(civil), monthOf(civil), dayOf(civil)];
    if (date === "yearMonth") fields.pop();
    if (date === "monthDay") fields.shift();
    if (!time) return fields;
    const ofDay = millis - days * MILLIS_PER_DAY;
    const seconds = Math.floor(ofDay / MILLIS_PER_SECOND);
    fields.push(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
    fields.push(ofDay % MILLIS_PER_SECOND, Math.floor(nanos / 1000), nanos % 1000);
    return fields;
  }

  /** As in Java, the text's zone comes first, then the formatter's, and then the text's offset. */
  #zoneId(): string {
    const zone = this.has(Slot.ZONE) || this.#hasOwnZone ? this.zone() : null;
    if (zone?.intlId) return zoneIdOf(zone.id);
    const seconds = zone ? zone.offsetAt(0) / MILLIS_PER_SECOND : this.values[Slot.OFFSET];
    return seconds === 0 ? "UTC" : offsetText(seconds, OFFSET_ID);
  }
}
