import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { remove, removeAll, removeAllOccurrences, removeElement, removeElements } from "./mod.ts";

Deno.test("a missing list of indexes removes nothing", () => {
  assertEquals(removeAll(new Int32Array([1, 2]), null), new Int32Array([1, 2]));
});

Deno.test("an index that is not there is an error", () => {
  assertThrows(() => remove(null, 0), RangeError, "length 0");
  assertThrows(() => remove([1], -1), RangeError);
  assertThrows(() => removeAll([1], 0, 1), RangeError, "Cannot use 1 as index");
  assertThrows(() => removeAll([1], NaN), RangeError, "expected an integer");
});

Deno.test("the result is a copy even when nothing is removed", () => {
  const array = [1];
  for (const f of [removeElement, removeElements, removeAllOccurrences]) {
    assertEquals(f(array, 2), array);
    assert(f(array, 2) !== array);
  }
});

Deno.test("only a typed array of floats tells the zeros apart", () => {
  assertEquals([...removeElements(new Float64Array([0, -0]), -0)], [0]);
  assertEquals(removeElements([0, 1], -0), [1]);
  assertEquals(removeElements(new Int32Array([0]), -0).length, 0);
});

Deno.test("objects with hashCode are compared only within their bucket", () => {
  let calls = 0;
  const key = (id) => ({ id, hashCode: () => id, equals: (other) => (calls++, other.id === id) });
  const keys = () => Array.from({ length: 1000 }, (_, id) => key(id));
  assertEquals(removeElements(keys(), keys()), []);
  assertEquals(calls, 1000);
});

Deno.test("removeElements is removeElement, repeated", () => {
  const item = fc.oneof(
    fc.constantFrom(0, -0, 1, NaN, "1", "-0", 1n, null, undefined, true),
    fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
    fc.nat(2).map((id) => ({ id, equals: (other) => other.id === id })),
  );
  fc.assert(fc.property(fc.array(item), fc.array(item), (array, values) => {
    const expected = values.reduce((rest, value) => removeElement(rest, value), array);
    const actual = removeElements(Object.freeze(array), values);
    assertEquals(actual.length, expected.length);
    assert(actual.every((element, i) => Object.is(element, expected[i])));
  }));
});
