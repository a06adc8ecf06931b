import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { isDeepStrictEqual } from "node:util";
import * as lib from "../mod.ts";

const { fixedSize, predicated, transformed, unmodifiable } = lib;
const isEven = (n) => n % 2 === 0;

const PAIRS = [[2, 4], [4, 2]];
const MAKERS = [
  () => [4, 2],
  () => new Map(PAIRS),
  () => new Set([2, 4]),
  ...[lib.HashedMap, lib.LinkedMap, lib.DualHashBidiMap, lib.DualTreeBidiMap].map((it) => () =>
    new it(PAIRS)
  ),
  ...[lib.ArrayListValuedHashMap, lib.HashSetValuedHashMap].map((it) => () => new it(PAIRS)),
  ...[
    lib.TreeSet,
    lib.ListOrderedSet,
    lib.TreeList,
    lib.HashMultiSet,
    lib.TreeBag,
    lib.PriorityBuffer,
  ]
    .map((it) => () => new it([2, 4])),
  () => new lib.CircularFifoQueue(2, [2, 4]),
  () => new lib.PassiveExpiringMap(-1, PAIRS),
  () => new lib.BlockingBuffer(new lib.UnboundedFifoBuffer([2, 4])),
  () => ((part) => new lib.CompositeCollection([part], { addTo: part }))([2, 4]),
];
const ARGUMENTS = [[1], [2], [3, 2], [2, 3], [0, 1, 3], [[2, 3]], [[[3, 3]]], [0, [3]], [
  () => true,
], [3, () => 3]];

function methodsOf(value) {
  const names = new Set();
  for (let it = value; it !== Object.prototype; it = Object.getPrototypeOf(it)) {
    for (const name of Object.getOwnPropertyNames(it)) names.add(name);
  }
  return [...names].filter((name) => typeof value[name] === "function" && name !== "constructor");
}

/** Calls every method of a view in many ways, and some on what it returns. Then runs `check`. */
function tryEverything(viewOf, check) {
  const attempt = (target, name, args) => {
    try {
      const result = target[name](...args);
      return result instanceof Promise ? void result.catch(() => {}) : result;
    } catch {
      return undefined;
    }
  };
  for (const make of MAKERS) {
    for (const name of methodsOf(viewOf(make()))) {
      for (const args of ARGUMENTS) {
        const collection = make();
        const result = attempt(viewOf(collection), name, args);
        if (result?.[Symbol.iterator]) {
          for (const inner of ["add", "set", "clear"]) {
            attempt(result, inner, [3, 3]);
            check([...collection], [...make()], `${collection.constructor.name}.${name}.${inner}`);
          }
        }
        check([...collection], [...make()], `${collection.constructor.name}.${name}(${args})`);
      }
    }
  }
}

Deno.test("no method changes a collection through an unmodifiable view", () => {
  tryEverything(unmodifiable, (after, before, call) => assert(`${after}` === `${before}`, call));
});

Deno.test("no method changes the size through a fixed-size view", () => {
  tryEverything(fixedSize, (after, before, call) => assert(after.length === before.length, call));
});

Deno.test("no method gets a refused item past a predicated view", () => {
  tryEverything(
    (it) => predicated(it, isEven, isEven),
    (after, _, call) => assert(after.flat().every(isEven), call),
  );
});

Deno.test("a view of an array guards assignments too", () => {
  const changes = [(it) => it[2] = 1, (it) => it.length = 0, (it) => delete it[0], Object.freeze];
  for (const change of [...changes, (it) => it[0] = 1]) {
    assertThrows(() => change(unmodifiable([2, 4])), TypeError, "unmodifiable");
  }
  for (const change of changes) {
    assertThrows(() => change(fixedSize([2, 4])), TypeError, "fixed size");
  }
  assertThrows(() => predicated([2], isEven)[0] = 1, RangeError, "an item");
  assertEquals(fixedSize([4, 2]).sort().fill(6, 1), [2, 6]);

  const open = predicated([2, 4, 6], isEven);
  open.length = 2;
  delete open[1];
  assertEquals(Object.keys(Object.freeze(open)), ["0"]);
});

Deno.test("an item is transformed once, however it is added or moved", () => {
  const array = transformed([0], (n) => n + 100);
  array.push(1);
  array.unshift(2);
  array.splice(1, 1, 3);
  array[3] = 4;
  assertEquals(array.reverse(), [104, 101, 103, 102]);

  const list = transformed(new lib.TreeList(), (n) => n + 100).insert(0, 1).insertAll(0, [2])
    .addAll([3]);
  assertEquals([...list], [102, 101, 103]);
  const map = transformed(new lib.HashedMap(), null, (n) => n + 100);
  assertEquals([map.getOrInsert("a", 1), map.get("a")], [101, 101]);
  const keyed = transformed(
    new lib.MultiKeyMap(),
    (key) => new lib.MultiKey(...key.getKeys().sort()),
  );
  assertEquals(keyed.set(2, 1, "a").get(1, 2), "a");
});

Deno.test("a view keeps the methods of its collection, and chains to itself", () => {
  const view = predicated(new lib.DualHashBidiMap([[2, "a"]]), isEven, (value) => value < "x");
  assertStrictEquals(view.set(4, "b"), view);
  assertEquals([view.getKey("b"), view instanceof lib.DualHashBidiMap], [4, true]);
  view.inverseBidiMap().set("c", 6);
  assertThrows(() => view.inverseBidiMap().set("d", 7), RangeError);
  assertEquals([...view.keys()], [2, 4, 6]);
});

Deno.test("a fixed-size BidiMap takes new values, but not those of other keys", () => {
  const map = fixedSize(new lib.DualHashBidiMap(PAIRS)).set(2, 4).putAll([[4, 8]].values());
  assertThrows(() => map.set(2, 8), RangeError, "fixed size");
  assertThrows(() => map.putAll([[2, 9], [4, 9]]), RangeError, "fixed size");
  assertEquals([...map], [[2, 4], [4, 8]]);
});

Deno.test("views stack, and compare by their contents", () => {
  const view = unmodifiable(transformed(new Set([1]), String));
  assertThrows(() => view.add(2), TypeError, "unmodifiable");
  assert(isDeepStrictEqual(unmodifiable(new Map(PAIRS)), unmodifiable(new Map(PAIRS))));
  assertFalse(isDeepStrictEqual(unmodifiable(new Map(PAIRS)), unmodifiable(new Map())));
  assert(isDeepStrictEqual(unmodifiable(new lib.TreeSet([1])), new lib.TreeSet([1])));
});

Deno.test("bad arguments are refused by name", () => {
  assertThrows(() => unmodifiable({ a: 1 }), TypeError, "as collection");
  assertThrows(() => predicated([], null), TypeError, "predicate");
  assertThrows(() => predicated(new Map([[1, 2]]), isEven), RangeError, "a key");
  assertThrows(() => transformed(new Map(), null, "trim"), TypeError, "transformer");
  assertThrows(
    () => predicated(lib.composite([2]), isEven).addComposited([1]),
    TypeError,
    "new part",
  );
});

Deno.test("a view has no method that its collection lacks", () => {
  const view = unmodifiable(new Set());
  assertEquals([view.push, view.set], [undefined, undefined]);
});
