import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { add, arraycopy, clone, concat, remove, removeAll, subarray } from "./mod.ts";

const COPIERS = [
  clone,
  concat,
  (array) => subarray(array, 0, 2),
  (array) => add(array, array[0]),
  (array) => remove(array, 1),
  (array) => removeAll(array, 1),
];

Deno.test("a copy has the kind of its source and its own memory", () => {
  const types = [
    Int8Array,
    Uint8ClampedArray,
    Uint32Array,
    Float16Array,
    Float64Array,
    BigUint64Array,
  ];
  for (const type of types) {
    for (const copier of COPIERS) {
      const source = new type(4).subarray(1, 3);
      const result = copier(source);
      assertStrictEquals(result.constructor, type);
      assertEquals(result.buffer.byteLength, result.byteLength);
    }
  }
});

Deno.test("a Buffer and an array of another realm are copied as a Uint8Array", () => {
  for (const source of [Buffer.from([1, 2]), runInNewContext("new Uint8Array([1, 2])")]) {
    for (const copier of COPIERS) {
      const result = copier(source);
      assertStrictEquals(result.constructor, Uint8Array);
      assertEquals(result[0], 1);
      result[0] = 9;
      assertEquals(source[0], 1);
    }
  }
});

Deno.test("a subclass of Array is copied without calling its constructor", () => {
  class Stack extends Array {
    constructor(first, second) {
      super();
      this.push(first.valueOf(), second.valueOf());
    }
  }
  for (const copier of COPIERS) assertStrictEquals(copier(new Stack(1, 2)).constructor, Array);
});

Deno.test("arraycopy handles overlap in both directions", () => {
  const array = [1, 2, 3, 4];
  assertStrictEquals(arraycopy(array, 0, array, 1, 3), array);
  assertEquals(array, [1, 1, 2, 3]);
  assertEquals(arraycopy(array, 1, array, 0, 3), [1, 2, 3, 3]);
});

Deno.test("arraycopy writes nothing when it fails", () => {
  const target = new Int8Array([7, 7]);
  assertThrows(() => arraycopy([1, 300], 0, target, 0, 2), RangeError, "300");
  assertThrows(() => arraycopy([1, 2], 0, target, 1, 2), RangeError, "destination has length 2");
  assertThrows(() => arraycopy(new Uint8Array(1), 0, target, 0, 1), TypeError, "kinds differ");
  assertEquals(target, new Int8Array([7, 7]));
});
