import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import * as EnumUtils from "./mod.ts";

enum Mixed {
  Zero,
  Minus = -1,
  Half = 0.5,
  Alias = 0,
  Text = "Zero",
  Self = "Self",
  Digit = "1",
}
// deno-lint-ignore no-namespace
namespace Mixed {
  export function parse() {}
}

const sized = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`M${i}`, `m${i}`]));

Deno.test("the members of an enum leave out reverse keys and merged functions", () => {
  assertEquals([...EnumUtils.getEnumMap(Mixed).keys()], [
    "Zero",
    "Minus",
    "Half",
    "Alias",
    "Text",
    "Self",
    "Digit",
  ]);
  assertEquals(EnumUtils.getEnumList(Mixed), [0, -1, 0.5, 0, "Zero", "Self", "1"]);
  for (const name of ["0", "-1", "0.5", "parse", "toString", "__proto__", 0, null, undefined]) {
    assertEquals([EnumUtils.isValidEnum(Mixed, name), EnumUtils.getEnum(Mixed, name)], [
      false,
      null,
    ]);
  }
});

Deno.test("a falsy member is found, and does not give way to the fallback", () => {
  assertEquals(EnumUtils.getEnum(Mixed, "Zero", Mixed.Half), 0);
  assertEquals(EnumUtils.getEnumIgnoreCase(Mixed, "ZERO", Mixed.Half), 0);
  assertEquals(EnumUtils.getEnum({ None: null }, "None", 1), null);
});

Deno.test("an object may have numeric keys, special keys and objects as members", () => {
  assertEquals(EnumUtils.getEnum({ 404: "NotFound" }, "404"), "NotFound");
  assertEquals(EnumUtils.getEnum(JSON.parse('{"__proto__":1}'), "__proto__"), 1);
  const Pair = { A: [1, 2], B: [3, 4] };
  assertEquals(EnumUtils.generateBitVector(Pair, Pair.B), 2n);
  assertEquals(EnumUtils.generateBitVector(Pair, [Pair.B, Pair.A]), 3n);
});

Deno.test("a value with two names has the first name and position", () => {
  assertEquals(EnumUtils.getEnumName(Mixed, Mixed.Alias), "Zero");
  assertEquals(EnumUtils.getEnumOrdinal(Mixed, Mixed.Alias), 0);
  assertEquals(EnumUtils.generateBitVector(Mixed, Mixed.Alias), 1n);
  assertEquals(EnumUtils.getEnumMap(Mixed, String).size, 6);
  assertEquals([EnumUtils.getEnumName(Mixed, "Minus"), EnumUtils.getEnumOrdinal(Mixed, 7)], [
    null,
    -1,
  ]);
  assertThrows(() => EnumUtils.getEnumMap(Mixed, () => 1), Error, '"Minus": an earlier member');
});

Deno.test("bit vectors carry any subset of an enum of any size", () => {
  fc.assert(fc.property(fc.array(fc.boolean(), { maxLength: 200, size: "max" }), (flags) => {
    const type = sized(flags.length);
    const chosen = Object.values(type).filter((_, i) => flags[i]);
    const vectors = EnumUtils.generateBitVectors(type, chosen);
    assertEquals(vectors.length, Math.ceil(flags.length / 64));
    assertEquals([...EnumUtils.processBitVectors(type, ...vectors)], chosen);
  }));
});

Deno.test("the 64th member is the sign bit, which may also be read as unsigned", () => {
  assertEquals(EnumUtils.generateBitVector(sized(64), "m63"), -(2n ** 63n));
  assertEquals([...EnumUtils.processBitVector(sized(64), 2n ** 63n)], ["m63"]);
  assertEquals(EnumUtils.generateBitVector({}), 0n);
});

Deno.test("bit vectors refuse what they cannot hold", () => {
  assertThrows(() => EnumUtils.generateBitVector(sized(65)), RangeError, "Cannot fit 65 members");
  for (const stranger of ["m2", null, {}]) {
    assertThrows(() => EnumUtils.generateBitVector(sized(2), stranger), RangeError, "not a member");
  }
  for (const vector of [0.5, NaN, 2 ** 53, 2n ** 64n, -(2n ** 63n) - 1n, "1"]) {
    assertThrows(() => EnumUtils.processBitVector(sized(2), vector), RangeError, "as a bit vector");
  }
  assertThrows(() => EnumUtils.processBitVector(sized(2), null), TypeError, "Cannot use null");
});

Deno.test("what is not an enum is refused", () => {
  assertThrows(
    () => EnumUtils.getEnumList(undefined),
    TypeError,
    "Cannot use undefined as an enum",
  );
  assertThrows(() => EnumUtils.getEnum("Color", "0"), TypeError, "Cannot use a String as an enum");
});

Deno.test("a class that is no Enum, or a collection, is not an enum with no members", () => {
  class Suit {
    static HEARTS = new Suit();
  }
  assertThrows(() => EnumUtils.getEnumList(Suit), TypeError, "Cannot use Suit as an enum");
  assertThrows(() => EnumUtils.getEnum(new Map([["a", 1]]), "a"), TypeError, "a Map as an enum");
});

Deno.test("processBitVectors takes the array that generateBitVectors returns", () => {
  const wide = Object.fromEntries(Array.from({ length: 70 }, (_, i) => [`m${i}`, i]));
  const vectors = EnumUtils.generateBitVectors(wide, 1, 69);
  assertEquals(EnumUtils.processBitVectors(wide, vectors), new Set([1, 69]));
});
