import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { HashedSet, ListOrderedSet, TreeSet } from "../mod.ts";
import { anyKey, assertSame, NaiveMap, operations } from "../testdata/model.ts";

Deno.test("HashedSet and ListOrderedSet agree with a list of distinct items", () => {
  fc.assert(
    fc.property(operations(anyKey, "add", "add", "delete"), (steps) => {
      const [hashed, listed] = [new HashedSet(), new ListOrderedSet()];
      const model = new NaiveMap();
      for (const [name, item] of steps) {
        const expected = name === "add" ? model.set(item, 0) : model.delete(item);
        for (const set of [hashed, listed]) {
          assertEquals(set[name](item), expected ?? set);
          assertSame([...set], model.entries.map(([key]) => key));
        }
        assertEquals(listed.indexOf(item), model.indexOf(item));
      }
    }),
    { numRuns: 100 },
  );
});

Deno.test("the set methods agree with those of Set", () => {
  const digits = fc.array(fc.nat(6));
  const sorted = (result) => typeof result === "boolean" ? result : [...result].sort();
  fc.assert(
    fc.property(digits, digits, (a, b) => {
      for (const type of [HashedSet, TreeSet, ListOrderedSet]) {
        for (
          const name of [
            "union",
            "intersection",
            "difference",
            "symmetricDifference",
            "isSubsetOf",
            "isSupersetOf",
            "isDisjointFrom",
          ]
        ) {
          const expected = sorted(new Set(a)[name](new Set(b)));
          assertEquals(sorted(new type(a)[name](new Set(b))), expected);
          assertEquals(sorted(new Set(a)[name](new type(b))), expected);
        }
      }
    }),
    { numRuns: 50 },
  );
});

Deno.test("a set method matches in the set's own way, and so does its result", () => {
  const points = new HashedSet([[1], [2]]);
  assertEquals([...points.intersection(new Set([[2]]))], [[2]]);
  assert(points.union(new Map([[[3], 0]])).has([3]));
  const names = new TreeSet(["a"], {
    comparator: new Intl.Collator("en", { sensitivity: "base" }).compare,
  });
  assertEquals([...names.union(new Set(["A", "B"])).add("b")], ["a", "B"]);
  assertThrows(() => points.union([[3]]), TypeError, "expected a set");
});

Deno.test("forEach, keys and entries are those of Set", () => {
  const [set, calls] = [new TreeSet([2, 1]), []];
  set.forEach((item, same, self) => calls.push([item, same, self === set]));
  assertEquals(calls, [[1, 1, true], [2, 2, true]]);
  assertEquals([...set.entries()], [[1, 1], [2, 2]]);
  assertEquals(set.keys().map((item) => item * 2).toArray(), [2, 4]);
});

Deno.test("removeIf removes nothing if its predicate throws", () => {
  for (const type of [HashedSet, ListOrderedSet]) {
    const set = new type(["a", null]);
    assertThrows(() => set.removeIf((item) => item.length), TypeError);
    assertEquals(set.size, 2);
  }
});
