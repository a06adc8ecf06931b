import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { contains, containsAny, indexesOf, indexOf, lastIndexOf, startsWith } from "./mod.ts";

const SEARCHES = [indexOf, lastIndexOf, indexesOf];

Deno.test("0 matches -0, and null matches undefined and a hole", () => {
  assertEquals(indexOf([0], -0), 0);
  assertEquals(lastIndexOf([0], -0, -0), 0);
  assertEquals(indexesOf([null, 0, undefined, ""], undefined), [0, 2]);
  assertEquals(indexOf(new Array(1), null), 0);
  assert(containsAny(new Array(1), [null]));
});

Deno.test("objects match by equals, by time or by identity", () => {
  const day = Temporal.PlainDate.from("2024-01-02");
  const days = [
    null,
    "2024-01-02",
    {},
    Temporal.Instant.fromEpochMilliseconds(0),
    day.add({ days: 0 }),
  ];
  assertEquals(indexesOf(days, day), [4]);
  assertEquals(indexesOf([0, new Date(1), new Date(0)], new Date(0)), [2]);
  const pair = [1, 2];
  assertEquals(indexesOf([[1, 2], pair], pair), [1]);
  assertFalse(contains([{}], { equals: () => true }));
});

Deno.test("a value is rounded for an array of floats, and never wrapped for one of integers", () => {
  assert(contains(new Float32Array([0.1]), 0.1));
  assert(containsAny(new Float32Array([0.1]), 0.1));
  assert(startsWith(new Float32Array([0.1]), [0.1]));
  assertFalse(contains(new Int8Array([-56]), 200));
  assertFalse(containsAny(new Int8Array([1]), 1.5));
});

Deno.test("a third argument that may be a tolerance is refused", () => {
  for (const search of SEARCHES) {
    assertThrows(() => search(new Float64Array([1]), 1, 1), TypeError, "start or a tolerance");
    assertThrows(() => search([1], 1, 0.01), RangeError, "a tolerance goes fourth");
    assertThrows(() => search(["a"], "a", 0, 1), TypeError, "must be numbers");
  }
  assertEquals(indexOf(new Float64Array([1, 1]), 1, 1, 0), 1);
  assertEquals(indexesOf([null, "0", 0.5], 0, 0, 1), [2]);
});

Deno.test("the searches agree with each other and with the built-in ones", () => {
  const small = fc.integer({ min: 0, max: 3 });
  fc.assert(fc.property(fc.array(small), small, fc.nat(12), (array, value, start) => {
    for (const subject of [array, new Uint8Array(array)]) {
      assertEquals(indexOf(subject, value, start), array.indexOf(value, start));
      assertEquals(lastIndexOf(subject, value, start), array.lastIndexOf(value, start));
      assertEquals(indexesOf(subject, value), [...array.keys()].filter((i) => array[i] === value));
      assertEquals(containsAny(subject, value, 9), array.includes(value));
      assert(startsWith(subject, array.slice(0, start)));
    }
  }));
});
