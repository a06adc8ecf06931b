import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { FastDateFormat } from "../fast_date_format.ts";

function print(pattern, date, timeZone = "UTC", locale = "en-US") {
  return FastDateFormat.getInstance(pattern, { timeZone, locale }).format(new Date(date));
}

Deno.test("every letter prints at every width", () => {
  const cases = {
    "G GGGG": "AD AD",
    "y yy yyy yyyy yyyyy yyyyyyyy": "2024 24 2024 2024 02024 00002024",
    "M MM MMM MMMM MMMMM": "2 02 Feb February February",
    "L LL LLL LLLL": "2 02 Feb February",
    "E EEE EEEE u uu": "Sun Sun Sunday 7 07",
    "d dd D DDD DDDD F W w": "4 04 35 035 0035 1 2 6",
    "H HH k K h hhh a": "0 00 24 0 12 012 AM",
    "m mm s ss S SS SSS SSSS": "7 07 9 09 5 05 005 0005",
  };
  for (const [pattern, text] of Object.entries(cases)) {
    assertEquals(print(pattern, "2024-02-04T00:07:09.005Z"), text);
  }
  assertEquals(print("H k K h a S SS D", "2024-12-31T12:00:00.105Z"), "12 12 0 12 PM 105 105 366");
});

Deno.test("offsets print in each form", () => {
  const pattern = "Z ZZ ZZZ X XX XXX";
  assertEquals(print(pattern, 0), "+0000 Z +00:00 Z Z Z");
  assertEquals(print(pattern, 0, "Asia/Kolkata"), "+0530 +05:30 +05:30 +05 +0530 +05:30");
  assertEquals(print(pattern, 0, "Africa/Monrovia"), "-0044 -00:44 -00:44 -00 -0044 -00:44");
  const dates = ["2024-01-01", "2024-07-01", "2025-01-01"];
  assertEquals(dates.map((date) => print("XXX|Z", date, "Europe/London")), [
    "Z|+0000",
    "+01:00|+0100",
    "Z|+0000",
  ]);
});

Deno.test("quotes and other characters are literal", () => {
  assertEquals(print("h 'o''clock' ''yy''''", 0), "12 o'clock '70''");
  assertEquals(print("yyyy年M月\u{1f600}d\0H", 0), "1970年1月\u{1f600}1\x000");
  assertEquals(print("", 0), "");
  assertEquals(print(`'${"x".repeat(200_000)}'yyyy`, 0), `${"x".repeat(200_000)}1970`);
});

Deno.test("a short text after a long one has no leftovers", () => {
  const dates = ["2024-09-25", "2024-05-03", "2024-11-30"];
  assertEquals(dates.map((date) => print("EEEE d MMMM", date)), [
    "Wednesday 25 September",
    "Friday 3 May",
    "Saturday 30 November",
  ]);
});

Deno.test("the calendar is proleptic Gregorian in every locale, to the ends of Date", () => {
  assertEquals(print("yyyy-MM-dd", "1500-03-01"), "1500-03-01");
  assertEquals(print("yyyy-MM-dd", 0, "UTC", "th-TH"), "1970-01-01");
  assertEquals(print("G y yy Y YY", "-000005-06-01"), "BC 0006 06 -0005 -05");
  assertEquals(print("y-MM-dd HH z", 8.64e15, "Asia/Tokyo"), "275760-09-13 09 JST");
  assertEquals(print("G y-MM-dd z", -8.64e15), "BC 271822-04-20 UTC");
});

Deno.test("offsets before 1900 are the host's", () => {
  assertEquals(print("HH:mm Z", "1880-01-01T12:00Z", "America/New_York"), "07:03 -0456");
});

Deno.test("weeks follow the region and its keywords", () => {
  const weeks = (locale) => print("Y-w-W", "2021-01-03", "UTC", locale);
  assertEquals(weeks("en-US"), "2021-2-2");
  assertEquals(weeks("de"), "2021-2-2");
  assertEquals(weeks("de-DE"), "2020-53-0");
  assertEquals(weeks("en-AU"), "2021-1-1");
  assertEquals(weeks("ar-EG"), "2021-2-2");
  assertEquals(weeks("dv-MV"), "2021-1-1");
  assertEquals(weeks("en-US-u-fw-mon"), "2021-1-1");
  assertEquals(weeks("en-US-u-rg-gbzzzz"), "2020-53-0");
  assertEquals(weeks("en-US-u-ca-iso8601"), "2020-53-0");
  assertEquals(weeks("ru-SU"), weeks("ru-RU"));
  assertEquals(print("YYYY-MM-dd", "2024-12-30"), "2025-12-30");
});

Deno.test("months take the form that their place calls for", () => {
  const may = (pattern, locale) => print(pattern, "2024-05-03", "UTC", locale);
  assertEquals(may("d MMMM", "ru"), "3 мая");
  assertEquals(may("MMMM", "ru"), "май");
  assertEquals(may("LLLL y", "pl"), "maj 2024");
  assertEquals(may("d MMMM", "pl"), "3 maja");
  assertEquals(may("LLLL", "el"), "Μάιος");
  assertEquals(may("d MMM", "ja"), "3 5月");
  assertEquals(may("d MMMM", "zh"), "3 五月");
  assertEquals(print("MMM", 0, "UTC", "bg-BG"), "януари");
  assertEquals(may("MMMM", "zxx"), "May");
});

Deno.test("AM, PM and short months are the host's own", () => {
  const date = Date.UTC(2024, 6, 3, 9);
  for (const locale of ["pt-PT", "es-ES", "ko-KR", "en-IN", "en-AU"]) {
    const part = (type, fields) =>
      new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...fields }).formatToParts(date)
        .find((part) => part.type === type).value;
    const half = part("dayPeriod", { hour: "numeric", hour12: true });
    assertEquals(print("a", date, "UTC", locale), half);
    if (locale !== "en-AU") continue;
    const month = part("month", { month: "short", day: "numeric" });
    assertEquals(print("d MMM", date, "UTC", locale), `3 ${month}`);
  }
});

Deno.test("the last two digits of a week year have no sign when they are zero", () => {
  assertEquals(["-000100-07-01", "-000105-07-01"].map((date) => print("YY", date)), ["00", "-05"]);
});

Deno.test("an invalid date is an error, never NaN in the text", () => {
  const format = FastDateFormat.getInstance("yyyy");
  for (const date of [new Date(NaN), NaN, Infinity, 0.5, 9e15]) {
    assertThrows(() => format.format(date), RangeError);
  }
  for (const date of [null, undefined, "2024", {}]) {
    assertThrows(() => format.format(date), TypeError);
  }
});

Deno.test("the fields agree with Date's own", () => {
  const dates = fc.integer({ min: Date.parse("0001-01-01"), max: Date.parse("9999-12-31") });
  fc.assert(fc.property(dates, (date) => {
    assertEquals(print("yyyy-MM-dd'T'HH:mm:ss.SSSX", date), new Date(date).toISOString());
    assertEquals(print("EEE, dd MMM yyyy HH:mm:ss z", date, "GMT"), new Date(date).toUTCString());
  }));
});

Deno.test("every year of four digits prints as itself", () => {
  for (let year = 1; year < 10_002; year++) {
    assertEquals(print("y", new Date(0).setUTCFullYear(year)), `${year}`.padStart(4, "0"));
  }
});
