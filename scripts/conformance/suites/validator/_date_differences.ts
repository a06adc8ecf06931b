/**
 * Where the validators of dates differ from Java's.
 *
 * @module
 */
import type { Difference } from "../../suite.ts";

const test = "extras/validator/_formats/date_validators_test.ts";
const DAY = 86_400_000;
const GREGORIAN_START = Date.UTC(1582, 9, 15);
const LAST_DATE = 8.64e15;

/** How many days later than Java's Julian date the same Gregorian one is. */
function calendarGap(millis: number): number {
  if (millis >= GREGORIAN_START) return 0;
  const century = Math.floor(new Date(millis - 59 * DAY).getUTCFullYear() / 100);
  return 2 + Math.floor(century / 4) - century;
}

/** The differences of every routine that reads a date. */
export const dateDifferences: Difference[] = [{
  input: 'a date before 1900, such as `"1500-02-28"`',
  java: "a Julian date before 1582, and a zone's standard time",
  ours: "a Gregorian date, with its own leap days and weekdays, and the zone's local mean time",
  reason: "calendar",
  test,
  covers({ args, java, ours }): boolean {
    const [text, pattern] = args.filter((arg) => typeof arg === "string");
    if (typeof java.value === "number" && typeof ours.value === "number") {
      const days = (ours.value - java.value) / DAY;
      // A day of the year counts from January, before any leap day that only one calendar has.
      const anchor = /D/.test(pattern) ? new Date(ours.value + DAY).setUTCMonth(0, 15) : ours.value;
      // A week date keeps its weekday, so it moves by whole weeks.
      const gap = /w/.test(pattern) ? 7 * Math.max(Math.round(days / 7), -2) : calendarGap(anchor);
      return ours.value < Date.UTC(1900, 0) && gap <= 7 && Math.abs(days - gap) < 1 / 24;
    }
    // One side refuses a day that only the other's calendar has, or has on that weekday.
    const found = java.value || ours.value;
    const isOld = typeof found === "number"
      ? found < GREGORIAN_START
      : found === true && !/(199|20[0-2])\d/.test(text);
    return isOld && [java.value, ours.value].some((value) => value === null || value === false) &&
      (/EEE|w|D/.test(pattern) || /29/.test(text));
  },
}, {
  input: '`"10:NaN"` for `HH:mm`, a field past 32 bits, or a year past 275760',
  java: "valid: the field is 0 or wraps around",
  ours: "not valid",
  reason: "silence",
  test,
  covers: ({ args, java, ours }) =>
    java.value === true
      ? ours.value === false && /NaN|\p{Nd}{6}/u.test(`${args}`)
      : ours.value === null &&
        (Number(java.value) > LAST_DATE || (!!java.value && /NaN|\p{Nd}{10}/u.test(`${args}`))),
}, {
  input: '`w`, `Y` or `LLLL` in a pattern, with `{ locale: "de-DE" }`',
  java: "follows the JVM's default locale",
  ours: "follows the given locale",
  reason: "documented",
  test,
}, {
  input: "`compareQuarters` with a first month outside 1 to 12",
  java: "quarters of uneven length, or those of another month",
  ours: "`RangeError`",
  reason: "documented",
  test,
}];
