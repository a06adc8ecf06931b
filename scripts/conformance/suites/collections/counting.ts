import {
  ArrayListValuedHashMap,
  HashBag,
  HashMultiSet,
  HashSetValuedHashMap,
  TreeBag,
  TreeMultiSet,
} from "@commons-ts/lang/extras/collections";
import type { Generator, Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  entriesOf,
  IGNORED,
  index,
  key,
  listOf,
  number,
  type Reading,
  UNORDERED,
} from "./_arguments.ts";
import { sequenceSuite, type Step, step, through } from "./_sequences.ts";
import { add, CLEAR, itemSteps } from "./_steps.ts";

const SORTED = [step("first()"), step("last()"), step("comparator()")];

function countingSuite(
  name: string,
  type: new () => object,
  more: (item: Generator<unknown>) => Step[],
): Suite {
  const javaClass = commons(name);
  const isSorted = name.includes("Tree");
  const [item, order] = isSorted ? [number, AS_IT_IS] : [key, UNORDERED];
  return sequenceSuite(javaClass, type, [{
    java: () => javaClass.call("new()"),
    ours: () => new type(),
    fill: [add(item), step("add(Object,int)", [item, index], IGNORED)],
    steps: [
      ...itemSteps(item, order),
      ...more(item),
      ...isSorted ? SORTED : [],
      step("getCount(Object)", [item]),
      step("remove(Object,int)", [item, index]),
      step("uniqueSet()", [], order),
      step("hashCode()"),
    ],
    contents: order,
  }]);
}

/** What only a multiset has, with the functions of `MultiSetUtils`, which are methods here. */
function multiSetSteps(item: Generator<unknown>): Step[] {
  return [
    step("setCount(Object,int)", [item, index]),
    ...["containsOccurrences", "removeOccurrences", "retainOccurrences"].map((name): Step => ({
      name,
      args: [listOf(item, 6)],
      java: (target, items) =>
        commons("MultiSetUtils").call(
          `${name}(MultiSet,MultiSet)`,
          target,
          commons("multiset.HashMultiSet").call("new(Collection)", items),
        ),
      ours: (target, items) => target[name](items),
    })),
  ];
}

function multiMapSuite(name: string, type: new () => object, more: Step[] = []): Suite {
  const javaClass = commons(`multimap.${name}`);
  const order = name.includes("Linked") ? AS_IT_IS : UNORDERED;
  const valueOrder = name.startsWith("HashSet") ? UNORDERED : AS_IT_IS;
  const entries = (reading: Reading): Reading => ({
    ...reading,
    java: (map) => reading.java(map.call("entries()")),
  });
  return sequenceSuite(javaClass, type, [{
    java: () => javaClass.call("new()"),
    ours: () => new type(),
    fill: [step("put(Object,Object)", [key, key])],
    steps: [
      step("get(Object)", [key], valueOrder),
      step("remove(Object)", [key], valueOrder),
      step("containsKey(Object) has", [key]),
      step("containsValue(Object)", [key]),
      step("containsMapping(Object,Object)", [key, key]),
      step("removeMapping(Object,Object)", [key, key]),
      step("putAll(Object,Iterable)", [key, listOf(key)]),
      step("putAll(Map)", [entriesOf(key, key)]),
      step("inverted()", [], entries(order)),
      ...["size()", "isEmpty()", "hashCode()"].map((name) => step(name)),
      ...["keys()", "keySet()", "values()"].map((name) => step(name, [], order)),
      ...order === AS_IT_IS ? [step("asMap()"), step("toString()")] : [],
      CLEAR,
      ...more,
    ],
    contents: entries(order),
  }], { omitted: { trimToSize: "The engine manages capacity." } });
}

const THROUGH_GET = [add(key), step("remove(Object) delete", [key]), step("size()"), CLEAR]
  .map((it) => through(step("get(Object)", [key]), it));

export default [
  countingSuite("multiset.HashMultiSet", HashMultiSet, multiSetSteps),
  countingSuite("multiset.TreeMultiSet", TreeMultiSet, multiSetSteps),
  countingSuite("bag.HashBag", HashBag, () => []),
  countingSuite("bag.TreeBag", TreeBag, () => []),
  multiMapSuite("ArrayListValuedHashMap", ArrayListValuedHashMap),
  multiMapSuite("ArrayListValuedLinkedHashMap", ArrayListValuedHashMap),
  multiMapSuite("HashSetValuedHashMap", HashSetValuedHashMap, THROUGH_GET),
  multiMapSuite("LinkedHashSetValuedLinkedHashMap", HashSetValuedHashMap, THROUGH_GET),
] satisfies Suite[];
