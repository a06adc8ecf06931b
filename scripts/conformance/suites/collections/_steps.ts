/**
 * The steps that many classes share.
 *
 * @module
 */
import type { Generator } from "../../suite.ts";
import { AS_IT_IS, entriesOf, IGNORED, listOf, number, type Reading } from "./_arguments.ts";
import { type Step, step, through } from "./_sequences.ts";

/** The step that fills a map. */
export function put(key: Generator<unknown>, value: Generator<unknown> = number): Step {
  return step("put(Object,Object) set", [key, value], IGNORED);
}

/** `clear`, but only one time in four, so that collections get to grow. */
export const CLEAR: Step = {
  name: "clear()",
  args: [(random) => random.chance(0.25)],
  java: (target, really) => target.call(really ? "clear()" : "size()"),
  ours: (target, really) => really ? target.clear() ?? null : target.size,
};

/** Java's `remove` of a map returns the value, where `delete` tells whether there was one. */
function removeKey(key: Generator<unknown>): Step {
  return {
    ...step("remove(Object) delete", [key]),
    java: (
      map,
      key,
    ) => [map.call("containsKey(Object)", key), IGNORED.java(map.call("remove(Object)", key))],
    ours: (map, key) => [map.delete(key), false],
  };
}

/** The methods of `java.util.Map`. `order` reads keys, values and entries. */
export function mapSteps(
  key: Generator<unknown>,
  order: Reading = AS_IT_IS,
  value: Generator<unknown> = number,
): Step[] {
  return [
    step("get(Object)", [key]),
    step("containsKey(Object) has", [key]),
    step("containsValue(Object)", [value]),
    removeKey(key),
    step("putAll(Map)", [entriesOf(key, value)], IGNORED),
    step("size()"),
    step("isEmpty()"),
    step("keySet() keys", [], order),
    step("values()", [], order),
    step("entrySet() entries", [], order),
    CLEAR,
    ...order === AS_IT_IS ? [step("toString()")] : [],
  ];
}

/** The methods of Commons' `OrderedMap`. */
export function orderedSteps(key: Generator<unknown>): Step[] {
  return [
    step("firstKey()"),
    step("lastKey()"),
    step("nextKey(Object)", [key]),
    step("previousKey(Object)", [key]),
  ];
}

/** Reads and changes a map through each of `ranges`. */
export function rangeSteps(ranges: Step[], key: Generator<unknown>): Step[] {
  const inner = [
    step("size()"),
    step("get(Object)", [key]),
    step("firstKey()"),
    step("lastKey()"),
    put(key),
    removeKey(key),
    CLEAR,
  ];
  return [...ranges, ...ranges.flatMap((range) => inner.map((it) => through(range, it)))];
}

/** `headMap`, `tailMap` and `subMap`. */
export function subMaps(key: Generator<unknown>): Step[] {
  return [
    step("headMap(Object)", [key]),
    step("tailMap(Object)", [key]),
    step("subMap(Object,Object)", [key, key]),
  ];
}

/** The step that fills a collection of items. */
export function add(item: Generator<unknown>): Step {
  return step("add(Object)", [item], IGNORED);
}

/** The methods of `java.util.Collection`. */
export function itemSteps(item: Generator<unknown>, order: Reading = AS_IT_IS): Step[] {
  return [
    step("contains(Object) has", [item]),
    step("remove(Object) delete", [item]),
    step("addAll(Collection)", [listOf(item)], IGNORED),
    step("containsAll(Collection)", [listOf(item, 3)]),
    step("removeAll(Collection)", [listOf(item, 3)]),
    step("retainAll(Collection)", [listOf(item, 12)]),
    step("size()"),
    step("isEmpty()"),
    step("iterator() values", [], order),
    step("toArray() toJSON", [], order),
    CLEAR,
    ...order === AS_IT_IS ? [step("toString()")] : [],
  ];
}
