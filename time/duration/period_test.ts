import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { formatDuration } from "./format.ts";
import { formatPeriod, formatPeriodISO } from "./period.ts";

const UTC = { timeZone: "UTC" };
const NEW_YORK = { timeZone: "America/New_York" };

Deno.test("years, months and days are shared out as in Java", () => {
  for (
    const [start, end, ...expected] of [
      ["2023-01-15", "2023-03-10", "0 1 26", "1 26", "0 54"],
      ["2023-01-31", "2023-03-01", "0 1 1", "1 1", "0 29"],
      ["2024-02-29", "2025-02-28", "0 11 28", "11 28", "0 365"],
      ["2024-02-29", "2025-03-01", "1 0 1", "12 1", "1 1"],
      ["2023-01-30", "2024-03-01", "1 1 2", "13 2", "1 30"],
    ]
  ) {
    assertEquals(
      ["y M d", "M d", "y d"].map((pattern) =>
        formatPeriod(new Date(start), new Date(end), pattern, UTC)
      ),
      expected,
    );
  }
});

Deno.test("without years, months or clock changes, a period is a duration", () => {
  const start = fc.integer({ min: -4e15, max: 4e15 });
  fc.assert(
    fc.property(
      start,
      fc.integer({ min: 0, max: 4e15 }),
      fc.subarray([..."dHmsS"]),
      (start, length, letters) => {
        const pattern = letters.join(" ");
        assertEquals(
          formatPeriod(start, start + length, pattern, UTC),
          formatDuration(length, pattern),
        );
      },
    ),
  );
});

Deno.test("a period goes by the wall clock, unless that runs backwards", () => {
  const [start, end] = [new Date("2024-03-09T12:00-05:00"), new Date("2024-03-10T12:00-04:00")];
  assertEquals(formatPeriod(start, end, "dd HH", NEW_YORK), "01 00");
  assertEquals(formatPeriod(start, end, "dd HH", { ...UTC, padWithZeros: false }), "0 23");
  assertEquals(
    formatPeriodISO(
      new Date("2024-11-03T01:50-04:00"),
      new Date("2024-11-03T01:10-05:00"),
      NEW_YORK,
    ),
    "P0Y0M0DT0H20M0.000S",
  );
});

Deno.test("only a signed period can end before it starts", () => {
  assertThrows(() => formatPeriod(1, 0, "S"), RangeError, "ends before it starts");
  const [later, earlier] = [Date.UTC(2024, 2, 10), Date.UTC(2024, 0, 15)];
  assertEquals(formatPeriod(later, earlier, "M d", { ...UTC, signed: true }), "-1 26");
  assertEquals(formatPeriodISO(later, earlier, { ...UTC, signed: true }), "-P0Y1M26DT0H0M0.000S");
});

Deno.test("a period too long to count exactly is an error, not a rounded number", () => {
  assertEquals(formatPeriodISO(-8.64e15, 8.64e15 - 1, UTC), "P547581Y4M22DT23H59M59.999S");
  assertEquals(formatPeriod(-8.64e15, 8.64e15 - 1, "s.S", UTC), "17279999999999.999");
  assertThrows(() => formatPeriod(-8.64e15, 8.64e15 - 1, "S", UTC), RangeError, "2^53");
});

Deno.test("a bare zone in place of the options does not mean the host's zone", () => {
  assertThrows(() => formatPeriod(0, 1, "d", "Asia/Tokyo"), TypeError, "{ timeZone, ");
  assertThrows(() => formatPeriodISO(0, 1, "Asia/Tokyo"), TypeError, "{ timeZone, ");
});

Deno.test("as in Java, nothing passes between the two instants of a repeated time", () => {
  const [start, end] = ["-04:00", "-05:00"].map((offset) => new Date(`2024-11-03T01:30${offset}`));
  assertEquals(formatPeriod(start, end, "H:mm", NEW_YORK), "0:00");
});
