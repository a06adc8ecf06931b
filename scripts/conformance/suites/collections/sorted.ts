import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  PatriciaTrie,
  TreeBidiMap,
  TreeMap,
  TreeSet,
} from "@commons-ts/lang/extras/collections";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { orNull } from "../../generators.ts";
import type { Generator, Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  functor,
  IGNORED,
  key,
  number,
  type Reading,
  STEPS,
  UNORDERED,
} from "./_arguments.ts";
import { because } from "./_calls.ts";
import { NEIGHBOUR_OF_UNKNOWN_KEY, SAME_PAIR, TRIE_ENDS, TRIE_TEXT } from "./_differences.ts";
import { sequence, sequenceSuite, type Step, step, through, without } from "./_sequences.ts";
import { add, itemSteps, mapSteps, orderedSteps, put, rangeSteps, subMaps } from "./_steps.ts";

const DUAL_HASH = commons("bidimap.DualHashBidiMap");
const DUAL_LINKED = commons("bidimap.DualLinkedHashBidiMap");
const DUAL_TREE = commons("bidimap.DualTreeBidiMap");
const TREE_BIDI = commons("bidimap.TreeBidiMap");
const TRIE = commons("trie.PatriciaTrie");

const word = (random: Random): string =>
  random.array(1, 3, () => random.pick("aabbc1\0\uffff")).join("");
const prefix = (random: Random): string => word(random).slice(1);
const TRIE_RANGES = rangeSteps([step("prefixMap(Object)", [prefix]), ...subMaps(word)], word);

/** The methods of `BidiMap`, on the map and on its inverse. */
function bidiSteps(
  item: Generator<unknown>,
  order: Reading,
  more: Step[] = [],
  adapt = (it: Step) => it,
): Step[] {
  const own = [
    ...mapSteps(item, order, item),
    step("getKey(Object)", [item]),
    step("removeValue(Object)", [item]),
    step("hashCode()"),
    ...more,
  ];
  const inverse = step("inverseBidiMap()");
  return [...own.map(adapt), ...[put(item, item), ...own].map((it) => through(inverse, adapt(it)))];
}

/** Keeps `SAME_PAIR` out of a random sequence: Java does not get a pair that it has. */
function ofNewPairs(given: Step): Step {
  if (!given.name.startsWith("put")) return given;
  return {
    ...given,
    name: `${given.name} if new`,
    java: (map, ...args) =>
      IGNORED.java(STEPS.call("putNew(Map,Map)", map, args.length === 2 ? [args] : args[0])),
  };
}

/** Asks for the neighbours of a key that it has just put. */
const NEIGHBOURS: Step = {
  name: "neighbours",
  args: [number, number],
  java: (map, key, value) => [
    put(number).java(map, key, value),
    map.call("nextKey(Object)", key),
    map.call("previousKey(Object)", key),
  ],
  ours: (map, key, value) => [!map.set(key, value), map.nextKey(key), map.previousKey(key)],
};

const NAVIGATION = ["lower", "floor", "ceiling", "higher"];
const comparator = orNull(functor("byRemainder"));

/** The JDK's own sorted classes, on which ours are modelled. */
const JDK_CHECKS = [
  sequence({
    name: "java.util.TreeMap",
    setup: [(random) => random.chance() ? null : comparator(random)],
    java: (comparator) => new JavaClass("TreeMap").call("new(Comparator)", comparator),
    ours: (comparator) => new TreeMap(null, { comparator }),
    fill: [put(number)],
    steps: [
      ...mapSteps(number),
      ...NAVIGATION.map((name) => step(`${name}Key(Object)`, [number])),
      step("descendingMap() descendingIterator"),
      ...rangeSteps(subMaps(number), number),
      ...subMaps(number).flatMap((outer) => subMaps(number).map((it) => through(outer, it))),
    ],
    contents: AS_IT_IS,
  }),
  sequence({
    name: "java.util.TreeSet",
    java: () => new JavaClass("TreeSet").call("new()"),
    ours: () => new TreeSet(),
    fill: [add(number)],
    steps: [
      ...itemSteps(number),
      ...NAVIGATION.map((name) => step(`${name}(Object)`, [number])),
      ...["first()", "last()", "descendingIterator()", "hashCode()"].map((name) => step(name)),
      ...[
        step("headSet(Object)", [number]),
        step("tailSet(Object)", [number]),
        step("subSet(Object,Object)", [number, number]),
      ].flatMap((range) => [
        range,
        through(range, add(number)),
        ...NAVIGATION.map((name) => through(range, step(`${name}(Object)`, [number]))),
      ]),
    ],
    contents: AS_IT_IS,
  }),
];

const MAP_ITERATOR = { mapIterator: "Use `entries` or `descendingIterator`." };

export default [
  sequenceSuite(DUAL_HASH, DualHashBidiMap, [{
    java: () => DUAL_HASH.call("new()"),
    ours: () => new DualHashBidiMap(),
    fill: [put(key, key)],
    steps: bidiSteps(key, UNORDERED),
    contents: UNORDERED,
  }]),
  sequenceSuite(DUAL_LINKED, DualLinkedHashBidiMap, [{
    java: () => DUAL_LINKED.call("new()"),
    ours: () => new DualLinkedHashBidiMap(),
    fill: [ofNewPairs(put(key, key))],
    known: [SAME_PAIR],
    knownSteps: [put(key, key), ...mapSteps(key)],
    steps: bidiSteps(key, AS_IT_IS, [], ofNewPairs),
    contents: AS_IT_IS,
  }]),
  sequenceSuite(DUAL_TREE, DualTreeBidiMap, [{
    java: () => DUAL_TREE.call("new()"),
    ours: () => new DualTreeBidiMap(),
    fill: [put(number)],
    known: [NEIGHBOUR_OF_UNKNOWN_KEY],
    knownSteps: orderedSteps(number),
    steps: [
      ...bidiSteps(number, AS_IT_IS, [step("firstKey()"), step("lastKey()"), NEIGHBOURS]),
      ...subMaps(number),
      step("comparator()"),
      step("valueComparator()"),
      step("inverseOrderedBidiMap() inverseBidiMap"),
      step("inverseSortedBidiMap() inverseBidiMap"),
    ],
    contents: AS_IT_IS,
  }], { omitted: MAP_ITERATOR, checks: JDK_CHECKS }),
  sequenceSuite(TREE_BIDI, TreeBidiMap, [{
    java: () => TREE_BIDI.call("new()"),
    ours: () => new TreeBidiMap(),
    fill: [put(number)],
    steps: bidiSteps(number, AS_IT_IS, orderedSteps(number)),
    contents: AS_IT_IS,
  }], {
    omitted: {
      ...MAP_ITERATOR,
      equals: "Is that of every map, which the model test covers.",
      ...because(
        "Is called by its signature with `Object`.",
        "nextKey(Comparable) previousKey(Comparable) put(Comparable,Comparable)",
      ),
    },
  }),
  sequenceSuite(TRIE, PatriciaTrie, [{
    java: () => TRIE.call("new()"),
    ours: () => new PatriciaTrie(),
    known: [TRIE_TEXT, TRIE_ENDS],
    knownSteps: [step("toString()"), ...TRIE_RANGES],
    fill: [put(word)],
    steps: [
      ...without(mapSteps(word), "toString()"),
      ...orderedSteps(word),
      ...without(TRIE_RANGES, "headMap(Object).lastKey()"),
      ...["select", "selectKey", "selectValue"].map((name) => step(`${name}(Object)`, [word])),
      step("hashCode()"),
    ],
    contents: AS_IT_IS,
  }]),
] satisfies Suite[];
