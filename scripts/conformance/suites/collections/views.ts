import {
  CompositeCollection,
  CompositeMap,
  CompositeSet,
  fixedSize,
  HashedMap,
  HashedSet,
  HashMultiSet,
  predicated,
  transformed,
  TreeList,
  unmodifiable,
} from "@commons-ts/lang/extras/collections";
import { JavaClass, lambda } from "../../expression.ts";
import type { Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  entriesOf,
  functor,
  IGNORED,
  index,
  listOf,
  number,
  someNumbers,
  STEPS,
  UNORDERED,
} from "./_arguments.ts";
import { NO_MUTATOR } from "./_differences.ts";
import { type Sequence, sequence, sequenceSuite, step, without } from "./_sequences.ts";
import { add, itemSteps, mapSteps, put } from "./_steps.ts";

const COMPOSITE_MAP = commons("map.CompositeMap");
const COMPOSITE_SET = commons("set.CompositeSet");
const COMPOSITE_COLLECTION = commons("collection.CompositeCollection");

const predicate = functor("divisibleBy");
const transformer = functor("times");
const arrayList = (items: unknown) => new JavaClass("ArrayList").call("new(Collection)", items);

type Kind = Pick<Sequence, "fill" | "steps" | "contents">;

const MAP: Kind = { fill: [put(number)], steps: mapSteps(number), contents: AS_IT_IS };
const SET: Kind = { fill: [add(number)], steps: itemSteps(number), contents: AS_IT_IS };
const LIST: Kind = {
  ...SET,
  steps: [
    ...SET.steps,
    step("set(int,Object)", [index, number], IGNORED),
    step("add(int,Object) insert", [index, number], IGNORED),
    step("remove(int) removeAt", [index]),
  ],
};
const MULTI_SET: Kind = {
  fill: [add(number)],
  steps: [...itemSteps(number, UNORDERED), step("getCount(Object)", [number])],
  contents: UNORDERED,
};

/** Checks one of our view functions against the function of a Java utility class. */
function view(
  kind: Kind,
  call: string,
  ours: Sequence["ours"],
  ...functors: NonNullable<Sequence["setup"]>
) {
  const [className, signature] = call.split(".");
  const start = kind === MAP ? entriesOf(number, number) : listOf(number, 2);
  const wrap = (items: unknown) =>
    kind === LIST
      ? arrayList(items)
      : kind === MULTI_SET
      ? commons("multiset.HashMultiSet").call("new(Collection)", items)
      : items;
  return sequence({
    ...kind,
    name: call,
    setup: [start, ...functors],
    java: (items, ...rest) => commons(className).call(signature, wrap(items), ...rest),
    ours,
  });
}

const VIEWS = [
  view(MAP, "MapUtils.unmodifiableMap(Map)", (it) => unmodifiable(new Map(it))),
  view(MAP, "MapUtils.fixedSizeMap(Map)", (it) => fixedSize(new HashedMap(it))),
  view(
    MAP,
    "MapUtils.predicatedMap(Map,Predicate,Predicate)",
    (it, ofKey, ofValue) => predicated(new Map(it), ofKey, ofValue),
    (random) => random.chance() ? null : predicate(random),
    (random) => random.chance() ? null : predicate(random),
  ),
  view(
    MAP,
    "MapUtils.transformedMap(Map,Transformer,Transformer)",
    (it, ofKey, ofValue) => transformed(new Map(it), ofKey, ofValue),
    (random) => random.chance() ? null : transformer(random),
    transformer,
  ),
  view(SET, "SetUtils.unmodifiableSet(Set)", (it) => unmodifiable(new Set(it))),
  view(
    SET,
    "SetUtils.predicatedSet(Set,Predicate)",
    (it, test) => predicated(new Set(it), test),
    predicate,
  ),
  view(
    SET,
    "SetUtils.transformedSet(Set,Transformer)",
    (it, change) => transformed(new HashedSet(it), change),
    transformer,
  ),
  view(LIST, "ListUtils.unmodifiableList(List)", (it) => unmodifiable(new TreeList(it))),
  view(LIST, "ListUtils.fixedSizeList(List)", (it) => fixedSize(new TreeList(it))),
  view(
    LIST,
    "ListUtils.predicatedList(List,Predicate)",
    (it, test) => predicated(new TreeList(it), test),
    predicate,
  ),
  view(
    LIST,
    "ListUtils.transformedList(List,Transformer)",
    (it, change) => transformed(new TreeList(it), change),
    transformer,
  ),
  view(
    MULTI_SET,
    "MultiSetUtils.predicatedMultiSet(MultiSet,Predicate)",
    (it, test) => predicated(new HashMultiSet(it), test),
    predicate,
  ),
];

const BY_OPTION = "Use the `addTo` option.";
const IN_MODEL_TEST = "Needs the same object on both sides, so the unit tests cover it.";
const SHARED_OMISSIONS = { setMutator: BY_OPTION, removeComposited: IN_MODEL_TEST };

export default [
  sequenceSuite(COMPOSITE_MAP, CompositeMap, [{
    java: () => COMPOSITE_MAP.call("new()"),
    ours: () => new CompositeMap(),
    fill: [{
      ...step("addComposited(Map)", [entriesOf(number, number)], IGNORED),
      ours: (map, entries) => IGNORED.ours(map.addComposited(new Map(entries))),
    }],
    steps: [
      ...without(mapSteps(number, UNORDERED), "putAll(Map)"),
      step("putAll(Map)", [(random) => [[number(random), 0]]]),
      put(number),
      step("hashCode()"),
    ],
    contents: UNORDERED,
  }], { checks: VIEWS, omitted: { ...SHARED_OMISSIONS, equals: IN_MODEL_TEST } }),
  sequenceSuite(COMPOSITE_SET, CompositeSet, [{
    java: () => COMPOSITE_SET.call("new()"),
    ours: () => new CompositeSet(),
    fill: [{
      name: "addComposited(Set)",
      args: [listOf(number, 3)],
      // Java calls a collision unsupported here, and an illegal argument in a map.
      java: (set, items) =>
        STEPS.call("attempt(Supplier)", lambda(set.call("addComposited(Set)", items))),
      ours(set, items): unknown {
        try {
          return set.addComposited(new Set(items)) && null;
        } catch (error) {
          return error instanceof RangeError && "TypeError";
        }
      },
    }],
    steps: [
      ...without(itemSteps(number, UNORDERED), "addAll(Collection)"),
      step("addAll(Collection)", [someNumbers]),
      add(number),
      step("removeIf(Predicate)", [predicate]),
      step("hashCode()"),
      step("toSet() values", [], UNORDERED),
    ],
    contents: UNORDERED,
  }], {
    omitted: {
      ...SHARED_OMISSIONS,
      equals: IN_MODEL_TEST,
      "addComposited(Set,Set)": "Call it twice.",
      "addComposited(Set[])": "Call it for each.",
      "toArray(Object[])": "Spread the set.",
      getSets: "Keep the parts that you pass.",
    },
  }),
  sequenceSuite(COMPOSITE_COLLECTION, CompositeCollection, [{
    java: () => COMPOSITE_COLLECTION.call("new()"),
    ours: () => new CompositeCollection(),
    fill: [{
      ...step("addComposited(Collection)", [listOf(number)], IGNORED),
      java: (all, items) => IGNORED.java(all.call("addComposited(Collection)", arrayList(items))),
    }],
    known: [NO_MUTATOR],
    knownSteps: itemSteps(number),
    steps: [
      ...without(itemSteps(number), "toString()", "remove(Object)", "addAll(Collection)"),
      step("addAll(Collection)", [someNumbers], IGNORED),
      add(number),
      step("removeIf(Predicate)", [predicate]),
      step("toCollection() values"),
    ],
    contents: AS_IT_IS,
  }], {
    omitted: {
      ...SHARED_OMISSIONS,
      "addComposited(Collection,Collection)": "Call it twice.",
      "addComposited(Collection[])": "Call it for each.",
      "toArray(Object[])": "Spread the collection.",
      getCollections: "Keep the parts that you pass.",
    },
  }),
] satisfies Suite[];
