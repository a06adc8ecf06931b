import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import {
  BigDecimal,
  createBigInteger,
  createDouble,
  createInteger,
  createLong,
  createNumber,
  isCreatable,
  isDigits,
  isParsable,
} from "./mod.ts";

Deno.test("an integer is a number while that is exact, and a bigint after", () => {
  assertStrictEquals(createNumber("9007199254740991"), 9007199254740991);
  assertStrictEquals(createNumber("-9007199254740992"), -9007199254740992n);
  assertStrictEquals(createNumber("1L"), 1);
  assertStrictEquals(createNumber("-0"), 0);
});

Deno.test("only a suffix rounds a decimal", () => {
  assertEquals(createNumber("1.1"), 1.1);
  assertEquals(createNumber("1.1e0"), 1.1);
  assertEquals(createNumber("1.1f"), Math.fround(1.1));
  assertEquals(createNumber("1.000000000000000000001d"), 1);
  for (const text of ["1.000000000000000000001", "9007199254740993.0", "1E+309", "1E-400"]) {
    assert(new BigDecimal(text).equals(createNumber(text)), text);
  }
});

Deno.test("no digit of a decimal is lost", () => {
  const digits = fc.oneof(fc.nat().map(BigInt), fc.bigInt(-(10n ** 25n), 10n ** 25n));
  fc.assert(fc.property(digits, fc.integer({ min: -300, max: 330 }), (mantissa, exponent) => {
    const text = `${mantissa}e${exponent}`;
    assertEquals(new BigDecimal(String(createNumber(text))).compareTo(new BigDecimal(text)), 0);
  }));
});

Deno.test("an integer of any size is read in each radix", () => {
  fc.assert(fc.property(fc.bigInt(0n, 10n ** 40n), (n) => {
    for (const text of [`${n}`, `0x${n.toString(16)}`, `#${n.toString(16)}`, `0${n.toString(8)}`]) {
      assertEquals(createBigInteger(`-${text}`), -n);
      assertEquals(BigInt(createNumber(text)), n);
    }
  }));
});

Deno.test("errors name the input and the cause", () => {
  assertThrows(() => createInteger("2147483648"), RangeError, "does not fit in 32 bits");
  assertThrows(() => createLong("08"), RangeError, 'Cannot parse integer "08": expected');
  assertThrows(() => createNumber("12px"), RangeError, 'Cannot parse number "12px"');
  assert(assertThrows(() => createDouble("x".repeat(9999)), RangeError).message.length < 200);
  for (const f of [createNumber, createInteger, isCreatable, isParsable, isDigits]) {
    assertThrows(() => f(12), TypeError, "type number: expected a string");
  }
});
