import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { ParseError, SimpleDateFormat } from "../mod.ts";

const JULY = 1_720_000_000_000;

function formatOf(pattern, options) {
  return new SimpleDateFormat(pattern, { timeZone: "UTC", locale: "en-US", ...options });
}

function read(pattern, text, options) {
  const date = formatOf(pattern, options).tryParse(text);
  return date && date.toISOString().replace(/(T00:00)?:00.000Z$/, "");
}

/** Each row is a pattern, a text, its date, and its date when not lenient if that is another. */
function assertReads(rows, options) {
  for (const [pattern, text, lenient, strict = lenient] of rows) {
    const dates = [true, false].map((lenient) => read(pattern, text, { ...options, lenient }));
    assertEquals([pattern, text, ...dates], [pattern, text, lenient, strict]);
  }
}

Deno.test("prints offsets, years and digits as Java does, and FastDateFormat does not", () => {
  assertEquals(formatOf("Z ZZ ZZZ", { timeZone: "+02:00" }).format(0), "+0200 +0200 +0200");
  assertEquals(formatOf("y yy yyy yyyy").format(new Date("0005-07-01")), "5 05 005 0005");
  assertEquals(formatOf("Y YY", { locale: "sv" }).format(new Date("-000108-07-01")), "−108 −08");
  assertEquals(formatOf("d/M/y 'n1' XXX", { locale: "ar-EG" }).format(JULY), "٣/٧/٢٠٢٤ n1 Z");
  assertEquals(formatOf("yyyy-MM-dd").format(new Date("1500-03-01")), "1500-03-01");
});

Deno.test("when not lenient, refuses an impossible date but not the text after one", () => {
  assertReads([
    ["yyyy-MM-dd", "2024-02-29 or so", "2024-02-29"],
    ["yyyy-MM-dd", "2023-02-29", "2023-03-01", null],
    ["yyyy-MM-dd", "2024-03--1", "2024-02-28", null],
    ["yyyy", "0", "0000-01-01", null],
    ["EEE d MMM yyyy", "Mon 2 Jan 2024", "2024-01-02", null],
    ["yyyy-MM F E", "2024-07 -1 Fri", "2024-07-26", null],
    ["h a", "12 AM", "1970-01-01"],
    ["h a", "1 PM", "1970-01-01T13:00"],
    ["h a", "13 AM", "1970-01-01T13:00", null],
    ["k", "24", "1970-01-01"],
    ["k", "0", "1970-01-01", null],
    ["h:mm a", "1:00\u202fPM", "1970-01-01T13:00", null],
    ["yyyy-MM-dd HH:mm Z", "2024-07-03 14:00 +1400", "2024-07-03"],
    ["yyyy-MM-dd HH:mm Z", "2024-07-03 14:01 +1401", "2024-07-03", null],
    ["HH:mm Z", "00:00 -1300", "1970-01-01T13:00"],
    ["HH:mm Z", "00:00 -1301", "1970-01-01T13:01", null],
  ]);
  assertReads([
    ["yyyy-MM-dd HH:mm", "2024-03-31 02:30", "2024-03-31T01:30", null],
    ["yyyy-MM-dd HH:mm", "2024-10-27 02:30", "2024-10-27T01:30"],
  ], { timeZone: "Europe/Berlin" });
});

Deno.test("a number may have blanks, a sign and an exponent, even in a usual timestamp", () => {
  assertReads([
    ["M/d/yyyy", " 1/\t2/2024", "2024-01-02"],
    ["yyyyMMdd", "2024 102", "2024-01-02"],
    ["yyyyMMdd", "20241", null],
    ["yyyy-MM-dd HH:mm", "2024-07-03 10:01E1", "2024-07-03T10:10"],
    ["m", "15E-1", "1970-01-01T00:01"],
    ["m'E'", "15E", "1970-01-01T00:15"],
    ["m", "0E99999", "1970-01-01"],
    ["S", "2147483647", "1970-01-25T20:31:23.647Z", null],
  ]);
});

Deno.test("two digits are a year in the century from an instant", () => {
  assertReads([
    ["M/d/yy", "6/1/50", "1950-06-01"],
    ["M/d/yy", "5/31/50", "2050-05-31"],
    ["M/d/y", "1/1/51", "1951-01-01"],
    ["M/d/yy", "1/1/5", "0005-01-01"],
    ["M/d/yy", "1/1/050", "0050-01-01"],
    ["M/d/yyy", "1/1/50", "0050-01-01"],
  ], { centuryStart: new Date("1950-06-01") });
  for (const [now, date] of [["2026-07-01", "1946-07-01"], ["2026-07-02", "2046-07-01"]]) {
    using _time = new FakeTime(new Date(now));
    assertEquals(read("M/d/yy", "7/1/46"), date);
  }
});

Deno.test("a zone's name stands for that zone in a season", () => {
  const pattern = "yyyy-MM-dd z";
  assertReads([
    [pattern, "2024-07-03 PST", "2024-07-03T08:00"],
    [pattern, "2024-01-03 pdt", "2024-01-03T07:00"],
    [pattern, "2024-07-03 MSK", "2024-07-02T21:00"],
    [pattern, "2012-07-03 MSK", "2012-07-02T20:00"],
    [pattern, "2004-07-03 Moscow Summer Time", "2004-07-02T20:00"],
    [pattern, "1850-07-03 EST", "1850-07-03T05:00"],
    [pattern, "2024-07-03 IST", "2024-07-02T22:00"],
  ]);
  assertEquals(read(pattern, "2024-07-03 IST", { timeZone: "Asia/Kolkata" }), "2024-07-02T18:30");
  assertEquals(read(pattern, "2024-07-03 UTC−03:00", { locale: "fr" }), "2024-07-03T03:00");
});

Deno.test("unlike in Java, nothing is dropped, wrapped or misread in silence", () => {
  assertReads([
    ["s", "NaN", null],
    ["S", "2147483648", null],
    ["yyyy-MM-dd", "275760-09-13", "+275760-09-13"],
    ["yyyy-MM-dd S", "275760-09-13 1", null],
    ["YYYY-MM-dd", "2024-07-03", "2023-12-31", null],
    ["yyyy YYYY", "0 2024", "2023-12-31"],
    ["H z", "10 WITA", "1970-01-01T02:00"],
    ["yyyy z", "2024 Australian Central Daylight Time", "2023-12-31T13:30"],
  ]);
});

Deno.test("unlike in Java, reads Sept when lenient, and the name of a zone for all seasons", () => {
  assertReads([
    ["d MMM yyyy", "2 Sept 2022", "2022-09-02", null],
    ["yyyy-MM z", "2024-01 ET", "2024-01-01T05:00"],
    ["yyyy-MM z", "2024-07 Eastern Time", "2024-07-01T04:00"],
  ]);
  assertEquals(read("d MMM yyyy", "2 Sep 2022", { locale: "en-GB" }), "2022-09-02");
});

Deno.test("unlike in Java, a zone in a text does not become the format's", () => {
  const format = formatOf("HH z", { timeZone: "Asia/Kolkata" });
  format.parse("10 PST");
  assertEquals([format.format(0), format.getTimeZone()], ["05 IST", "Asia/Kolkata"]);
});

Deno.test("a failure has Java's index, and a message that names the field", () => {
  const { parse } = formatOf("yyyy-MM-dd", { lenient: false });
  const error = assertThrows(
    () => parse("2023-02-30!"),
    ParseError,
    'a value for "d" that fits the date and time at index 8, in the date that ends at index 10',
  );
  assertEquals(error.errorOffset, 10);
  const position = { index: 1 };
  assertEquals([parse("[2023-x", position), position], [null, { index: 1, errorIndex: 6 }]);
  assertThrows(() => formatOf("").parse("x"), ParseError, "the pattern is empty");
  assertEquals([read("", "x"), read("y", null)], [null, null]);
});

Deno.test("bad settings are refused at once", () => {
  assertThrows(() => new SimpleDateFormat(), TypeError, "pattern");
  assertThrows(() => formatOf("yyyy-qq"), RangeError, 'unknown letter "q"');
  assertThrows(() => formatOf("y", { timeZone: "Mars/Base" }), RangeError, "Mars/Base");
  assertThrows(() => formatOf("y", { lenent: false }), TypeError, '"lenient"');
});

Deno.test("is a value, whose methods work as callbacks and in a subclass", () => {
  class Stamp extends SimpleDateFormat {
    pattern = "mine";
    format(date) {
      return `[${super.format(date)}]`;
    }
  }
  const stamp = new Stamp("yyyy", { timeZone: "UTC", locale: "en_US" });
  assertEquals(["2024"].map(stamp.parse).map(stamp.format), ["[2024]"]);
  assertEquals([stamp.toPattern(), stamp.isLenient()], ["yyyy", true]);
  assert(stamp.equals(formatOf("yyyy")));
  assertFalse(stamp.equals(formatOf("yyyy", { centuryStart: 0 })));
  assertFalse(stamp.equals("yyyy"));
  assertEquals(JSON.parse(JSON.stringify(stamp)).settings.pattern, "yyyy");
});

Deno.test("a number has a fixed width only right before another, and an offset needs its hours", () => {
  assertReads([
    ["d/M/y", "012/011/2024", "2024-11-12"],
    ["dMMM", "12Jul", "1970-07-12"],
    ["H X", "0 +01", "1969-12-31T23:00"],
    ["H X", "0 +1", null],
  ]);
});
