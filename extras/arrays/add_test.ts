import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { add, addAll, addFirst, concat, insert, remove } from "./mod.ts";

Deno.test("a missing array grows into a plain one", () => {
  assertEquals(add(null, 1), [1]);
  assertEquals(add(undefined, null), [null]);
  assertEquals(addFirst(null, null), [null]);
  assertEquals(add(null, 0, 1), [1]);
  assertEquals(addAll(null, 1, 2), [1, 2]);
  assertEquals(addAll(null, new Int8Array([1])), new Int8Array([1]));
  assertEquals(addAll(undefined, undefined), null);
  assertEquals(insert(0, undefined, 1), null);
});

Deno.test("add goes by the number of arguments", () => {
  assertEquals(add([7], 0), [7, 0]);
  assertEquals(add([7], 0, undefined), [undefined, 7]);
  assertThrows(() => [0].reduce(add, []), TypeError, "with 4 arguments");
  assertThrows(() => add([7], 2, 1), RangeError, "the array has length 1");
  assertThrows(() => add([7], 0.5, 1), RangeError, "expected an integer");
});

Deno.test("a lone array is the list of values, and nothing is flattened further", () => {
  assertEquals(addAll([[1]], [[2], [3]]), [[1], [2], [3]]);
  assertEquals(addAll([[1]], [2], [3]), [[1], [2], [3]]);
  assertEquals(add([[1]], [2]), [[1], [2]]);
  assertEquals(addAll(["a"], "bc"), ["a", "bc"]);
  assertEquals(addAll([1], new Int8Array([2])), [1, 2]);
  assertEquals(concat([[1]], [[2]]), [[1], [2]]);
});

Deno.test("a typed array refuses what it would wrap, cut or convert", () => {
  for (const grow of [add, addFirst, addAll, (a, x) => insert(0, a, x), (a, x) => concat(a, [x])]) {
    assertThrows(() => grow(new Int8Array(1), 128), RangeError, "128 in Int8Array");
    assertThrows(() => grow(new Uint8ClampedArray(1), 256), RangeError);
    assertThrows(() => grow(new Int32Array(1), 1.5), RangeError);
    assertThrows(() => grow(new Int32Array(1), NaN), RangeError);
    assertThrows(() => grow(new BigInt64Array(1), 2n ** 63n), RangeError);
    assertThrows(() => grow(new BigInt64Array(1), 1), TypeError, "expected a bigint");
    assertThrows(() => grow(new Float64Array(1), "1"), TypeError, "expected a number");
    assertEquals(grow(new Float32Array(0), 0.1), new Float32Array([0.1]));
  }
  assertThrows(() => concat(new Int8Array(0), new Uint8Array([200])), RangeError);
  assertThrows(() => add(new Int8Array(0), null), TypeError);
});

Deno.test("a list too long to spread can be added", () => {
  const long = new Array(500_000).fill(1);
  assertEquals(insert(1, [0, 0], long).length, 500_002);
});

Deno.test("inserting agrees with splice, and removing undoes it, on a frozen input", () => {
  const list = fc.array(fc.integer());
  fc.assert(fc.property(list, list, fc.nat(), (array, values, position) => {
    Object.freeze(array);
    const index = position % (array.length + 1);
    const expected = [...array];
    expected.splice(index, 0, ...values);
    assertEquals(insert(index, array, values), expected);
    assertEquals(insert(index, new Int32Array(array), ...values), new Int32Array(expected));
    assertEquals(remove(add(array, index, 7), index), array);
  }));
});
