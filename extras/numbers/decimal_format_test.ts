import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { BigDecimal, DecimalFormat, ParseError } from "./mod.ts";

const english = (pattern, options) => new DecimalFormat(pattern, { locale: "en-US", ...options });

Deno.test("a number is rounded as the decimal that it prints as, unless that is a tie", () => {
  const mode = fc.constantFrom("up", "down", "ceiling", "floor", "halfUp", "halfDown", "halfEven");
  const decimal = fc.tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.nat(17), fc.nat(12))
    .map(([digits, cut, scale]) => Number(`${digits / 10n ** BigInt(cut)}e-${scale}`));
  // The next double beside a short decimal is where arithmetic goes wrong.
  const nudge = fc.constantFrom(1, 1, 1 + 2 ** -52, 1 - 2 ** -53);
  fc.assert(
    fc.property(decimal, nudge, fc.nat(11), mode, (near, factor, places, roundingMode) => {
      const value = near * factor;
      const shortest = new BigDecimal(`${value}`);
      const isTie = shortest.scale() === places + 1 && shortest.unscaledValue() % 5n === 0n;
      const exact = isTie ? new BigDecimal(value.toExponential(100)) : shortest;
      const { format } = english(`#,##0.${"#".repeat(places)}`, { roundingMode });
      assertEquals(format(value), format(exact));
    }),
    { numRuns: 3000 },
  );
  const { format } = english("0.00", { roundingMode: "halfUp" });
  assertEquals([1.005, new BigDecimal("1.005"), 0.125].map(format), ["1.00", "1.01", "0.13"]);
});

Deno.test("every mode acts on digits far below the last one shown", () => {
  const print = (roundingMode) => [0.0001, -0.0001].map(english("0.00", { roundingMode }).format);
  assertEquals(print("up"), ["0.01", "-0.01"]);
  assertEquals(print("ceiling"), ["0.01", "-0.00"]);
  assertEquals(print("floor"), ["0.00", "-0.01"]);
  assertThrows(() => print("unnecessary"), RangeError, "needs rounding");
});

Deno.test("a double prints its shortest digits, and a whole tie follows the mode", () => {
  assertEquals(english("0").format(1e23), "100000000000000000000000");
  assertEquals(english("0.00E0").format(1365), "1.36E3");
  assertEquals(english("0.00E0", { roundingMode: "halfDown" }).format(1375), "1.37E3");
});

Deno.test("a decimal of any length survives printing and reading in any locale", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "sv-SE", "ar-EG");
  fc.assert(fc.property(fc.bigInt(), fc.nat(40), locale, (digits, scale, locale) => {
    const { format, parseBigDecimal } = new DecimalFormat("", { locale });
    const value = new BigDecimal(`${digits}e-${scale}`);
    assertEquals(parseBigDecimal(format(value)).compareTo(value), 0);
  }));
});

Deno.test("parse gives a bigint only where it is exact and a number is not", () => {
  assertEquals(
    ["999999999999999", "9007199254740991", "9007199254740993", "9223372036854775808", "-0"]
      .map(english("0").parse),
    [999999999999999, 2 ** 53 - 1, 9007199254740993n, 2 ** 63, -0],
  );
  assertEquals(english("0%").parse("620090289779851539100%"), 6200902897798516000);
});

Deno.test("what no BigDecimal holds does not parse as one", () => {
  const { parseBigDecimal } = english("0");
  assertEquals(parseBigDecimal("1E-2147483647").scale(), 2 ** 31 - 1);
  for (const text of ["NaN", "∞", "1E-2147483648"]) {
    assertThrows(() => parseBigDecimal(text), ParseError);
    const position = { index: 2 };
    assertEquals(parseBigDecimal(`x=${text}`, position), null);
    assertEquals(position, { index: 2, errorIndex: 2 });
  }
});

Deno.test("a currency changes the symbol and the code, and nothing else", () => {
  const print = (currency) => english("¤0.00 ¤¤", { currency }).format(5);
  assertEquals([null, "EUR", "JPY", "ABC"].map(print), [
    "$5.00 USD",
    "€5.00 EUR",
    "¥5.00 JPY",
    "ABC5.00 ABC",
  ]);
});

Deno.test("a million zeros are written out, and no more", () => {
  const { format } = english("");
  assertEquals(format(new BigDecimal("1e-1000001")).length, 1_000_002);
  assertEquals(format(new BigDecimal("1e1000000")).length, 1_333_334);
  for (const text of ["1e-1000002", "1e1000001"]) {
    assertThrows(() => format(new BigDecimal(text)), RangeError, "the limit is 1000000");
  }
  assertEquals(english("0.0E0").format(new BigDecimal("1e2000000000")), "1.0E2000000000");
});

Deno.test("bad arguments are named", () => {
  assertThrows(() => new DecimalFormat(), TypeError, "as pattern");
  assertThrows(() => new DecimalFormat("0", "de-DE"), TypeError, "as options");
  assertThrows(() => english("0#"), RangeError, 'pattern "0#"');
  assertThrows(() => english("0", { roundingmode: "up" }), TypeError, 'mean "roundingMode"');
  assertThrows(() => english("0", { roundingMode: "toString" }), RangeError, '"halfEven"');
  assertThrows(() => english("0", { currency: "€" }), RangeError, '"€" as currency');
  const { format, parse } = english("0%");
  for (const value of [null, "1"]) assertThrows(() => format(value), TypeError, "as value");
  assertThrows(() => parse(null), TypeError, "expected a string");
  assertThrows(() => parse("1%", { index: -1 }), RangeError, "position.index");
  assertEquals(assertThrows(() => parse("50"), ParseError, '"0%" at index 2').errorOffset, 2);
});
