import { from, type Row } from "../row.ts";

const of = (names: string): string => from(names, "/extras/collections");

// Most of each class is the first row, which they all share. The margins are too small for the
// tree to slip into a hashed class, or for a class to slip into a function.
export default [
  [from("deepEquals, hashCode", "/builder")],
  [of("HashedMap"), 9700],
  [of("HashedSet"), 9900],
  [of("LRUMap"), 10600],
  [of("TreeMap"), 11300],
  [of("HashMultiSet"), 11200],
  [of("CircularFifoQueue"), 10000],
  [of("unmodifiable"), 11700],
  [of("andPredicate"), 400],
  [of("partition"), 550],
  [of("chainedComparator"), 450],
  [of("boundedIterator"), 700],
] satisfies Row[];
