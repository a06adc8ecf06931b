import { assert, assertEquals, assertThrows } from "@std/assert";
import { randomBelow, randomWord } from "./random.ts";

const replay = (...values) => (words) => words.fill(values.shift());

Deno.test("randomBelow rejects the words that would bias the result", () => {
  // 2^32 leaves a remainder of 6 by 10, so the top six words are unusable.
  assertEquals(randomBelow(10, replay(2 ** 32 - 7)), 9);
  assertEquals(randomBelow(10, replay(2 ** 32 - 6, 2 ** 32 - 1, 13)), 3);
  assertEquals(randomBelow(2 ** 32, replay(2 ** 32 - 1)), 2 ** 32 - 1);
});

Deno.test("randomBelow takes 53 bits from two words for a wide bound", () => {
  const ones = 2 ** 32 - 1;
  assertEquals(randomBelow(2 ** 53, replay(ones, ones)), 2 ** 53 - 1);
  assertEquals(randomBelow(2 ** 53 - 1, replay(ones, ones, 1 << 11, 5)), 2 ** 32 + 5);
});

Deno.test("randomBelow refuses a bound outside 1 to 2^53 and a source that is stuck", () => {
  for (const bound of [0, -1, 1.5, NaN, Infinity, 2 ** 53 + 2]) {
    assertThrows(() => randomBelow(bound), RangeError, "expected an integer from 1 to 2^53");
  }
  assertThrows(() => randomBelow(10, (words) => words.fill(-1)), RangeError, "unusable values");
});

Deno.test("the default source refills its pool with fresh words", () => {
  assert(new Set(Array.from({ length: 5000 }, () => randomWord())).size > 4980);
});

Deno.test("a source that returns its number instead of filling the array is refused", () => {
  assertThrows(() => randomWord(() => 0.5), TypeError, "fills the Uint32Array");
  assertEquals([0, 5].map((word) => randomWord((words) => words[0] = word)), [0, 5]);
});
