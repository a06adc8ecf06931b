import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { unitsBetween } from "./_between.ts";

const UTC = { timeZone: "UTC" };
const NEW_YORK = { timeZone: "America/New_York" };

Deno.test("a unit is whole at its last millisecond, in both directions", () => {
  const start = Date.parse("1969-11-15T10:20:30.400Z");
  for (
    const [unit, text] of [
      ["year", "1970-11-15T10:20:30.400Z"],
      ["quarter", "1970-02-15T10:20:30.400Z"],
      ["month", "1969-12-15T10:20:30.400Z"],
      ["week", "1969-11-22T10:20:30.400Z"],
      ["day", "1969-11-16T10:20:30.400Z"],
      ["hour", "1969-11-15T11:20:30.400Z"],
      ["minute", "1969-11-15T10:21:30.400Z"],
      ["second", "1969-11-15T10:20:31.400Z"],
      ["millisecond", "1969-11-15T10:20:30.401Z"],
    ]
  ) {
    const end = Date.parse(text);
    assertEquals([unitsBetween(start, end, unit, UTC), unitsBetween(end, start, unit, UTC)], [
      1,
      -1,
    ]);
    assertStrictEquals(unitsBetween(start, end - 1, unit, UTC), 0);
    assertStrictEquals(unitsBetween(end - 1, start, unit, UTC), 0);
    assertStrictEquals(unitsBetween(0, -0, unit, UTC), 0);
  }
});

Deno.test("a short month is not whole until the time of day comes round in the next", () => {
  const months = (end) => unitsBetween(new Date("2024-01-31T10:00Z"), new Date(end), "month", UTC);
  assertEquals(["2024-02-29T10:00Z", "2024-03-01T09:59Z", "2024-03-01T10:00Z"].map(months), [
    0,
    0,
    1,
  ]);
});

Deno.test("days follow the wall clock, and hours do not", () => {
  const start = new Date("2024-11-02T12:00-04:00");
  const end = new Date("2024-11-03T11:30-05:00");
  assertEquals(["day", "hour"].map((unit) => unitsBetween(start, end, unit, NEW_YORK)), [0, 24]);
  assertEquals(unitsBetween(start, end, "day", UTC), 1);
});

Deno.test("counts are exact over the whole range of Date, or refused", () => {
  assertEquals(unitsBetween(-8.64e15, 8.64e15 - 1, "second"), 17_279_999_999_999);
  assertEquals(unitsBetween(8.64e15, -8.64e15, "year", UTC), -547_581);
  const end = 2 ** 53 - 8.64e15;
  assertEquals(unitsBetween(-8.64e15, end - 1, "millisecond"), Number.MAX_SAFE_INTEGER);
  assertThrows(() => unitsBetween(-8.64e15, end, "millisecond"), RangeError, "below 2^53");
});

Deno.test("unitsBetween rejects bad units, dates and zones", () => {
  assertThrows(
    () => unitsBetween(0, 0, "days"),
    RangeError,
    '"days" as unit: expected one of year',
  );
  assertThrows(() => unitsBetween(0, null, "day"), TypeError);
  assertThrows(() => unitsBetween(new Date(NaN), 0, "day"), RangeError);
  assertThrows(() => unitsBetween(0, 0, "hour", { zone: "UTC" }), TypeError, 'mean "timeZone"');
});
