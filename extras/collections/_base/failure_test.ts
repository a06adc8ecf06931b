// A comparator, `equals`, `hashCode` or `onEvict` that throws leaves a collection as it was, or with
// the change complete. Each change is tried with a failure at each of its calls.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as lib from "../mod.ts";

class Failure extends Error {}

let callsLeft = Infinity;

/** Throws on the chosen call and on all later ones, so that a repair cannot rest on a callback. */
function answer(result) {
  if (callsLeft-- <= 0) throw new Failure();
  return result;
}

class Key {
  constructor(id) {
    this.id = id;
  }
  equals(other) {
    return answer(this.id === other.id);
  }
  hashCode() {
    return answer(this.id % 3);
  }
  compareTo(other) {
    return answer(this.id - other.id);
  }
  toString() {
    return `${this.id}`;
  }
}

const key = (id) => new Key(id);
const keys = (...ids) => ids.map(key);
const pairs = (...ids) => ids.map((id) => [key(id), key(id + 10)]);
const isOdd = (item) => answer(item.id % 2);

const MAP = [
  (it) => it.set(key(5), key(15)),
  (it) => it.set(key(2), key(19)),
  (it) => it.set(key(1), key(13)),
  (it) => it.set(key(2), key(12)),
  (it) => it.getOrInsert(key(5), key(11)),
  (it) => it.getOrInsertComputed(key(5), () => key(15)),
  (it) => it.putAll([...pairs(5, 6), keys(2, 13), keys(5, 11), keys(1, 19)]),
  (it) => it.delete(key(2)),
  (it) => it.get(key(2)),
  (it) => it.get(key(7)),
  (it) => it.clear(),
];
const BIDI = [
  ...MAP,
  (it) => it.removeValue(key(12)),
  (it) => it.inverseBidiMap().putAll([keys(11, 3), keys(17, 7)]),
];
const RANGE = [(it) => it.headMap(key(4)).clear(), (it) => it.tailMap(key(2)).putAll(pairs(5, 6))];
const ITEMS = [
  (it) => it.add(key(0)),
  (it) => it.add(key(2)),
  (it) => it.addAll(keys(5, 2, 0, 5)),
  (it) => it.delete(key(2)),
  (it) => it.removeAll(keys(3, 9, 1, 2)),
  (it) => it.retainAll(keys(2, 9)),
  (it) => it.removeIf(isOdd),
  (it) => it.clear(),
];
const INDEXED = [
  (it) => it.insert(1, key(5)),
  (it) => it.insertAll(1, keys(5, 2, 6)),
  (it) => it.removeAt(1),
];
const COUNTED = [
  ...ITEMS,
  (it) => it.remove(key(1), 5),
  (it) => it.removeOccurrences(keys(1, 2, 3)),
  (it) => it.retainOccurrences(keys(1, 2)),
];
const MULTISET = [...COUNTED, (it) => it.setCount(key(2), 0), (it) => it.setCount(key(5), 2)];
const QUEUE = [...ITEMS, (it) => it.offer(key(0)), (it) => it.poll(), (it) => it.remove()];
const MULTIMAP = [
  (it) => it.put(key(5), key(15)),
  (it) => it.put(key(1), key(14)),
  (it) => it.putAll([...pairs(5, 1), keys(2, 15), keys(5, 18)]),
  (it) => it.putAll(key(2), keys(15, 18)),
  (it) => it.removeMapping(key(2), key(12)),
  (it) => it.remove(key(2)),
  (it) => it.delete(key(2)),
  (it) => it.clear(),
];
const GROUP = [1, 7].flatMap((id) => [
  (it) => it.get(key(id)).addAll(keys(14, 17)),
  (it) => it.get(key(id)).removeAll(keys(11, 14)),
]);

const ofPairs = (type, ...args) => () => new type(...args, pairs(1, 2, 3, 4));
const ofItems = (type, ...args) => () => new type(...args, keys(3, 1, 4, 2, 1));
const ofParts = (type, makePart, contents) => () => {
  const parts = [makePart(contents(1, 2)), makePart(contents(3, 4))];
  return new type(parts, { addTo: ({ id }) => parts[id % 2] });
};

const CASES = [
  [ofPairs(lib.HashedMap), MAP],
  [ofPairs(lib.LinkedMap), [...MAP, (it) => it.removeAt(1)]],
  [() => new lib.LRUMap(4, pairs(1, 2, 3, 4), { onEvict: answer }), MAP],
  [ofPairs(lib.LazyMap, () => key(0)), MAP],
  [ofPairs(lib.DefaultedMap, 0), MAP],
  [ofPairs(lib.PassiveExpiringMap, 3_600_000), MAP],
  [() => lib.LazyMap.lazyMap(ofPairs(lib.TreeMap)(), () => key(0)), MAP],
  [ofPairs(lib.TreeMap), [...MAP, ...RANGE]],
  [ofPairs(lib.DualHashBidiMap), BIDI],
  [ofPairs(lib.DualLinkedHashBidiMap), BIDI],
  [ofPairs(lib.DualTreeBidiMap), [...BIDI, ...RANGE]],
  [() => new lib.MultiKeyMap([[keys(1, 1), 1], [keys(1, 4), 2], [keys(4, 1), 3]]), [
    (it) => it.set(...keys(7, 1), 4),
    (it) => it.putAll([1, 7, 10].map((id) => [new lib.MultiKey(...keys(id, 1)), 5])),
    (it) => it.delete(...keys(1, 4)),
    (it) => it.removeAll(key(1)),
  ]],
  [ofPairs(lib.ArrayListValuedHashMap), MULTIMAP],
  [ofPairs(lib.HashSetValuedHashMap), [...MULTIMAP, ...GROUP]],
  [ofItems(lib.HashedSet), ITEMS],
  [ofItems(lib.TreeSet), [...ITEMS, (it) => it.headSet(key(4)).clear()]],
  [ofItems(lib.ListOrderedSet), [...ITEMS, ...INDEXED]],
  [ofItems(lib.TreeList), [...ITEMS, ...INDEXED, (it) => it.set(1, key(5))]],
  ...[lib.HashBag, lib.TreeBag].map((type) => [ofItems(type), COUNTED]),
  ...[lib.HashMultiSet, lib.TreeMultiSet].map((type) => [ofItems(type), MULTISET]),
  ...[lib.UnboundedFifoBuffer, lib.PriorityBuffer].map((type) => [ofItems(type), QUEUE]),
  [ofItems(lib.BoundedFifoBuffer, 9), QUEUE],
  ...[lib.CircularFifoBuffer, lib.CircularFifoQueue].map((type) => [ofItems(type, 5), QUEUE]),
  [() => new lib.BlockingBuffer(ofItems(lib.PriorityBuffer)()), [
    (it) => it.offer(key(0)),
    (it) => it.poll(),
    (it) => it.clear(),
  ]],
  ...[lib.HashedMap, lib.TreeMap].map((type) => [
    ofParts(lib.CompositeMap, (entries) => new type(entries), pairs),
    MAP,
  ]),
  ...[lib.HashedSet, lib.TreeSet].map((type) => [
    ofParts(lib.CompositeSet, (items) => new type(items), keys),
    ITEMS,
  ]),
  ...[lib.TreeList, lib.HashBag, lib.PriorityBuffer].map((type) => [
    ofParts(lib.CompositeCollection, (items) => new type(items), keys),
    ITEMS,
  ]),
  [() => lib.predicated(ofPairs(lib.DualTreeBidiMap)(), answer, answer), BIDI],
];

/** Describes all that a caller can see: loops, lookups, the inverse, and what a copy would get. */
function describe(collection) {
  callsLeft = Infinity;
  const items = [...collection];
  const found = items.map((item) => collection.has?.(Array.isArray(item) ? item[0] : item));
  const inverse = collection.inverseBidiMap?.();
  return `${collection.size} ${collection} ${found} ${inverse?.size} ${inverse}`;
}

for (const [make, changes] of CASES) {
  Deno.test(`${make().constructor.name} is whole after a callback throws`, () => {
    let failures = 0;
    for (const change of changes) {
      const before = describe(make());
      const done = make();
      change(done);
      const after = describe(done);
      for (let calls = 0;; calls++) {
        const collection = make();
        callsLeft = calls;
        try {
          change(collection);
        } catch (error) {
          const left = describe(collection);
          assert(error instanceof Failure, `${change}: ${error}`);
          assert(left === before || left === after, `${change} after ${calls} calls: ${left}`);
          if (left === before) change(collection);
          assertEquals(describe(collection), after);
          failures++;
          continue;
        }
        assert(callsLeft >= 0, `${change} hid a failure`);
        assertEquals(describe(collection), after);
        break;
      }
    }
    assert(failures > 0);
  });
}

Deno.test("a refused key takes back a batch that has split and merged many leaves", () => {
  const entries = Array.from({ length: 3000 }, (_, i) => [i, i]);
  const map = new lib.DualTreeBidiMap(entries);
  const moved = entries.map(([i]) => [i < 100 ? i + 50 : i + 3000, i]);
  assertThrows(() => map.putAll([...moved, ["late", -1]]), TypeError, "no natural order");
  assertEquals([[...map], [...map.inverseBidiMap()]], [entries, entries]);

  const queue = new lib.PriorityBuffer(Array(100).keys(), { comparator: (a, b) => a % 7 - b % 7 });
  const order = [...queue];
  for (const count of [50, 200]) {
    assertThrows(() => queue.addAll([...Array(count).keys(), "late"]), TypeError, "comparator");
    assertEquals([...queue], order);
  }
});

Deno.test("a composite of up to 256 parts is whole, and a larger one does not overflow the stack", () => {
  for (const [count, kept] of [[256, 0], [257, 1], [5000, 1]]) {
    const parts = Array.from({ length: count }, () => new lib.TreeSet());
    const all = new lib.CompositeCollection(parts, { addTo: parts[0] });
    assertThrows(() => all.addAll([1, "late"]), TypeError, "no natural order");
    assertEquals(all.size, kept);
  }
});

Deno.test("putAll tells onEvict of every eviction, and then throws its first error", () => {
  const evicted = [];
  const onEvict = (_, key) => {
    throw new Failure(`call ${evicted.push(key)}`);
  };
  const cache = new lib.LRUMap(1, [["a", 1]], { onEvict });
  assertThrows(() => cache.putAll([["b", 2], ["c", 3]]), Failure, "call 1");
  assertThrows(() => cache.set("d", 4), Failure, "call 3");
  assertEquals([evicted, [...cache.keys()]], [["a", "b", "c"], ["d"]]);
});

Deno.test("what a subclass's own set has done is not taken back", () => {
  class Totals extends lib.TreeMap {
    total = 0;
    set(key, value) {
      super.set(key, value);
      this.total += value;
      return this;
    }
  }
  const totals = new Totals();
  assertThrows(() => totals.putAll([[1, 5], ["a", 7]]), TypeError);
  assertEquals([totals.total, [...totals]], [5, [[1, 5]]]);
});

Deno.test("counts that would overflow together are all refused", () => {
  const counts = new lib.HashMultiSet().add("a", 2 ** 52);
  const more = new lib.HashMultiSet(["b"]).add("c", 2 ** 52);
  assertThrows(() => counts.addAll(more), RangeError, "safe integer");
  assertEquals([counts.size, counts.has("b")], [2 ** 52, false]);
});
