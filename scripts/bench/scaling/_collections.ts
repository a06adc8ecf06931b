/**
 * Fills, reads and empties each kind of collection. Every job returns how many entries it found,
 * which is `count`.
 *
 * @module
 */
import * as lib from "../../../extras/collections/mod.ts";

/** Keys in ascending order are the worst for a plain search tree. */
const ascending = (i: number): number => i;
/** Java's hash codes of these are all the same. */
const colliding = (i: number): number[] => [i, -31 * i];

function mapJob<K>(make: (count: number) => Map<K, number>, keyOf: (i: number) => K) {
  return (count: number): number => {
    const map = make(count);
    for (let i = 0; i < count; i++) map.set(keyOf(i), i);
    let found = 0;
    for (const [key, value] of map) if (map.get(key) === value && map.delete(key)) found++;
    return found;
  };
}

function queueJob(make: (count: number) => lib.AbstractQueue<number>) {
  return (count: number): number => {
    const queue = make(count);
    for (let i = 2 * count; i > 0; i--) queue.add(i);
    let found = 0;
    while (found < count && queue.poll() !== null) found++;
    return found;
  };
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The jobs, by name. */
export const JOBS: Record<string, (count: number) => number> = {
  "HashedMap, colliding pairs": mapJob(() => new lib.HashedMap(), colliding),
  "HashedMap, records": mapJob(() => new lib.HashedMap(), (i) => ({ x: i, y: -37 * i })),
  "HashedMap, doubles with like halves": mapJob(
    () => new lib.HashedMap(),
    (i) => [i * 2 ** 32 + i],
  ),
  "HashedMap, wide bigints": mapJob(() => new lib.HashedMap(), (i) => BigInt(i) << 64n),
  "MultiKeyMap, equal parts": mapJob<lib.MultiKey<[number, number]>>(
    () => new lib.MultiKeyMap<[number, number], number>(),
    (i) => new lib.MultiKey(i, i),
  ),
  "TreeMap, ascending": mapJob(() => new lib.TreeMap(), ascending),
  "TreeMap, descending": mapJob(() => new lib.TreeMap(), (i) => -i),
  "DualHashBidiMap": mapJob(() => new lib.DualHashBidiMap(), ascending),
  "DualTreeBidiMap, ascending": mapJob(() => new lib.DualTreeBidiMap(), ascending),
  "PassiveExpiringMap": mapJob(() => new lib.PassiveExpiringMap(3_600_000), ascending),
  "CaseInsensitiveMap": mapJob(() => new lib.CaseInsensitiveMap(), (i) => `Key${i}`),
  "LRUMap, evicting": (count) => {
    const map = new lib.LRUMap<number, number>(count);
    for (let i = 0; i < 2 * count; i++) map.set(i, i);
    return upTo(count).filter((i) => map.get(count + i) !== undefined).length;
  },
  "LinkedMap, emptied by its first key": (count) => {
    const map = new lib.LinkedMap(upTo(count).map((i) => [i, i]));
    return upTo(count).filter(() => map.delete(map.firstKey())).length;
  },
  "PatriciaTrie, a prefix for each key": (count) => {
    const keyOf = (i: number): string => `/${String(i).padStart(8, "0")}`;
    const trie = new lib.PatriciaTrie<number>();
    for (let i = 0; i < count; i++) trie.set(keyOf(i), i);
    let found = 0;
    for (let i = 0; i < count; i += 10) found += trie.prefixMap(keyOf(i).slice(0, -1)).size;
    return found;
  },
  "TreeMultiSet, ascending": (count) => new lib.TreeMultiSet(upTo(count)).uniqueSet().size,
  "HashBag, retainAll": (count) => {
    const bag = new lib.HashBag(upTo(count)).addAll(upTo(count));
    return bag.retainAll(upTo(count)) ? bag.size : 0;
  },
  "ArrayListValuedHashMap, one key, inverted": (count) =>
    new lib.ArrayListValuedHashMap(upTo(count).map((i) => [0, i])).inverted().size,
  "ArrayListValuedHashMap, a get after each put": (count) => {
    const map = new lib.ArrayListValuedHashMap<number, number>();
    return upTo(count).filter((i) => map.put(0, i) && map.get(0)[i] === i).length;
  },
  "HashSetValuedHashMap, one key": (count) =>
    new lib.HashSetValuedHashMap(upTo(count).map((i) => [0, i])).get(0).size,
  "TreeList, in the middle": (count) => {
    const list = new lib.TreeList<number>();
    for (let i = 0; i < count; i++) list.insert(i >> 1, i);
    return upTo(count).filter(() => list.removeAt(list.size >> 1) >= 0).length;
  },
  "ListOrderedSet, removeAll": (count) => {
    const set = new lib.ListOrderedSet(upTo(count));
    return set.removeAll(upTo(count)) ? count - set.size : 0;
  },
  "CircularFifoQueue": queueJob((count) => new lib.CircularFifoQueue(count)),
  "PriorityBuffer, descending": queueJob(() => new lib.PriorityBuffer()),
  "CollectionUtils.intersection, colliding pairs": (count) =>
    lib.intersection(upTo(count).map(colliding), upTo(count).map(colliding)).length,
  "longestCommonSubsequence, a few differences": (count) =>
    lib.longestCommonSubsequence([-1, ...upTo(count), -2], [-3, ...upTo(count), -4]).length,
};
