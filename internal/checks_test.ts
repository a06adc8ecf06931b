import { assertEquals, assertThrows } from "@std/assert";
import { checkChar, checkInteger, wrongType } from "./checks.ts";

Deno.test("a wrong type is named without its content", () => {
  const forged = { constructor: { name: "a\nb" } };
  const values = [undefined, null, "secret", new Set(), Object.create(null), forged];
  assertEquals(
    values.map((value) => /use (.*) as/.exec(wrongType(value, "x", "y").message)[1]),
    ["undefined", "null", "this string", "this Set", "this object", "this Object"],
  );
});

Deno.test("a string of digits is not shown as if it were a number", () => {
  assertThrows(() => checkInteger(1.5, "size"), RangeError, "Cannot use 1.5 as size");
  assertThrows(() => checkInteger("1", "size"), RangeError, "Cannot use this string as size");
  assertThrows(() => checkInteger(Object.create(null), "size"), RangeError, "this object as size");
  assertThrows(() => checkChar("ab", "pad"), RangeError, 'Cannot use "ab" as pad');
  assertThrows(() => checkChar(1, "pad"), RangeError, "Cannot use this number as pad");
});
