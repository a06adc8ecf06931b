import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import * as lib from "../mod.ts";

Deno.test("instanceofPredicate and identityPredicate go by class and by identity", () => {
  const date = new Date(0);
  assertEquals([date, 0, null].map(lib.instanceofPredicate(Date)), [true, false, false]);
  assertEquals([date, new Date(0)].map(lib.identityPredicate(date)), [true, false]);
  assertEquals([date, new Date(0)].map(lib.equalPredicate(date)), [true, true]);
});

Deno.test("a functor passes on only its input, not the other arguments of map", () => {
  const count = (...args) => args.length;
  const transformers = [
    lib.chainedTransformer(count),
    lib.ifTransformer(lib.truePredicate(), count),
  ];
  for (const transformer of transformers) assertEquals(["a"].map(transformer), [1]);
  assertEquals(["a"].map(lib.allPredicate((...args) => args.length === 1)), [true]);
});

Deno.test("cloneTransformer uses an own clone method, and otherwise copies deeply", () => {
  const copy = lib.cloneTransformer();
  const item = { tags: ["a"] };
  assert(copy(new lib.TreeList([item])).get(0) === item);
  assertFalse(copy(item).tags === item.tags);
  assertEquals([copy(item), copy(null)], [item, null]);
});

Deno.test("bad arguments are refused by name", () => {
  assertThrows(() => lib.asPredicate(() => null)(1), TypeError, "the transformer's result");
  assertThrows(() => lib.allPredicate([lib.truePredicate()]), TypeError, "this Array as predicate");
  assertThrows(() => lib.fixedOrderComparator([], { unknown: "last" }), RangeError, '"after"');
  assertThrows(() => lib.mapTransformer({ a: 1 }), TypeError, "a map");
  assertThrows(() => lib.forClosure(1.5, lib.nopClosure()), RangeError, "count");
});
