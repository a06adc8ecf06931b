/**
 * The functions of Java's `IteratorUtils`. Each takes an iterable too.
 *
 * @module
 */
export { cartesianProductIterator, permutationIterator } from "./combinations.ts";
export * from "./iterators.ts";
export {
  asMultipleUseIterable,
  peekingIterator,
  peekingIterator as pushbackIterator,
} from "./lookahead.ts";
export {
  contains,
  find,
  first,
  forEach,
  forEachButLast,
  get,
  indexOf,
  isEmpty,
  matchesAll,
  matchesAny,
  size,
  toList,
  toString,
} from "./search.ts";
