import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { computed, ref, shallowReactive, watch } from "vue";
import { deepEquals, hashCode } from "../../../builder/values.ts";
import { clone, deserialize, serialize } from "../../objects/serialization/mod.ts";
import * as lib from "../mod.ts";
import STORED from "../testdata/stored.json" with { type: "json" };

const pairs = (words) => words.map((word) => [word, `${word}!`]);
const ofPairs = (type, ...args) => (words) => new type(...args, pairs(words));
const ofItems = (type, ...args) => (words) => new type(...args, words);

/** Each makes a collection of some words. For these, the order of the words is not compared. */
const ANY_ORDER = [
  ...[lib.HashedMap, lib.CaseInsensitiveMap, lib.DualHashBidiMap, lib.TreeMap].map((it) =>
    ofPairs(it)
  ),
  ...[lib.DualTreeBidiMap, lib.PatriciaTrie].map((it) => ofPairs(it)),
  ...[lib.ArrayListValuedHashMap, lib.HashSetValuedHashMap].map((it) => ofPairs(it)),
  ofPairs(lib.DefaultedMap, "none"),
  ofPairs(lib.PassiveExpiringMap, -1),
  (words) => new lib.MultiKeyMap(words.map((word) => [[word, 1], 2])),
  (words) => ((map) => new lib.CompositeMap([map], { addTo: map }))(new Map(pairs(words))),
  (words) => ((set) => new lib.CompositeSet([set], { addTo: set }))(new Set(words)),
  ...[lib.HashedSet, lib.TreeSet, lib.HashMultiSet, lib.TreeMultiSet].map((it) => ofItems(it)),
  ...[lib.HashBag, lib.TreeBag, lib.PriorityBuffer].map((it) => ofItems(it)),
];
const IN_ORDER = [
  ofPairs(lib.LinkedMap),
  ofPairs(lib.DualLinkedHashBidiMap),
  ofPairs(lib.LRUMap, 500),
  ...[lib.ListOrderedSet, lib.TreeList, lib.UnboundedFifoBuffer].map((it) => ofItems(it)),
  ...[lib.BoundedFifoBuffer, lib.CircularFifoBuffer, lib.CircularFifoQueue].map((it) =>
    ofItems(it, 500)
  ),
  (words) => new lib.CompositeCollection([[...words]]),
  (words) => new lib.BlockingBuffer(new lib.UnboundedFifoBuffer(words)),
];

const WORDS = ["ant", "bee", "cow"];
const OTHERS = Array.from({ length: 200 }, (_, i) => `x${i}`);

const USERS_NAMES = [
  ...["box", "contents", "kind", "recipe", "snapshot", "isOrdered", "text", "read", "edit"],
  ...["changed", "adopt", "tracked", "compared", "membership", "among", "like", "range", "pair"],
  ...["store", "capacity", "onEvict", "factory", "room", "push", "wait", "serve", "place"],
  ...["adjust", "tally", "newStore", "newGroup", "snapshotOf", "swapped", "options", "batch"],
];

const storedBytes = ({ name }) => Uint8Array.from(atob(STORED[name]), (char) => char.charCodeAt(0));

function dropFirst(collection, word) {
  if (collection instanceof lib.BlockingBuffer) collection.poll();
  else collection.delete(...collection instanceof lib.MultiKeyMap ? [word, 1] : [word]);
}

/** Reads all that Deno's `assertEquals` does: every key of an object and of its prototypes. */
function everyKey(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Set) return value;
  const read = [];
  for (let owner = value; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    read.push(...Reflect.ownKeys(owner).map((key) => [key, everyKey(value[key])]));
  }
  return read;
}

function assertAlike(a, b) {
  assert(isDeepStrictEqual(a, b) && isDeepStrictEqual(everyKey(a), everyKey(b)), inspect([a, b]));
  assert(deepEquals(a, b) && a.equals(b));
  assertEquals(hashCode(a), hashCode(b));
  assert(new lib.HashedSet([a]).has(b));
}

for (const make of [...ANY_ORDER, ...IN_ORDER]) {
  const type = make([]).constructor;

  Deno.test(`${type.name} compares by contents, whatever its history`, () => {
    const worn = make([...OTHERS, ...WORDS]);
    for (const word of OTHERS) dropFirst(worn, word);
    assertAlike(worn, make(WORDS));
    for (const other of [make(["ant", "bee"]), make(["ant", "bee", "doe"])]) {
      assertFalse(isDeepStrictEqual(worn, other) || deepEquals(worn, other));
    }
    if (ANY_ORDER.includes(make)) assertAlike(worn, make(WORDS.toReversed()));
    else assertFalse(isDeepStrictEqual(worn, make(WORDS.toReversed())));
  });

  Deno.test(`${type.name} logs its name and contents`, () => {
    for (const show of [inspect, Deno.inspect]) {
      const text = show(make(WORDS), { depth: 4 });
      assert(text.startsWith(`${type.name}(3) `) && WORDS.every((it) => text.includes(it)), text);
    }
    // Some tools pass no function to format the contents with.
    assertEquals(make(WORDS)[inspect.custom](2, {}), `${type.name}(3) ${make(WORDS)}`);
  });

  Deno.test(`${type.name} leaves a subclass every name but those of its methods`, () => {
    const original = make(WORDS);
    assertEquals(Object.getOwnPropertyNames(original), []);
    class Named extends type {}
    for (const name of USERS_NAMES) {
      assertFalse(name in original, name);
      Named.prototype[name] = () => assert(false, `${name} was called`);
    }
    const named = Object.setPrototypeOf(make(WORDS), Named.prototype).clone();
    assertEquals([named instanceof Named, named.equals(original), `${named}`], [
      true,
      true,
      `${original}`,
    ]);
    dropFirst(named, "ant");
    assertEquals(clone(named).size, 2);
  });

  Deno.test(`${type.name} is copied by clone and serialize, and its stored form still opens`, () => {
    const original = make(WORDS);
    const classes = [type, lib.UnboundedFifoBuffer];
    const copies = [serialize(original), storedBytes(type)].map((bytes) =>
      deserialize(bytes, { classes })
    );
    for (const copy of [clone(original), ...copies]) {
      assertAlike(copy, original);
      copy.clear();
      assertEquals([copy.size, original.size], [0, 3]);
    }
    assertAlike(original.clone(), original);
  });

  Deno.test(`${type.name} is reactive in Vue, and works when frozen`, () => {
    const state = ref(make(WORDS));
    const shown = computed(() => [...state.value].length);
    assertEquals(shown.value, 3);
    dropFirst(state.value, "ant");
    assertEquals(shown.value, 2);
    state.value.clear();
    assertEquals(shown.value, 0);

    const frozen = Object.freeze(make(WORDS));
    dropFirst(frozen, "ant");
    assertEquals(frozen.size, 2);
  });
}

Deno.test("Vue follows keys by value, and changes through a view", () => {
  const cells = ref(new lib.HashedSet());
  const isSelected = computed(() => cells.value.has([1, 2]));
  assertEquals([isSelected.value, cells.value.add([1, 2]) && isSelected.value], [false, true]);

  const trie = ref(new lib.PatriciaTrie(pairs(WORDS)));
  const checked = ref(lib.fixedSize(new Map([["a", 1]])));
  const shown = computed(() => [trie.value.size, checked.value.get("a")]);
  assertEquals(shown.value, [3, 1]);
  trie.value.prefixMap("a").clear();
  assertEquals(shown.value, [2, 1]);
  checked.value.set("a", 2);
  assertEquals(shown.value, [2, 2]);
});

Deno.test("Vue follows a shallow proxy, a deep watcher, and a change that is taken back", () => {
  const shallow = shallowReactive(new lib.TreeSet());
  const size = computed(() => shallow.size);
  assertEquals([size.value, shallow.add(1) && size.value], [0, 1]);

  const map = ref(new lib.TreeMap());
  const sizes = [];
  watch(map, () => sizes.push(map.value.size), { deep: true, flush: "sync" });
  assertThrows(() => map.value.putAll([[1, 1], ["a", 2]]), TypeError);
  assertEquals(sizes, [1, 0]);
});

Deno.test("Vue is not told of a bulk change that changes nothing", () => {
  const all = ref([
    new lib.ListOrderedSet([1]),
    new lib.UnboundedFifoBuffer([1]),
    new lib.HashSetValuedHashMap([[1, 1]]),
  ]);
  let runs = 0;
  watch(all, () => runs++, { deep: true, flush: "sync" });
  const [set, queue, multimap] = all.value;
  for (const collection of [set, queue]) collection.removeIf(() => false);
  multimap.putAll(1, [1]);
  assertEquals(runs, 0);
  multimap.putAll(1, [2]);
  assertEquals(runs, 1);
});

Deno.test("a subclass's fields may have the names of ours", () => {
  class Cache extends lib.LRUMap {
    kind = "x";
    capacity = 99;
    contents = null;
    read() {}
  }
  const cache = new Cache(1, [["a", 1]]).set("b", 2);
  for (const it of [cache, deserialize(serialize(cache), { classes: [Cache] })]) {
    assertEquals([it.kind, it.capacity, it.maxSize(), [...it]], ["x", 99, 1, [["b", 2]]]);
  }
  assertFalse(isDeepStrictEqual(cache, new Cache(1)));

  class Named extends lib.MultiKey {
    keys = "mine";
  }
  assertEquals(new Named(1, 2).getKeys(), [1, 2]);
});

Deno.test("a MultiKey logs its parts", () => {
  assertEquals(inspect(new lib.MultiKey(1, "a")), "MultiKey { keys: [ 1, 'a' ] }");
  assertEquals(new lib.MultiKey(1, "a")[inspect.custom](2, {}), "MultiKey[1, a]");
});

Deno.test("only the maps and sets without an order tell Jest and Vitest to ignore it", () => {
  const marks = (it) => [it["@@__IMMUTABLE_KEYED__@@"], it["@@__IMMUTABLE_SET__@@"]].map(Boolean);
  assertEquals(marks(new lib.HashedMap()), [true, false]);
  assertEquals(marks(new lib.HashedSet()), [false, true]);
  for (const make of IN_ORDER) assertEquals(marks(make([])), [false, false]);
  // With the mark of a set, they would overlook the counts.
  assertEquals(marks(new lib.HashMultiSet()), [false, false]);
});

Deno.test("equals goes by kind and not by class, as in Java", () => {
  assert(new lib.TreeMap(pairs(WORDS)).equals(new lib.LinkedMap(pairs(WORDS).reverse())));
  assert(new lib.HashBag(WORDS).equals(new lib.TreeBag(WORDS)));
  assertFalse(new lib.HashBag(WORDS).equals(new lib.HashMultiSet(WORDS)));
  assertFalse(new lib.HashedSet(WORDS).equals(new Set(WORDS)));
  assertFalse(new lib.HashedSet([0]).equals(new lib.HashedSet([-0])));
  assertFalse(new lib.TreeSet([1]).equals(new lib.HashedSet(["a"])));
  assertFalse(isDeepStrictEqual(new lib.LRUMap(1), new lib.LRUMap(2)));
});

Deno.test("a collection that holds itself logs, prints, hashes, compares and is copied", () => {
  const make = () => ((map) => map.set(["self"], map))(new lib.HashedMap());
  const map = make();
  assertEquals(String(map), "{[self]=[Circular]}");
  assert(inspect(map, { depth: null }).includes("[Circular]"));
  assertEquals(inspect([[map]], { depth: 1 }), "[ [ [HashedMap] ] ]");
  assert(inspect([map], { depth: 1 }).includes("HashedMap(1)"));
  assert(deepEquals(map, make()) && hashCode(map) === hashCode(make()));
  const copy = clone(map);
  assertStrictEquals(copy.get(["self"]), copy);
});

Deno.test("collections nested past the limit are refused, and do not overflow the stack", () => {
  const nest = () => OTHERS.concat(OTHERS).reduce((inner) => new lib.TreeList([inner]), 1);
  for (const use of [String, hashCode, (it) => deepEquals(it, nest())]) {
    assertThrows(() => use(nest()), RangeError, "the limit is 256");
  }
});

Deno.test("a copy keeps the settings, and a subclass its class", () => {
  class Scores extends lib.TreeMap {}
  const scores = new Scores([[1, "a"]], { comparator: (a, b) => b - a });
  for (const copy of [scores.clone(), clone(scores)]) {
    assertEquals([copy instanceof Scores, copy.set(2, "b").firstKey()], [true, 2]);
  }
  assertThrows(() => serialize(scores), Error, "function");
  assertEquals(clone(new lib.HashedSet([[1]], { identity: true })).add([1]).size, 2);
  assertEquals(clone(new lib.LazyMap(String)).get(1), "1");
  assertEquals(clone(new lib.HashMultiSet().add("a", 2 ** 40)).size, 2 ** 40);
});

Deno.test("a MultiKey is serialized, and its stored form still opens", () => {
  const key = new lib.MultiKey(1, "a");
  for (const bytes of [serialize(key), storedBytes(lib.MultiKey)]) {
    assertEquals(deserialize(bytes, { classes: [lib.MultiKey] }), key);
  }
});

Deno.test("a copy of a view is a plain collection", () => {
  const views = [
    [lib.unmodifiable(new Map([[1, 2]])), lib.HashedMap],
    [lib.unmodifiable(new Set([1])), lib.HashedSet],
    [lib.unmodifiable(new lib.TreeList([1])), lib.TreeList],
    [new lib.HashBag([1]).uniqueSet(), lib.HashedSet],
    [new lib.TreeMap([[1, 1], [2, 2]]).headMap(2), lib.TreeMap],
  ];
  for (const [view, type] of views) {
    for (
      const copy of [view.clone(), clone(view), deserialize(serialize(view), { classes: [type] })]
    ) {
      assertEquals([copy.constructor, [...copy]], [type, [...view]]);
      copy.clear();
      assertEquals(view.size, 1);
    }
  }
});

Deno.test("two views of equal contents are alike", () => {
  assertAlike(lib.unmodifiable(new Map([[1, 2]])), lib.unmodifiable(new Map([[1, 2]])));
});

Deno.test("JSON is the array that the constructor takes", () => {
  const map = new lib.HashedMap([[[1, 2], "a"]]);
  assertEquals(JSON.stringify({ map }), '{"map":[[[1,2],"a"]]}');
  assertEquals(new lib.HashedMap(JSON.parse(JSON.stringify(map))), map);
  const keyed = new lib.MultiKeyMap().set(1, 2, "a");
  assertEquals(new lib.MultiKeyMap(JSON.parse(JSON.stringify(keyed))), keyed);
  assertEquals(JSON.stringify(new lib.HashBag("aba")), '["a","a","b"]');
});

Deno.test("toString writes any item", () => {
  const items = [undefined, Symbol("s"), Object.create(null), 1e-4];
  assertEquals(String(new lib.TreeList(items)), "[null, Symbol(s), [object Object], 1.0E-4]");
});
