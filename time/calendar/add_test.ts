import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import {
  addDays,
  addHours,
  addMilliseconds,
  addMinutes,
  addMonths,
  addSeconds,
  addWeeks,
  addYears,
} from "./add.ts";

const ALL = [
  addYears,
  addMonths,
  addWeeks,
  addDays,
  addHours,
  addMinutes,
  addSeconds,
  addMilliseconds,
];
const UTC = { timeZone: "UTC" };

function assertAdds(add, timeZone, start, amount, expected) {
  assertEquals(add(new Date(start), amount, { timeZone }), new Date(expected));
}

Deno.test("addMonths and addYears agree with Temporal", () => {
  const zone = fc.constantFrom("America/New_York", "Australia/Lord_Howe", "Pacific/Apia", "+05:30");
  const instant = fc.oneof(
    fc.integer({ min: -2e12, max: 4e12 }),
    fc.integer({ min: -8e15, max: 8e15 }),
  );
  const amount = fc.integer({ min: -2000, max: 2000 }).filter((amount) => amount !== 0);
  fc.assert(fc.property(zone, instant, amount, (timeZone, millis, amount) => {
    const local = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(timeZone)
      .toPlainDateTime();
    for (const [add, unit] of [[addMonths, "months"], [addYears, "years"]]) {
      const expected = local.add({ [unit]: amount }).toZonedDateTime(timeZone, {
        disambiguation: "later",
      });
      assertEquals(add(millis, amount, { timeZone }).getTime(), expected.epochMilliseconds);
    }
  }));
});

Deno.test("addMonths resolves skipped and repeated times forward, unless it adds nothing", () => {
  assertAdds(addMonths, "America/New_York", "2024-02-10T02:30-05:00", 1, "2024-03-10T03:30-04:00");
  assertAdds(addMonths, "America/New_York", "2024-10-03T01:30-04:00", 1, "2024-11-03T01:30-05:00");
  assertAdds(addMonths, "America/New_York", "2024-11-03T01:30-04:00", 0, "2024-11-03T01:30-04:00");
});

Deno.test("addDays resolves skipped and repeated times by where it came from", () => {
  assertAdds(addDays, "America/New_York", "2024-03-09T02:30-05:00", 1, "2024-03-10T01:30-05:00");
  assertAdds(addDays, "America/New_York", "2024-03-11T02:30-04:00", -1, "2024-03-10T03:30-04:00");
  assertAdds(addDays, "America/New_York", "2024-11-02T01:30-04:00", 1, "2024-11-03T01:30-04:00");
  assertAdds(addDays, "America/New_York", "2024-11-04T01:30-05:00", -1, "2024-11-03T01:30-05:00");
  assertAdds(addDays, "America/Sao_Paulo", "2017-10-14T00:00-03:00", 1, "2017-10-15T01:00-02:00");
  assertAdds(addDays, "Pacific/Apia", "2011-12-29T13:00-10:00", 1, "2011-12-31T13:00+14:00");
  assertAdds(addHours, "America/New_York", "2024-03-09T12:00-05:00", 24, "2024-03-10T13:00-04:00");
});

Deno.test("the calendar is Gregorian before 1582", () => {
  assertAdds(addMonths, "UTC", "1582-10-15T00:00Z", -1, "1582-09-15T00:00Z");
});

Deno.test("adding reaches both ends of Date exactly, and no further", () => {
  assertEquals(addDays(-8.64e15, 2e8, UTC).getTime(), 8.64e15);
  assertEquals(addSeconds(1 - 8.64e15, 17_279_999_999_999).getTime(), 8.64e15 - 999);
  assertEquals(addDays(1 - 8.64e15, 2e8 - 1, UTC).getTime(), 8.64e15 - 86_399_999);
  assertThrows(() => addYears(0, 300_000, UTC), RangeError, "a Date holds");
  for (const add of ALL) {
    assertThrows(() => add(8.64e15, 1, UTC), RangeError, "a Date holds");
    assertThrows(() => add(-8.64e15, -1, { timeZone: "Asia/Tokyo" }), RangeError, "a Date holds");
    for (const amount of [2 ** 54, -1e300]) {
      assertThrows(() => add(0, amount, UTC), RangeError, "a Date holds");
    }
  }
  for (const amount of [-6_600_000, 6_600_000, 2 ** 32]) {
    assertThrows(
      () => addMonths(Math.sign(amount) * 8e15, amount, UTC),
      RangeError,
      "a Date holds",
    );
  }
});

Deno.test("adding checks its arguments and returns a new Date", () => {
  for (const add of ALL) {
    const date = new Date(0);
    add(date, 0).setTime(5);
    add(date, 3);
    assertEquals(date.getTime(), 0);
    assertThrows(() => add(null, 1), TypeError);
    assertThrows(() => add(0, 1, "Asia/Tokyo"), TypeError, "expected { timeZone }");
    assertThrows(() => add(0, 1.5), RangeError, "1.5 as amount");
    assertThrows(() => add(0, 0, { timeZone: "Nowhere" }), RangeError, "Nowhere");
  }
});

Deno.test("results stay right over a long run of calls", () => {
  for (let i = 0; i < 70_000; i++) {
    if (addSeconds(0, i).getTime() !== i * 1000) throw new Error(`call ${i}`);
  }
});

Deno.test("a misspelled option does not mean the host's zone", () => {
  for (const add of [addMonths, addDays, addHours]) {
    assertThrows(() => add(0, 1, { timezone: "Asia/Tokyo" }), TypeError, 'mean "timeZone"');
  }
});
