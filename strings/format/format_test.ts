import { assertEquals, assertThrows } from "@std/assert";
import { format } from "../mod.ts";

Deno.test("format has one number type, and one default locale", () => {
  assertEquals(format("%s %.1f %,d%n", 1.0, 1, 10n ** 6n), "1 1.0 1,000,000\n");
  assertEquals(format("%s %S", Object.create(null), "$& i"), "[object Object] $& I");
});

Deno.test("format takes a locale in each form", () => {
  for (const locale of ["de-DE", "de_DE", new Intl.Locale("de")]) {
    assertEquals(format({ locale }, "%,.1f %s", 1234.5, 0.5), "1.234,5 0.5");
  }
  assertEquals(format(new Intl.Locale("tr"), "%S", "i"), "İ");
  assertThrows(() => format({ locale: "no such" }, "%d", 1), RangeError, 'locale "no such"');
  assertThrows(() => format({ timezone: "UTC" }, "%tF", 0), TypeError, '"timeZone"');
  assertThrows(() => format(null), TypeError, "as template");
});

Deno.test("format writes a date of any kind in any zone", () => {
  const options = { timeZone: "-03:30" };
  for (const date of [0, 0n, new Date(0), { epochMilliseconds: 0 }]) {
    assertEquals(format(options, "%tF %<tR %<tz %<tj", date), "1969-12-31 20:30 -0330 365");
  }
  const names = {
    "Europe/Berlin": "CEST CET",
    "Asia/Kolkata": "IST IST",
    "PST": "PDT PST",
    "UTC": "UTC UTC",
    "\u221203:30": "GMT-03:30 GMT-03:30",
  };
  for (const [timeZone, expected] of Object.entries(names)) {
    assertEquals(format({ timeZone }, "%tZ %tZ", 1e12, 1.01e12), expected);
  }
  assertEquals(format({ timeZone: "UTC", locale: "ru" }, "%te %<tB", 0), "1 января");
  for (const timeZone of ["Mars/Olympus", "+25:00"]) {
    assertThrows(() => format({ timeZone }, "%tF", 0), RangeError, `time zone "${timeZone}"`);
  }
  const lastDay = Date.UTC(275_760, 8, 12);
  assertEquals(format({ timeZone: "UTC" }, "%tY-%<tm-%<td", lastDay), "275760-09-12");
  for (const date of [new Date(NaN), "2024", 0.5, lastDay + 1]) {
    assertThrows(() => format("%tF", date), RangeError, "a valid date");
  }
  assertThrows(() => format("%tx", null), RangeError, "expected one of");
});

Deno.test("%h uses an object's own hash code", () => {
  assertEquals(format("%H", { hashCode: () => -1 }), "FFFFFFFF");
  assertThrows(() => format("%h", {}), RangeError, "hashCode");
});

Deno.test("format limits the padding of a whole template", () => {
  assertEquals(format("%.2000000000s", "a"), "a");
  assertThrows(() => format("%1$999999s".repeat(11), "a"), RangeError, "passes 10000000");
});

Deno.test("format writes midnight, the year before 1 and no offset as Java does", () => {
  assertEquals(
    format({ timeZone: "UTC" }, "%tI %<tY %<tz", new Date("0000-06-01")),
    "12 0001 +0000",
  );
});

Deno.test("a hexadecimal float starts with 1, unless it is zero or subnormal", () => {
  assertEquals([0, 0.5, 1, 2, 2 ** -1023].map((value) => format("%a", value)), [
    "0x0.0p0",
    "0x1.0p-1",
    "0x1.0p0",
    "0x1.0p1",
    "0x0.8p-1022",
  ]);
  assertEquals(
    format("%.12a %<.13a", 2 ** -1023),
    "0x1.000000000000p-1023 0x0.8000000000000p-1022",
  );
});
