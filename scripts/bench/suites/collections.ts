import { HashedMap, LRUMap, PriorityBuffer, TreeMap } from "@commons-ts/lang/extras/collections";
import Immutable from "immutable";
import { OrderedMap, PriorityQueue } from "js-sdsl";
import { LRUCache } from "lru-cache";
import * as mnemonist from "mnemonist";
import sortedBtree from "sorted-btree";
import { Random } from "../../testing/random.ts";
import { JOBS } from "../scaling/_collections.ts";
import { type Workload, workload } from "../workload.ts";

const BTree = sortedBtree.default;
const random = new Random(1);

const CACHE_SIZE = 1000;
const ENTRIES = 10_000;

// A real program uses several kinds of collection, which slows down the code that they share.
for (const job of Object.values(JOBS)) job(2000);

const draw = <T>(make: () => T): T[] => Array.from({ length: ENTRIES }, make);

// Each contender has a loop of its own, so that no call in it sees more than one class.
function cacheWorkload(name: string, keys: (string | number)[]): Workload {
  return workload({
    name: `LRU cache of 1,000: 10,000 reads, with a write after each miss, ${name}`,
    inputs: [keys],
    contenders: {
      ours(keys): number {
        const cache = new LRUMap<string | number, number>(CACHE_SIZE);
        let misses = 0;
        for (const key of keys) if (cache.get(key) === undefined) cache.set(key, misses++);
        return misses;
      },
      "lru-cache"(keys): number {
        const cache = new LRUCache<string | number, number>({ max: CACHE_SIZE });
        let misses = 0;
        for (const key of keys) if (cache.get(key) === undefined) cache.set(key, misses++);
        return misses;
      },
      "mnemonist LRUMap"(keys): number {
        const cache = new mnemonist.LRUMap<string | number, number>(CACHE_SIZE);
        let misses = 0;
        for (const key of keys) if (cache.get(key) === undefined) cache.set(key, misses++);
        return misses;
      },
      "mnemonist LRUCache"(keys): number {
        const cache = new mnemonist.LRUCache<string | number, number>(CACHE_SIZE);
        let misses = 0;
        for (const key of keys) if (cache.get(key) === undefined) cache.set(key, misses++);
        return misses;
      },
    },
  });
}

function pairWorkload(name: string, pairs: [string | number, number][]): Workload {
  return workload({
    name: `count 10,000 pair keys, ${name}`,
    inputs: [pairs],
    contenders: {
      ours(pairs): number {
        const counts = new HashedMap<unknown, number>();
        for (const [x, y] of pairs) {
          const key = [x, y];
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
        return counts.size;
      },
      "Immutable.js"(pairs): number {
        const counts = Immutable.Map<unknown, number>().asMutable();
        for (const [x, y] of pairs) {
          const key = Immutable.List([x, y]);
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
        return counts.size;
      },
      "Map and JSON.stringify"(pairs): number {
        const counts = new Map<string, number>();
        for (const [x, y] of pairs) {
          const key = JSON.stringify([x, y]);
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
        return counts.size;
      },
    },
  });
}

function sortedWorkload(name: string, keys: (string | number)[]): Workload {
  return workload({
    name: `sorted map: set, get and delete 10,000 ${name}`,
    inputs: [keys],
    contenders: {
      ours(keys): number {
        const map = new TreeMap<string | number, number>();
        let sum = 0;
        for (const key of keys) map.set(key, sum++);
        for (const key of keys) sum += map.get(key)!;
        for (const key of keys) map.delete(key);
        return sum + map.size;
      },
      "sorted-btree"(keys): number {
        const map = new BTree<string | number, number>();
        let sum = 0;
        for (const key of keys) map.set(key, sum++);
        for (const key of keys) sum += map.get(key)!;
        for (const key of keys) map.delete(key);
        return sum + map.size;
      },
      "js-sdsl"(keys): number {
        const map = new OrderedMap<string | number, number>();
        let sum = 0;
        for (const key of keys) map.setElement(key, sum++);
        for (const key of keys) sum += map.getElementByKey(key)!;
        for (const key of keys) map.eraseElementByKey(key);
        return sum + map.size();
      },
    },
  });
}

const numbers = draw(() => random.int(0, 1e9));
const entries = numbers.map((key): [number, number] => [key, 1]);
const filled = {
  ours: new TreeMap(entries),
  btree: new BTree(entries),
  sdsl: new OrderedMap(entries),
};
const ascending = (a: number, b: number): number => a - b;

export default [
  cacheWorkload("strings, 1 in 2 misses", draw(() => `user:${random.int(1, 2 * CACHE_SIZE)}`)),
  cacheWorkload("strings, 1 in 10 misses", draw(() => `user:${random.int(1, CACHE_SIZE)}`)),
  cacheWorkload("numbers, 1 in 2 misses", draw(() => random.int(1, 2 * CACHE_SIZE) * 7919)),
  pairWorkload("[number, number]", draw(() => [random.int(0, 70), random.int(0, 70)])),
  pairWorkload("[string, number]", draw(() => [`user:${random.int(0, 700)}`, random.int(0, 7)])),
  sortedWorkload("random numbers", numbers),
  sortedWorkload("ascending numbers", [...numbers].sort(ascending)),
  sortedWorkload("strings", numbers.map((n) => n.toString(36))),
  workload({
    name: "sorted map: loop over 10,000 entries",
    inputs: [filled],
    contenders: {
      ours({ ours }): number {
        let sum = 0;
        for (const entry of ours) sum += entry[1];
        return sum;
      },
      "sorted-btree"({ btree }): number {
        let sum = 0;
        for (const entry of btree.entries()) sum += entry[1];
        return sum;
      },
      "js-sdsl"({ sdsl }): number {
        let sum = 0;
        for (const entry of sdsl) sum += entry[1];
        return sum;
      },
    },
  }),
  workload({
    name: "priority queue: add and remove 10,000 numbers",
    inputs: [numbers],
    contenders: {
      ours(items): unknown {
        const queue = new PriorityBuffer<number>(null, { comparator: ascending });
        for (const item of items) queue.add(item);
        while (queue.size > 1) queue.poll();
        return queue.peek();
      },
      mnemonist(items): unknown {
        const queue = new mnemonist.Heap<number>(ascending);
        for (const item of items) queue.push(item);
        while (queue.size > 1) queue.pop();
        return queue.peek();
      },
      "js-sdsl"(items): unknown {
        const queue = new PriorityQueue<number>([], ascending);
        for (const item of items) queue.push(item);
        while (queue.size() > 1) queue.pop();
        return queue.top();
      },
    },
  }),
  workload({
    name: "priority queue: add and remove 10,000 numbers, with no comparator",
    inputs: [numbers],
    contenders: {
      ours(items): unknown {
        const queue = new PriorityBuffer<number>();
        for (const item of items) queue.add(item);
        while (queue.size > 1) queue.poll();
        return queue.peek();
      },
      mnemonist(items): unknown {
        const queue = new mnemonist.Heap<number>();
        for (const item of items) queue.push(item);
        while (queue.size > 1) queue.pop();
        return queue.peek();
      },
    },
  }),
];
