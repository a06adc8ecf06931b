/**
 * What `TreeBag` and `TreeMultiSet` share. Each has another base, for its rules of counting.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { orNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import type { SortOptions } from "../_base/types.ts";
import type { Counter } from "../_stores/counts.ts";
import { Sorted } from "../_stores/sorted.ts";
import type { AbstractCounted, CountOptions } from "./counted.ts";

/**
 * Counters in the order of their items.
 *
 * @internal
 */
export type SortedCounters<T> = Sorted<T, Counter>;

/** Checks the constructor's options, and returns an empty store for them. */
export function openSorted<T>(
  options: Nullable<SortOptions<T> & CountOptions<T>>,
): SortedCounters<T> {
  return new Sorted(orNatural(checkOptions(options, ["comparator", "counts"]).comparator));
}

/** Says how to copy `counted`, which is a `type`. */
export function sortedRecipe<T>(
  counted: AbstractCounted<T> & { comparator(): unknown },
  type: Recipe["type"],
  name: string,
): Recipe {
  const args = () => [null, { counts: [...counted.entrySet()], comparator: counted.comparator() }];
  return { type, name, args };
}
