import { isObject } from "../internal/kind.ts";
import type { Comparator } from "../internal/natural_order.ts";

/** What `Range` and `CircularRange` have in common. */
interface Ordered<T> {
  getMinimum(): T;
  getMaximum(): T;
  getComparator(): Comparator<T>;
  isNaturalOrdering(): boolean;
}

/** Returns what a format shows for a range's comparator. The name of the natural one is Java's. */
export function describeOrder<T>(range: Ordered<T>): unknown {
  return range.isNaturalOrdering() ? "INSTANCE" : range.getComparator();
}

/** Tells whether two ranges have one order and bounds that tie in it, and so the same elements. */
export function containAlike<T>(a: Ordered<T>, b: Ordered<T>): boolean {
  const comparator = a.getComparator();
  return comparator === b.getComparator() && ties(comparator, a.getMinimum(), b.getMinimum()) &&
    ties(comparator, a.getMaximum(), b.getMaximum());
}

function ties<T>(comparator: Comparator<T>, a: T, b: T): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  try {
    return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && comparator(a, b) === 0;
  } catch {
    // The bounds of two unrelated ranges need not be comparable.
    return false;
  }
}
