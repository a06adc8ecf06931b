import { assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import {
  AbstractCalendarValidator,
  CalendarValidator,
  DateValidator,
  TimeValidator,
} from "../mod.ts";

const dates = DateValidator.getInstance();

function read(text, pattern, options) {
  const date = dates.validate(text, { pattern, locale: "en-US", timeZone: "UTC", ...options });
  return date && date.toISOString().replace(/(T00:00)?:00.000Z$/, "");
}

Deno.test("splits a text into fields as SimpleDateFormat does", () => {
  for (
    const [pattern, text, expected] of [
      ["M/d/yy", "1/ 2/\t24", "2024-01-02"],
      ["M/d/yy", "1 /2/24", null],
      ["M/d/yy", "1/2/024", "0024-01-02"],
      ["M/d/yy", "1/2/\u0662\u0664", "2024-01-02"],
      ["yyyyMMdd", "2024012", "2024-01-02"],
      ["EEE MMM d yyyy", "tuesday JAN 2 2024", "2024-01-02"],
      ["EEE MMM d yyyy", "Mon Jan 2 2024", null],
      ["h a", "1 P", null],
      ["h a", "0 AM", null],
      ["HH z", "10 PST", "1970-01-01T18:00"],
      ["HH Z", "10 GMT+1:00", "1970-01-01T09:00"],
      ["HH z", "10 GMT+1", null],
      ["HHXX", "10+1401", null],
      ["HHX", "10Z", "1970-01-01T10:00"],
      ["d 'o''f' MMM", "2 o'f Jan", "1970-01-02"],
    ]
  ) assertEquals([pattern, text, read(text, pattern)], [pattern, text, expected]);
});

Deno.test("a time that the zone skips is not valid, even to a lenient validator", () => {
  const options = { pattern: "yyyy-MM-dd HH:mm", timeZone: "Europe/Berlin" };
  const { isValid } = new DateValidator(false);
  assertEquals(isValid("2024-03-31 02:30", options), false);
  assertEquals(isValid("2024-03-31 03:30 or so", options), true);
});

Deno.test("two digits are a year in the century that starts on this day 80 years ago", () => {
  using _time = new FakeTime(new Date("2026-07-01"));
  assertEquals(read("6/30/46", "M/d/yy"), "2046-06-30");
  assertEquals(read("7/2/46", "M/d/yy"), "1946-07-02");
});

Deno.test("unlike in Java, the calendar is Gregorian and a field is a plain number", () => {
  assertEquals(read("1582-10-10", "yyyy-MM-dd"), "1582-10-10");
  assertEquals(read("1500-02-29", "yyyy-MM-dd"), null);
  for (const text of ["10:NaN", "10:4294967297"]) assertEquals(read(text, "HH:mm"), null);
  assertEquals(read("300000", "yyyy"), null);
});

Deno.test("unlike in Java, weeks and stand-alone months follow the given locale", () => {
  assertEquals(read("2021-01-1", "YYYY-ww-u", { locale: "de-DE" }), "2021-01-04");
  assertEquals(read("1 marzo", "d LLLL", { locale: "it" }), "1970-03-01");
});

Deno.test("a year takes only the digits that its letters ask for, and the later kind counts", () => {
  assertEquals(dates.format(new Date("0987-07-03"), { pattern: "y", timeZone: "UTC" }), "987");
  assertEquals(read("2015 2015", "YYYY yyyy"), "2015-01-01");
  assertEquals(read("2024-07-03", "YYYY-MM-dd"), null);
});

Deno.test("prints the locale's own digits, and reads them back", () => {
  const options = { pattern: "yyyy-MM-dd", locale: "ar-EG", timeZone: "UTC" };
  assertEquals(dates.format(0, options), "١٩٧٠-٠١-٠١");
  assertEquals(dates.validate("١٩٧٠-٠١-٠١", options), new Date(0));
});

Deno.test("compares by the zone's calendar and clock", () => {
  const [a, b] = [new Date("2024-03-31T21:00Z"), new Date("2024-03-31T23:00Z")];
  const [utc, berlin] = [{ timeZone: "UTC" }, { timeZone: "Europe/Berlin" }];
  assertEquals([utc, berlin].map((options) => dates.compareQuarters(a, b, options)), [0, -1]);
  assertEquals(dates.compareQuarters(a, b, { ...berlin, monthOfFirstQuarter: 2 }), 0);
  assertEquals([utc, berlin].map((options) => new TimeValidator().compareHours(a, b, options)), [
    -1,
    1,
  ]);
  assertEquals(dates.compareQuarters(new Date("-000001-01-01"), new Date("0001-01-01"), utc), -1);
  assertThrows(
    () => dates.compareQuarters(a, b, { monthOfFirstQuarter: 0 }),
    RangeError,
    "1 to 12",
  );
  assertThrows(() => dates.compareDates(a, null), TypeError);
});

Deno.test("adjusting to the same zone keeps the first of a time that occurs twice", () => {
  const date = new Date("2024-10-27T00:30Z");
  const timeZone = "Europe/Berlin";
  assertEquals(CalendarValidator.adjustToTimeZone(date, timeZone, { timeZone }), date);
});

Deno.test("a fault in the settings is an error whatever the text", () => {
  assertThrows(() => read("x", "yyyy-qq"), RangeError, "pattern");
  assertThrows(() => read("x", "yyyy", { timeZone: "Mars/Base" }), RangeError, "Mars/Base");
  assertThrows(() => new DateValidator(true, 3).validate("x"), RangeError);
});

Deno.test("a subclass with both styles has a date and a time, and one with neither a date", () => {
  class Styled extends AbstractCalendarValidator {}
  const print = (style) =>
    new Styled(true, style, style).format(0, { locale: "de", timeZone: "UTC" });
  assertEquals(["short", null].map(print), ["01.01.70, 00:00", "01.01.70"]);
});
