import { assertEquals, assertThrows } from "@std/assert";
import { DateTimeFormatter, ParseError } from "../../mod.ts";

function read(type, pattern, text, options) {
  return DateTimeFormatter.ofPattern(pattern, { locale: "en", ...options })
    .parseAs(text, Temporal[type]).toString();
}

Deno.test("each type takes its own fields of a text", () => {
  const text = "2024-07-03 11:46:40.123456789+02:00 Europe/Berlin";
  for (
    const [type, expected] of Object.entries({
      PlainDate: "2024-07-03",
      PlainTime: "11:46:40.123456789",
      PlainDateTime: "2024-07-03T11:46:40.123456789",
      PlainYearMonth: "2024-07",
      PlainMonthDay: "07-03",
      ZonedDateTime: "2024-07-03T11:46:40.123456789+02:00[Europe/Berlin]",
      Instant: "2024-07-03T09:46:40.123456789Z",
    })
  ) assertEquals(read(type, "uuuu-MM-dd HH:mm:ss.nXXX VV", text), expected);
});

Deno.test("a plain value is not moved by a zone that skips it", () => {
  const options = { timeZone: "Europe/Berlin" };
  const parsed = read("PlainDateTime", "uuuu-MM-dd HH:mm", "2024-03-31 02:30", options);
  assertEquals(parsed, "2024-03-31T02:30:00");
});

Deno.test("a text that lacks the fields of the type is an error that names them", () => {
  for (
    const [type, pattern, text, lacking] of [
      ["PlainDate", "uuuu-MM", "2024-07", "a whole date for a Temporal.PlainDate at index 7"],
      ["PlainDate", "HH:mm", "11:46", "a whole date"],
      ["PlainDate", "MM-dd", "07-03", "a year"],
      ["PlainDateTime", "uuuu-MM-dd", "2024-07-03", "a time of day"],
      ["PlainTime", "hh:mm", "11:46", "AM or PM"],
      ["PlainYearMonth", "uuuu", "2024", "a year and a month"],
      ["PlainYearMonth", "MM", "07", "a year and a month"],
      ["PlainMonthDay", "uuuu-MM", "2024-07", "a month and a day"],
      ["Instant", "uuuu-MM-dd HH", "2024-07-03 11", "a zone, or a timeZone"],
      ["ZonedDateTime", "uuuu-MM-dd HH", "2024-07-03 11", "a zone, or a timeZone"],
    ]
  ) assertThrows(() => read(type, pattern, text), ParseError, `expected ${lacking}`);
});

Deno.test("other fields may be incomplete, but not wrong", () => {
  assertEquals(read("PlainDate", "uuuu-MM-dd hh:mm", "2024-07-03 11:46"), "2024-07-03");
  assertEquals(read("PlainTime", "MM-dd HH:mm", "07-03 11:46"), "11:46:00");
  assertEquals(read("PlainDate", "uuuu-MM-dd HH:mm", "2024-07-03 24:00"), "2024-07-04");
  assertEquals(read("PlainMonthDay", "MM-dd", "02-29"), "02-29");
  assertThrows(() => read("PlainMonthDay", "MM-dd", "02-30"), ParseError, "from 1 to 29");
  assertThrows(() => read("PlainYearMonth", "uuuu-MM", "2024-13"), ParseError, "from 1 to 12");
  assertThrows(() => read("PlainDate", "uuuu-MM-dd HH", "2024-07-03 25"), ParseError, "an hour");
  assertThrows(() => read("PlainTime", "uuuu-MM-dd HH", "2024-13-03 11"), ParseError, "a month");
});

Deno.test("a reference date supplies the year or the day", () => {
  const options = { referenceDate: new Date("2025-01-02T12:00Z"), timeZone: "UTC" };
  assertEquals(read("PlainDate", "MMM d", "Dec 31", options), "2024-12-31");
  assertEquals(read("PlainYearMonth", "MMM", "Dec", options), "2024-12");
  assertEquals(read("Instant", "HH:mm", "11:46", options), "2025-01-02T11:46:00Z");
});

Deno.test("a zoned value is in the text's zone, the formatter's, or else at the text's offset", () => {
  const zoned = (zone, timeZone) =>
    read("ZonedDateTime", "uuuu-MM-dd HH[XXX][ z]", `2024-07-03 12${zone}`, { timeZone }).slice(11);
  assertEquals(zoned(" PST", "Asia/Tokyo"), "12:00:00-07:00[America/Los_Angeles]");
  assertEquals(zoned("+05:30", "Asia/Tokyo"), "15:30:00+09:00[Asia/Tokyo]");
  assertEquals(zoned("+05:30"), "12:00:00+05:30[+05:30]");
  assertEquals(zoned("Z"), "12:00:00+00:00[UTC]");
  assertEquals(zoned("", "GMT-8"), "12:00:00-08:00[-08:00]");
  assertEquals(zoned("", "JST"), "12:00:00+09:00[Asia/Tokyo]");
});

Deno.test("ISO_INSTANT has local fields only in a zone of its own", () => {
  const { ISO_INSTANT } = DateTimeFormatter;
  const text = "2024-07-03T23:00:00Z";
  assertEquals(`${ISO_INSTANT.parseAs(text, Temporal.Instant)}`, text);
  assertThrows(() => ISO_INSTANT.parseAs(text, Temporal.PlainDate), ParseError, "a zone");
  const { parseAs } = ISO_INSTANT.withZone("Asia/Tokyo");
  assertEquals(`${parseAs(text, Temporal.PlainDate)}`, "2024-07-04");
});

Deno.test("what Temporal cannot hold is a ParseError", () => {
  assertEquals(read("PlainDate", "u-MM-dd", "275760-09-13"), "+275760-09-13");
  assertEquals(read("PlainYearMonth", "u-MM", "-271821-04"), "-271821-04");
  for (
    const call of [
      ["PlainDate", "u-MM-dd", "275760-09-14"],
      ["PlainYearMonth", "u-MM", "-271821-03"],
      ["PlainYearMonth", "u-MM", "4294969320-01"],
      ["ZonedDateTime", "u-MM-dd HHXXXXX", "1970-01-01 00-00:44:30"],
    ]
  ) assertThrows(() => read(...call), ParseError, "Cannot parse date");
});

Deno.test("takes only Temporal's classes of dates and times", () => {
  const { parseAs } = DateTimeFormatter.ISO_LOCAL_DATE;
  for (const type of [Date, Temporal.Duration, Temporal.PlainDate.from, "PlainDate", undefined]) {
    assertThrows(() => parseAs("2024-07-03", type), TypeError, "Temporal.PlainDate");
  }
  assertThrows(() => parseAs(null, Temporal.PlainDate), TypeError, "text");
});
