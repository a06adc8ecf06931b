import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { Random } from "../../scripts/testing/random.ts";
import { nextBytes, nextDouble, nextFloat, nextInt, nextLong, RandomNumbers } from "./mod.ts";

function seeded(seed) {
  const random = new Random(seed);
  return new RandomNumbers((words) => words.fill(random.int(0, 2 ** 32 - 1)));
}

Deno.test("every third of a range is as likely, also where a remainder would be biased", () => {
  const random = seeded(1);
  const thirds = [
    () => random.randomInt(0, 3 * 2 ** 30) / 2 ** 30,
    () => random.randomInt(0, 3 * 2 ** 51) / 2 ** 51,
    () => Number(random.randomLong(0n, 3n * 2n ** 61n) >> 61n),
    () => random.randomDouble(2, 5) - 2,
    () => random.randomFloat(2, 5) - 2,
  ];
  for (const draw of thirds) {
    const counts = [0, 0, 0];
    for (let i = 0; i < 3000; i++) counts[Math.floor(draw())]++;
    assert(counts.length === 3 && counts.every((n) => Math.abs(n - 1000) < 100), `${counts}`);
  }
});

Deno.test("a draw lies within its bounds", () => {
  const size = fc.double({ min: 0, noNaN: true });
  fc.assert(fc.property(size, size, fc.nat(), (a, b, seed) => {
    fc.pre(a < b);
    const value = seeded(seed).randomDouble(a, b);
    return a <= value && value < b;
  }));
});

Deno.test("the largest draw stays below the end", () => {
  const largest = new RandomNumbers((words) => words.fill(2 ** 32 - 1));
  assertEquals(largest.randomDouble(1, 2), 2 - 2 ** -52);
  assertEquals(largest.randomFloat(1, 2), 2 - 2 ** -23);
  assertEquals(largest.randomLong(0, 4), 3n);
  assertThrows(() => largest.randomLong(0, 3), RangeError, "1000 unusable values");
});

Deno.test("bytes and booleans come from the source", () => {
  const random = new RandomNumbers((words) => words.fill(0x04030201));
  assertEquals(random.randomBytes(6), new Uint8Array([1, 2, 3, 4, 1, 2]));
  assertEquals(random.randomBoolean(), true);
  assertEquals(new RandomNumbers((words) => words.fill(2)).randomBoolean(), false);
  assertEquals(new Set(nextBytes(100_000)).size, 256);
});

Deno.test("bad bounds and sources are named", () => {
  for (const next of [nextInt, nextLong, nextFloat, nextDouble]) {
    assertThrows(() => next(10), RangeError);
    assertThrows(() => next("1", "2"), RangeError);
    assertThrows(() => next(-1, 1), RangeError, "the start is negative");
    assertThrows(() => next(2, 1), RangeError, "at most the end");
  }
  assertThrows(() => nextInt(0, 2 ** 53), RangeError, "the end is above");
  assertThrows(() => nextLong(0n, 2n ** 63n), RangeError, "the end is above");
  assertThrows(() => nextBytes(1.5), RangeError, "count");
  assertThrows(() => new RandomNumbers(() => 0.5).randomInt(), TypeError, "fills");
});
