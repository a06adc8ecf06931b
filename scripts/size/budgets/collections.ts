import { from, type Row } from "../row.ts";

const of = (names: string): string => from(names, "/extras/collections");

// Most of each class is the first row, which they all share. The margins are too small for the
// tree to slip into a hashed class, or for a class to slip into a function.
export default [
  [from("deepEquals, hashCode", "/builder")],
  [of("HashedMap"), 8300],
  [of("HashedSet"), 8500],
  [of("LRUMap"), 9100],
  [of("TreeMap"), 9800],
  [of("HashMultiSet"), 9500],
  [of("CircularFifoQueue"), 8600],
  [of("unmodifiable"), 10200],
  [of("andPredicate"), 400],
  [of("partition"), 550],
  [of("chainedComparator"), 450],
  [of("boundedIterator"), 700],
] satisfies Row[];
