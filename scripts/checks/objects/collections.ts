import * as lib from "@commons-ts/lang/extras/collections";
import { type Sample, sample } from "./_sample.ts";

function map(of: (entries: [string, number][]) => lib.AbstractMap<string, number>): Sample {
  return sample({
    type: of([]).constructor,
    make: () => of([["a", 1]]),
    other: () => of([["a", 2]]),
    use: (it) => [it.delete("a"), it.has("a"), it.size, [...it]],
  });
}

function items(of: (items: number[]) => lib.AbstractItems<number>): Sample {
  return sample({
    type: of([]).constructor,
    make: () => of([1, 2]),
    other: () => of([1, 3]),
    use: (it) => [it.removeAll([1]), it.has(2), it.size, [...it]],
  });
}

export default [
  ...[
    lib.HashedMap,
    lib.LinkedMap,
    lib.TreeMap,
    lib.PatriciaTrie,
    lib.CaseInsensitiveMap,
    lib.DualHashBidiMap,
    lib.DualLinkedHashBidiMap,
    lib.DualTreeBidiMap,
  ].map((type) => map((entries) => new (type as typeof lib.HashedMap)(entries))),
  map((entries) => new lib.LRUMap(2, entries)),
  map((entries) => new lib.LazyMap(Number, entries)),
  map((entries) => new lib.DefaultedMap(0, entries)),
  map((entries) => new lib.PassiveExpiringMap(60_000, entries)),
  map((entries) => new lib.CompositeMap([new Map(entries)])),
  ...[
    lib.HashedSet,
    lib.TreeSet,
    lib.ListOrderedSet,
    lib.HashMultiSet,
    lib.TreeMultiSet,
    lib.HashBag,
    lib.TreeBag,
    lib.TreeList,
    lib.UnboundedFifoBuffer,
    lib.PriorityBuffer,
  ].map((type) => items((list) => Reflect.construct(type, [list]))),
  ...[lib.BoundedFifoBuffer, lib.CircularFifoBuffer, lib.CircularFifoQueue]
    .map((type) => items((list) => new type(2, list))),
  items((list) => new lib.CompositeSet([new Set(list)])),
  items((list) => new lib.CompositeCollection([list])),
  ...[lib.ArrayListValuedHashMap, lib.HashSetValuedHashMap].map((type) =>
    sample({
      type,
      make: () => new type([["a", 1]]),
      other: () => new type([["a", 2]]),
      use: (it) => [it.put("a", 3), [...it.get("a")]],
    })
  ),
  sample({
    type: lib.BlockingBuffer,
    make: () => new lib.BlockingBuffer(new lib.UnboundedFifoBuffer([1])),
    other: () => new lib.BlockingBuffer<number>(),
    use: (it) => [it.offer(2), it.poll()],
  }),
  sample({
    type: lib.MultiKey,
    make: () => new lib.MultiKey(1, 2),
    other: () => new lib.MultiKey(2, 1),
    use: (it) => [it.getKey(1), it.hashCode()],
  }),
  sample({
    type: lib.MultiKeyMap,
    make: () => new lib.MultiKeyMap<[number, number], string>([[[1, 2], "a"]]),
    other: () => new lib.MultiKeyMap<[number, number], string>([[[2, 1], "a"]]),
    use: (it) => it.set(3, 4, "b").get(1, 2),
  }),
];
