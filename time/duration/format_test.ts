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
  assertThrows(() => formatDuration(0, "ss", "false"), TypeError, "this string as options");
  assertThrows(() => formatDuration(0, "ss", { padWithZeroes: false }), TypeError, "did you mean");
  assertThrows(() => formatDurationHMS(-1, { singed: true }), TypeError, 'mean "signed"');
  assertEquals(formatDuration(5000, "ss", null), "05");
  for (const millis of [-1, -0.5, NaN, Infinity, 2 ** 53]) {
    assertThrows(() => formatDuration(millis, "s"), RangeError, `Cannot format duration ${millis}`);
    assertThrows(() => formatDurationWords(millis, true, true), RangeError);
  }
});

Deno.test("a fraction of a millisecond is dropped", () => {
  assertEquals([999.9, 0.5].map(formatDurationHMS), ["00:00:00.999", "00:00:00.000"]);
  assertEquals([1, 1999.9].map(formatDurationISO), ["P0Y0M0DT0H0M0.001S", "P0Y0M0DT0H0M1.999S"]);
  assertEquals(formatDurationWords(1999.9, true, true), "1 second");
  assertEquals(formatDuration(-1.9, "SS", { signed: true, padWithZeros: false }), "-1");
});

Deno.test("a signed duration has a minus, unless it shows only zeros", () => {
  const signed = { signed: true };
  assertEquals(formatDuration(-61_001, "HH:mm:ss", signed), "-00:01:01");
  assertEquals(formatDuration(61_001, "HH:mm:ss", signed), "00:01:01");
  assertEquals(formatDuration(-999, "HH:mm:ss", signed), "00:00:00");
  assertEquals(formatDurationHMS(-61_001, signed), "-00:01:01.001");
  assertEquals(formatDurationISO(-61_001, signed), "-P0Y0M0DT0H1M1.001S");
  assertEquals(formatDurationWords(-61_001, true, true, signed), "-1 minute 1 second");
  assertEquals(formatDurationWords(-999, true, true, signed), "0 seconds");
  assertThrows(() => formatDurationHMS(-1), RangeError, "needs { signed: true }");
});

Deno.test("the greatest safe number of milliseconds is printed exactly", () => {
  assertEquals(formatDuration(Number.MAX_SAFE_INTEGER, "S"), "9007199254740991");
});
