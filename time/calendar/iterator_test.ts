import { assertEquals, assertThrows } from "@std/assert";
import { iterator } from "./iterator.ts";

function list(focus, style, timeZone) {
  return Array.from(
    iterator(new Date(focus), style, { timeZone }),
    (date) =>
      Temporal.Instant.fromEpochMilliseconds(+date).toZonedDateTimeISO(timeZone).toString({
        smallestUnit: "minute",
        timeZoneName: "never",
      }),
  );
}

Deno.test("each style covers its days", () => {
  for (
    const [style, first, last, count] of [
      ["weekSunday", "06-30", "07-06", 7],
      ["weekMonday", "07-01", "07-07", 7],
      ["weekRelative", "07-04", "07-10", 7],
      ["weekCenter", "07-01", "07-07", 7],
      ["monthSunday", "06-30", "08-03", 35],
      ["monthMonday", "07-01", "08-04", 35],
    ]
  ) {
    const days = list("2002-07-04T12:00Z", style, "UTC").map((day) => day.slice(5, 10));
    assertEquals([days[0], days.at(-1), days.length], [first, last, count]);
  }
});

Deno.test("every date is the first instant of its day", () => {
  assertEquals(list("2012-10-21T12:00Z", "weekSunday", "America/Sao_Paulo").slice(0, 2), [
    "2012-10-21T01:00-02:00",
    "2012-10-22T00:00-02:00",
  ]);
  assertEquals(list("2022-11-06T18:00Z", "weekMonday", "America/Havana").slice(6), [
    "2022-11-06T00:00-04:00",
  ]);
  assertEquals(list("2011-12-28T12:00Z", "weekMonday", "Pacific/Apia").slice(3), [
    "2011-12-29T00:00-10:00",
    "2011-12-31T00:00+14:00",
    "2012-01-01T00:00+14:00",
  ]);
});

Deno.test("errors come from the call itself", () => {
  assertThrows(() => iterator(0, "year"), RangeError, '"year" as range style');
  assertThrows(() => iterator(null, "weekSunday"), TypeError);
  assertThrows(() => iterator(8.64e15, "weekRelative"), RangeError, "a Date holds");
});
