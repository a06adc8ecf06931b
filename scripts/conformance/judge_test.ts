import { assertEquals } from "@std/assert";
import { decode, encode } from "./codec.ts";
import { expectedError, judge } from "./judge.ts";

function verdict(ours, java, differences = []) {
  return judge({ checks: [{ name: "f", ours }], differences }, [["f", [], java]]);
}

const throwing = (error) => () => {
  throw error;
};

Deno.test("the judge tells near misses from agreement", () => {
  const parseError = Object.assign(new Error(), { name: "ParseError", errorOffset: 1 });
  for (
    const [ours, java, agrees] of [
      [() => 1n, { value: 1 }, true],
      [() => Int32Array.of(1), { value: [1] }, true],
      [throwing(new RangeError()), { throws: "RangeError" }, true],
      [() => undefined, { value: null }, false],
      [() => -0, { value: 0 }, false],
      [() => NaN, { value: null }, false],
      [() => "1", { value: 1 }, false],
      [() => null, { throws: "TypeError" }, false],
      [throwing(new TypeError()), { throws: "RangeError" }, false],
      [throwing(parseError), { throws: "ParseError", errorOffset: 2 }, false],
    ]
  ) assertEquals(verdict(ours, java).failures.length, agrees ? 0 : 1, encode(java));
});

Deno.test("a listed difference explains only what it covers", () => {
  const difference = { covers: ({ ours }) => ours.value === 2 };
  assertEquals(verdict(() => 2, { value: 1 }, [difference]).differences.get(difference), 1);
  assertEquals(verdict(() => 3, { value: 1 }, [difference]).failures.length, 1);
});

Deno.test("an exception maps by its nearest known superclass", () => {
  const chain = ["NumberFormatException", "IllegalArgumentException", "RuntimeException"];
  assertEquals(expectedError({}, chain), "RangeError");
  assertEquals(expectedError({ errors: { NumberFormatException: "X" } }, chain), "X");
});

Deno.test("the codec keeps what JSON loses", () => {
  const values = [-0, NaN, -Infinity, 2n ** 63n - 1n, "\ud83d\u00a0"];
  assertEquals(decode(encode(values)), values);
});
