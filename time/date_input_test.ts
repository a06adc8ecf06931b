import { assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { toEpochMillis } from "./date_input.ts";

Deno.test("toEpochMillis reads every kind of instant", () => {
  const instant = Temporal.Instant.fromEpochMilliseconds(-5);
  const inputs = [
    -5,
    new Date(-5),
    instant,
    instant.toZonedDateTimeISO("Asia/Tokyo"),
    runInNewContext("new Date(-5)"),
  ];
  for (const input of inputs) assertEquals(toEpochMillis(input), -5);
  assertEquals(toEpochMillis(8.64e15), 8.64e15);
});

Deno.test("toEpochMillis rejects what is no instant", () => {
  for (
    const input of [null, undefined, "2024-01-01", 5n, {}, Temporal.PlainDate.from("2024-01-01")]
  ) {
    assertThrows(() => toEpochMillis(input), TypeError, "as a date: expected a Date");
  }
  for (const input of [NaN, Infinity, 0.5, 8.64e15 + 1, { epochMilliseconds: NaN }]) {
    assertThrows(() => toEpochMillis(input), RangeError, "expected whole milliseconds");
  }
  assertThrows(() => toEpochMillis(new Date("never")), RangeError, "invalid Date");
});
