/**
 * Where Java departs from its own documentation. One wrong step would spoil the rest of a random
 * sequence, so each case is a fixed sequence of its own, with our results spelled out.
 *
 * @module
 */
import { encode } from "../../codec.ts";
import type { Difference } from "../../suite.ts";

/** A difference, with the calls that show it. */
export interface Known {
  calls: unknown[][];
  difference: Difference;
}

function known(
  row: Omit<Difference, "covers">,
  ...cases: [call: unknown[], ours: unknown[]][]
): Known {
  return {
    calls: cases.map(([call]) => call),
    difference: {
      ...row,
      covers: ({ args, ours }) =>
        cases.some((it) => encode(it[0]) === encode(args) && encode(it[1]) === encode(ours.value)),
    },
  };
}

const PUT = "put(Object,Object)";
const ADD = "add(Object)";
const MAPS_TEST = "extras/collections/_maps/maps_test.ts";
const QUEUES_TEST = "extras/collections/_queues/queues_test.ts";

export const LRU_NULL_KEY: Known = known({
  input: "`new LRUMap(1)`, `put(1, 2)`, `put(null, 6)`, `get(null)`",
  java: "`null`",
  ours: "`6`",
  why: "Java allows a null key, but loses one that takes the place of an evicted entry.",
  test: MAPS_TEST,
}, [[[1], [PUT, 1, 2], [PUT, null, 6], ["get(Object)", null]], [false, false, 6, [[null, 6]]]]);

export const NEIGHBOUR_OF_UNKNOWN_KEY: Known = known({
  input: "`nextKey(0)` and `previousKey(9)` of a `DualTreeBidiMap` with the keys 1 and 6",
  java: "`6` for both",
  ours: "`null` for both",
  why: "`OrderedMap` documents `null` for a key that is not there. Use `higherKey` and `lowerKey`.",
  test: MAPS_TEST,
}, [
  [[], [PUT, 1, 5], [PUT, 6, 7], ["nextKey(Object)", 0], ["previousKey(Object)", 9]],
  [false, false, null, null, [[1, 5], [6, 7]]],
]);

export const SAME_PAIR: Known = known({
  input: "`put(1, 2)` on a `DualLinkedHashBidiMap` that is `{1=2, 3=4}`, then the inverse's keys",
  java: "`[4, 2]`",
  ours: "`[2, 4]`",
  why: "`LinkedHashMap` documents that a key which is put again keeps its place. " +
    "A loop over the inverse that moved each pair would never end.",
  test: "extras/collections/_base/iteration_test.ts",
}, [
  [[], ["putAll(Map)", [[1, 2], [3, 4]]], [PUT, 1, 2], ["inverseBidiMap().keySet()"]],
  [false, false, [2, 4], [[1, 2], [3, 4]]],
]);

export const TRIE_TEXT: Known = known({
  input: "`new PatriciaTrie().toString()`",
  java: "`Trie[0]={` and a line for each node",
  ours: "`{}`, as for every map",
  why: "Java's text describes nodes that do not exist here.",
  test: MAPS_TEST,
}, [[[], ["toString()"]], ["{}", []]]);

export const TRIE_ENDS: Known = known(
  {
    input: '`lastKey()` of a `PatriciaTrie` with only the key `""`, and of an empty `headMap`',
    java: "Throws; `null`",
    ours: '`""`; `RangeError`',
    why: "`SortedMap` documents that `lastKey` throws exactly when the map is empty.",
    test: MAPS_TEST,
  },
  [[[], [PUT, "", 4], ["lastKey()"]], [false, "", [["", 4]]]],
  [[[], ["headMap(Object).lastKey()", "c"]], ["RangeError", []]],
);

export const REFUSED_NULL: Known = known({
  input: "`add(null)` on a full `CircularFifoBuffer`",
  java: "Throws, and drops the oldest item",
  ours: "Throws, and changes nothing",
  why: "Java documents that an item is dropped to make room for a new one, and none is added.",
  test: QUEUES_TEST,
}, [[[1], [ADD, 1], [ADD, null]], [false, "TypeError", [1]]]);

export const OVERFLOW: Known = known({
  input: "`addAll([1, 2])` on a `BoundedFifoBuffer` with room for one",
  java: "Throws after adding 1",
  ours: "Throws, and adds nothing",
  why: "Java leaves open what a failed `addAll` has done.",
  test: QUEUES_TEST,
}, [[[1], ["addAll(Collection)", [1, 2]]], ["RangeError", []]]);

export const NO_MUTATOR: Known = known(
  {
    input:
      "`remove(1)` on a `CompositeCollection`, or adding no items to a composite, with no mutator",
    java: "`UnsupportedOperationException`",
    ours: "Removes 1 from its part; does nothing",
    why: "There are no mutators here. Only a new item needs the `addTo` option.",
    test: "extras/collections/_views/composite_test.ts",
  },
  [[[], ["addComposited(Collection)", [1, 2]], ["remove(Object)", 1]], [false, true, [2]]],
  [[[], ["addAll(Collection)", []]], [false, []]],
);

export const KEY_WITHOUT_VALUE: Difference = {
  input: "`MapUtils.putAll(map, [1, 2, 3])`",
  java: "Puts `1=2`, and drops 3",
  ours: "`RangeError`",
  why: "A key without a value is a mistake, which Java passes over in silence.",
  test: "extras/collections/_utils/utils_test.ts",
  covers: ({ args, java, ours }) =>
    encode(args) === encode([[], [1, 2, 3]]) && !java.throws && ours.throws === "RangeError",
};
