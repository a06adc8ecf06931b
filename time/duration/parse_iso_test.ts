import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { ParseError } from "../../internal/parse_error.ts";
import { fc } from "../../scripts/testing/fast_check.ts";
import { formatDurationISO } from "./format.ts";
import { parseDurationISO } from "./parse_iso.ts";

Deno.test("every part and sign counts, and a fraction of a millisecond is dropped", () => {
  const cases = {
    "PT90M": 5_400_000,
    "-PT1S": -1000,
    "PT1H2M3.004S": 3_723_004,
    "p2dt-1,5s": 172_798_500,
    "-PT-6H+3M": 21_420_000,
    "PT-0.5S": -500,
    "PT1.S": 1000,
    "-PT0.000999999S": 0,
    "PT1M-0.0005S": 59_999,
    "P0Y0M1DT2H": 93_600_000,
    "PT9007199254740.991S": Number.MAX_SAFE_INTEGER,
    "PT-153722867280912930M9223372036854775807S": 7000,
  };
  for (const [text, millis] of Object.entries(cases)) {
    assertStrictEquals(parseDurationISO(text), millis);
  }
});

Deno.test("what formatDurationISO and Temporal print reads back", () => {
  fc.assert(fc.property(fc.maxSafeInteger(), (milliseconds) => {
    assertEquals(parseDurationISO(formatDurationISO(milliseconds, { signed: true })), milliseconds);
    assertEquals(parseDurationISO(`${Temporal.Duration.from({ milliseconds })}`), milliseconds);
  }));
});

Deno.test("an error names the cause and the place", () => {
  for (
    const [text, cause, errorOffset] of [
      ["", 'expected "P" at index 0', 0],
      ["P", 'expected a number or "T"', 1],
      ["p1dt", "expected a number", 4],
      ["P1W", 'expected "D" at index 2', 2],
      ["PT1M2H", 'expected "S" at index 5', 5],
      ["PT1S ", "expected the end of the text", 4],
      ["PT1S2S", "expected the end of the text", 4],
      ["P5M", 'minutes come after a "T"', 1],
      ["PT1.5H", "only seconds can have a fraction", 2],
      ["PT0.0123456789S", "up to 9 digits", 2],
      ["P9999999999D", "less than 2^53 ms", 0],
      [`PT${"9".repeat(1e6)}S`, "less than 2^53 ms", 0],
    ]
  ) {
    const error = assertThrows(() => parseDurationISO(text), ParseError, cause);
    assertEquals(error.errorOffset, errorOffset);
  }
  assertThrows(() => parseDurationISO(null), TypeError, "null as the text of a duration");
});
