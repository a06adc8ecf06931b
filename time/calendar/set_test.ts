import { assertEquals, assertThrows } from "@std/assert";
import {
  setDays,
  setHours,
  setMilliseconds,
  setMinutes,
  setMonths,
  setSeconds,
  setYears,
} from "./set.ts";

const UTC = { timeZone: "UTC" };
const NEW_YORK = { timeZone: "America/New_York" };

Deno.test("setters change one field, also before 1970", () => {
  const date = new Date("1960-06-15T10:20:30.400Z");
  for (
    const [set, name] of [
      [setYears, "FullYear"],
      [setMonths, "Month"],
      [setDays, "Date"],
      [setHours, "Hours"],
      [setMinutes, "Minutes"],
      [setSeconds, "Seconds"],
      [setMilliseconds, "Milliseconds"],
    ]
  ) {
    assertEquals(set(date, 7, UTC).getTime(), new Date(date)[`setUTC${name}`](7));
  }
});

Deno.test("setters name what does not exist", () => {
  assertThrows(() => setHours(0, 24), RangeError, "Cannot set the hour to 24: expected 0 to 23");
  assertThrows(() => setYears(0, 0), RangeError, "expected 1 to 275760");
  assertThrows(() => setMonths(0, 12), RangeError, "expected 0 to 11");
  assertThrows(() => setSeconds(0, NaN), RangeError, "expected an integer");
  assertThrows(() => setDays(Date.UTC(2023, 1), 29, UTC), RangeError, "the month has no day 29");
  assertThrows(
    () => setMonths(Date.UTC(2023, 0, 31), 3, UTC),
    RangeError,
    "the month has no day 31",
  );
  assertThrows(
    () => setHours(new Date("2024-03-10T12:00Z"), 2, NEW_YORK),
    RangeError,
    "clocks in America/New_York skip that time",
  );
  assertThrows(() => setYears(Date.UTC(2000, 11), 275_760, UTC), RangeError, "a Date holds");
});

Deno.test("fields that were not set may move", () => {
  assertEquals(setYears(Date.UTC(2024, 1, 29), 2023, UTC), new Date("2023-03-01T00:00Z"));
  assertEquals(
    setDays(new Date("2024-03-01T02:30-05:00"), 10, NEW_YORK),
    new Date("2024-03-10T03:30-04:00"),
  );
  assertEquals(
    setMinutes(new Date("2024-11-03T01:30-04:00"), 31, NEW_YORK),
    new Date("2024-11-03T01:31-05:00"),
  );
});

Deno.test("setYears keeps the era", () => {
  assertEquals(
    setYears(new Date("-000100-03-15T00:00Z"), 44, UTC),
    new Date("-000043-03-15T00:00Z"),
  );
  assertEquals(setYears(new Date("0001-03-15"), 2, UTC), new Date("0002-03-15"));
  assertEquals(setYears(new Date("-000001-03-15"), 1, UTC), new Date("0000-03-15"));
});

Deno.test("the year 0 is 1 BC, and keeps its era", () => {
  assertEquals(setYears(new Date("0000-07-03"), 2, UTC), new Date("-000001-07-03"));
});
