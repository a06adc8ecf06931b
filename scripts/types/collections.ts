import * as lib from "@commons-ts/lang/extras/collections";
import { assertType, type IsExact } from "@std/testing/types";

// Ours pass for the built-in types, whichever of their members the consumer's `lib` has.
export const maps: ReadonlyMap<string, number>[] = [
  new lib.HashedMap<string, number>(),
  new lib.LinkedMap<string, number>(),
  new lib.LRUMap<string, number>(),
  new lib.TreeMap<string, number>(),
  new lib.PatriciaTrie<number>(),
  new lib.CaseInsensitiveMap<number>(),
  new lib.DualHashBidiMap<string, number>(),
  new lib.TreeBidiMap<string, number>(),
  new lib.LazyMap((key: string) => key.length),
  new lib.DefaultedMap<string, number>(0),
  new lib.PassiveExpiringMap<string, number>(),
  lib.composite(new Map<string, number>(), new lib.TreeMap<string, number>()),
  lib.unmodifiable(new lib.TreeMap<string, number>()),
];
export const sets: ReadonlySet<string>[] = [
  new lib.HashedSet<string>(),
  new lib.TreeSet<string>(),
  new lib.ListOrderedSet<string>(),
  lib.composite(new Set<string>()),
  lib.unmodifiable(new lib.HashedSet<string>()),
  new lib.HashBag<string>().uniqueSet(),
  new lib.HashSetValuedHashMap<number, string>().get(1),
];
export const writable: [Map<string, number>, Set<string>] = [new lib.LRUMap(), new lib.TreeSet()];
export const wider: ReadonlyMap<string, unknown> = new lib.LRUMap<string, number>();
export const bidi: lib.BidiMap<string, number>[] = [
  new lib.DualHashBidiMap(),
  new lib.TreeBidiMap(),
];
export const counted: [lib.MultiSet<string>, lib.Bag<string>] = [
  new lib.TreeMultiSet(),
  new lib.HashBag(),
];
export const grouped: lib.MultiValuedMap<string, number>[] = [
  new lib.ArrayListValuedHashMap(),
  new lib.HashSetValuedHashMap(),
];

// A subclass may use any name.
export class Cache extends lib.LRUMap<string, number> {
  kind = "x";
  capacity = 1;
  read(): void {}
}

// So the iterator helpers and the set methods are typed wherever the built-in ones are.
assertType<IsExact<ReturnType<lib.TreeSet<number>["values"]>, ReturnType<Set<number>["values"]>>>(
  true,
);
export const joined: Set<string | number> = new lib.HashedSet(["a"]).union(new Set([1]));

const inferred = new lib.HashedMap([["a", 1]]).get("a");
assertType<IsExact<typeof inferred, number | undefined>>(true);
const made = new lib.LazyMap((key: string) => [key]).get("a");
assertType<IsExact<typeof made, string[]>>(true);
const next = new lib.CircularFifoQueue(2, [1]).poll();
assertType<IsExact<typeof next, number | null>>(true);
const awaited = new lib.BlockingBuffer(new lib.PriorityBuffer([1])).remove();
assertType<IsExact<typeof awaited, Promise<number>>>(true);

const labels = new lib.MultiKeyMap<[string, number], boolean>().set("a", 1, true);
export const byKey: ReadonlyMap<lib.MultiKey<[string, number]>, boolean> = labels;
const part = new lib.MultiKey("a", 1).getKey(1);
assertType<IsExact<typeof part, number>>(true);
// @ts-expect-error The parts have an order.
labels.get(1, "a");

// Views keep the collection's type, less what they refuse.
const codes = lib.unmodifiable(new lib.DualHashBidiMap([["a", 1]]));
const code = codes.getKey(1);
assertType<IsExact<typeof code, string | null>>(true);
// @ts-expect-error It is unmodifiable.
codes.set("b", 2);
// @ts-expect-error It is unmodifiable.
codes.removeValue(1);
const frozen = lib.unmodifiable([1]);
assertType<IsExact<typeof frozen, readonly number[]>>(true);
const checked = lib.predicated(new lib.TreeMap([["a", 1]]), (key) => key.length > 0, (n) => n > 0);
assertType<IsExact<typeof checked, lib.TreeMap<string, number>>>(true);
const trimmed = lib.transformed(new Set(["a"]), (tag) => tag.trim());
assertType<IsExact<typeof trimmed, Set<string>>>(true);
lib.predicated(new lib.ArrayListValuedHashMap([["a", 1]]), null, (n) => n > 0);
lib.predicated(new lib.TreeList([[1, 2]]), (pair) => pair[0] < pair[1]);
// @ts-expect-error A transformer must give what the collection holds.
lib.transformed([1], (n) => String(n));

// Predicates keep their narrowing.
declare const value: string | number | Date | null;
const isString = (it: unknown): it is string => typeof it === "string";
const isNumber = (it: unknown): it is number => typeof it === "number";
const isDate = lib.instanceofPredicate(Date);

if (lib.notNullPredicate()(value)) assertType<IsExact<typeof value, string | number | Date>>(true);
if (lib.nullPredicate()(value)) assertType<IsExact<typeof value, null>>(true);
if (lib.notPredicate(isString)(value)) {
  assertType<IsExact<typeof value, number | Date | null>>(true);
}
if (lib.orPredicate(isString, isNumber)(value)) {
  assertType<IsExact<typeof value, string | number>>(true);
} else assertType<IsExact<typeof value, Date | null>>(true);
if (lib.anyPredicate(isString, isNumber, isDate)(value)) {
  assertType<IsExact<typeof value, string | number | Date>>(true);
}
declare const hasId: (it: unknown) => it is { id: number };
if (lib.allPredicate(isDate, hasId)(value)) value.setTime(value.id);

// A value that fails a further test may still be a string.
if (lib.andPredicate(isString, (text) => text.length > 3)(value)) value.toUpperCase();
else assertType<IsExact<typeof value, string | number | Date | null>>(true);
declare const name: string | undefined;
if (lib.nullIsFalsePredicate((text: string) => text.length > 3)(name)) name.toUpperCase();
else assertType<IsExact<typeof name, string | undefined>>(true);
declare const tags: string[] | null;
if (lib.isNotEmpty(tags)) tags.join();
else assertType<IsExact<typeof tags, string[] | null>>(true);

const selected = lib.select([value], isString);
assertType<IsExact<typeof selected, string[]>>(true);
const rejected = lib.selectRejected([value], isString);
assertType<IsExact<typeof rejected, (number | Date | null)[]>>(true);
const found = lib.IterableUtils.find([value], isDate);
assertType<IsExact<typeof found, Date | null>>(true);
const filtered = [...lib.filteredIterator([value], lib.notNullPredicate())];
assertType<IsExact<typeof filtered, (string | number | Date)[]>>(true);
const mixed = [value].filter(lib.anyPredicate(isString, (it) => String(it).length > 3));
assertType<IsExact<typeof mixed, (string | number | Date | null)[]>>(true);

const chained = lib.chainedTransformer((text: string) => text.length, (length) => length > 3);
assertType<IsExact<typeof chained, (input: string) => boolean>>(true);
const rows = [...lib.cartesianProductIterator(["a"], [1])];
assertType<IsExact<typeof rows, [string, number][]>>(true);
const limit = lib.MapUtils.getInteger(new Map([["limit", "5"]]), "limit");
assertType<IsExact<typeof limit, number | null>>(true);
const withDefault = lib.MapUtils.getInteger({ limit: "5" }, "limit", 10);
assertType<IsExact<typeof withDefault, number>>(true);
export const order: (number | null)[] = [2, null].sort(lib.nullHighComparator());
lib.addAll(new lib.HashBag<number>(), [1]);
lib.populateMap(new Map<number, string>(), ["a"], (word) => word.length);

lib.MapUtils.putAll(new Map<string, number>(), ["a", 1]);
// @ts-expect-error A pair has its key first.
lib.MapUtils.putAll(new Map<string, number>(), [[1, "a"]]);
