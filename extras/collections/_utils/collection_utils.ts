/**
 * The functions of Java's `CollectionUtils`.
 *
 * @module
 */
export * from "./algebra.ts";
export {
  addAll,
  addIgnoreNull,
  emptyIfNull,
  extractSingleton,
  isFull,
  isNotEmpty,
  maxSize,
  removeCount,
  removeRange,
} from "./collection_basics.ts";
export { permutations } from "./combinations.ts";
export { get, isEmpty, isEmpty as sizeIsEmpty, size } from "./search.ts";
export * from "./selection.ts";
