import { from, type Row } from "../row.ts";

const of = (names: string): string => from(names, "/extras/collections");

// Most of each class is the first row, which they all share. The margins are too small for the
// tree to slip into a hashed class, or for a class to slip into a function.
export default [
  [from("deepEquals, hashCode", "/builder")],
  [of("HashedMap"), 8800],
  [of("HashedSet"), 9000],
  [of("LRUMap"), 9600],
  [of("TreeMap"), 10300],
  [of("HashMultiSet"), 10000],
  [of("CircularFifoQueue"), 9600],
  [of("unmodifiable"), 10800],
  [of("andPredicate"), 400],
  [of("partition"), 550],
  [of("chainedComparator"), 450],
  [of("boundedIterator"), 700],
] satisfies Row[];
