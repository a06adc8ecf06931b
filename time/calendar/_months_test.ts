import { assertEquals } from "@std/assert";
import { civilFromDays, dayOf, daysFromCivil, daysInMonth, monthOf, yearOf } from "../_civil.ts";
import { daysToLaterMonth } from "./_months.ts";

Deno.test("the month table agrees with calendar arithmetic on every day of a cycle", () => {
  const wrong = [];
  for (let days = -1000; days < 146_097; days++) {
    const civil = civilFromDays(days);
    for (const months of [1, -13, days]) {
      const sum = yearOf(civil) * 12 + monthOf(civil) - 1 + months;
      const year = Math.floor(sum / 12);
      const month = sum - year * 12 + 1;
      const expected = daysFromCivil(year, month, Math.min(dayOf(civil), daysInMonth(year, month)));
      if (days + daysToLaterMonth(days, months) !== expected) wrong.push([days, months]);
    }
  }
  assertEquals(wrong.slice(0, 5), []);
});
