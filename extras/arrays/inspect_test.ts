import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { clone, get, getLength, isEmpty, isEquals, isSameType, isSorted } from "./mod.ts";

Deno.test("what only looks like an array is refused", () => {
  for (const value of ["", "abc", { length: 0 }, new Set(), new DataView(new ArrayBuffer(1)), 0]) {
    assertThrows(() => isEmpty(value), TypeError, "expected an array or a typed array");
    assertThrows(() => clone(value), TypeError);
    assertThrows(() => getLength(value), RangeError);
    assertThrows(() => isSameType(value, []), RangeError);
  }
});

Deno.test("plain arrays are all of one type", () => {
  assert(isSameType(["a"], [true]));
  assert(isEquals([], []));
  assertFalse(isEquals([], new Int8Array()));
});

Deno.test("get uses its default only for an index that is not there", () => {
  assertEquals(get([null], 0, "x"), null);
  assertEquals(get([undefined], 0, "x"), null);
  assertEquals(get([0], 0, 5), 0);
  assertThrows(() => get([1], "length"), RangeError);
});

Deno.test("isSorted orders dates and bigints, and works as a callback", () => {
  assert(isSorted([new Date(1), new Date(2)]));
  assertFalse(isSorted([10n, 9n]));
  assert(isSorted([0, -0]));
  assertEquals([[1, 2], [2, 1]].map(isSorted), [true, false]);
  assertThrows(() => isSorted([1, "2"]), TypeError, "no natural order");
});

Deno.test("a typed array is sorted exactly when its sort changes nothing", () => {
  const values = fc.array(fc.constantFrom(-1, -0, 0, 1, NaN, Infinity), { maxLength: 3 });
  fc.assert(fc.property(values, (list) => {
    const sorted = new Float64Array(list).sort();
    assertEquals(isSorted(new Float64Array(list)), list.every((x, i) => Object.is(x, sorted[i])));
  }));
});
