// What a loop sees when its collection changes. docs/collections.md has the rules.
import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { fc } from "../../../scripts/testing/fast_check.ts";
import * as lib from "../mod.ts";

const digits = (count) => [...Array(count).keys()];
const pairs = (keys) => keys.map((key) => [key, key]);

/** Lists what a loop over `items` visits, while `change` runs after each. */
function visit(items, change) {
  const seen = [];
  for (const item of items) change(item, seen.push(item) - 1);
  return seen;
}

const changes = (most) =>
  fc.array(fc.array(fc.tuple(fc.constantFrom("set", "delete", "delete"), fc.nat(most))));

Deno.test("a hashed map follows changes as Map does, with primitive and object keys", () => {
  const makers = [
    (entries) => new lib.HashedMap(entries),
    (entries) => new lib.LinkedMap(entries),
    (entries) => new lib.PassiveExpiringMap(-1, entries),
  ];
  fc.assert(fc.property(changes(12), fc.nat(20), (script, clearAt) => {
    const run = (map, keyOf) =>
      visit(map.keys(), (_, step) => {
        if (step === clearAt) map.clear();
        for (const [name, key] of script[step] ?? []) map[name](keyOf(key), 0);
      });
    const keyOf = (n) => n % 2 ? n : [n];
    const expected = run(new Map(pairs(digits(8))), (n) => n).map(keyOf);
    for (const make of makers) {
      assertEquals(run(make(pairs(digits(8).map(keyOf))), keyOf), expected);
    }
  }));
});

Deno.test("a sorted map goes on from the last key, in either direction and within a range", () => {
  fc.assert(
    fc.property(changes(220), fc.boolean(), (script, isDescending) => {
      const map = new lib.TreeMap(pairs(digits(100).map((n) => n * 2)));
      const range = map.subMap(50, 150);
      const nextOf = (key) =>
        [...map.keys()].filter((it) => it >= 50 && it < 150)
          [isDescending ? "findLast" : "find"]((it) => isDescending ? it < key : it > key);
      let expected = isDescending ? 148 : 50;
      visit(isDescending ? range.descendingIterator() : range, ([key], step) => {
        assertEquals(key, expected);
        for (const [name, other] of script[step] ?? []) map[name](other, 0);
        expected = nextOf(key);
      });
      assertEquals(expected, undefined);
    }),
    { numRuns: 50 },
  );
});

Deno.test("a loop may remove what it is at from any map, set, multiset or multi-valued map", () => {
  const all = digits(200);
  const maps = [lib.HashedMap, lib.LinkedMap, lib.TreeMap, lib.DualHashBidiMap, lib.TreeBidiMap]
    .map((type) => new type(pairs(all))).concat(new lib.LRUMap(200, pairs(all)));
  for (const map of maps) assertEquals(visit(map.keys(), (key) => map.delete(key)), all);
  for (const type of [lib.HashedSet, lib.TreeSet, lib.ListOrderedSet, lib.PriorityBuffer]) {
    const set = new type(all);
    assertEquals([visit(set, (item) => set.delete(item)), set.size], [all, 0]);
  }
  const counts = new lib.TreeMultiSet([1, 1, 1, 2]);
  assertEquals(visit(counts, (item) => counts.delete(item)), [1, 1, 1, 2]);
  const lists = new lib.ArrayListValuedHashMap([[1, "a"], [1, "b"], [2, "c"]]);
  assertEquals(visit(lists, (pair) => lists.removeMapping(...pair)).length, 3);
  assertEquals(lists.size, 0);
});

Deno.test("LRUMap and ListOrderedSet visit what they held at the start and still hold", () => {
  const cache = new lib.LRUMap(3, pairs([1, 2, 3]));
  assertEquals(visit(cache.keys(), (key) => cache.get(key) && cache.get(3)), [1, 2, 3]);
  assertEquals(visit(cache.keys(), (key) => key === 1 && cache.set(4, 4).set(5, 5)), [1, 3]);
  assertEquals(visit(cache.keys(), () => cache.clear()), [3]);

  const set = new lib.ListOrderedSet([1, 2, 3]);
  assertEquals(visit(set, () => set.insert(0, 9).delete(2)), [1, 3]);
});

Deno.test("a multiset repeats an item as often as it occurred when reached, unless it is gone", () => {
  const counts = new lib.HashMultiSet([1, 1]);
  assertEquals(visit(counts, () => counts.add(1)), [1, 1]);
  assertEquals(visit(counts, () => counts.clear()), [1]);
});

Deno.test("TreeList goes by index, as an array does", () => {
  fc.assert(
    fc.property(changes(60), (script) => {
      const run = (list, insert, remove) =>
        visit(list, (_, step) => {
          for (const [name, index] of script[step] ?? []) (name === "set" ? insert : remove)(index);
        });
      const [list, array] = [new lib.TreeList(digits(200)), digits(200)];
      assertEquals(
        run(list, (index) => list.insert(index, -1), (index) => list.removeAt(index)),
        run(array, (index) => array.splice(index, 0, -1), (index) => array.splice(index, 1)),
      );
    }),
    { numRuns: 50 },
  );
});

Deno.test("a FIFO queue keeps its place when items leave by the front, and shows new ones", () => {
  const queue = new lib.UnboundedFifoBuffer(digits(100));
  assertEquals(
    visit(queue, (item) => queue.poll() !== null && item < 2 && queue.add(100 + item)),
    digits(102),
  );
  const window = new lib.CircularFifoQueue(2, [1, 2]);
  assertEquals(visit(window, (item) => item === 1 && window.addAll([3, 4])), [1, 3, 4]);
});

Deno.test("a loop over a FIFO queue gives each item that is there when it gets there, once", () => {
  const four = new lib.UnboundedFifoBuffer([1, 2, 3, 4]);
  assertEquals(visit(four, (item) => item === 2 && four.delete(item)), [1, 2, 3, 4]);
  fc.assert(fc.property(changes(12), fc.nat(20), (script, clearAt) => {
    const run = (items, poll) => {
      let added = 8;
      return visit(items, (_, step) => {
        if (step === clearAt) items.clear();
        for (const [name, item] of script[step] ?? []) {
          if (name === "set") items.add(added++);
          else if (item === 0) poll(items);
          else items.delete(item);
        }
      });
    };
    assertEquals(
      run(new lib.UnboundedFifoBuffer(digits(8)), (queue) => queue.poll()),
      run(new Set(digits(8)), (set) => set.delete([...set][0])),
    );
  }));
});

Deno.test("setting a pair that a BidiMap has moves it in neither direction", () => {
  for (const type of [lib.DualHashBidiMap, lib.DualLinkedHashBidiMap, lib.DualTreeBidiMap]) {
    const map = new type([[1, new Date(1)], [2, new Date(2)]]);
    const inverse = map.inverseBidiMap();
    // The count ends a loop that would not end by itself.
    assertEquals(visit(inverse.values(), (key, step) => step < 9 && map.set(key, new Date(key))), [
      1,
      2,
    ]);
    assertEquals(visit(map.keys(), (key, step) => step < 9 && inverse.set(new Date(key), key)), [
      1,
      2,
    ]);
  }
  const byIdentity = new lib.DualHashBidiMap([[NaN, 1], [0, 2]], { identity: true });
  assertEquals([...byIdentity.set(NaN, 1).inverseBidiMap().keys()], [1, 2]);
});

Deno.test("a sorted map's iterator starts when it is read, stays ended, and has the helpers", () => {
  const map = new lib.TreeMap();
  const keys = map.keys();
  map.set(1, 1);
  assertEquals(keys.map(String).toArray(), ["1"]);
  map.set(2, 2);
  assertEquals(keys.next(), { value: undefined, done: true });
});

Deno.test("a loop skips what expires while it runs", () => {
  using time = new FakeTime(0);
  const map = new lib.PassiveExpiringMap(-1, [["a", 1], ["b", 2, 5], ["c", 3]]);
  assertEquals(visit(map.keys(), () => time.tick(5)), ["a", "c"]);
});
