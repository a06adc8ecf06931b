import { assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  daysInMonth,
  isLeapYear,
  monthOf,
  weekdayFromDays,
  yearOf,
} from "./_civil.ts";

function agreesWithDate(days) {
  const date = new Date(days * 86_400_000);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const civil = civilFromDays(days);
  return yearOf(civil) === year && monthOf(civil) === month && dayOf(civil) === day &&
    daysFromCivil(year, month, day) === days && weekdayFromDays(days) === (date.getUTCDay() || 7);
}

Deno.test("civil dates agree with Date on every day of a 400-year cycle", () => {
  const days = Array.from({ length: 146_098 }, (_, i) => i - 73_000);
  assertEquals(days.filter((day) => !agreesWithDate(day)), []);
});

Deno.test("civil dates agree with Date over its whole range", () => {
  fc.assert(fc.property(fc.integer({ min: -1e8, max: 1e8 }), agreesWithDate), {
    numRuns: 5000,
    examples: [[-1e8], [1e8], [-719_528], [-719_529]],
  });
});

Deno.test("month lengths and leap years agree with day numbers", () => {
  for (const year of [-400, -100, -4, -1, 0, 1900, 2000, 2023, 2024, 2100]) {
    assertEquals(
      isLeapYear(year),
      daysFromCivil(year + 1, 1, 1) - daysFromCivil(year, 1, 1) === 366,
    );
    for (let month = 1; month <= 12; month++) {
      assertEquals(
        dayOf(civilFromDays(daysFromCivil(year, month, daysInMonth(year, month) + 1))),
        1,
      );
    }
  }
});

Deno.test("daysFromMillis rounds down, also at the ends of the range", () => {
  assertEquals([-1, 0, 8.64e15 - 1, 1 - 8.64e15].map(daysFromMillis), [-1, 0, 1e8 - 1, -1e8]);
});
