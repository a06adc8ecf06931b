import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { toText } from "./to_text.ts";

Deno.test("toText agrees with String on nested arrays", () => {
  const { list } = fc.letrec((tie) => ({
    list: fc.array(fc.oneof(fc.constantFrom(null, undefined, 1.5, "a", {}), tie("list")), {
      maxLength: 3,
    }),
  }));
  fc.assert(fc.property(list, (value) => assertEquals(toText(value), String(value))));
  const cyclic = [1, [2]];
  cyclic[1].push(cyclic);
  assertEquals(toText(cyclic), String(cyclic));
});

Deno.test("toText writes what String refuses", () => {
  assertEquals(toText(Object.create(null)), "[object Object]");
  assertEquals(toText(JSON.parse('[{"toString":1}]')), "[object Object]");
  assertEquals(toText([Symbol("id"), [Float32Array.of(0.1, 2)]]), "Symbol(id),0.1,2");
  let deep = ["x"];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  assertEquals(toText(deep), "x");
});

Deno.test("toText refuses a list that doubles at each level", () => {
  let doubled = ["x"];
  for (let i = 0; i < 60; i++) doubled = [doubled, doubled];
  assertThrows(() => toText(doubled), RangeError, "the limit is 536870888");
});
