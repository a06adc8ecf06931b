/**
 * The differences that several suites meet. Each suite adds its own test, and the page has one row.
 *
 * @module
 */
import type { Difference } from "./suite.ts";

type Row = Omit<Difference, "test">;

/** Dates before October 1582, and locales with another calendar. */
export const CALENDAR: Row = {
  input: "printing or reading 1500-03-01T00:00Z, or 1970 in `th-TH`; `addMonths` across 1582",
  java: "`1500-02-20`; `2513`; a Julian month",
  ours: "`1500-03-01`; `1970`; a Gregorian month",
  reason: "calendar",
};

/** Local mean time. */
export const OLD_OFFSETS: Row = {
  input: "the offset of `America/New_York` in 1880",
  java: "-05:00: it has no offsets before 1900",
  ours: "-04:56:02",
  reason: "host",
};

/** The end of `Date`. */
export const LAST_YEAR: Row = {
  input: "reading or reaching a year after 275760",
  java: "a date",
  ours: "`ParseError`, `RangeError`",
  reason: "calendar",
};

/** The short names of months in English. */
export const SEPTEMBER: Row = {
  input: 'Parsing `"2 Sep"` by `"d MMM"` in `en-GB`, or `"2 Sept"` in `en-US`',
  java: "an error",
  ours: "2 September, unless `lenient` is `false`",
  reason: "input",
};

/** The space before AM and PM. */
export const NARROW_SPACE: Row = {
  input: 'Parsing `"1:00 PM"` by `"h:mm a"` when one has U+202F or U+00A0 for the space',
  java: "an error",
  ours: "13:00; the three also match within names",
  reason: "input",
};

/** Large doubles. */
export const SHORTEST_DIGITS: Row = {
  input: '1e23 by `"0"`',
  java: "`99999999999999990000000`",
  ours: "`100000000000000000000000`",
  why: "These are the shortest digits, as in `Double.toString`.",
};

/** A double that is exactly between two results. */
export const TIE: Row = {
  input: 'the tie 1365 by `"0.00E0"`, rounded half to even or half down',
  java: "`1.37E3`",
  ours: "`1.36E3`",
  reason: "documented",
};

/** Ignoring case after a lone first half of a pair. */
export const LONE_HALF: Row = {
  input: '`equalsIgnoreCase("\\ud83d😀", "😀\\ude00")`; every function that ignores case',
  java: "`true`",
  ours: "`false`",
  reason: "documented",
};
