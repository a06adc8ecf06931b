import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { fc } from "../../scripts/testing/fast_check.ts";
import * as Validate from "./mod.ts";

/** Each check, with arguments that pass and arguments that fail. */
const CASES = [
  ["isTrue", [true], [false], RangeError],
  ["validState", [true], [false], Error],
  ["notNull", [0], [undefined], TypeError],
  ["notEmpty", [{ a: 1 }], [new Set()], RangeError],
  ["notBlank", ["\u00a0"], ["\u001f"], RangeError],
  ["noNullElements", [new Set([0])], [new Array(1)], RangeError],
  ["validIndex", [new Uint8Array(1), 0], [[1, 2], 0.5], RangeError],
  ["notNaN", [Infinity], ["1"], RangeError],
  ["finite", [-0], [null], TypeError],
  ["inclusiveBetween", [1n, 2n, 2n], [new Date(0), new Date(1), new Date(2)], RangeError],
  ["exclusiveBetween", [0, 1, 0.5], [0, 1, -0], RangeError],
  ["matchesPattern", ["ab", /a|ab/], ["a\nb", /^a$/m], RangeError],
  ["isInstanceOf", [BigInt, 1n], [String, Object("boxed")], RangeError],
  ["isAssignableFrom", [Object, Map], [TypeError, Error], RangeError],
];

Deno.test("no check touches its message unless it fails", () => {
  const touched = [];
  const value = { toString: () => touched.push("value") };
  for (const [name, passing] of CASES) {
    Validate[name](...passing, "%s %q", value);
    Validate[name](...passing, () => touched.push(name));
  }
  assertEquals(touched, []);
});

Deno.test("every check takes a template or a function, and values stay text", () => {
  for (const [name, , failing, type] of CASES) {
    const error = assertThrows(() => Validate[name](...failing, "%s has %d", "%d $&", 3));
    assertEquals([name, error.constructor, error.message], [name, type, "%d $& has 3"]);
    assertEquals(assertThrows(() => Validate[name](...failing, () => "50%")).message, "50%");
  }
});

Deno.test("a message with no values is literal, except where the index is appended", () => {
  assertThrows(() => Validate.noNullElements([null], "100%% at %d"), RangeError, "100% at 0");
  assertThrows(() => Validate.notNull(null, "100%"), TypeError, "100%");
});

Deno.test("the require forms return their argument", () => {
  const list = ["a"];
  for (const name of ["NotNull", "NotEmpty", "NoNullElements"]) {
    assertStrictEquals(Validate[`require${name}`](list), list);
  }
  assertStrictEquals(Validate.requireValidIndex(list, 0), list);
  assertEquals(Validate.requireNotBlank(" a"), " a");
});

Deno.test("the range checks agree with the operators for any numbers", () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(NaN, 0, -0, 1, Infinity));
  const passes = (name, ...args) => {
    try {
      Validate[name](...args);
      return true;
    } catch (error) {
      assertEquals(error.name, "RangeError");
      return false;
    }
  };
  fc.assert(
    fc.property(number, number, number, (start, end, value) => {
      assertEquals(passes("inclusiveBetween", start, end, value), start <= value && value <= end);
      assertEquals(passes("exclusiveBetween", start, end, value), start < value && value < end);
    }),
    { numRuns: 1000 },
  );
  assertEquals(passes("inclusiveBetween", NaN, 2.5, 1), false);
  assertEquals(passes("inclusiveBetween", new Date(0), new Date(NaN), new Date(1)), false);
  assertThrows(() => Validate.inclusiveBetween(1, 5, "3"), TypeError, "Cannot compare");
});

Deno.test("matchesPattern neither reads nor moves lastIndex", () => {
  const pattern = /b+/gi;
  pattern.lastIndex = 1;
  Validate.matchesPattern("Bb", pattern);
  assertThrows(() => Validate.matchesPattern("ab", pattern), RangeError, "the pattern /b+/gi");
  assertEquals(pattern.lastIndex, 1);
  assertThrows(
    () => Validate.matchesPattern(12, /\d+/),
    TypeError,
    "Cannot use this number as text",
  );
  assertThrows(() => Validate.matchesPattern("a", "a)|(b"), RangeError, "Cannot");
});

Deno.test("the default messages that differ from Java's", () => {
  assertThrows(() => Validate.noNullElements(new Set(["a", null])), RangeError, "at index: 1");
  assertThrows(
    () => Validate.isInstanceOf(String, true),
    RangeError,
    "type: String, actual: Boolean",
  );
  assertThrows(() => Validate.notEmpty(null), TypeError, "The validated object is empty");
  assertThrows(() => Validate.validIndex(null, 0), TypeError, "The validated collection is null");
});

Deno.test("a template that does not fit its values still shows both", () => {
  assertThrows(
    () => Validate.isTrue(false, "bad port %d", 1.5),
    RangeError,
    'Cannot format the message "bad port %d" with "1.5": ',
  );
});

Deno.test("the index of map is not a message", () => {
  assertThrows(() => [1, null].map(Validate.requireNotNull), TypeError, "object is null");
});

Deno.test("an invalid date of another realm bounds no range", () => {
  const end = runInNewContext("new Date(NaN)");
  assertThrows(() => Validate.inclusiveBetween(new Date(0), end, new Date(1)), RangeError);
});

Deno.test("an argument of the wrong kind is named", () => {
  assertThrows(() => Validate.isInstanceOf("string", "a"), TypeError, "expected a class");
  assertThrows(() => Validate.noNullElements({ a: null }), TypeError, "expected an iterable");
});
