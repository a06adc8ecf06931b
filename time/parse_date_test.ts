import { assertEquals, assertThrows } from "@std/assert";
import { ParseError } from "../internal/parse_error.ts";
import { parseDate, parseDateStrictly } from "./parse_date.ts";

const UTC = { timeZone: "UTC", locale: "en-US" };

Deno.test("the first pattern that fits the whole text wins", () => {
  const patterns = Object.freeze(["yyyy-MM", "yyyy-MM-dd", "yyyy-dd-MM"]);
  assertEquals(parseDate("2024-07-03", patterns, UTC), new Date("2024-07-03"));
  assertEquals(parseDate("2024-07-03", ...patterns, UTC), new Date("2024-07-03"));
  assertEquals(parseDate("2024-14-03", patterns, UTC), new Date("2025-02-03"));
  assertEquals(parseDateStrictly("2024-14-03", patterns, UTC), new Date("2024-03-14"));
});

Deno.test("options give the zone, the language and the century, and default to the host's", () => {
  const options = { timeZone: "Europe/Paris", locale: "fr", centuryStart: Date.UTC(1700, 5) };
  assertEquals(parseDate("14 juillet 89 Z", "d MMMM yy X", options), new Date("1789-07-14"));
  assertEquals(parseDate("2024", "yyyy", options), new Date("2023-12-31T23:00Z"));
  for (const args of [["yyyy"], [["yyyy"]], ["yyyy", undefined], [["yyyy"], null]]) {
    assertEquals(parseDate("2024", ...args), new Date(2024, 0));
  }
});

Deno.test("a failure names the closest pattern", () => {
  const error = assertThrows(
    () => parseDate("2024-07-x", "d.M.y", "y-M-d", "y-M", UTC),
    ParseError,
  );
  assertEquals(
    error.message,
    'Cannot parse date "2024-07-x": no pattern fits; the closest, "y-M-d", expected a digit at index 8',
  );
  assertEquals(error.errorOffset, -1);
  assertThrows(() => parseDate("x", "d", "M", UTC), ParseError, 'the closest, "d"');
  assertThrows(() => parseDate("2024"), ParseError, "there is no pattern to try");
  assertThrows(() => parseDate(null, "yyyy"), TypeError);
  assertThrows(() => parseDate("2024", null), TypeError, "date pattern");
  assertThrows(() => parseDate("2024", "yyyy", new Intl.Locale("de")), TypeError, "options");
  assertThrows(() => parseDate("2024", "b"), RangeError, "unknown letter");
});

Deno.test("strict parsing rejects what does not exist", () => {
  const rejects = (text, pattern, timeZone = "UTC") =>
    assertThrows(() => parseDateStrictly(text, pattern, { ...UTC, timeZone }), ParseError);
  rejects("February 942, 1996", "MMMM d, yyyy");
  rejects("2025-02-942", "YYYY-MM-dd");
  rejects("Mon 2024-07-03", "E yyyy-MM-dd");
  rejects("2011-12-30", "yyyy-MM-dd", "Pacific/Apia");
});

Deno.test("the calendar, the range and the spaces are FastDateFormat's", () => {
  assertEquals(parseDate("1500-03-01", "yyyy-MM-dd", UTC), new Date("1500-03-01"));
  assertThrows(() => parseDate("275761", "yyyy", UTC), ParseError);
  assertEquals(parseDate("1:00\u00a0PM", "h:mm a", UTC), new Date("1970-01-01T13:00Z"));
});

Deno.test("a bare zone after a list of patterns does not mean the host's zone", () => {
  assertThrows(() => parseDate("2024", ["yyyy"], "Asia/Tokyo"), TypeError, "{ timeZone, locale,");
});

Deno.test("strict parsing refuses a fraction that it would misread", () => {
  assertThrows(() => parseDateStrictly("00.5", "ss.SSS", UTC), ParseError, "DateTimeFormatter");
});

Deno.test("a reference date gives the year, and a misspelt option is refused", () => {
  const options = { ...UTC, referenceDate: new Date("2025-01-01") };
  assertEquals(parseDate("Feb 29", "MMM d", options), new Date("2024-02-29"));
  assertThrows(() => parseDate("2024", "yyyy", { timezone: "UTC" }), TypeError, '"timeZone"');
});
