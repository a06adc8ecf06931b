import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { toByte, toDouble, toFloat, toInt, toLong, toShort } from "./mod.ts";

const ALL = [toByte, toShort, toInt, toLong, toFloat, toDouble];

Deno.test("what parseInt or Number would accept is the default", () => {
  for (const convert of ALL) {
    for (
      const text of ["12px", "", " ", "0x10", "0b1", "1_000", "1,5", "\u00a01", null, undefined]
    ) {
      assertEquals(convert(text, null), null);
    }
  }
  for (const text of ["1.0", "1e3", " 1", "1\n", "2147483648", "4294967297", "9".repeat(400)]) {
    assertEquals(toInt(text, -1), -1);
  }
});

Deno.test("an integer is never -0", () => {
  assertStrictEquals(toInt("-0"), 0);
  assertStrictEquals(toDouble("-0"), -0);
});

Deno.test("the index that map passes is not taken for the default", () => {
  for (const convert of ALL) assertEquals(["1", "x", "x"].map(convert).map(Number), [1, 0, 0]);
});

Deno.test("a value that is not text is an error, not the default", () => {
  for (const convert of ALL) {
    for (const value of [12, true, ["1"]]) assertThrows(() => convert(value), TypeError, "string");
  }
  assertThrows(() => toLong("1", 0.5), RangeError, "defaultValue");
});

Deno.test("a float is rounded once", () => {
  // 16777217 is halfway between two floats, and a double cannot tell these three apart.
  assertEquals(toFloat("16777217.00000000000000000001"), 16777218);
  assertEquals(toFloat("16777217"), 16777216);
  assertEquals(toFloat("-16777218.99999999999999999999"), -16777218);
  assertEquals(toFloat(`${2n ** 128n - 2n ** 103n - 1n}`), 3.4028234663852886e38);
  assertEquals(toFloat(`${2n ** 128n - 2n ** 103n}`), Infinity);
});

Deno.test("hexadecimal floats round to even, down to the smallest value", () => {
  assertEquals(toDouble("0x1p-1074"), Number.MIN_VALUE);
  assertEquals(toDouble("0x1p-1075"), 0);
  assertEquals(toDouble("0x1.01p-1075"), Number.MIN_VALUE);
  assertEquals(toDouble("0x1.fffffffffffff7p1023"), Number.MAX_VALUE);
  assertEquals(toDouble("0x1.fffffffffffff8p1023"), Infinity);
  assertEquals(toDouble(`0x1p${"9".repeat(400)}`), Infinity);
  assertEquals(toDouble(`0x1p-${"9".repeat(400)}`), 0);
  assertEquals(toDouble(`0x0p${"9".repeat(400)}`), 0);
});

Deno.test("every value is read back from its text", () => {
  fc.assert(fc.property(fc.integer(), (n) => toInt(`${n}`, null) === n));
  const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  fc.assert(fc.property(long, (n) => toLong(`${n}`, null) === n));
  fc.assert(fc.property(fc.double(), (x) => Object.is(toDouble(`${x}`, null), x + 0)));
  fc.assert(fc.property(fc.float(), (x) => Object.is(toFloat(x.toPrecision(9), null), x + 0)));
});
