import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";
import * as lib from "../mod.ts";

Deno.test("keys whose Java hash codes collide are compared with no other key", () => {
  let reads = 0;
  const counted = (i) => Object.defineProperty([0, -31 * i], 0, { get: () => (reads++, i) });
  const shapes = [counted, (i) => new lib.MultiKey(counted(i), [i, -31 * i])];
  for (const keyOf of shapes) {
    reads = 0;
    const map = new lib.HashedMap(Array.from({ length: 2000 }, (_, i) => [keyOf(i), i]));
    assertEquals(map.size, 2000);
    // One read hashes a key. A table that compared them all would need millions.
    assert(reads < 4 * 2000, `${reads} reads`);
  }
});

Deno.test("long strings and wide bigints, which a table hashes itself, match as any others", () => {
  const long = (length, last) => last.padStart(length, "x");
  const make = () => [
    ...[16_383, 16_384].flatMap((length) => [long(length, "a"), long(length, "b")]),
    ...[2n ** 63n - 1n, 2n ** 63n, 2n ** 64n, 2n ** 65n, 0n],
  ];
  const map = new lib.HashedMap(make().map((key, i) => [key, i]));
  assertEquals(make().map((key) => map.get(Object(key))), [...make().keys()]);
  assertEquals([...map.keys()], make());
  assertEquals([make().every((key) => map.delete(key)), map.size], [true, 0]);
});

Deno.test("a key that is changed is missed by lookups, until a clone files it anew", () => {
  const key = [1];
  const map = new lib.HashedMap([[key, "a"]]);
  key[0] = 2;
  assertEquals([map.has([1]), map.has([2]), map.delete(key)], [false, false, false]);
  assertEquals([...map], [[[2], "a"]]);
  assertEquals(map.clone().get([2]), "a");
});

Deno.test("a key that is changed is still evicted, and still expires", () => {
  using time = new FakeTime();
  const key = [1];
  const maps = [new lib.LRUMap(1, [[key, 0]]), new lib.PassiveExpiringMap(5, [[key, 0]])];
  key[0] = 2;
  time.tick(5);
  for (const map of maps) assertEquals([...map.set("b", 1)], [["b", 1]]);
});

Deno.test("a sorted map forgets a removed key, which may then change and come back", () => {
  // Enough for a tree of three levels.
  const tasks = Array.from({ length: 2500 }, (_, due) => ({ due }));
  const map = new lib.TreeMap(tasks.map((task) => [task, 0]), {
    comparator: (a, b) => a.due - b.due,
  });
  assert(tasks.every((task) => map.has(task)));
  for (const task of tasks.toReversed()) {
    assert(map.delete(task));
    task.due = -1 - task.due;
    map.set(task, 1);
  }
  assertEquals([...map.keys()], tasks.toReversed());
});

Deno.test("a cyclic key and a very deep one are found", () => {
  const ring = () => ((list) => (list.push(list), list))([1]);
  const deep = () => Array.from({ length: 20_000 }).reduce((inner) => [inner], []);
  const map = new lib.HashedMap([[ring(), "ring"], [deep(), "deep"]]);
  assertEquals([map.get(ring()), map.get(deep())], ["ring", "deep"]);
});

Deno.test("bad arguments are refused by name, before anything changes", () => {
  assertThrows(() => new lib.HashedMap({ a: 1 }), TypeError, "as entries: expected an iterable");
  assertThrows(() => new lib.TreeMap((a, b) => a - b), TypeError, "function as entries");
  assertThrows(() => new lib.HashedMap(null, { identiy: true }), TypeError, '"identity"');
  assertThrows(() => new lib.LRUMap(1.5), RangeError, "maxSize");
  assertThrows(() => new lib.LRUMap(1, null, { onEvict: 1 }), TypeError, "onEvict");
  assertThrows(() => new lib.LazyMap(new Map()), TypeError, "factory");
  assertThrows(() => lib.LazyMap.lazyMap({}, Number), TypeError, "expected a map");
  assertThrows(() => new lib.PassiveExpiringMap(NaN), RangeError, "timeToLive");
  assertThrows(() => new lib.PassiveExpiringMap(() => {}).set(1, 1), TypeError, "policy");
  assertThrows(() => new lib.PatriciaTrie([[1, 1]]), TypeError, "as key");
  assertThrows(() => new lib.MultiKeyMap().get(1), TypeError, "two or more parts");
  assertThrows(() => new lib.MultiKeyMap().removeAll(), TypeError, "prefix");

  const map = new lib.HashedMap();
  assertThrows(() => map.putAll([["a", 1], "bc"]), TypeError, "[key, value]");
  assertEquals(map.size, 0);
});

Deno.test("a comparator that gives no order is refused, where it would lose keys", () => {
  for (const comparator of [(a, b) => a > b, (a, b) => a - b, () => {}]) {
    assertThrows(
      () => new lib.TreeMap([["a", 1]], { comparator }),
      TypeError,
      "comparator's result",
    );
  }
  const numbers = new lib.TreeMap([[1, 1]], { comparator: (a, b) => a - b });
  assertThrows(() => numbers.set("x", 2), TypeError, "comparator's result");
  assertThrows(() => new lib.TreeMap([[{}, 1]]), TypeError, "no natural order");
});

Deno.test("a sorted BidiMap that refuses a key or a value stays as it was", () => {
  for (const entries of [[], [[1, "a"]]]) {
    const map = new lib.DualTreeBidiMap(entries);
    assertThrows(() => map.set(1, null), TypeError);
    assertThrows(() => map.set(null, "a"), TypeError);
    assertEquals([[...map], map.inverseBidiMap().size], [entries, entries.length]);
  }
});

Deno.test("a value that replaces an equal one in a BidiMap does so in the inverse too", () => {
  for (const type of [lib.DualHashBidiMap, lib.DualTreeBidiMap]) {
    const later = new Date(1);
    const map = new type([[1, new Date(1)]]).set(1, later);
    assertStrictEquals(map.get(1), later);
    assertStrictEquals([...map.inverseBidiMap().keys()][0], later);
  }
});

Deno.test("a BidiMap tells a key from a longer one that starts with it", () => {
  const map = new lib.DualHashBidiMap([[[1], "a"], [[1, 2], "b"]]).set([1], "b");
  assertEquals([...map], [[[1], "b"]]);
});

Deno.test("a change through a range of a BidiMap reaches the inverse", () => {
  const map = new lib.TreeBidiMap([[1, "a"], [2, "b"], [3, "c"]], {
    valueComparator: lib.reversedComparator(),
  });
  map.headMap(3).set(1, "c").tailMap(2).clear();
  assertEquals([...map.set(5, "e").inverseBidiMap()], [["e", 5], ["c", 1]]);
});

Deno.test("getOrInsert sets only a key that has no entry", () => {
  const map = new lib.HashedMap([[[1], undefined]]);
  assertEquals([map.getOrInsert([1], 5), map.getOrInsert([2], 6)], [undefined, 6]);
  assertEquals(map.getOrInsertComputed([3], ([n]) => n * 2), 6);
  assertEquals(map.size, 3);
  assertEquals([...new lib.LRUMap(1, [[1, 1]]).set(2, map.getOrInsert([2], 0))], [[2, 6]]);
});

Deno.test("forEach passes value, key and map, as that of Map does", () => {
  for (const map of [new lib.TreeMap([["a", 1]]), new lib.ArrayListValuedHashMap([["a", 1]])]) {
    const calls = [];
    map.forEach(function (value, key, self) {
      calls.push([this, value, key, self === map]);
    }, "this");
    assertEquals(calls, [["this", 1, "a", true]]);
  }
});

Deno.test("LRUMap keeps a null key that takes the place of an evicted entry", () => {
  assertEquals(new lib.LRUMap(1).set(1, 2).set(null, 6).get(null), 6);
});

Deno.test("onEvict runs on a whole map, and not for what the constructor drops", () => {
  const seen = [];
  const map = new lib.LRUMap(1, [[1, 1], [2, 2]], { onEvict: () => seen.push([...map]) });
  map.set(3, 3).delete(3);
  assertEquals(seen, [[[3, 3]]]);
});

Deno.test("a key that is not in a sorted map has no neighbours", () => {
  const map = new lib.DualTreeBidiMap([[1, 5], [6, 7]]);
  assertEquals([map.nextKey(0), map.previousKey(9)], [null, null]);
});

Deno.test("NaN is one key of a sorted map, and comes last", () => {
  const map = new lib.TreeMap([[1, "a"], [NaN, "b"], [Infinity, "c"], [NaN, "d"]]);
  assertEquals([...map], [[1, "a"], [Infinity, "c"], [NaN, "d"]]);
});

Deno.test("PatriciaTrie has the text and the ends of any sorted map", () => {
  const trie = new lib.PatriciaTrie([["", 4]]);
  assertEquals([trie.toString(), trie.lastKey()], ["{=4}", ""]);
  assertThrows(() => trie.headMap("").lastKey(), RangeError, "empty");
});

Deno.test("LazyMap calls its factory once for a key, also one that gets undefined", () => {
  const factory = spy(() => undefined);
  const map = lib.LazyMap.lazyMap(new lib.LRUMap(1), factory);
  for (const key of ["a", "a", "b", "a"]) map.get(key);
  assertSpyCalls(factory, 3);
});

Deno.test("DefaultedMap gives a stored undefined, and not its default", () => {
  const map = new lib.DefaultedMap(0).set("a", undefined);
  assertEquals([map.get("a"), map.get("b")], [undefined, 0]);
});

Deno.test("a lazy or defaulted map shares the map that it was given", () => {
  const key = [1];
  const native = new Map();
  assertStrictEquals(lib.LazyMap.lazyMap(native, () => key).get(key), native.get(key));
  const copy = lib.DefaultedMap.defaultedMap(native, 0).clone();
  assertEquals([copy.get(key), copy.get([1])], [key, 0]);
});

Deno.test("an entry ends at its time, which a new value restarts and a clone keeps", () => {
  using time = new FakeTime(0);
  const map = new lib.PassiveExpiringMap(10, [["a", 1], ["b", 2], ["own", 3, 12]]);
  time.tick(9);
  const copy = map.set("b", 4).clone();
  time.tick(1);
  assertEquals([...copy.keys()], ["b", "own"]);
  time.tick(2);
  assertEquals([...copy.keys()], ["b"]);
});

Deno.test("CaseInsensitiveMap folds unit by unit, as Java does", () => {
  const map = new lib.CaseInsensitiveMap([["A\u0130\u0131\u017f\u00df\u{10400}\u03a3", 1], [
    null,
    2,
  ]]);
  assertEquals([...map.keys()], ["aiis\u00df\u{10400}\u03c3", null]);
});
