import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { reverse, setAll, shift, shuffle, swap } from "./mod.ts";

Deno.test("shift moves each element by the offset", () => {
  fc.assert(fc.property(fc.array(fc.integer()), fc.integer(), (original, offset) => {
    const array = [...original];
    shift(array, offset);
    const { length } = array;
    assertEquals(
      original.map((_, i) => array[((i + offset) % length + length) % length]),
      original,
    );
  }));
});

Deno.test("a bad number changes nothing", () => {
  const array = [1, 2, 3];
  assertThrows(() => reverse(array, 0, 1.5), RangeError, "endIndex");
  assertThrows(() => shift(array, NaN), RangeError, "offset");
  assertThrows(() => shift(array, 0, 2), RangeError, "offset");
  assertThrows(() => swap(array, 0, 1, 0.5), RangeError, "length");
  assertEquals(array, [1, 2, 3]);
});

Deno.test("each series of draws gives a different order, so shuffle has no bias", () => {
  const orders = new Set();
  for (let n = 0; n < 24; n++) {
    const draws = [n % 4, (n >> 2) % 3, Math.floor(n / 12)];
    const array = [1, 2, 3, 4];
    shuffle(array, (words) => words.fill(draws.shift()));
    orders.add(array.join());
  }
  assertEquals(orders.size, 24);
});

Deno.test("shuffle reorders with the default source", () => {
  const array = Uint8Array.from({ length: 100 }, (_, i) => i);
  shuffle(array);
  assert(array.some((value, i) => value !== i));
  assert(array.sort().every((value, i) => value === i));
});

Deno.test("shuffle refuses a source in the style of Math.random", () => {
  const array = [1, 2, 3];
  assertThrows(() => shuffle(array, () => 0.5), TypeError, "fills the Uint32Array");
  assertThrows(() => shuffle(array, 42), TypeError);
  assertEquals(array, [1, 2, 3]);
});

Deno.test("setAll sees earlier elements, and stops before a value that does not fit", () => {
  const powers = new Uint8Array(4).fill(7);
  assertThrows(() => setAll(powers, (i) => i === 0 ? 1 : powers[i - 1] * 20), RangeError, "400");
  assertEquals(powers, new Uint8Array([1, 20, 7, 7]));
});
