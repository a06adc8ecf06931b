import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { DateTimeFormatter } from "./date_time_formatter.ts";

const { ofPattern } = DateTimeFormatter;
const JULY = Date.parse("2024-07-03T09:46:40.120Z");

Deno.test("each constant prints its form and reads it back", () => {
  const texts = {
    BASIC_ISO_DATE: "20240703+0200",
    ISO_LOCAL_DATE: "2024-07-03",
    ISO_OFFSET_DATE: "2024-07-03+02:00",
    ISO_DATE: "2024-07-03+02:00",
    ISO_LOCAL_TIME: "11:46:40.12",
    ISO_OFFSET_TIME: "11:46:40.12+02:00",
    ISO_TIME: "11:46:40.12+02:00",
    ISO_LOCAL_DATE_TIME: "2024-07-03T11:46:40.12",
    ISO_OFFSET_DATE_TIME: "2024-07-03T11:46:40.12+02:00",
    ISO_ZONED_DATE_TIME: "2024-07-03T11:46:40.12+02:00[Europe/Berlin]",
    ISO_DATE_TIME: "2024-07-03T11:46:40.12+02:00[Europe/Berlin]",
    ISO_ORDINAL_DATE: "2024-185+02:00",
    ISO_WEEK_DATE: "2024-W27-3+02:00",
    ISO_INSTANT: "2024-07-03T09:46:40.120Z",
    RFC_1123_DATE_TIME: "Wed, 3 Jul 2024 11:46:40 +0200",
  };
  for (const [name, text] of Object.entries(texts)) {
    assertStrictEquals(DateTimeFormatter[name], DateTimeFormatter[name]);
    const formatter = DateTimeFormatter[name].withZone("Europe/Berlin").withLocale("fr")
      .withReferenceDate(JULY);
    assertEquals(formatter.format(JULY), text);
    assertEquals(formatter.format(formatter.parse(text)), text);
    assertEquals([formatter.getPattern(), `${formatter}`], [null, `DateTimeFormatter[${name}]`]);
  }
});

Deno.test("ISO_INSTANT reads any offset, the end of a day and a leap second", () => {
  const { parse, parseNanos, tryParse } = DateTimeFormatter.ISO_INSTANT;
  assertEquals(parse("2024-07-03t11:46:40.12+02:00"), new Date(JULY));
  assertEquals(parse("2024-02-29T24:00:00Z"), new Date("2024-03-01"));
  assertEquals(parse("2016-12-31T23:59:60Z"), new Date("2016-12-31T23:59:59Z"));
  assertEquals(["2016-12-31T23:58:60Z", "2016-12-31T22:59:60Z"].map(tryParse), [null, null]);
  assertEquals(parseNanos("1969-12-31T23:59:59.999999999Z"), -1n);
  assertEquals(tryParse("1969-12-31T23:59:59.9999999999Z"), null);
  assertEquals(tryParse("2023-02-29T00:00:00Z"), null);
});

Deno.test("each with method changes one setting of a copy", () => {
  const plain = ofPattern("uuuu", { anyFractionWidth: true });
  const changed = plain.withZone("+5").withLocale("de_AT").withResolverStyle("lenient");
  const settings = (f) => [f.getPattern(), f.getZone(), f.getResolverStyle()];
  assertEquals(settings(plain), ["uuuu", null, "smart"]);
  assertEquals([...settings(changed), changed.getLocale()], ["uuuu", "+05:00", "lenient", "de-AT"]);
  assert(changed.withZone(null).withLocale(null).withResolverStyle("smart").equals(plain));
  assertFalse(plain.equals(ofPattern("uuuu")) || plain.equals(null));
  assertFalse(ofPattern("'ISO_DATE'").equals(DateTimeFormatter.ISO_DATE));
});

Deno.test("bad arguments fail at once, with their cause", () => {
  const causes = {
    "uuuu-MM-ddTHH": 'unknown letter "T" (put text in single quotes) at index 10',
    "ddd": 'wrong count of letters in "ddd" at index 0',
    "V": 'wrong count of letters in "V"',
    "cc": 'wrong count of letters in "cc"',
    "SSSSSSSSSS": "wrong count of letters",
    "d]": '"]" closes no section at index 1',
    "pp-d": 'no field follows "p"',
    "d{": 'reserved character "{"',
    "'at": "unclosed quote",
    ["[".repeat(100_000)]: "more than 100 nested sections",
    ["-".repeat(100_001)]: "more than 100000 characters",
  };
  for (const [pattern, cause] of Object.entries(causes)) {
    assertThrows(() => ofPattern(pattern), RangeError, cause);
  }
  assertThrows(() => ofPattern(null), TypeError, "a date pattern");
  assertThrows(() => ofPattern("d", "UTC"), TypeError, "options");
  assertThrows(() => ofPattern("d", { timeZone: "Mars/Base" }), RangeError, "Mars/Base");
  assertThrows(() => ofPattern("d", { resolverStyle: "STRICT" }), RangeError, "a resolver style");
  assertThrows(() => ofPattern("d").withResolverStyle(null), RangeError, "a resolver style");
  assertThrows(() => ofPattern("d").parseNanos(null), TypeError, "the text of a date");
  assertEquals(ofPattern("d").tryParse(undefined), null);
  for (const value of [null, undefined, "2024", {}, 1n]) {
    assertThrows(() => ofPattern("d").format(value), TypeError, "a date");
  }
  assertThrows(() => ofPattern("d").format(new Date(NaN)), RangeError, "invalid Date");
});

Deno.test("as in Java, only Y may have over 19 letters, and then still reads 19 digits", () => {
  const wide = ofPattern(`${"Y".repeat(20)}-ww`, { timeZone: "UTC", locale: "en-US" });
  assertEquals(wide.format(1720000000000), "00000000000000002024-27");
  assertEquals(wide.parse("0000000000000002024-27"), new Date("2024-06-30"));
  assertEquals(wide.tryParse("00000000000000002024-27"), null);
  for (const letter of "uygAnN") {
    assertThrows(() => ofPattern(letter.repeat(20)), RangeError, "wrong count of letters");
  }
});

Deno.test("a style has the pattern of whichever locale the formatter is given", () => {
  const options = { timeZone: "UTC", locale: "en-US" };
  const date = new Date("2024-07-03T09:46:40Z");
  const long = DateTimeFormatter.ofLocalizedDate("long", options);
  assertEquals([long.format(date), long.getPattern()], ["July 3, 2024", "MMMM d, y"]);
  assertEquals(long.withZone("Asia/Tokyo").withLocale("de").format(date), "3. Juli 2024");
  assertEquals(long.equals(DateTimeFormatter.ofPattern("MMMM d, y", options)), false);
  assertEquals(DateTimeFormatter.ofLocalizedTime("short", options).parseMillis("1:00 AM"), 3.6e6);
  const both = DateTimeFormatter.ofLocalizedDateTime("short", "medium", options).withLocale("de");
  assertEquals(both.format(date), "03.07.24, 09:46:40");
  assertEquals(
    DateTimeFormatter.ofLocalizedDateTime("long", { ...options, locale: "it-IT" }).format(date),
    "3 luglio 2024, 09:46:40 UTC",
  );
  assertThrows(() => DateTimeFormatter.ofLocalizedDate("LONG"), RangeError, "style");
  assertThrows(() => DateTimeFormatter.ofLocalizedTime(), RangeError, "style");
  assertThrows(() => DateTimeFormatter.ofLocalizedDateTime("long", null, options), RangeError);
});

Deno.test("caseInsensitive reads names, zones and literal text in any case", () => {
  for (
    const [pattern, text, expected] of [
      ["dd-MMM-uuuu h a", "03-JUL-2024 1 pm", "2024-07-03T13:00Z"],
      ["uuuu-MM-dd'T'HHX", "2024-07-03t13z", "2024-07-03T13:00Z"],
      ["uuuu QQQ, h B", "2024 q3, 1 AT NIGHT", "2024-07-01T01:00Z"],
      ["HH O", "13 gmt+2", "1970-01-01T11:00Z"],
      ["HH VV", "13 asia/kolkata", "1970-01-01T07:30Z"],
      ["HH z", "13 pst", "1970-01-01T21:00Z"],
    ]
  ) {
    const [exact, loose] = [false, true].map((caseInsensitive) =>
      DateTimeFormatter.ofPattern(pattern, { caseInsensitive }).withZone("UTC").withLocale("en")
    );
    assertEquals([loose.tryParse(text), exact.tryParse(text)], [new Date(expected), null]);
  }
});
