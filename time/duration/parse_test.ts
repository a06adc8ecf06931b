import { assertEquals, assertThrows } from "@std/assert";
import { ParseError } from "../../internal/parse_error.ts";
import { fc } from "../../scripts/testing/fast_check.ts";
import { formatDuration, ISO_EXTENDED_FORMAT_PATTERN } from "./format.ts";
import { parseDuration } from "./parse.ts";

const duration = fc.oneof(
  fc.maxSafeNat(),
  fc.tuple(
    ...[86_400_000, 3_600_000, 60_000, 1000, 1].map((unit) => fc.constantFrom(0, unit, 11 * unit)),
  )
    .map((parts) => parts.reduce((sum, part) => sum + part)),
);

Deno.test("parseDuration undoes formatDuration", () => {
  const pattern = fc.constantFrom(
    "HH:mm:ss.SSS",
    ISO_EXTENDED_FORMAT_PATTERN,
    "[d'd'H'h'm'm's's'S'ms']",
    "['{'d'}']HH:mm:ss[.SSS]",
    "S",
    "S s m",
    "d S (d)",
  );
  fc.assert(
    fc.property(duration, pattern, fc.boolean(), (millis, pattern, pad) => {
      assertEquals(parseDuration(formatDuration(millis, pattern, pad), pattern), millis);
    }),
    { numRuns: 1000 },
  );
});

Deno.test("padding separates fields that touch", () => {
  fc.assert(
    fc.property(
      duration,
      fc.constantFrom("HHmmssSSS", "dHHmmssS", "SSSssmmHH"),
      (millis, pattern) => {
        assertEquals(parseDuration(formatDuration(millis, pattern), pattern), millis);
      },
    ),
  );
});

Deno.test("parseDuration accepts what people type", () => {
  assertEquals(parseDuration("1:5", "HH:mm"), 3_900_000);
  assertEquals(parseDuration("0h05m", "[H'h']m'm'"), 300_000);
  assertEquals(parseDuration("90m", "m'm'"), 5_400_000);
  assertEquals(parseDuration("", "[H'h']"), 0);
  assertEquals(parseDuration("1.*$", "s'.*$'"), 1000);
});

Deno.test("parseDuration says what it expected and where", () => {
  for (
    const [text, pattern, offset, message] of [
      ["12-30", "HH:mm", 2, 'Cannot parse duration "12-30": expected ":" at index 2'],
      ["12:75", "HH:mm", 3, "expected minutes from 0 to 59 at index 3"],
      ["12:30 ", "HH:mm", 5, "expected the end of the text at index 5"],
      ["-1", "s", 0, "expected seconds"],
      ["", "s", 0, "expected seconds"],
      ["1.5", "s.SSS", 2, "expected 3 digits of milliseconds"],
      ["1x", "[H'h'm'm']", 1, 'expected "h" or "m"'],
      ["1h-", "[H'h']m", 2, "expected minutes from 0 to 59 at index 2"],
      ["2 5", "M d", 0, "0 months"],
      ["5 6", "s s", 2, 'expected "5"'],
      ["9007199254740.992", "s.S", 17, "2^53"],
      ["9".repeat(400), "S", 0, "expected milliseconds"],
      ["105", "HHmm", 0, "it can mean 3900000 ms or 36300000 ms"],
      ["1", "[dHms]", 0, "it can mean"],
    ]
  ) {
    const error = assertThrows(() => parseDuration(text, pattern), ParseError, message);
    assertEquals([error.name, error.errorOffset], ["ParseError", offset]);
  }
  assertThrows(() => parseDuration(null, "s"), TypeError);
  assertThrows(() => parseDuration("1", "[s"), RangeError);
});

Deno.test("long patterns need no deep recursion", () => {
  const pattern = "[H'h'm'm']".repeat(20_000);
  assertEquals(parseDuration(formatDuration(60_000, pattern), pattern), 60_000);
});

Deno.test("a signed duration reads back, also where the pattern starts with a minus", () => {
  const signed = { signed: true };
  assertEquals(parseDuration("-00:01:01", "HH:mm:ss", signed), -61_000);
  assertEquals(Object.is(parseDuration("-0", "s", signed), 0), true);
  assertEquals(["-5", "--5"].map((text) => parseDuration(text, "-S", signed)), [5, -5]);
  assertThrows(() => parseDuration("-00:01", "HH:mm"), ParseError, "at index 0");
  assertThrows(() => parseDuration("-00:x", "HH:mm", signed), ParseError, "at index 4");
});
