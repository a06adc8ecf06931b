import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import {
  isSameDay,
  isSameInstant,
  isSameLocalTime,
  truncatedCompareTo,
  truncatedEquals,
} from "./compare.ts";

const NEW_YORK = { timeZone: "America/New_York" };
const FIRST = new Date("2024-11-03T01:30-04:00");
const SECOND = new Date("2024-11-03T01:30-05:00");

Deno.test("a repeated time is the same local time but another instant and hour", () => {
  assert(isSameLocalTime(FIRST, SECOND, NEW_YORK));
  assertFalse(isSameInstant(FIRST, SECOND));
  assert(truncatedEquals(FIRST, SECOND, "day", NEW_YORK));
  assertEquals(truncatedCompareTo(FIRST, SECOND, "hour", NEW_YORK), -1);
  assertEquals(truncatedCompareTo(SECOND, FIRST, "hour", NEW_YORK), 1);
});

Deno.test("truncated comparisons take quarters, weeks and increments", () => {
  const monday = new Date("2024-11-04T12:00Z");
  assert(truncatedEquals(FIRST, new Date("2024-12-31T23:59-05:00"), "quarter", NEW_YORK));
  assertEquals(truncatedCompareTo(FIRST, monday, "week", { ...NEW_YORK, locale: "en-US" }), 0);
  assertEquals(truncatedCompareTo(FIRST, monday, "week", { ...NEW_YORK, locale: "en-GB" }), -1);
  assert(truncatedEquals(FIRST, +FIRST + 899_999, "minute", { ...NEW_YORK, increment: 15 }));
  assertFalse(truncatedEquals(FIRST, +FIRST + 900_000, "minute", { ...NEW_YORK, increment: 15 }));
});

Deno.test("the second date may have its own zone", () => {
  assert(isSameDay(FIRST, FIRST, { ...NEW_YORK, otherTimeZone: "Asia/Tokyo" }));
  assertFalse(isSameDay(FIRST, FIRST, { ...NEW_YORK, otherTimeZone: "America/Denver" }));
  assertFalse(truncatedEquals(FIRST, FIRST, "day", { ...NEW_YORK, otherTimeZone: "Asia/Tokyo" }));
});

Deno.test("comparisons reject absent and invalid dates", () => {
  for (const compare of [isSameDay, isSameInstant, isSameLocalTime]) {
    assertThrows(() => compare(0, null), TypeError);
    assertThrows(() => compare(new Date(NaN), 0), RangeError);
  }
});

Deno.test("a misspelled zone option is refused, and other keys are not", () => {
  assertThrows(() => isSameDay(0, 0, { timezone: "UTC" }), TypeError, 'mean "timeZone"');
  const options = { timeZone: "UTC", otherTimezone: "Asia/Tokyo" };
  assertThrows(() => isSameDay(0, 0, options), TypeError, 'mean "otherTimeZone"');
  assert(isSameDay(0, 0, { locale: "de" }));
});
