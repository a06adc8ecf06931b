import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { BigDecimal, toScaledBigDecimal } from "./mod.ts";

const decimals = fc.tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.integer({ min: -25, max: 5 }))
  .map(([digits, exponent]) => new BigDecimal(`${digits}e${exponent}`));

Deno.test("the JSON form is Java's text, and is read back whole", () => {
  assertEquals(JSON.stringify([new BigDecimal("1.50"), new BigDecimal("1e3")]), '["1.50","1E+3"]');
  fc.assert(fc.property(decimals, (x) => new BigDecimal(JSON.parse(JSON.stringify(x))).equals(x)));
});

Deno.test("rounding agrees with Intl.NumberFormat", () => {
  const modes = Object.entries({
    up: "expand",
    down: "trunc",
    ceiling: "ceil",
    floor: "floor",
    halfUp: "halfExpand",
    halfDown: "halfTrunc",
    halfEven: "halfEven",
  });
  const ties = fc.integer().map((n) => new BigDecimal(`${n}5e-3`));
  for (const [mode, roundingMode] of modes) {
    const { format } = new Intl.NumberFormat("en", {
      roundingMode,
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
      useGrouping: false,
      signDisplay: "negative",
    });
    fc.assert(fc.property(fc.oneof(decimals, ties), (x) => {
      assertEquals(x.setScale(2, mode).toPlainString(), format(x.toString()));
    }));
  }
});

Deno.test("a huge exponent costs nothing until it is written out", () => {
  const huge = new BigDecimal("1e2000000000");
  assertEquals(huge.compareTo(new BigDecimal("9e1999999999")), 1);
  assertEquals(`${toScaledBigDecimal("1e-2000000000", 2, "up")}`, "0.01");
  assertThrows(() => huge.toPlainString(), RangeError, "the limit is 1000000");
  assertThrows(() => toScaledBigDecimal("1", 1_000_001, "up"), RangeError, "the limit is 1000000");
  assertEquals(toScaledBigDecimal("1", 1_000_000).toString().length, 1_000_002);
});

Deno.test("it is never rounded by accident", () => {
  const value = new BigDecimal("1.25");
  assertThrows(() => value * 2, TypeError, "call doubleValue()");
  assertThrows(() => value.setScale(1), RangeError, "needs rounding");
  assert(Object.isFrozen(value));
});

Deno.test("bad arguments are named", () => {
  assertThrows(
    () => toScaledBigDecimal("1", 2, "HALF_UP"),
    RangeError,
    '"HALF_UP" as roundingMode',
  );
  assertThrows(() => toScaledBigDecimal("1", 0.5), RangeError, "as scale");
  assertThrows(() => toScaledBigDecimal("0", 2 ** 31), RangeError, "as scale");
  assertThrows(() => toScaledBigDecimal(NaN), RangeError, '"NaN"');
  assertThrows(() => new BigDecimal(1), TypeError);
  assertThrows(() => new BigDecimal("1").compareTo(1), TypeError);
});

Deno.test("a bigint is scaled exactly", () => {
  assertEquals(`${toScaledBigDecimal(2n ** 64n, 1)}`, "18446744073709551616.0");
});

Deno.test("a copy of its properties is a working value", () => {
  const copy = Object.setPrototypeOf(structuredClone(new BigDecimal("1.25")), BigDecimal.prototype);
  assertEquals(`${copy.setScale(1, "up")}`, "1.3");
});
