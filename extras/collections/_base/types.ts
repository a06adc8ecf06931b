import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";

/** An iterator like those of `Map` and `Set`, with iterator helpers where the host has them. */
export type CollectionIterator<T> = ReturnType<ReadonlySet<T>["values"]>;

/** Pairs of key and value, such as a `Map` or the result of `Object.entries`. */
export type Entries<K, V> = Iterable<readonly [K, V]>;

/** How a hashed collection matches its keys. */
export interface HashOptions {
  /** Matches keys as `Map` does, so that an object equals only itself. The default is by value. */
  readonly identity?: boolean | undefined;
}

/** How a sorted collection orders its keys. */
export interface SortOptions<T> {
  /** The default is the natural order of numbers, strings, dates and `compareTo` methods. */
  readonly comparator?: Nullable<Comparator<T>>;
}

/** An equality of the caller's own. */
export interface Equator<T> {
  /** Returns whether two items are equal. */
  equate(a: T, b: T): boolean;
  /** Returns an integer that is the same for equal items. */
  hash(item: T): number;
}

/** What the set methods read of their argument. A `Set` and a `Map` both have it. */
export interface SetLike<T> {
  /** The number of items. */
  readonly size: number;
  /** Returns whether `item` is a member. */
  has(item: T): boolean;
  /** Iterates over the items. */
  keys(): Iterator<T>;
}
