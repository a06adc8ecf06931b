import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import * as booleans from "./mod.ts";

const { toBoolean, toBooleanDefaultIfNull, toBooleanObject } = booleans;

Deno.test("what is written is read back, in any case", () => {
  const { toIntegerObject, toStringOnOff, toStringTrueFalse, toStringYesNo } = booleans;
  const value = fc.constantFrom(true, false, null);
  const write = fc.constantFrom(toStringOnOff, toStringTrueFalse, toStringYesNo);
  fc.assert(fc.property(value, write, (value, write) => {
    assertEquals(toBooleanObject(write(value)), value);
    assertEquals(toBooleanObject(write(value)?.toUpperCase()), value);
    assertEquals(toBooleanObject(toIntegerObject(value)), value);
  }));
});

Deno.test("undefined is read as null", () => {
  assertEquals(toBooleanObject(undefined), null);
  assertEquals(toBoolean(undefined, null, "n"), true);
  assertEquals(toBoolean(null, "y", undefined), false);
  assertEquals(toBooleanDefaultIfNull(undefined, true), true);
});

Deno.test("the index that map passes is not taken for the value that means true", () => {
  assertEquals([0, 1, 0].map(toBoolean), [false, true, false]);
});

Deno.test("bad input is named", () => {
  assertThrows(() => toBoolean("Y", "y", "n"), RangeError, '"Y" as a boolean: expected "y" or "n"');
  assertThrows(() => toBoolean(NaN), RangeError, "expected an integer");
  assertThrows(() => toBoolean({}), TypeError, "Cannot use this Object as a boolean");
});
