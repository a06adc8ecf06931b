import { assertEquals, assertThrows } from "@std/assert";
import {
  formatDuration,
  formatDurationHMS,
  formatDurationISO,
  formatDurationWords,
} from "./format.ts";

Deno.test("the largest field of a pattern takes the overflow", () => {
  for (
    const [pattern, padded, plain] of [
      ["y M dd HH mm ss SSSS", "0 0 01 02 03 04 0005", "0 0 1 2 3 4 005"],
      ["mm:ss", "1563:04", "1563:4"],
      ["d S", "1 7384005", "1 7384005"],
      ["s.S", "93784.005", "93784.005"],
      ["S s", "5 93784", "5 93784"],
      ["H''m 'o''clock' '['", "26'3 o'clock [", "26'3 o'clock ["],
      ["", "", ""],
    ]
  ) {
    assertEquals(
      [formatDuration(93_784_005, pattern), formatDuration(93_784_005, pattern, false)],
      [padded, plain],
    );
  }
  assertEquals(formatDurationHMS(Number.MAX_SAFE_INTEGER), "2501999792:59:00.991");
  assertEquals(formatDurationISO(-0), "P0Y0M0DT0H0M0.000S");
});

Deno.test("an optional field takes its text with it, and no other", () => {
  assertEquals(formatDuration(60_000, "[d'd'H'h'm'm's's']"), "1m");
  assertEquals(formatDuration(0, "[d'd'H'h']"), "");
  assertEquals(formatDuration(3_600_000, "['('d')']['<'H'>']['!']"), "<1>!");
  assertEquals(formatDuration(5000, "[H:]~s"), "~5");
  assertEquals(formatDuration(5000, "s [(H)]"), "5 ");
});

Deno.test("formatDurationWords keeps one element", () => {
  assertEquals(formatDurationWords(0, true, true), "0 seconds");
  assertEquals(formatDurationWords(999, false, true), "0 days");
  assertEquals(formatDurationWords(86_401_000, true, true), "1 day 0 hours 0 minutes 1 second");
});

Deno.test("bad patterns and durations name their fault", () => {
  for (
    const [pattern, message] of [
      ["H 'h", "the quote at index 2 is never closed"],
      ["H[m", "the [ at index 1 is never closed"],
      ["[H[m]]", "the [ at index 2 is inside another block"],
      ["H]", "the ] at index 1 closes no block"],
    ]
  ) assertThrows(() => formatDuration(0, pattern), RangeError, message);
  assertThrows(() => formatDuration(0, null), TypeError, "null as a duration pattern");
  assertThrows(() => formatDuration(null, "s"), TypeError, "null as a duration");
  assertThrows(() => formatDurationWords("5", true, true), TypeError, "this string as a duration");
  assertThrows(() => formatDuration(0, "ss", { padWithZeros: false }), TypeError, "a boolean");
  assertEquals(formatDuration(5000, "ss", null), "05");
  for (const millis of [-1, 0.5, NaN, 2 ** 53]) {
    assertThrows(() => formatDuration(millis, "s"), RangeError, `Cannot format duration ${millis}`);
    assertThrows(() => formatDurationWords(millis, true, true), RangeError);
  }
});
