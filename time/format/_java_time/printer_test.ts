import { assertEquals, assertThrows } from "@std/assert";
import { DateTimeFormatter } from "../date_time_formatter.ts";

function print(pattern, value, timeZone = "UTC", locale = "en-US") {
  return DateTimeFormatter.ofPattern(pattern, { timeZone, locale })
    .format(typeof value === "string" ? Temporal.Instant.from(value) : value);
}

Deno.test("every letter prints at every width", () => {
  const cases = {
    "G GGGG GGGGG": "AD Anno Domini A",
    "u uu uuuuu y yy Y YY": "2024 24 02024 2024 24 2024 24",
    "Q QQ QQQ QQQQ qqqqq": "1 01 Q1 1st quarter 1",
    "M MM MMM MMMM LLLLL": "2 02 Feb February F",
    "w ww W F D DD DDD d dd g": "6 06 2 1 35 35 035 4 04 60344",
    "E EEEE EEEEE e ee eee c cccc": "Sun Sunday S 1 01 Sun 1 Sunday",
    "a B H k K h m ss": "AM in the morning 0 24 0 12 7 09",
    "S SSS SSSSSS SSSSSSSSS n A N": "0 005 005006 005006007 5006007 429005 429005006007",
    "pppd|ppppMMM|[[HH]]|''''|'o''clock'": "  4| Feb|00|'|o'clock",
  };
  for (const [pattern, text] of Object.entries(cases)) {
    assertEquals(print(pattern, "2024-02-04T00:07:09.005006007Z"), text);
  }
  assertEquals(print("u uuuu y G", Date.UTC(-5, 0)), "-5 -0005 6 BC");
  assertEquals(print("u uuuu", Date.UTC(12024, 0)), "12024 +12024");
});

Deno.test("offsets and ids print in each form", () => {
  const pattern = "X XX XXXXX x xxx Z ZZZZZ O OOOO VV";
  assertEquals(print(pattern, 0, "Z"), "Z Z Z +00 +00:00 +0000 Z GMT GMT Z");
  assertEquals(
    print(pattern, 0, "Africa/Monrovia"),
    "-0044 -0044 -00:44:30 -0044 -00:44 -0044 -00:44:30 GMT-0:44:30 GMT-00:44:30 Africa/Monrovia",
  );
  assertEquals(print("X O VV z", 0, "utc+5"), "+05 GMT+5 UTC+05:00 UTC+05:00");
  assertEquals(print("VV", 0, "PST"), "America/Los_Angeles");
});

Deno.test("quarters are English everywhere, and other names are the host's", () => {
  assertEquals(print("QQQQ B", "2024-07-03T00:00Z", "UTC", "de-DE"), "3rd quarter nachts");
  assertEquals([0, 12].map((hours) => print("B", hours * 3_600_000)), ["midnight", "noon"]);
  const [half] = new Intl.DateTimeFormat("pt-PT", {
    hour: "numeric",
    hour12: true,
    timeZone: "UTC",
  })
    .formatToParts(0).filter(({ type }) => type === "dayPeriod");
  assertEquals(print("a", 0, "UTC", "pt-PT"), half.value);
});

Deno.test("nanoseconds are kept, also before 1970 and without Temporal", () => {
  const { format } = DateTimeFormatter.ISO_INSTANT;
  assertEquals(format({ epochNanoseconds: -1n }), "1969-12-31T23:59:59.999999999Z");
  assertEquals(format(new Temporal.Instant(1000n)), "1970-01-01T00:00:00.000001Z");
  assertEquals(format({ epochMilliseconds: 0 }), "1970-01-01T00:00:00Z");
});

Deno.test("a zoned value keeps its zone unless the formatter has one", () => {
  const tokyo = Temporal.ZonedDateTime.from("2024-07-03T18:00[Asia/Tokyo]");
  const { ISO_ZONED_DATE_TIME, ISO_INSTANT } = DateTimeFormatter;
  assertEquals(ISO_ZONED_DATE_TIME.format(tokyo), "2024-07-03T18:00:00+09:00[Asia/Tokyo]");
  assertEquals(ISO_ZONED_DATE_TIME.withZone("-01:00").format(tokyo), "2024-07-03T08:00:00-01:00");
  assertEquals(ISO_INSTANT.format(tokyo), "2024-07-03T09:00:00Z");
});

Deno.test("a plain value prints the sections that it has the fields for", () => {
  const pattern = "[uuuu][-MM][-dd][ E][ HH:mm:ss.n][ XXX][ z]";
  const dateTime = Temporal.PlainDateTime.from("2024-02-29T01:02:03.004005006");
  const date = dateTime.toPlainDate();
  assertEquals(print(pattern, dateTime, "Asia/Tokyo"), "2024-02-29 Thu 01:02:03.4005006 JST");
  assertEquals(print(pattern, date.withCalendar("hebrew"), null), "2024-02-29 Thu");
  assertEquals(print(pattern, dateTime.toPlainTime(), null), " 01:02:03.4005006");
  assertEquals(print(pattern, date.toPlainYearMonth(), null), "2024-02");
  assertEquals(print(pattern, date.toPlainMonthDay(), "America/Denver"), "-02-29 MT");
  assertEquals(print("[pH d]", Temporal.PlainTime.from("10:46")), "");
  assertThrows(() => print("HH", date), RangeError, "a Temporal.PlainDate: it has no time of day");
  assertThrows(() => print("XXX", dateTime), RangeError, "it has no offset");
  const hebrewMonth = date.withCalendar("hebrew").toPlainYearMonth();
  assertThrows(() => print("MM", hebrewMonth), RangeError, 'the calendar "hebrew"');
});

Deno.test("a value that has no room is an error, and spoils no later text", () => {
  const { format } = DateTimeFormatter.ofPattern("mm ps", { timeZone: "UTC" });
  assertEquals(format(9000), "00 9");
  for (let i = 0; i < 2; i++) assertThrows(() => format(10_000), RangeError, 'Cannot pad "10"');
  assertEquals(format(8000), "00 8");
  const basic = DateTimeFormatter.BASIC_ISO_DATE.withZone("UTC");
  assertThrows(() => basic.format(Date.UTC(10_000, 0)), RangeError, "more than 4 digits");
  assertThrows(() => basic.format(Date.UTC(-1, 0)), RangeError, "no room for a sign");
  assertThrows(() => basic.format(Date.UTC(-9999, 0)), RangeError, "no room for a sign");
});

Deno.test("a field changes its form one letter, one digit or one year past its limit", () => {
  assertEquals(print("ZZZ ZZZZZ", "2024-07-03T00:00Z"), "+0000 Z");
  assertEquals(print("uuuuu uuuu", "+012024-07-03T00:00Z"), "12024 +12024");
  assertEquals(["0000", "0001"].map((year) => print("G", `${year}-07-03T00:00Z`)), ["BC", "AD"]);
  assertEquals(print(`${"[".repeat(100)}d`, 0), "1");
  assertThrows(() => print(`${"[".repeat(101)}d`, 0), RangeError, "100 nested sections");
});
