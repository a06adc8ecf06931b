/**
 * The fields of `java.time`: what each is called, its range, and how those without a slot in the
 * printer follow from the others.
 *
 * @module
 */
import { daysFromCivil } from "../../_civil.ts";
import * as Slot from "../_pattern/slots.ts";

/** What a field is called in an error, and the values that it takes unless resolving is lenient. */
export interface FieldRange {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** The Modified Julian Day of 1970-01-01. */
export const EPOCH_JULIAN_DAY = 40_587;
export const NANOS_PER_MILLI = 1_000_000;
/** Stands in where a value has no year. It has a 29 February. */
export const LEAP_YEAR = 1972;

const CLOCK = [Slot.HOUR, Slot.MINUTE, Slot.SECOND, Slot.MILLISECOND];
const MAX_YEAR = 999_999_999;

/** Returns the name and range of a field that is a number. */
export function rangeOf(slot: number): FieldRange {
  ranges ??= {
    [Slot.YEAR]: { name: "a year", min: -MAX_YEAR, max: MAX_YEAR },
    [Slot.YEAR_OF_ERA]: { name: "a year", min: 1, max: MAX_YEAR },
    [Slot.WEEK_YEAR]: { name: "a week year", min: -MAX_YEAR, max: MAX_YEAR },
    [Slot.ERA]: { name: "an era", min: 0, max: 1 },
    [Slot.QUARTER]: { name: "a quarter", min: 1, max: 4 },
    [Slot.MONTH]: { name: "a month", min: 1, max: 12 },
    [Slot.WEEK_OF_YEAR]: { name: "a week of the year", min: 1, max: 53 },
    [Slot.WEEK_OF_MONTH]: { name: "a week of the month", min: 0, max: 6 },
    [Slot.WEEKDAY_IN_MONTH]: { name: "a week of the month", min: 1, max: 5 },
    [Slot.MODIFIED_JULIAN_DAY]: { name: "a Julian day", min: -Infinity, max: Infinity },
    [Slot.DAY_OF_YEAR]: { name: "a day of the year", min: 1, max: 366 },
    [Slot.DAY]: { name: "a day of the month", min: 1, max: 31 },
    [Slot.WEEKDAY]: { name: "a weekday", min: 1, max: 7 },
    [Slot.LOCAL_WEEKDAY]: { name: "a weekday", min: 1, max: 7 },
    [Slot.AM_PM]: { name: "AM or PM", min: 0, max: 1 },
    [Slot.HOUR]: { name: "an hour", min: 0, max: 23 },
    [Slot.CLOCK_HOUR]: { name: "an hour", min: 1, max: 24 },
    [Slot.HOUR_OF_HALF]: { name: "an hour", min: 0, max: 11 },
    [Slot.CLOCK_HOUR_OF_HALF]: { name: "an hour", min: 1, max: 12 },
    [Slot.MINUTE]: { name: "a minute", min: 0, max: 59 },
    [Slot.SECOND]: { name: "a second", min: 0, max: 59 },
    [Slot.NANO_OF_SECOND]: { name: "nanoseconds", min: 0, max: 999_999_999 },
    [Slot.MILLI_OF_DAY]: { name: "milliseconds of the day", min: 0, max: 86_399_999 },
    [Slot.NANO_OF_DAY]: { name: "nanoseconds of the day", min: 0, max: 86_399_999_999_999 },
  };
  return ranges[slot];
}

/** Made on first use, because a bundler keeps an object with computed keys even if nothing uses it. */
let ranges: Record<number, FieldRange> | undefined;

/** How to get a field's value from the printer's slots. */
export interface FieldSource {
  readonly slots: number[];
  readonly valueIn: (fields: Int32Array) => number;
}

/** Returns how to work out a field that the printer has no slot for, or `undefined` if it has one. */
export function derivedField(slot: number): FieldSource | undefined {
  switch (slot) {
    case Slot.QUARTER:
      return { slots: [Slot.MONTH], valueIn: (fields) => Math.ceil(fields[Slot.MONTH] / 3) };
    case Slot.MODIFIED_JULIAN_DAY:
      return { slots: [Slot.YEAR, Slot.MONTH, Slot.DAY], valueIn: modifiedJulianDay };
    case Slot.MILLI_OF_DAY:
      return { slots: CLOCK, valueIn: milliOfDay };
    case Slot.NANO_OF_DAY:
      return { slots: [...CLOCK, Slot.NANO_OF_MILLI], valueIn: nanoOfDay };
    case Slot.NANO_OF_SECOND:
      return { slots: [Slot.MILLISECOND, Slot.NANO_OF_MILLI], valueIn: nanoOfSecond };
    default:
      return undefined;
  }
}

function modifiedJulianDay(fields: Int32Array): number {
  return daysFromCivil(fields[Slot.YEAR], fields[Slot.MONTH], fields[Slot.DAY]) + EPOCH_JULIAN_DAY;
}

function milliOfDay(fields: Int32Array): number {
  const seconds = (fields[Slot.HOUR] * 60 + fields[Slot.MINUTE]) * 60 + fields[Slot.SECOND];
  return seconds * 1000 + fields[Slot.MILLISECOND];
}

function nanoOfDay(fields: Int32Array): number {
  return milliOfDay(fields) * NANOS_PER_MILLI + fields[Slot.NANO_OF_MILLI];
}

function nanoOfSecond(fields: Int32Array): number {
  return fields[Slot.MILLISECOND] * NANOS_PER_MILLI + fields[Slot.NANO_OF_MILLI];
}
