import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Pair } from "../../tuple/mod.ts";
import * as lib from "../mod.ts";

const { CollectionUtils, IterableUtils, IteratorUtils, MapUtils } = lib;

/** Counts up without end, and notes how far it got and whether it was closed. */
function counter() {
  const log = { read: 0, closed: false };
  const iterator = {
    next: () => ({ done: false, value: log.read++ }),
    return: () => (log.closed = true, { done: true }),
  };
  return [iterator, log];
}

Deno.test("an iterator reads nothing until asked, then only what it needs, and closes its source", () => {
  const makers = [
    (it) => IteratorUtils.boundedIterator(it, 5),
    (it) => IteratorUtils.skippingIterator(it, 0),
    (it) => IteratorUtils.filteredIterator(it, () => true),
    (it) => IteratorUtils.transformedIterator(it, (n) => n),
    (it) => IteratorUtils.uniqueIterator(it),
    (it) => IteratorUtils.chainedIterator([], it),
    (it) => IteratorUtils.zippingIterator(it, []),
    (it) => IteratorUtils.collatedIterator(null, it, [9]),
    (it) => IteratorUtils.objectGraphIterator(it, (n) => n),
  ];
  for (const make of makers) {
    const [source, log] = counter();
    const iterator = make(source);
    assertEquals(log.read, 0);
    const [first, second] = iterator;
    assertEquals([first, second, log], [0, 1, { read: 2, closed: true }]);
  }
  const [source, log] = counter();
  assertEquals([[...IteratorUtils.boundedIterator(source, 1, 2)], log.read], [[1, 2], 3]);
});

Deno.test("a peeking iterator looks ahead, takes items back and outlives a loop", () => {
  const tokens = lib.pushbackIterator([1, undefined, 3]);
  assertEquals([tokens.peek(), tokens.peek()], [1, 1]);
  for (const _ of tokens) break;
  tokens.pushback("b");
  tokens.pushback("a");
  assertEquals(tokens.map((token) => token).toArray(), ["a", "b", undefined, 3]);
  assertEquals([tokens.hasNext(), tokens.peek()], [false, null]);
});

Deno.test("a multiple-use iterable reads its source once, for loops at any pace", () => {
  const [source, log] = counter();
  const items = lib.asMultipleUseIterable(source);
  const [[a], [b, c]] = [items, items];
  assertEquals([a, b, c, log.read], [0, 0, 1, 2]);
});

Deno.test("objectGraphIterator goes to any depth", () => {
  const deep = Array.from({ length: 50_000 }).reduce((inner) => [inner], "leaf");
  assertEquals([...lib.objectGraphIterator(deep, (it) => Array.isArray(it) ? it.values() : it)], [
    "leaf",
  ]);
});

Deno.test("longestCommonSubsequence is in both, and as long as the textbook table says", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 25, size: "max" });
  fc.assert(
    fc.property(text, text, (a, b) => {
      let row = Array(b.length + 1).fill(0);
      for (const char of a) {
        const next = [0];
        for (let j = 0; j < b.length; j++) {
          next.push(char === b[j] ? row[j] + 1 : Math.max(row[j + 1], next[j]));
        }
        row = next;
      }
      const common = lib.longestCommonSubsequence(a, b);
      const pattern = new RegExp([...common].map((char) => `[^${char}]*${char}`).join(""));
      assert(pattern.test(a) && pattern.test(b));
      assertEquals(common.length, row.at(-1));
    }),
    { numRuns: 500 },
  );
});

Deno.test("permutations refuses what would not fit in memory, and the iterator does not", () => {
  assertThrows(() => lib.permutations(Array(10).keys()), RangeError, "the limit is 9");
  assertEquals(lib.permutationIterator(Array(1000).keys()).next().value.length, 1000);
});

Deno.test("the common subsequence of a string and an array is an array", () => {
  assertEquals(lib.longestCommonSubsequence("abc", ["a", "c"]), ["a", "c"]);
});

Deno.test("a cartesian product has every row, and the last list changes fastest", () => {
  const rows = lib.cartesianProductIterator("ab", [1, 2]).take(9).map((row) => row.join(""));
  assertEquals([...rows], ["a1", "a2", "b1", "b2"]);
  assertEquals([...lib.cartesianProductIterator("ab")], [["a"], ["b"]]);
});

Deno.test("equal collections are subcollections of each other, but not proper ones", () => {
  const relations = (a) => [lib.isSubCollection(a, [1, 2]), lib.isProperSubCollection(a, [1, 2])];
  assertEquals([[1], [2, 1], [1, 1]].map(relations), [[true, true], [true, false], [false, false]]);
});

Deno.test("an absent set equals no empty one, and an absent transformer changes nothing", () => {
  assertEquals([null, []].map((set) => lib.SetUtils.isEqualSet(null, set)), [true, false]);
  const array = [1];
  lib.transform(array, null);
  lib.transform(null, String);
  assertEquals(array, [1]);
});

Deno.test("removeCount reaches the end of an array, and no further", () => {
  assertEquals(lib.removeCount([1, 2, 3], 1, 2), [2, 3]);
  assertThrows(() => lib.removeCount([1, 2, 3], 1, 3), RangeError, "the size is 3");
});

Deno.test("the changing functions work on arrays, native sets and this library's classes", () => {
  const makers = [
    (it) => it,
    (it) => new Set(it),
    (it) => new lib.TreeList(it),
    (it) => new lib.TreeBag(it),
  ];
  for (const collection of makers.map((make) => make([1, 2]))) {
    assert(CollectionUtils.addAll(collection, [3, 4].values()));
    assert(CollectionUtils.filter(collection, (n) => n > 1));
    CollectionUtils.transform(collection, (n) => n * 2);
    assertEquals([...collection], [4, 6, 8]);
    assertEquals([
      CollectionUtils.cardinality(4, collection),
      IterableUtils.contains(collection, 6),
    ], [1, true]);
  }
});

Deno.test("a function that fails leaves the collection as it was", () => {
  const sorted = new lib.TreeSet([1, 2]);
  assertThrows(() => lib.transform(sorted, (n) => n > 1 ? "two" : n), TypeError);
  const fixed = lib.fixedSize([1, 2]);
  assertThrows(() => lib.filter(fixed, (n) => n > 1), TypeError, "fixed size");
  const small = lib.predicated([1, 2], (n) => n < 5);
  assertThrows(() => lib.transform(small, (n) => n * 3), RangeError);
  for (const collection of [sorted, fixed, small]) assertEquals([...collection], [1, 2]);
});

Deno.test("filter moves the items of a transformed array without transforming them again", () => {
  const array = lib.transformed([1, 2, 3], (n) => n * 100);
  lib.filter(array, (n) => n > 1);
  assertEquals(array, [2, 3]);
});

Deno.test("size and isEmpty trust a size, and count anything else", () => {
  const huge = new lib.HashMultiSet().add("a", 2 ** 40);
  assertEquals([lib.size(huge), lib.size(new Map([[1, 2]])), lib.size("ab")], [2 ** 40, 1, 2]);
  assertFalse(lib.isEmpty(huge));
  for (const ask of [lib.size, lib.isEmpty]) {
    assertThrows(() => ask({ a: 1 }), TypeError, "an iterable");
  }
  assertThrows(() => lib.addAll(new Map(), [1]), TypeError, "as collection");
  assertThrows(() => lib.removeRange(new Set(), 0, 0), TypeError, "an array");
});

Deno.test("the getters read a record's own properties, and call a default that is a function", () => {
  const record = JSON.parse('{"__proto__": "1", "nested": {}, "list": []}');
  assertEquals(["__proto__", "constructor"].map((key) => MapUtils.getString(record, key)), [
    "1",
    null,
  ]);
  assertEquals(MapUtils.getIntValue(record, "nested", (key) => key.length), 6);
  assertEquals(MapUtils.getIntValue(record, "list", () => null), 0);
  assertEquals([MapUtils.getMap(record, "nested"), MapUtils.getMap(record, "list")], [{}, null]);
  assertEquals(
    MapUtils.getLong(new URLSearchParams("id=9007199254740993"), "id"),
    9007199254740993n,
  );
  assertEquals(MapUtils.getInteger({ n: "9007199254740993.5" }, "n"), 2 ** 31 - 1);
  assertEquals(MapUtils.getLong({ n: 2 ** 63 }, "n"), 2n ** 63n - 1n);
  assertThrows(() => MapUtils.getString("text", "length"), TypeError, "a map or a record");
});

Deno.test("putAll fills a native map and returns it", () => {
  const map = new Map();
  assertStrictEquals(MapUtils.putAll(map, [["a", 1]]), map);
  assertEquals([...map], [["a", 1]]);
  assertThrows(() => MapUtils.putAll({}, []), TypeError, "a map");
});

Deno.test("MapUtils.putAll takes pairs, or keys and values in turn", () => {
  const forms = [[["a", 1], ["b", [2]]], [Pair.of("a", 1), Pair.of("b", [2])], ["a", 1, "b", [2]]];
  for (const entries of forms) {
    assertEquals([...lib.MapUtils.putAll(new Map(), entries)], forms[0]);
  }
  const map = new Map();
  assertThrows(() => lib.MapUtils.putAll(map, ["a", 1, "b"]), RangeError, "has no value");
  for (const entries of ["ab", [["a", 1], "b"]]) {
    assertThrows(() => lib.MapUtils.putAll(map, entries), TypeError, "[key, value]");
  }
  assertEquals(map.size, 0);
});
