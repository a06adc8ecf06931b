import {
  CaseInsensitiveMap,
  DefaultedMap,
  HashedMap,
  LazyMap,
  LinkedMap,
  LRUMap,
  MultiKey,
  MultiKeyMap,
  PassiveExpiringMap,
} from "@commons-ts/lang/extras/collections";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, typed, variable } from "../../expression.ts";
import { bool, orNull, text } from "../../generators.ts";
import type { Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  functor,
  IGNORED,
  index,
  key,
  listOf,
  number,
  present,
  UNORDERED,
} from "./_arguments.ts";
import { LRU_NULL_KEY } from "./_differences.ts";
import { sequenceSuite, step } from "./_sequences.ts";
import { CLEAR, mapSteps, orderedSteps, put } from "./_steps.ts";

const HASHED = commons("map.HashedMap");
const LINKED = commons("map.LinkedMap");
const LRU = commons("map.LRUMap");
const CASE_INSENSITIVE = commons("map.CaseInsensitiveMap");
const LAZY = commons("map.LazyMap");
const DEFAULTED = commons("map.DefaultedMap");
const EXPIRING = commons("map.PassiveExpiringMap");
const MULTI_KEY = commons("keyvalue.MultiKey");
const MULTI_KEY_MAP = commons("map.MultiKeyMap");

const HASH_CODE = step("hashCode()");
const newLinkedMap = () => new JavaClass("LinkedHashMap").call("new()");

const cased = orNull((random) => random.chance(0.1) ? number(random) : text(random, 2));
/** As an expiry: long past, never, or far ahead. */
const moment = (random: Random): number => random.pick([0, 1000, -1, -5, 9e12]);
const part = (random: Random): unknown => random.pick([1, 1, 2, "a", null, [1]]);

/** The steps of `MultiKeyMap` for keys of `count` parts. */
function multiKeySteps(count: number) {
  const parts = Array.from({ length: count }, () => part);
  const types = parts.map(() => "Object").join();
  return [
    step(`put(${types},Object) set`, [...parts, number], IGNORED),
    step(`get(${types})`, parts),
    step(`containsKey(${types}) has`, parts),
    step(`removeMultiKey(${types}) delete`, parts, IGNORED),
    step(`removeAll(${types.slice("Object,".length)})`, parts.slice(1)),
  ];
}

export default [
  sequenceSuite(HASHED, HashedMap, [{
    java: () => HASHED.call("new()"),
    ours: () => new HashedMap(),
    fill: [put(key, key)],
    steps: [...mapSteps(key, UNORDERED, key), HASH_CODE, step("clone()", [], UNORDERED)],
    contents: UNORDERED,
  }]),
  sequenceSuite(LINKED, LinkedMap, [{
    java: () => LINKED.call("new()"),
    ours: () => new LinkedMap(),
    fill: [put(key)],
    steps: [
      ...mapSteps(key),
      ...orderedSteps(key),
      HASH_CODE,
      step("clone()"),
      step("asList() keys"),
      step("get(int) keyAt", [index]),
      step("getValue(int)", [index]),
      step("indexOf(Object)", [key]),
      step("remove(int) removeAt", [index]),
    ],
    contents: AS_IT_IS,
  }]),
  sequenceSuite(LRU, LRUMap, [{
    setup: [(random) => random.int(0, 5)],
    java: (maxSize) => LRU.call("new(int)", maxSize),
    ours: (maxSize) => new LRUMap(maxSize),
    known: [LRU_NULL_KEY],
    fill: [put(present), step("get(Object)", [key])],
    steps: [
      ...mapSteps(present),
      ...orderedSteps(key),
      HASH_CODE,
      step("clone()"),
      step("get(Object,boolean)", [key, bool]),
      step("isFull()"),
      step("maxSize()"),
    ],
    contents: AS_IT_IS,
  }], { omitted: { isScanUntilRemovable: "No entry can refuse to be evicted." } }),
  sequenceSuite(CASE_INSENSITIVE, CaseInsensitiveMap, [{
    java: () => CASE_INSENSITIVE.call("new()"),
    ours: () => new CaseInsensitiveMap(),
    fill: [put(cased)],
    steps: [...mapSteps(cased, UNORDERED), HASH_CODE, step("clone()", [], UNORDERED)],
    contents: UNORDERED,
  }]),
  sequenceSuite(LAZY, LazyMap, [{
    setup: [functor("times")],
    java: (factory) => LAZY.call("lazyMap(Map,Transformer)", newLinkedMap(), factory),
    ours: (factory) => LazyMap.lazyMap(new HashedMap(), factory),
    fill: [put(key, key), step("get(Object)", [key])],
    steps: [...mapSteps(key), HASH_CODE],
    contents: AS_IT_IS,
  }], {
    omitted: { "lazyMap(Map,Factory)": "A factory is a transformer that ignores its input." },
  }),
  sequenceSuite(
    DEFAULTED,
    DefaultedMap,
    ([["Object", number], ["Transformer", functor("times")]] as const).map(([type, given]) => ({
      name: type,
      setup: [given],
      java: (value) => DEFAULTED.call(`defaultedMap(Map,${type})`, newLinkedMap(), value),
      ours: (value) => DefaultedMap.defaultedMap(new HashedMap(), value),
      fill: [put(key, key), step("get(Object)", [key])],
      steps: mapSteps(key),
      contents: AS_IT_IS,
    })),
    {
      omitted: {
        "defaultedMap(Map,Factory)": "A factory is a transformer that ignores its input.",
      },
    },
  ),
  sequenceSuite(EXPIRING, PassiveExpiringMap, [{
    name: "a policy",
    java: () => EXPIRING.call("new(ExpirationPolicy)", lambda(typed("long", variable(1)))),
    ours: () => new PassiveExpiringMap((_, value: number) => value),
    fill: [put(key, moment)],
    steps: mapSteps(key, UNORDERED, moment),
    contents: UNORDERED,
  }, {
    name: "a time to live",
    setup: [(random) => random.pick([-1, 0, 3_600_000])],
    java: (millis) => EXPIRING.call("new(long)", millis),
    ours: (millis) => new PassiveExpiringMap(millis),
    fill: [put(key)],
    steps: mapSteps(key, UNORDERED),
    contents: UNORDERED,
  }]),
  sequenceSuite(MULTI_KEY, MultiKey, [{
    setup: [listOf(key)],
    java: (keys) => MULTI_KEY.call("new(Object[])", keys),
    ours: (keys) => new MultiKey(...keys),
    fill: [step("getKey(int)", [index])],
    steps: [step("getKeys()"), step("size()"), step("toString()"), HASH_CODE, {
      name: "equals(Object)",
      args: [listOf(key, 1)],
      java: (it, keys) => it.call("equals(Object)", MULTI_KEY.call("new(Object[])", keys)),
      ours: (it, keys) => it.equals(new MultiKey(...keys)),
    }],
    contents: AS_IT_IS,
  }]),
  sequenceSuite(MULTI_KEY_MAP, MultiKeyMap, [{
    java: () => MULTI_KEY_MAP.call("multiKeyMap(AbstractHashedMap)", LINKED.call("new()")),
    ours: () => new MultiKeyMap(),
    fill: [2, 2, 3, 4, 5].map((count) => multiKeySteps(count)[0]),
    steps: [
      ...[2, 3, 4, 5].flatMap(multiKeySteps),
      ...["size()", "toString()", "hashCode()", "clone()"].map((name) => step(name)),
      CLEAR,
    ],
    contents: AS_IT_IS,
  }], {
    omitted: {
      multiKeyMap: "Use `new`. For another kind of map, give that one arrays as keys.",
      mapIterator: "Use `entries`.",
      "put(MultiKey,Object)": "Is `set`, which the model test covers.",
      putAll: "Is that of every map, which the other suites cover.",
    },
  }),
] satisfies Suite[];
