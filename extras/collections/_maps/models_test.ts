import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Random } from "../../../scripts/testing/random.ts";
import * as lib from "../mod.ts";
import { anyKey, assertSame, NaiveMap, operations } from "../testdata/model.ts";

const BASIC = ["set", "set", "get", "delete"];

/** Runs each operation on both, and compares the contents after it. */
function follow(map, model, steps, afterStep = () => {}) {
  for (const [name, key, value] of steps) {
    assertEquals(map.has(key), model.indexOf(key) >= 0);
    if (name === "set") {
      map.set(key, value);
      model.set(key, value);
    } else {
      assertSame(map[name](key), model[name](key));
    }
    afterStep(name, key, value);
    assertSame([...map], model.entries);
    assertEquals(map.size, model.entries.length);
  }
}

for (const type of [lib.HashedMap, lib.LinkedMap]) {
  Deno.test(`${type.name} matches keys of every kind as deepEquals does`, () => {
    fc.assert(fc.property(operations(anyKey, ...BASIC), (steps) => {
      follow(new type(), new NaiveMap(), steps);
    }));
  });
}

Deno.test("with the identity option, a map is a native Map", () => {
  const pool = fc.constantFrom([1], [1], 0, -0, NaN, null, undefined);
  fc.assert(fc.property(operations(pool, ...BASIC), (steps) => {
    const [ours, native] = [new lib.HashedMap(null, { identity: true }), new Map()];
    for (const [name, key, value] of steps) {
      const [actual, expected] = [ours, native].map((map) => map[name](key, value));
      if (name !== "set") assertEquals(actual, expected);
    }
    assertEquals([...ours], [...native]);
  }));
});

Deno.test("LRUMap drops the least recently used entry, and reports it", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), operations(anyKey, ...BASIC), (size, steps) => {
      const [evicted, expected] = [[], []];
      const map = new lib.LRUMap(size, null, {
        onEvict: (value, key) => evicted.push([key, value]),
      });
      const model = new NaiveMap();
      follow(map, model, steps, (_, key) => {
        const index = model.indexOf(key);
        if (index >= 0) model.entries.push(...model.entries.splice(index, 1));
        if (model.entries.length > size) expected.push(model.entries.shift());
      });
      assertSame(evicted, expected);
    }),
  );
});

Deno.test("a BidiMap and its inverse stay each other's mirror", () => {
  const digit = fc.nat(5);
  const kinds = [[lib.DualHashBidiMap, anyKey], [lib.DualTreeBidiMap, digit]];
  for (const [type, anyOf] of kinds) {
    fc.assert(fc.property(operations(anyOf, ...BASIC), (steps) => {
      const [map, model] = [new type(), new NaiveMap()];
      const inverse = map.inverseBidiMap();
      follow(map, model, steps, (name, key, value) => {
        const kept = model.entries[model.indexOf(key)];
        if (name === "set") {
          model.entries = model.entries.filter((it) => it === kept || it[1] !== value);
        }
        if (anyOf === digit) model.entries.sort(([a], [b]) => a - b);
        assertEquals(inverse.size, model.entries.length);
        for (const [key, value] of model.entries) {
          assertSame([inverse.get(value), map.getKey(value)], [key, key]);
        }
      });
    }));
  }
});

Deno.test("MultiKeyMap takes a MultiKey and its parts alike", () => {
  const parts = fc.tuple(fc.nat(2), fc.constantFrom(0, null, "a"));
  fc.assert(
    fc.property(operations(parts.map((it) => new lib.MultiKey(...it)), ...BASIC), (steps) => {
      const [map, model] = [new lib.MultiKeyMap(), new NaiveMap()];
      follow(
        map,
        model,
        steps,
        (_, key) => assertEquals(map.get(...key.getKeys()), model.get(key)),
      );
    }),
  );
});

Deno.test("PassiveExpiringMap holds exactly what has not ended", () => {
  using time = new FakeTime(0);
  fc.assert(fc.property(operations(anyKey, ...BASIC), (steps) => {
    const map = new lib.PassiveExpiringMap((_, value) => Date.now() + value);
    const [model, ends] = [new NaiveMap(), new NaiveMap()];
    follow(map, model, steps, (name, key, value) => {
      if (name === "set") ends.set(key, Date.now() + value);
      if (name === "get") time.tick(value);
      model.entries = model.entries.filter(([key]) => ends.get(key) > Date.now());
    });
  }));
});

Deno.test("TreeMap agrees with a sorted array while it grows to three levels and shrinks", () => {
  const random = new Random(1);
  const [map, keys] = [new lib.TreeMap(), new Set()];
  for (const chanceToAdd of [0.9, 0.9, 0.5, 0.1, 0, 0, 0, 0.9]) {
    for (let i = 0; i < 12_000; i++) {
      const key = random.int(0, 9000);
      if (random.chance(chanceToAdd)) map.set(key, -key) && keys.add(key);
      else assertEquals(map.delete(key), keys.delete(key));
    }
    const sorted = [...keys].sort((a, b) => a - b);
    assertEquals([...map], sorted.map((key) => [key, -key]));
    assertEquals([...map.descendingIterator()].reverse(), [...map]);
    for (let i = 0; i < 30; i++) {
      const [from, to] = [random.int(-1, 4500), random.int(4500, 9001)];
      assertEquals(map.floorKey(from), sorted.findLast((key) => key <= from) ?? null);
      assertEquals(map.higherKey(to), sorted.find((key) => key > to) ?? null);
      assertEquals(
        map.subMap(from, to).size,
        sorted.filter((key) => key >= from && key < to).length,
      );
    }
  }
});

Deno.test("PatriciaTrie finds the keys with a prefix, and a key with the longest common one", () => {
  const word = fc.string({
    unit: fc.constantFrom("a", "b", "\0", "\uffff", "\ud83d"),
    maxLength: 4,
  });
  const shared = (a, b) => [...Array(6).keys()].findLast((n) => a.slice(0, n) === b.slice(0, n));
  fc.assert(fc.property(fc.uniqueArray(word, { minLength: 1 }), word, (words, query) => {
    const trie = new lib.PatriciaTrie(words.map((key) => [key, 0]));
    assertEquals(
      [...trie.prefixMap(query).keys()],
      words.filter((it) => it.startsWith(query)).sort(),
    );
    assertEquals(
      shared(trie.selectKey(query), query),
      Math.max(...words.map((it) => shared(it, query))),
    );
  }));
});
