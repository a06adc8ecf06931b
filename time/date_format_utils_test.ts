import { assert, assertEquals, assertThrows } from "@std/assert";
import * as DateFormatUtils from "./date_format_utils.ts";
import { FastDateFormat } from "./format/fast_date_format.ts";

const { format, formatUTC } = DateFormatUtils;
const INSTANT = 1_720_000_000_000;

Deno.test("format and formatUTC take a zone and a locale", () => {
  assertEquals(format(INSTANT, "EEEE H", { timeZone: "Asia/Tokyo", locale: "de" }), "Mittwoch 18");
  assertEquals(format(INSTANT, "H"), `${new Date(INSTANT).getHours()}`);
  assertEquals(formatUTC(new Date(INSTANT), "EEEE H", { locale: "fr" }), "mercredi 9");
  assertEquals(formatUTC(INSTANT, "H", { timeZone: "Asia/Tokyo" }), "9");
  assertThrows(() => format(null, "H"), TypeError);
  assertThrows(() => formatUTC(INSTANT, "H", "de-DE"), TypeError, "options");
});

Deno.test("the ISO formats are in the host's zone", () => {
  const withOffset = DateFormatUtils.ISO_8601_EXTENDED_DATETIME_TIME_ZONE_FORMAT;
  const local = DateFormatUtils.ISO_8601_EXTENDED_DATETIME_FORMAT;
  assertEquals(Date.parse(withOffset.format(INSTANT)), INSTANT);
  assertEquals(Date.parse(local.format(INSTANT)), INSTANT);
  assertEquals(withOffset.parse("2024-07-03T11:46:40+02:00"), new Date(INSTANT));
  assert(local.equals(FastDateFormat.getInstance("yyyy-MM-dd'T'HH:mm:ss")));
});

Deno.test("the SMTP format is English under any host locale", () => {
  const smtp = DateFormatUtils.SMTP_DATETIME_FORMAT;
  assertEquals(smtp.getLocale(), "en-US");
  assertEquals(Date.parse(smtp.format(INSTANT)), INSTANT);
  assertEquals(smtp.parse("Wed, 03 Jul 2024 09:46:40 GMT"), new Date(INSTANT));
});
