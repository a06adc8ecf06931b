import { assert, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { ParseError } from "../../../internal/parse_error.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { FastDateFormat } from "../fast_date_format.ts";

const NEW_YORK = { timeZone: "America/New_York" };

function formatOf(pattern, options = {}) {
  return FastDateFormat.getInstance(pattern, { timeZone: "UTC", locale: "en-US", ...options });
}

function assertReads(pattern, text, iso, options = {}) {
  assertEquals(formatOf(pattern, options).parse(text), new Date(iso), `${pattern}: ${text}`);
}

function assertFails(pattern, text, expected, index, options = {}) {
  const format = formatOf(pattern, options);
  const error = assertThrows(() => format.parse(text), ParseError);
  assertEquals(
    error.message,
    `Cannot parse date "${text}": expected ${expected} at index ${index}`,
  );
  assertEquals(error.errorOffset, index);
  assertEquals(format.tryParse(text), null);
}

Deno.test("values roll over and trailing text is left", () => {
  assertReads("yyyy-MM-dd", "2023-02-30", "2023-03-02");
  assertReads("yyyy-MM-dd", "2023-0-0", "2022-11-30");
  assertReads("yyyy-MM-dd", "2023-14-1 and more", "2024-02-01");
  assertReads("HH:mm:ss.S", "24:60:60.1000", "1970-01-02T01:01:01Z");
  assertReads("", "anything", 0);
});

Deno.test("a repeated time is its later instant, and a skipped one moves on", () => {
  assertReads("yyyy-MM-dd HH:mm", "2024-11-03 01:30", "2024-11-03T06:30Z", NEW_YORK);
  assertReads("yyyy-MM-dd HH:mm", "2024-03-10 02:30", "2024-03-10T07:30Z", NEW_YORK);
});

Deno.test("numbers take any digits and leading whitespace, unless another follows directly", () => {
  assertReads("yyyy-MM-dd", " 2023-\t2-\u20033", "2023-02-03");
  assertReads("yyyy-MM-dd", "٢٠٢٣-２-\u1a93", "2023-02-03");
  assertReads("yyyyMMdd", "2023023", "2023-02-03");
  assertFails("yyyyMMdd", "2023 203", "a digit", 4);
});

Deno.test("two-digit years fall in the chosen century", () => {
  const options = { centuryStart: new Date("1950-06-01") };
  assertReads("yy", "50", "1950-01-01", options);
  assertReads("yy", "49", "2049-01-01", options);
  assertReads("y", "2", "2002-01-01", options);
  assertReads("yy", "1849", "1849-01-01", options);
  assertReads("yyy", "49", "0049-01-01", options);
  using _clock = new FakeTime("2031-06-01");
  assertReads("'in 'yy", "in 51", "1951-01-01");
  assertReads("'in 'yy", "in 50", "2050-01-01");
});

Deno.test("competing fields resolve as in Java's Calendar", () => {
  assertReads("yyyy-MM-dd E", "2024-07-03 Mon", "2024-07-03");
  assertReads("yyyy-MM E", "2024-07 Sun", "2024-07-07");
  assertReads("yyyy-MM F E", "2024-11 4 Thu", "2024-11-28");
  assertReads("yyyy-MM-dd D", "2024-07-03 2", "2024-01-02");
  assertReads("yyyy w E MM", "2024 2 Tue 07", "2024-01-09");
  assertReads("YYYY-ww-u", "2020-53-7", "2021-01-03", { locale: "de-DE" });
  assertReads("YYYY-ww-u", "2025-01-8", "2025-01-06");
  assertReads("YYYY-MM-dd", "2025-12-30", "2024-12-29");
  assertReads("YYYY", "0", "0000-12-31");
  assertReads("u", "0", "1970-01-03");
  assertReads("H a", "3 PM", "1970-01-01T03:00Z");
  assertReads("h H a", "3 5 PM", "1970-01-01T15:00Z");
  assertReads("h a", "12 AM", 0);
  assertReads("k", "24", 0);
  assertReads("yyyy G", "0044 BC", "-000043-01-01");
});

Deno.test("names match in any case, width and grammatical form", () => {
  for (const text of ["sep", "SEPTEMBER", "Sept"]) assertReads("MMM", text, "1970-09-01");
  for (const text of ["ЯНВАРЯ", "январь", "янв.", "янв"]) {
    assertReads("d MMMM", `2 ${text}`, "1970-01-02", { locale: "ru" });
  }
  assertReads("MMMM", "NİSAN", "1970-04-01", { locale: "tr" });
  assertReads("MMMM", "KASIM", "1970-11-01", { locale: "tr" });
  assertReads("E", "l", "1970-01-05", { locale: "es" });
  assertReads("y G", "1970 anno domini", 0);
  assertReads("a", "p", "1970-01-01T12:00Z");
  assertFails("E", "M", "a weekday", 0);
  assertFails("a", "p", "AM or PM", 0, { locale: "pl-PL" });
});

Deno.test("the three spaces before AM and PM match each other, and nowhere else", () => {
  for (const inPattern of " \u00a0\u202f") {
    for (const inText of " \u00a0\u202f") {
      assertReads(`h:mm${inPattern}a`, `1:00${inText}PM`, "1970-01-01T13:00Z");
    }
  }
  assertReads("h a", "1 p. m.", "1970-01-01T13:00Z", { locale: "es" });
  assertFails("h:mm a", "1:00PM", '" "', 4);
  assertFails("h:mm a", "1:00", '" "', 4);
  assertFails("d MMM", "1\u00a0Jan", '" "', 1);
});

Deno.test("each offset letter reads its own forms", () => {
  const forms = ["Z", "+01", "+0130", "+01:30", "GMT+1:30", "+24:00", "+0160"];
  const read = (pattern) => forms.map((text) => formatOf(pattern).tryParse(text)?.getTime() ?? "-");
  const [hour, more] = [-3_600_000, -5_400_000];
  assertEquals(read("X"), [0, hour, hour, hour, "-", "-", hour]);
  assertEquals(read("XX"), [0, "-", more, "-", "-", "-", "-"]);
  assertEquals(read("XXX"), [0, "-", "-", more, "-", "-", "-"]);
  assertEquals(read("ZZ"), read("XXX"));
  assertEquals(read("Z"), ["-", "-", more, "-", more, "-", "-"]);
  assertEquals(read("ZZZ"), ["-", "-", more, more, more, "-", "-"]);
  assertReads("HH XXX", "00 -00:30", "1970-01-01T00:30Z", NEW_YORK);
});

Deno.test("an error says what was expected and where", () => {
  assertFails("yyyy-MM-dd", "2023-x", "a digit", 5);
  assertFails("yyyy-MM-dd", "", "a digit", 0);
  assertFails("yyyy 'at' HH", "2023 as 1", '" at "', 6);
  assertFails("d MMM", "1 Foo", "a month", 2);
  assertFails("G", "x", "an era", 0);
  assertFails("H X", "1 x", "an offset", 2);
  assertFails("H z", "1 +1", "a time zone", 2);
  assertReads("s", "2147483647", "2038-01-19T03:14:07Z");
  assertFails("d", "2147483648", "a smaller number", 0);
  assertFails("yyyy-MM-dd", "999999999-1-1", "a date within the range of Date", 0);
  assertFails("yyyy-MM-dd S", "275760-09-13 1", "a date within the range of Date", 0);
  assertReads("yyyy-MM-dd", "275760-09-13", 8.64e15);
});

Deno.test("strict rejects what would roll over, contradict, be skipped or be left", () => {
  const strict = { strict: true, ...NEW_YORK };
  const unfit = (letter) => `a value for "${letter}" that fits the date and time`;
  assertFails("yyyy-MM-dd", "2023-02-30", unfit("d"), 8, strict);
  assertFails("yyyy-MM-dd", "2023-13-01", unfit("M"), 5, strict);
  assertFails("yyyy-MM-dd HH:mm", "2023-12-31 23:60", unfit("m"), 14, strict);
  assertFails("EEE yyyy-MM-dd", "Mon 2024-07-03", unfit("E"), 0, strict);
  assertFails("h a", "13 PM", unfit("h"), 0, strict);
  assertFails("YYYY-ww", "2025-53", unfit("w"), 5, strict);
  assertFails("YYYY-MM-dd", "2025-12-30", unfit("d"), 8, strict);
  assertFails("yyyy-MM-dd", "2024-07-03 ", "the end of the text", 10, strict);
  const skipped = "a time that America/New_York does not skip";
  assertFails("yyyy-MM-dd HH:mm", "2024-03-10 02:30", skipped, 11, strict);
  assertReads("yyyy-MM-dd HH:mm X", "2024-03-10 02:30 -05", "2024-03-10T07:30Z", strict);
  assertReads("yyyy-MM-dd HH:mm", "2024-11-03 01:30", "2024-11-03T06:30Z", strict);
  assertReads("EEE yyyy-MM-dd", "Thu 2024-02-29", "2024-02-29T05:00Z", strict);
});

Deno.test("a position moves on success and stays on failure", () => {
  const format = formatOf("yyyy-MM", { strict: true });
  const position = { index: 3 };
  assertEquals(format.parse("at 2023-05 2023-x", position), new Date("2023-05-01"));
  assertEquals(position, { index: 10 });
  assertEquals(format.parse("at 2023-05 2023-x", position), null);
  assertEquals(position, { index: 10, errorIndex: 16 });
  assertEquals(format.parse("2023-05", { index: 99 }), null);
  for (const bad of [{ index: -1 }, { index: 0.5 }, {}]) {
    assertThrows(() => format.parse("2023-05", bad), RangeError, "position.index");
  }
});

Deno.test("absent text is null to tryParse and an error to the others", () => {
  const format = formatOf("yyyy");
  assertEquals([format.tryParse(null), format.tryParse(undefined)], [null, null]);
  assertThrows(() => format.parse(null), TypeError, "Cannot use null as the text of a date");
  assertThrows(() => format.parseMillis(2024), TypeError, "this number");
  assertThrows(() => format.tryParse(2024), TypeError, "this number");
  assertEquals(format.parseMillis("1971"), 365 * 86_400_000);
});

const COMPLETE_PATTERNS = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  "yyyyMMddHHmmssSSSZ",
  "EEEE d MMMM yyyy G h:m:s.S a ZZ",
  "E d MMM y K:mm:ss.SSS a XX",
  "YYYY-'W'ww-u kk:mm:ss.SSS ZZZ",
  "yyyy-DDD HH:mm:ss.SSS Z",
  "LLLL yyyy F EEE HH:mm:ss.SSS Z",
  "yyyy-MM W u HH:mm:ss.SSS Z",
];
const LOCALES =
  "en-US en-GB de-DE fr-FR es-ES pt-BR ru-RU pl-PL tr-TR el-GR fi-FI ja-JP zh-CN ar-EG";

Deno.test("what is formatted parses back, leniently and strictly", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...COMPLETE_PATTERNS),
      fc.constantFrom(...Intl.supportedValuesOf("timeZone")),
      fc.constantFrom(...LOCALES.split(" ")),
      fc.boolean(),
      // Since 1973 every offset is whole minutes, which is all that a pattern can show.
      fc.integer({ min: Date.UTC(1973, 0), max: Date.UTC(2200, 0) }),
      (pattern, timeZone, locale, strict, date) => {
        const format = formatOf(pattern, { timeZone, locale, strict });
        assertEquals(format.parseMillis(format.format(date)), date);
      },
    ),
    { numRuns: 600 },
  );
});

Deno.test("any text gives a valid Date or a ParseError within it, and strict implies lenient", () => {
  const edits = fc.array(
    fc.tuple(fc.nat(40), fc.nat(2), fc.oneof(fc.string({ unit: "binary" }), fc.nat().map(String))),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(fc.constantFrom(...COMPLETE_PATTERNS), edits, (pattern, changes) => {
      const format = formatOf(pattern);
      const text = changes.reduce(
        (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
        format.format(1_720_000_000_000),
      );
      const date = format.tryParse(text);
      if (date === null) {
        const { errorOffset } = assertThrows(() => format.parse(text), ParseError);
        assert(errorOffset >= 0 && errorOffset <= text.length);
      } else {
        assertEquals(format.parseMillis(text), date.getTime());
        assert(Number.isInteger(date.getTime()));
      }
      assertEquals(formatOf(pattern, { strict: true }).tryParse(text) ?? date, date);
    }),
    { numRuns: 1000 },
  );
});

Deno.test("a number's last digit does not stand in for a literal after it", () => {
  assertEquals(FastDateFormat.getInstance("d'1'", { timeZone: "UTC" }).tryParse("21"), null);
});

Deno.test("strict refuses a fraction that S would misread, and names the class that reads it", () => {
  const strict = { strict: true };
  const advice =
    'three digits of milliseconds ("S" is a count here; DateTimeFormatter reads fractions)';
  for (const text of ["00.5", "00.50", "00.000900", "00.123456"]) {
    assertFails("ss.SSS", text, advice, 3, strict);
  }
  assertFails("ss,SSS X", "00,5 Z", advice, 3, strict);
  assertFails("ssSSS", "005", advice, 2, strict);
  for (const text of ["00.001000", "00.123456"]) assertFails("ss.SSSSSS", text, advice, 3, strict);
  assertReads("ss.SSS", "00.500", 500, strict);
  assertReads("ss.SSS", "00.0", 0, strict);
  assertReads("ss.SSS", "00.5", 5);
  // These are counts: the pattern prints them so, or has no decimal point.
  assertReads("ss.S", "00.5", 5, strict);
  assertReads("ss.SSSSSS", "00.000900", 900, strict);
  assertReads("ss:SSS", "00:5", 5, strict);
});

Deno.test("Sep and Sept are read in every English locale, but a T after Sep is left", () => {
  for (const locale of ["en", "en-US", "en-GB", "en-AU", "en-IN", "en-CA"]) {
    for (const text of ["02 Sep 2022", "02 Sept 2022"]) {
      assertReads("dd MMM yyyy", text, "2022-09-02", { locale, strict: true });
    }
    assertReads("dd MMM yyyy", "02 Jun 2022", "2022-06-02", { locale, strict: true });
  }
  assertReads("dd-MMM'T'HH", "02-SepT10", "1970-09-02T10:00Z");
  assertReads("MMMEEE d", "SepTue 1", "1970-09-01");
});

Deno.test("offsets, short years and weekdays of the month end where Java's do", () => {
  assertReads("H z", "0 GMT-23:59", "1970-01-01T23:59Z");
  assertEquals(["0 GMT-24:00", "0 GMT-1:60"].map((text) => formatOf("H z").tryParse(text)), [
    null,
    null,
  ]);
  assertReads("yy-MM-dd", "100-07-03", "0100-07-03");
  assertReads("yyyy-MM F E", "2024-07 0 Mon", "2024-06-24");
});
