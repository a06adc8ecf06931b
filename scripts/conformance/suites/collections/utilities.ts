import {
  CircularFifoQueue,
  CollectionUtils,
  IterableUtils,
  IteratorUtils,
  ListUtils,
  MapUtils,
  SetUtils,
} from "@commons-ts/lang/extras/collections";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed, withValue } from "../../expression.ts";
import { bool, orNull } from "../../generators.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import {
  commons,
  entriesOf,
  functor,
  index,
  key,
  listOf,
  type Loose,
  number,
  type Reading,
  STEPS,
  UNORDERED,
} from "./_arguments.ts";
import { because, Calls } from "./_calls.ts";
import { KEY_WITHOUT_VALUE } from "./_differences.ts";

const items = listOf(key, 7);
const numbers = listOf(number, 7);
const maybe = orNull(items);
const sorted = (random: Random): number[] => numbers(random).sort();
const predicate = orNull(functor("divisibleBy"));
const transformer = orNull(functor("times"));
const equator = functor("sameRemainder");
const remainders = (random: Random): number[] => sorted(random).map((n) => n % 4).sort();
const byRemainder = () => ({ functor: "byRemainder", n: 4 });

/** A lazy `Iterable`, which the bridge would turn into its text. */
const LISTED: Reading = { java: (it) => STEPS.call("list(Iterable)", it), ours: (it) => it };
/** The start of an iterator that may have no end. */
const START: Reading = {
  java: (it) => commons("IteratorUtils").call("boundedIterator(Iterator,long)", it, 12),
  ours: (it) => IteratorUtils.boundedIterator(it, 12),
};

const VIEW = "Is one of the view functions, which the suite of the composites covers.";
const JVM_ONLY = "Has no meaning without threads, enumerations or list iterators.";
const LITERAL = "Write the literal.";

/** Records what a closure is called with, beside what the function returns. */
function visiting(calls: Calls, signature: string, hasResult: boolean): Check {
  const name = signature.split("(")[0];
  return check<Loose[]>({
    name: signature,
    generate: (random) => [maybe(random)],
    java: (list) =>
      withValue(new JavaClass("ArrayList").call("new()"), (log) => {
        const result = calls.javaClass.call(signature, list, STEPS.call("logTo(List)", log));
        return [
          hasResult ? result : new JavaClass("Objects").call("isNull(Object)", [result]),
          log,
        ];
      }),
    ours(list): unknown {
      const log: unknown[] = [];
      const result = calls.invoke(name, [list, (item: unknown) => log.push(item)]);
      return [hasResult && result, log];
    },
  });
}

function collectionSuite(): Suite {
  const calls = new Calls("CollectionUtils", CollectionUtils);
  const bounded = (name: string): Check =>
    check<Loose[]>({
      name,
      generate: (random) => [random.int(1, 3), random.array(0, 1, number), random.chance()],
      java: (size, list, isBounded) =>
        calls.javaClass.call(
          `${name}(Collection)`,
          isBounded ? commons("queue.CircularFifoQueue").call("new(int)", size) : list,
        ),
      ours: (size, list, isBounded) =>
        calls.invoke(name, [isBounded ? new CircularFifoQueue(size) : list]),
    });
  return calls.suite([
    calls.changing("addAll(Collection,Iterable)", [items, items]),
    calls.changing("addIgnoreNull(Collection,Object)", [items, key]),
    calls.changing("filter(Iterable,Predicate)", [items, predicate]),
    calls.changing("filterInverse(Iterable,Predicate)", [items, predicate]),
    calls.changing("transform(Collection,Transformer)", [items, transformer]),
    calls.changing("removeCount(Collection,int,int)", [items, index, index]),
    calls.changing("removeRange(Collection,int,int)", [items, index, index]),
    calls.of("cardinality(Object,Iterable)", [key, maybe]),
    calls.of("collate(Iterable,Iterable)", [orNull(sorted), sorted]),
    calls.of("collate(Iterable,Iterable,boolean)", [sorted, sorted, bool]),
    calls.of("collate(Iterable,Iterable,Comparator)", [remainders, remainders, byRemainder]),
    calls.of("collate(Iterable,Iterable,Comparator,boolean)", [
      remainders,
      remainders,
      byRemainder,
      bool,
    ]),
    calls.of("collect(Iterable,Transformer)", [maybe, transformer]),
    calls.of("collect(Iterator,Transformer)", [maybe, transformer]),
    ...[
      "containsAll",
      "containsAny",
      "isSubCollection",
      "isProperSubCollection",
      "isEqualCollection",
    ]
      .map((name) =>
        calls.of(`${name}(Collection,Collection)`, [orNull(listOf(key, 3)), listOf(key, 4)])
      ),
    calls.of("isEqualCollection(Collection,Collection,Equator)", [
      listOf(number, 3),
      listOf(number, 3),
      equator,
    ]),
    ...["countMatches", "exists", "find", "matchesAll", "select", "selectRejected"]
      .map((name) => calls.of(`${name}(Iterable,Predicate)`, [maybe, predicate])),
    ...["union", "intersection", "disjunction"]
      .map((name) => calls.of(`${name}(Iterable,Iterable)`, [maybe, maybe], UNORDERED)),
    calls.of("subtract(Iterable,Iterable)", [maybe, maybe]),
    calls.of("subtract(Iterable,Iterable,Predicate)", [items, items, functor("divisibleBy")]),
    ...["removeAll", "retainAll"].flatMap((name) => [
      calls.of(`${name}(Collection,Collection)`, [maybe, maybe]),
      calls.of(`${name}(Iterable,Iterable,Equator)`, [numbers, listOf(number, 2), equator]),
    ]),
    ...["emptyIfNull", "isEmpty", "isNotEmpty", "extractSingleton"]
      .map((name) => calls.of(`${name}(Collection)`, [orNull(listOf(key, 2))])),
    calls.of("get(Iterable,int)", [items, index]),
    calls.of("get(Iterator,int)", [items, index]),
    calls.of("get(Map,int)", [entriesOf(key, key), index]),
    calls.of("get(Object,int)", [maybe, index]),
    calls.of("getCardinalityMap(Iterable)", [maybe], UNORDERED),
    calls.of("permutations(Collection)", [orNull(listOf(key, 4))]),
    calls.of("size(Object)", [maybe]),
    calls.of("sizeIsEmpty(Object)", [maybe]),
    bounded("isFull"),
    bounded("maxSize"),
    visiting(calls, "forAllDo(Iterable,Closure)", false),
    visiting(calls, "forAllDo(Iterator,Closure)", false),
    visiting(calls, "forAllButLastDo(Iterable,Closure)", true),
    visiting(calls, "forAllButLastDo(Iterator,Closure)", true),
  ], {
    ...because(
      LITERAL,
      "INDEX_NOT_FOUND DEFAULT_TOSTRING_PREFIX DEFAULT_TOSTRING_SUFFIX COLON COMMA",
    ),
    ...because(LITERAL, "EMPTY_COLLECTION emptyCollection"),
    ...because(VIEW, "predicatedCollection transformingCollection unmodifiableCollection"),
    ...because(JVM_ONLY, "synchronizedCollection addAll(Collection,Enumeration)"),
    ...because(
      "Is the overload that takes an iterable.",
      "addAll(Collection,Object[]) addAll(Collection,Iterator) containsAny(Collection,Object[])",
    ),
    ...because(
      "Pass the result to `addAll`.",
      "collect(Iterable,Transformer,Collection) collect(Iterator,Transformer,Collection)",
      "select(Iterable,Predicate,Collection) select(Iterable,Predicate,Collection,Collection)",
      "selectRejected(Iterable,Predicate,Collection)",
    ),
    hashCode: "Use `hashCodeForList` on the hashes.",
    reverseArray: "Use `reverse`.",
  });
}

function listSuite(): Suite {
  const calls = new Calls("ListUtils", ListUtils);
  const letters = (random: Random): string =>
    random.array(0, 12, () => random.pick("abc")).join("");
  /** Java does not say which of several longest subsequences it gives. */
  const length = (signature: string): Reading => ({
    java: (it) => it.call(signature),
    ours: (it) => it.length,
  });
  return calls.suite([
    calls.of("defaultIfNull(List,List)", [maybe, maybe]),
    calls.of("emptyIfNull(List)", [maybe]),
    calls.of("getFirst(List)", [maybe]),
    calls.of("getLast(List)", [maybe]),
    calls.of("hashCodeForList(Collection)", [maybe]),
    calls.of("indexOf(List,Predicate)", [maybe, predicate]),
    calls.of("isEqualList(Collection,Collection)", [
      orNull(listOf(key, 1)),
      orNull(listOf(key, 1)),
    ]),
    calls.of("partition(List,int)", [maybe, index]),
    ...["intersection", "subtract", "sum", "union"].map((name) =>
      calls.of(`${name}(List,List)`, [maybe, items])
    ),
    ...["removeAll", "retainAll"].map((name) =>
      calls.of(`${name}(Collection,Collection)`, [maybe, items])
    ),
    ...["select", "selectRejected"].map((name) =>
      calls.of(`${name}(Collection,Predicate)`, [maybe, predicate])
    ),
    calls.of(
      "longestCommonSubsequence(CharSequence,CharSequence)",
      [orNull(letters), letters],
      length("length()"),
    ),
    calls.of(
      "longestCommonSubsequence(List,List)",
      [listOf(key, 15), listOf(key, 15)],
      length("size()"),
    ),
    calls.of(
      "longestCommonSubsequence(List,List,Equator)",
      [numbers, numbers, equator],
      length("size()"),
    ),
  ], {
    ...because(VIEW, "fixedSizeList predicatedList transformedList unmodifiableList"),
    synchronizedList: JVM_ONLY,
    lazyList: "Write `list[i] ??= make(i)`.",
  });
}

function setSuite(): Suite {
  const calls = new Calls("SetUtils", SetUtils);
  const few = orNull(listOf(key, 2));
  return calls.suite([
    ...["difference", "disjunction", "intersection", "union"].map((name) =>
      calls.of(`${name}(Set,Set)`, [maybe, maybe])
    ),
    calls.of("emptyIfNull(Set)", [(random) => random.chance() ? null : [number(random)]]),
    calls.of("hashCodeForSet(Collection)", [maybe]),
    calls.of("isEqualSet(Collection,Collection)", [few, few]),
    calls.spreading("hashSet(Object[])", [items], UNORDERED),
  ], {
    ...because(
      "Use `new`.",
      "EMPTY_SORTED_SET emptySet emptySortedSet newIdentityHashSet orderedSet",
    ),
    ...because(
      VIEW,
      "predicatedSet predicatedSortedSet predicatedNavigableSet transformedSet transformedSortedSet",
      "transformedNavigableSet unmodifiableSet unmodifiableSortedSet unmodifiableNavigableSet",
    ),
    ...because(JVM_ONLY, "synchronizedSet synchronizedSortedSet"),
  });
}

function mapSuite(): Suite {
  const calls = new Calls("MapUtils", MapUtils);
  const pieces = [
    "-",
    "0",
    "1",
    "25",
    "007",
    "3000000000",
    "9007199254740993",
    ",",
    ".",
    "E",
    "x",
    " ",
    "\u0663",
  ];
  const value = (random: Random): unknown =>
    random.chance(0.6) ? random.array(0, 4, () => random.pick(pieces)).join("") : random.pick([
      null,
      true,
      false,
      "TRUE",
      "NaN",
      "-\u221e",
      0,
      -7,
      0.5,
      2.5e10 + 0.5,
      2n ** 40n + 1n,
      [1],
    ]);
  const map = orNull((random) => [[1, value(random)]]);
  const at = (random: Random): number => random.chance(0.9) ? 1 : 2;
  const flat = (random: Random): unknown[] =>
    random.array(0, 4, () => [number(random), key(random)]).flat();
  const asDouble: Reading = { java: (it) => typed("Double", it), ours: (it) => it };
  const getters = [
    ["getString", "String", () => "none"],
    ["getBoolean", "Boolean", bool],
    ["getBooleanValue", "boolean", bool],
    ["getNumber", "Number", number],
    ["getDouble", "Double", number],
    ["getDoubleValue", "double", number],
    ["getInteger", "Integer", number],
    ["getIntValue", "int", number],
    ["getLong", "Long", number],
    ["getLongValue", "long", number],
    ["getObject", "Object", number],
  ] as const;
  return calls.suite([
    ...getters.flatMap(([name, type, fallback]) => {
      const reading = name === "getNumber" ? asDouble : undefined;
      return [
        calls.of(`${name}(Map,Object)`, [map, at], reading),
        calls.of(`${name}(Map,Object,${type})`, [map, at, fallback], reading),
      ];
    }),
    calls.of("getMap(Map,Object)", [map, at]),
    calls.of("getMap(Map,Object,Map)", [map, at, entriesOf(key, key)]),
    ...["emptyIfNull", "isEmpty", "isNotEmpty", "size"].map((name) =>
      calls.of(`${name}(Map)`, [orNull(entriesOf(key, key))])
    ),
    calls.of("invertMap(Map)", [orNull(entriesOf(key, key))], UNORDERED),
    calls.changing("safeAddToMap(Map,Object,Object)", [entriesOf(key, key), key, key]),
    {
      ...calls.changing("putAll(Map,Object[])", [entriesOf(key, key), flat], false),
      fixed: [[[], [1, 2, 3]]],
    },
    calls.changing("populateMap(Map,Iterable,Transformer)", [
      entriesOf(key, key),
      items,
      functor("times"),
    ], false),
    calls.changing("populateMap(Map,Iterable,Transformer,Transformer)", [
      entriesOf(key, key),
      items,
      functor("times"),
      functor("times"),
    ], false),
  ], {
    ...because(
      "Takes the function as its default, which the unit tests cover.",
      ...[...getters.map(([name]) => name), "getMap"].map((name) => `${name}(Map,Object,Function)`),
    ),
    ...because(
      "Use `getInteger` or `getNumber`.",
      "getByte getByteValue getShort getShortValue getFloat getFloatValue",
    ),
    ...because(
      VIEW,
      "fixedSizeMap fixedSizeSortedMap predicatedMap predicatedSortedMap transformedMap",
      "transformedSortedMap unmodifiableMap unmodifiableSortedMap",
    ),
    ...because("Use the class.", "EMPTY_SORTED_MAP lazyMap lazySortedMap multiValueMap orderedMap"),
    ...because(
      JVM_ONLY,
      "iterableMap iterableSortedMap synchronizedMap synchronizedSortedMap toMap toProperties",
    ),
    ...because("Use `console.log`.", "debugPrint verbosePrint"),
    ...because(
      "Takes a `MultiValuedMap`, which the unit tests cover.",
      "populateMap(MultiMap,Iterable,Transformer) populateMap(MultiMap,Iterable,Transformer,Transformer)",
    ),
  }, [KEY_WITHOUT_VALUE]);
}

/** The questions that `IterableUtils` and `IteratorUtils` share. */
function searches(calls: Calls, type: string): Check[] {
  const text = (random: Random): string => random.pick(["", "|", "<"]);
  return [
    calls.of(`contains(${type},Object)`, [maybe, key]),
    ...["find", "indexOf", "matchesAll", "matchesAny"].map((name) =>
      calls.of(`${name}(${type},Predicate)`, [maybe, predicate])
    ),
    ...["isEmpty", "size", "toString"].map((name) => calls.of(`${name}(${type})`, [maybe])),
    ...["first", "toList"].map((name) =>
      calls.of(`${name}(${type})`, [type === "Iterable" ? maybe : items])
    ),
    calls.of(`get(${type},int)`, [items, index]),
    calls.of(`toString(${type},Transformer)`, [maybe, functor("labelled")]),
    calls.of(`toString(${type},Transformer,String,String,String)`, [
      maybe,
      functor("labelled"),
      orNull(text),
      text,
      text,
    ]),
    visiting(calls, `forEach(${type},Closure)`, false),
    visiting(calls, `forEachButLast(${type},Closure)`, true),
  ];
}

function iterableSuite(): Suite {
  const calls = new Calls("IterableUtils", IterableUtils);
  const lazy = (signature: string, ...args: Parameters<Calls["of"]>[1]) =>
    calls.of(signature, args, LISTED);
  return calls.suite([
    ...searches(calls, "Iterable"),
    calls.of("contains(Iterable,Object,Equator)", [numbers, number, equator]),
    calls.of("countMatches(Iterable,Predicate)", [maybe, predicate]),
    calls.of("frequency(Iterable,Object)", [maybe, key]),
    calls.of("duplicateList(Iterable)", [maybe]),
    calls.of("partition(Iterable,Predicate)", [maybe, predicate]),
    calls.spreading("partition(Iterable,Predicate[])", [items, listOf(functor("divisibleBy"), 3)]),
    calls.spreading("chainedIterable(Iterable[])", [listOf(maybe, 3)], LISTED),
    calls.spreading("zippingIterable(Iterable,Iterable[])", [items, listOf(items, 3)], LISTED),
    calls.of("loopingIterable(Iterable)", [maybe], {
      ...START,
      java: (it) => START.java(it.call("iterator()")),
    }),
    lazy("boundedIterable(Iterable,long)", maybe, index),
    lazy("skippingIterable(Iterable,long)", maybe, index),
    lazy("collatedIterable(Iterable,Iterable)", sorted, orNull(sorted)),
    lazy("collatedIterable(Comparator,Iterable,Iterable)", byRemainder, remainders, remainders),
    lazy("emptyIfNull(Iterable)", maybe),
    lazy("filteredIterable(Iterable,Predicate)", maybe, predicate),
    lazy("reversedIterable(Iterable)", maybe),
    lazy("transformedIterable(Iterable,Transformer)", maybe, transformer),
    lazy("uniqueIterable(Iterable)", maybe),
  ], {
    ...because(
      "Is the overload with rest parameters.",
      "chainedIterable(Iterable,Iterable) chainedIterable(Iterable,Iterable,Iterable)",
      "chainedIterable(Iterable,Iterable,Iterable,Iterable) zippingIterable(Iterable,Iterable)",
      "partition(Iterable,Factory,Predicate[])",
    ),
    ...because("Pass `duplicateList` to a set.", "duplicateSet duplicateSequencedSet"),
    emptyIterable: LITERAL,
    sumSizesToInt: "Take the `size` of a `chainedIterable`.",
    unmodifiableIterable: "An iterator cannot remove.",
  });
}

function iteratorSuite(): Suite {
  const calls = new Calls("IteratorUtils", IteratorUtils);
  const made = (
    name: string,
    signature: string,
    lists: (random: Random) => unknown[],
    isSpread: boolean,
  ): Check =>
    check<Loose[]>({
      name,
      generate: (random) => [lists(random)],
      java: (list) =>
        commons(`iterators.${signature}`.split("(")[0]).call(
          `new(${signature.split("(")[1]}`,
          list,
        ),
      ours: (list) => calls.invoke(name, isSpread ? list : [list]),
    });
  const tree = (random: Random): unknown[] =>
    random.array(0, 3, () => random.chance(0.3) ? tree(random) : number(random));
  return calls.suite([
    ...searches(calls, "Iterator"),
    calls.of("asMultipleUseIterable(Iterator)", [maybe], LISTED),
    calls.of("boundedIterator(Iterator,long)", [maybe, index]),
    calls.of("boundedIterator(Iterator,long,long)", [items, index, index]),
    calls.of("skippingIterator(Iterator,long)", [maybe, index]),
    calls.of("filteredIterator(Iterator,Predicate)", [maybe, predicate]),
    calls.of("transformedIterator(Iterator,Transformer)", [maybe, transformer]),
    calls.of("loopingIterator(Collection)", [maybe], START),
    calls.of("peekingIterator(Iterator)", [maybe]),
    calls.of("pushbackIterator(Iterator)", [items]),
    calls.spreading("chainedIterator(Iterator[])", [listOf(maybe, 3)]),
    calls.spreading("zippingIterator(Iterator[])", [listOf(maybe, 3)]),
    calls.spreading("collatedIterator(Comparator,Iterator[])", [
      byRemainder,
      listOf((random) => numbers(random).sort((a, b) => a % 4 - b % 4), 4),
    ]),
    calls.of("objectGraphIterator(Object,Transformer)", [orNull(tree), functor("children")]),
    made("uniqueIterator", "UniqueFilterIterator(Iterator)", items, false),
    made("permutationIterator", "PermutationIterator(Collection)", listOf(number, 4), false),
    made(
      "cartesianProductIterator",
      "CartesianProductIterator(Iterable[])",
      listOf(listOf(number, 3), 3),
      true,
    ),
  ], {
    ...because(
      JVM_ONLY,
      "EMPTY_ITERATOR EMPTY_LIST_ITERATOR EMPTY_ORDERED_ITERATOR EMPTY_MAP_ITERATOR",
      "EMPTY_ORDERED_MAP_ITERATOR emptyListIterator emptyMapIterator emptyOrderedIterator",
      "emptyOrderedMapIterator arrayListIterator asEnumeration asIterator filteredListIterator",
      "loopingListIterator singletonListIterator toListIterator unmodifiableIterator",
      "unmodifiableListIterator unmodifiableMapIterator",
    ),
    ...because(
      "The language does it.",
      "arrayIterator asIterable emptyIterator getIterator nodeListIterator singletonIterator",
      "stream toArray toSet toList(Iterator,int)",
    ),
    ...because(
      "Is the overload with rest parameters.",
      "chainedIterator(Collection) chainedIterator(Iterator) chainedIterator(Iterator,Iterator)",
      "collatedIterator(Comparator,Collection) collatedIterator(Comparator,Iterator,Iterator)",
      "zippingIterator(Iterator,Iterator) zippingIterator(Iterator,Iterator,Iterator)",
    ),
  });
}

export default [
  collectionSuite(),
  listSuite(),
  setSuite(),
  mapSuite(),
  iterableSuite(),
  iteratorSuite(),
];
