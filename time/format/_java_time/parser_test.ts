import { assertEquals, assertThrows } from "@std/assert";
import { ParseError } from "../../../internal/parse_error.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { DateTimeFormatter } from "../date_time_formatter.ts";

const STRICT = { resolverStyle: "strict" };
const LENIENT = { resolverStyle: "lenient" };

function formatterOf(pattern, options) {
  return DateTimeFormatter.ofPattern(pattern, { timeZone: "UTC", locale: "en-US", ...options });
}

function assertReads(pattern, text, iso, options) {
  assertEquals(formatterOf(pattern, options).parse(text), new Date(iso), `${pattern}: ${text}`);
}

function assertFails(pattern, text, cause, index, options) {
  const formatter = formatterOf(pattern, options);
  const error = assertThrows(() => formatter.parse(text), ParseError, cause);
  assertEquals([error.errorOffset, formatter.tryParse(text)], [index, null], error.message);
}

Deno.test("a fraction has its pattern's width, or with the option any", () => {
  const any = { anyFractionWidth: true };
  assertEquals(formatterOf("HH:mm:ss.SSSSSS").parseNanos("10:00:00.123456"), 36_000_123_456_000n);
  assertFails("H:m:s.SSS", "0:0:0.123456", "anyFractionWidth allows a longer fraction", 9);
  assertFails("H:m:s.SSS", "0:0:0.5", "a fraction of 3 digits", 6);
  const nanos = ["", ".5", ".500", ".000900", ".1234567891"]
    .map((fraction) => formatterOf("H:m:s[.SSS]", any).parseNanos(`0:0:0${fraction}`));
  assertEquals(nanos, [0n, 500_000_000n, 500_000_000n, 900_000n, 123_456_789n]);
  assertFails("H:m:s.SSS", "0:0:0.", "a digit", 6, any);
  assertReads("yyyyMMddHHmmssSSS", "202407030946401", "2024-07-03T09:46:40.1Z", any);
  assertReads("yyyyMMddHHmmssSSS", "20240703094640123456", "2024-07-03T09:46:40.123Z", any);
});

Deno.test("the resolver style decides about values out of range", () => {
  assertReads("uuuu-MM-dd", "2023-02-30", "2023-02-28");
  assertReads("uuuu-MM-dd", "2023-14-30", "2024-03-01", LENIENT);
  assertReads("yyyy-MM-dd", "0000-01-01", "0000-01-01", LENIENT);
  assertFails("uuuu-MM-dd", "2023-02-30", "a day of the month from 1 to 28", 8, STRICT);
  assertFails("uuuu-MM-dd", "2023-13-01", "a month from 1 to 12", 5);
  assertReads("uuuu-DDD HH:mm", "2023-365 24:00", "2024-01-01");
  assertFails("HH:mm", "24:00", "an hour from 0 to 23", 0, STRICT);
  assertReads("HH:mm", "24:61", "1970-01-02T01:01Z", LENIENT);
  assertReads("u M F E", "2024 4 3 Wed", "2024-04-17", LENIENT);
  assertFails("H m s n", "0 0 0 123456789012345678", "a smaller number", 6, LENIENT);
  assertFails("H m", "0 2147483648", "less than 292 years", 0, LENIENT);
  assertFails("u", "275761", "within the range of Date", 0);
});

Deno.test("fields must agree", () => {
  assertFails("EEE uuuu-MM-dd", "Mon 2024-07-03", "a weekday that fits the other fields", 0);
  assertFails("Y w E e", "2024 27 Thu 3", "a weekday that fits the other fields", 12);
  assertReads("uuuu-MM-dd YYYY-ww-e", "2024-07-03 2024-27-4", "2024-07-03");
  assertFails("uuuu-MM-dd YYYY-ww-e", "2024-07-03 2024-27-5", "fits the other fields", 16);
  assertFails("uuuu/uuuu", "2024/2025", "the value that this field had earlier", 5);
  assertFails("H a", "3 PM", "AM or PM that fits", 2);
  assertFails("H m s n B", "15 0 0 0 at night", "a period of the day that fits", 9);
  assertReads("H B", "24 midnight", "1970-01-02");
  assertReads("h:mm B", "11:30 at night", "1970-01-01T23:30Z");
});

Deno.test("a span starts on its first day, and what makes no date says what it lacks", () => {
  assertReads("uuuu", "2024", "2024-01-01");
  assertReads("uuuu-MM", "2024-07", "2024-07-01");
  assertReads("uuuu QQQ", "2024 Q4", "2024-10-01");
  assertReads("YYYY-ww", "2020-53", "2020-12-28", { locale: "de-DE" });
  assertFails("MMM d", "Feb 29", "a referenceDate", 0);
  assertFails("YYYY-MM-dd", "2024-07-03", '"Y" is the year of the week', 0);
  assertFails(
    "yyyy-MM-dd",
    "2024-07-03",
    'an era, which the strict style needs for "y"',
    0,
    STRICT,
  );
  assertFails("uuuu dd", "2024 03", "fields that make up a whole date", 0);
  assertFails("YYYY dd", "2024 03", "fields that make up a whole date", 0);
  assertFails("hh:mm", "03:00", "AM or PM to go with the hour", 0);
  assertFails("mm:ss", "03:00", "an hour to go with the minutes", 0);
});

Deno.test("a repeated time is its earlier instant, and a skipped one moves on", () => {
  const options = { timeZone: "America/New_York" };
  assertReads("uuuu-MM-dd HH:mm", "2024-11-03 01:30", "2024-11-03T05:30Z", options);
  assertReads("uuuu-MM-dd HH:mm", "2024-03-10 02:30", "2024-03-10T07:30Z", options);
  assertReads("uuuu-MM-dd", "2024-07-03", "2024-07-03T04:00Z", options);
});

Deno.test("numbers keep to their widths, and sections and padding are read", () => {
  assertFails("uuuu-MM-dd", "2024-7-3", "2 digits", 5);
  assertFails("uuuu", "12024", "4 digits, or a plus sign and more", 0);
  // The last digit would overflow Java's `long`.
  assertFails("N ", "9999943976809000000 ", '" "', 18);
  assertFails("N ", "9223372036854775807 ", "nanoseconds of the day", 0);
  assertReads("yy-M-d", "99-7-3", "2099-07-03");
  assertReads("[dd.MM.uuuu][M/d/uu]", "12/31/24", "2024-12-31");
  assertReads("MMM ppd uuuu", "Jan  1 2024", "2024-01-01");
  assertFails("ppH:mm", " x:00", "a field of 2 characters", 0);
});

Deno.test("names are read as they are printed, but for Sep, Sept and the space before PM", () => {
  assertFails("d MMM uuuu", "2 SEP 2022", "a month", 2);
  for (const locale of ["en-US", "en-GB", "en-AU"]) {
    for (const month of ["Sep", "Sept"]) {
      assertReads("d MMM uuuu", `2 ${month} 2022`, "2022-09-02", { locale });
    }
  }
  assertReads("h:mm a", "1:00\u202fPM", "1970-01-01T13:00Z");
  assertReads("h:mm\u202fa", "1:00 PM", "1970-01-01T13:00Z");
});

Deno.test("the whole text must fit, except from a position", () => {
  assertFails("uuuu-MM", "2023-05 ", "the end of the text", 7);
  const position = { index: 3 };
  assertEquals(formatterOf("uuuu-MM").parse("at 2023-05 x", position), new Date("2023-05-01"));
  assertEquals(formatterOf("uuuu-MM").parse("at 2023-05 x", position), null);
  assertEquals(position, { index: 10, errorIndex: 10 });
});

Deno.test("what is printed parses back to the nanosecond, in each style", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(
        "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSXXXXX'['VV']'",
        "G y MMMM d EEEE h:m:s a n OOOO",
        "YYYY-ww-e N ZZZZZ",
        "u D Q kk:mm:ss n O",
        "g A n ZZZZZ",
        "u M W c K m s n a XXXXX",
      ),
      fc.constantFrom(...Intl.supportedValuesOf("timeZone")),
      fc.constantFrom("en-US", "de-DE", "ru", "ar-EG", "ja"),
      fc.constantFrom("strict", "smart", "lenient"),
      fc.bigInt(-(10n ** 20n), 10n ** 20n),
      (pattern, timeZone, locale, resolverStyle, epochNanoseconds) => {
        const formatter = formatterOf(pattern, { timeZone, locale, resolverStyle });
        assertEquals(
          formatter.parseNanos(formatter.format({ epochNanoseconds })),
          epochNanoseconds,
        );
      },
    ),
    { numRuns: 400 },
  );
});

Deno.test("unlike in Java, a week year of two digits is from 2000 to 2099 in every locale", () => {
  const { parse } = DateTimeFormatter.ofPattern("YY w e", { timeZone: "UTC", locale: "de-DE" });
  assertEquals(parse("99 19 2"), new Date("2099-05-05"));
});

Deno.test("each field is read at its limit, and not past it", () => {
  for (
    const [pattern, text, iso, past, options] of [
      ["yyyy-MM-dd", "0001-01-01", "0001-01-01", "0000-01-01"],
      ["uuuu yyyy-MM-dd", "0001 0001-01-01", "0001-01-01", "0000 0002-01-01"],
      ["uuuu-MM W e", "2024-07 1 2", "2024-07-01", "2024-07 1 1", STRICT],
      ["uuuu-MM W e", "2024-07 5 4", "2024-07-31", "2024-07 5 5", STRICT],
      ["YYYY-ww-e", "2023-52-1", "2023-12-24", "2023-53-1"],
      ["uuuu-MM-ppd", "2024-07- 3", "2024-07-03", "2024-07-3"],
      ["H:m", "0:59", "1970-01-01T00:59Z", "0:60"],
      ["H:m:s n", "0:0:0 999999999", "1970-01-01T00:00:00.999Z", "0:0:0 1000000000"],
      ["k:m", "1:0", "1970-01-01T01:00Z", "0:0", STRICT],
      ["k:m", "0:0", "1970-01-01", "25:0"],
      ["H:m VV", "0:0 Z", "1970-01-01", "0:0 z"],
      ["H:m:s.SSS", "2562047:47:16.854", "2262-04-11T23:47:16.854Z", "2562047:47:16.855", LENIENT],
      ["uuuuu-MM-dd HH:mm", "02024-07-03 00:00", "2024-07-03", "2024-07-03 00:00"],
      ["uuuu-MM-dd HH:mm", "2024-07-03 23:59", "2024-07-03T23:59Z", "2024-07-03 24:00", STRICT],
      ["uuuu-MM-dd HH:mm", "2024-07-03 24:00", "2024-07-04", "2024-07-03 24:01"],
      ["uuuu-MM-dd HH:mm ww", "2024-07-03 00:00 27", "2024-07-03", "2024-07-03 00:00 28"],
      [
        "uuuu-MM-dd HH:mm:ss n",
        "2024-07-03 00:00:00 999999999",
        "2024-07-03T00:00:00.999Z",
        "2024-07-03 00:00:00 1000000000",
      ],
    ]
  ) {
    assertReads(pattern, text, iso, options);
    assertEquals([past, formatterOf(pattern, options).tryParse(past)], [past, null]);
  }
});

Deno.test("only a space before AM or PM may be a space of another kind", () => {
  for (const [pattern, text] of [["H m", "1\u202f0"], ["h-a", "1 PM"]]) {
    assertEquals([text, formatterOf(pattern).tryParse(text)], [text, null]);
  }
});

Deno.test("the advice on fractions is only for a digit too many", () => {
  for (const text of ["0:0:0.123", "0:0:0.123x"]) {
    const { message } = assertThrows(() => formatterOf("H:m:s.SSS X").parse(text), ParseError);
    assertEquals(message.includes("anyFractionWidth"), false, message);
  }
});

Deno.test("in any case, a letter fits if its capital or its small form does", () => {
  for (const [pattern, text] of [["H'ς'", "1Σ"], ["H'k'", "1\u212a"]]) {
    assertReads(pattern, text, "1970-01-01T01:00Z", { caseInsensitive: true });
  }
});

Deno.test("a Persian month with its suffix is a long month, and no other name", () => {
  assertReads("MMMM uuuu", "فوریهٔ 2024", "2024-02-01", { locale: "fa" });
  assertFails("EEEE", "فوریهٔ", "a weekday", 0, { locale: "fa" });
});
