import { assertEquals, assertThrows } from "@std/assert";
import { deepEquals } from "../../../builder/values.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { HashBag, HashMultiSet, TreeBag, TreeMultiSet } from "../mod.ts";
import { anyKey, operations } from "../testdata/model.ts";

const KINDS = [
  [HashMultiSet, anyKey, 1],
  [TreeMultiSet, fc.nat(9), 1],
  [HashBag, anyKey, Infinity],
  [TreeBag, fc.nat(9), Infinity],
];

for (const [type, anyItem, deleted] of KINDS) {
  Deno.test(`${type.name} agrees with a list of every occurrence`, () => {
    fc.assert(
      fc.property(operations(anyItem, "add", "add", "remove", "delete"), (steps) => {
        const counted = new type();
        let model = [];
        for (const [name, item, count] of steps) {
          counted[name](item, count);
          let left = name === "delete" ? deleted : count;
          if (name === "add") model.push(...Array(count).fill(item));
          else model = model.filter((other) => !deepEquals(item, other) || left-- <= 0);
          assertEquals(
            counted.getCount(item),
            model.filter((other) => deepEquals(item, other)).length,
          );
          assertEquals([counted.size, [...counted].length], [model.length, model.length]);
        }
      }),
      { numRuns: 50 },
    );
  });
}

Deno.test("removing nothing gives false, and exactly the occurrences that are there are contained", () => {
  const [bag, multiSet] = [new HashBag("aa"), new HashMultiSet("aa")];
  assertEquals([bag.remove("a", 0), multiSet.delete("b")], [false, false]);
  assertEquals(["aa", "aaa"].map((items) => multiSet.containsOccurrences(items)), [true, false]);
});

Deno.test("counts are never spelled out, and stay exact", () => {
  const many = new HashMultiSet(["a"], { counts: [["a", 2 ** 50]] });
  const copy = new TreeBag(many).addAll(many);
  assertEquals([copy.containsAll(many), copy.removeAll(many), copy.size], [
    true,
    true,
    2 ** 50 + 1,
  ]);
  assertEquals(many.containsAll(copy), true);
  assertThrows(() => many.add("b", Number.MAX_SAFE_INTEGER), RangeError, "safe integer");
  assertThrows(() => copy.add("b", 0.5), RangeError, "count");
  assertThrows(() => new HashBag(null, { counts: [["a", -1]] }), RangeError, "count");
  assertEquals([many.has("b"), copy.has("b")], [false, false]);
});

Deno.test("JSON spells out repeats up to its limit, and refuses more", () => {
  // With its quotes and its comma, this takes 1,024 characters.
  const long = "x".repeat(1021);
  const many = new HashMultiSet(["once"]).add(long, 65_537);
  assertEquals(many.toJSON().length, 65_538);
  const tooMany = [many.add("once"), new TreeBag().add(1, 2 ** 24 + 2), new HashBag().add(1n, 2e9)];
  for (const counted of tooMany) {
    assertThrows(() => JSON.stringify(counted), RangeError, "67108864 characters");
  }
  const bag = new HashBag(null, { identity: true });
  assertThrows(() => JSON.stringify(bag.add(bag, 2)), RangeError);
  assertEquals(new HashBag([1n, 1n]).toJSON(), [1n, 1n]);
});

Deno.test("uniqueSet is live and unmodifiable", () => {
  const bag = new HashBag([[1], [1]]);
  const unique = bag.uniqueSet();
  bag.add([2]);
  assertEquals([unique.size, unique.has([2]), unique.union(new Set([[2]])).size], [2, true, 2]);
  for (const name of ["add", "delete", "clear"]) {
    assertThrows(() => unique[name]([1]), TypeError, "unmodifiable");
  }
});
