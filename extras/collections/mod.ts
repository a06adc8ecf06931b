/**
 * Commons Collections: maps and sets whose keys match by value, sorted and bounded collections,
 * views, and the utility and functor classes.
 *
 * The classes follow `Map` and `Set`. A plain function whose name is in several namespaces is that
 * of `CollectionUtils`, and `partition` is that of `ListUtils`.
 *
 * @example
 * ```ts
 * import { HashedMap, HashMultiSet, LRUMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const distances = new HashedMap([[["Oslo", "Bergen"], 463]]);
 * assertEquals(distances.get(["Oslo", "Bergen"]), 463);
 *
 * assertEquals(new HashMultiSet("banana").getCount("a"), 3);
 * assertEquals([...new LRUMap(1).set("old", 1).set("new", 2).keys()], ["new"]);
 * ```
 *
 * @module
 */
export type { Comparable, Comparator, NaturallyOrdered } from "../../internal/natural_order.ts";
export type { Nullable } from "../../internal/nullable.ts";

export type { Collection } from "./_base/any_collection.ts";
export type { AbstractCollection } from "./_base/collection.ts";
export type { AbstractItems } from "./_base/items.ts";
export type { AbstractMap } from "./_base/map.ts";
export type { AbstractSet } from "./_base/set.ts";
export type * from "./_base/types.ts";

export type { AbstractLinkedMap } from "./_maps/abstract_linked_map.ts";
export type { BidiMap } from "./_maps/bidi_map.ts";
export * from "./_maps/case_insensitive_map.ts";
export * from "./_maps/defaulted_map.ts";
export * from "./_maps/dual_hash_bidi_map.ts";
export * from "./_maps/dual_tree_bidi_map.ts";
export { DualTreeBidiMap as TreeBidiMap } from "./_maps/dual_tree_bidi_map.ts";
export * from "./_maps/hashed_map.ts";
export * from "./_maps/lazy_map.ts";
export * from "./_maps/linked_map.ts";
export * from "./_maps/lru_map.ts";
export * from "./_maps/multi_key.ts";
export * from "./_maps/multi_key_map.ts";
export * from "./_maps/passive_expiring_map.ts";
export * from "./_maps/patricia_trie.ts";
export * from "./_maps/tree_map.ts";

export { ArrayListValuedHashMap } from "./_multimaps/array_list_valued_hash_map.ts";
export * from "./_multimaps/hash_set_valued_hash_map.ts";
export type { MultiValuedMap } from "./_multimaps/multi_valued_map.ts";

export * from "./_sets/hashed_set.ts";
export * from "./_sets/list_ordered_set.ts";
export * from "./_sets/tree_set.ts";

export type { Bag } from "./_counting/bag.ts";
export type { AbstractCounted, CountOptions } from "./_counting/counted.ts";
export * from "./_counting/hash_bag.ts";
export * from "./_counting/hash_multi_set.ts";
export type { MultiSet } from "./_counting/multi_set.ts";
export * from "./_counting/tree_bag.ts";
export * from "./_counting/tree_multi_set.ts";

export * from "./_lists/tree_list.ts";
export {
  BlockingBuffer,
  type BlockingBufferOptions,
  type WaitOptions,
} from "./_queues/blocking_buffer.ts";
export * from "./_queues/fifo_buffers.ts";
export * from "./_queues/priority_buffer.ts";
export type { AbstractQueue } from "./_queues/queue.ts";

export type { CompositeOptions } from "./_stores/parts.ts";
export * from "./_views/composite.ts";
export * from "./_views/composite_collection.ts";
export * from "./_views/composite_map.ts";
export * from "./_views/composite_set.ts";
export * from "./_views/views.ts";

export * from "./_utils/collection_utils.ts";
export { cartesianProductIterator, permutationIterator } from "./_utils/combinations.ts";
export { duplicateList } from "./_utils/iterable_utils.ts";
export * from "./_utils/iterables.ts";
export * from "./_utils/iterators.ts";
export { isEqualList, longestCommonSubsequence, partition } from "./_utils/list_utils.ts";
export * from "./_utils/lookahead.ts";
export { peekingIterator as pushbackIterator } from "./_utils/lookahead.ts";
export type { Getter, Lookup } from "./_utils/map_getters.ts";
export { invertMap, type MapToFill, populateMap } from "./_utils/map_utils.ts";
export { isEqualSet } from "./_utils/set_utils.ts";
export type { Source } from "./_utils/source.ts";

export * from "./_functors/closure_utils.ts";
export * from "./_functors/comparator_utils.ts";
export * from "./_functors/factory_utils.ts";
export * from "./_functors/predicate_utils.ts";
export * from "./_functors/transformer_utils.ts";
export type * from "./_functors/types.ts";

/** The functions of Java's `ClosureUtils`. */
export * as ClosureUtils from "./_functors/closure_utils.ts";
/** The functions of Java's `CollectionUtils`. */
export * as CollectionUtils from "./_utils/collection_utils.ts";
/** The functions of Java's `ComparatorUtils`. */
export * as ComparatorUtils from "./_functors/comparator_utils.ts";
/** The functions of Java's `FactoryUtils`. */
export * as FactoryUtils from "./_functors/factory_utils.ts";
/** The functions of Java's `IterableUtils`. */
export * as IterableUtils from "./_utils/iterable_utils.ts";
/** The functions of Java's `IteratorUtils`. */
export * as IteratorUtils from "./_utils/iterator_utils.ts";
/** The functions of Java's `ListUtils`. */
export * as ListUtils from "./_utils/list_utils.ts";
/** The functions of Java's `MapUtils`. */
export * as MapUtils from "./_utils/map_utils.ts";
/** The functions of Java's `PredicateUtils`. */
export * as PredicateUtils from "./_functors/predicate_utils.ts";
/** The functions of Java's `SetUtils`. */
export * as SetUtils from "./_utils/set_utils.ts";
/** The functions of Java's `TransformerUtils`. */
export * as TransformerUtils from "./_functors/transformer_utils.ts";
