/**
 * `Pair` and `Triple`, immutable and mutable: tuples that compare, hash and sort by value.
 *
 * @example
 * ```ts
 * import { Pair } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const scores = [Pair.of("Bo", 2), Pair.of("Al", 9)].sort((a, b) => a.compareTo(b));
 * assertEquals(scores.join(" "), "(Al,9) (Bo,2)");
 * assertEquals(new Map(scores).get("Bo"), 2);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export { ImmutablePair, MutablePair, Pair } from "./pair.ts";
export { ImmutableTriple, MutableTriple, Triple } from "./triple.ts";
