import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { deepEquals } from "../../../builder/values.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { ArrayListValuedHashMap, HashSetValuedHashMap } from "../mod.ts";
import { anyKey, operations } from "../testdata/model.ts";

for (const type of [ArrayListValuedHashMap, HashSetValuedHashMap]) {
  Deno.test(`${type.name} agrees with a list of pairs`, () => {
    fc.assert(
      fc.property(operations(anyKey, "put", "put", "put", "removeMapping", "delete"), (steps) => {
        const map = new type();
        let model = [];
        for (const [name, key, value] of steps) {
          const index = model.findIndex((pair) => deepEquals(pair, [key, [value]]));
          const before = model.length;
          if (name === "delete") model = model.filter((pair) => !deepEquals(pair[0], key));
          else if (name === "removeMapping") model = model.filter((_, i) => i !== index);
          else if (index < 0 || type === ArrayListValuedHashMap) model.push([key, [value]]);
          assertEquals(map[name](key, [value]), model.length !== before);
          const values = model.filter((pair) => deepEquals(pair[0], key)).map((pair) => pair[1]);
          assertEquals([[...map.get(key)], map.has(key), map.size], [
            values,
            values.length > 0,
            model.length,
          ]);
        }
      }),
      { numRuns: 100 },
    );
  });

  Deno.test(`${type.name} with the identity option matches keys and values so`, () => {
    const [key, value] = [[1], [2]];
    const map = new type([[key, value]], { identity: true }).inverted().inverted();
    const found = [[key, value], [[1], value], [key, [2]]].map((pair) =>
      map.containsMapping(...pair)
    );
    assertEquals(found, [true, false, false]);
  });
}

Deno.test("the list of a key is unmodifiable, and live while the key stays", () => {
  const map = new ArrayListValuedHashMap([["a", 1]]);
  const values = map.get("a");
  assertStrictEquals(map.get("a"), values);
  for (const key of ["a", "b"]) assertThrows(() => map.get(key).push(2), TypeError);
  assertThrows(() => values.pop(), TypeError, "unmodifiable");
  map.put("a", 2);
  assertEquals(values, [1, 2]);
  map.delete("a");
  map.put("a", 3);
  assertEquals([values, map.get("a")], [[1, 2], [3]]);
});

Deno.test("the set of a key is live, also before the key is there", () => {
  const map = new HashSetValuedHashMap();
  const values = map.get("a");
  map.put("a", 1);
  assertEquals([values.has(1), values.add(2).size, map.size], [true, 2, 2]);
});
