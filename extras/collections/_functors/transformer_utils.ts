/**
 * The functions of Java's `TransformerUtils`. Each throws a `TypeError` at once if it is given
 * something other than a function where it needs one.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { checkMap } from "../_base/checks.ts";
import { show } from "../_base/text.ts";
import type { Entries } from "../_base/types.ts";
import { checkFunction, checkFunctions } from "../_utils/source.ts";
import { fail, nothing, switchByValue, switchOf } from "./cases.ts";
import type { Guard, Predicate, Transformer } from "./types.ts";

export { cloneTransformer } from "./copies.ts";

/** Returns a transformer that returns its input. */
export function nopTransformer(): <T>(input: T) => T {
  return (input) => input;
}

/** Returns a transformer that returns `null`. */
export function nullTransformer(): Transformer<unknown, null> {
  return nothing;
}

/** Returns a transformer that returns `value`. */
export function constantTransformer<T>(value: T): Transformer<unknown, T> {
  return () => value;
}

/** Returns a transformer that throws an `Error`, for a case that must not be reached. */
export function exceptionTransformer(): Transformer<unknown, never> {
  return () => fail("exceptionTransformer");
}

/** Returns a transformer that writes its input as Java does: `"null"` if absent, `[1, 2]` for a list. */
export function stringValueTransformer(): Transformer<unknown, string> {
  return show;
}

/** Returns a transformer that looks its input up in `map`, and gives `null` if either is absent. */
export function mapTransformer<K, V>(map: Nullable<ReadonlyMap<K, V>>): Transformer<K, V | null> {
  if (map != null) checkMap(map, "map");
  return (input) => map?.get(input) ?? null;
}

/** Returns a transformer that calls `closure` and then returns its input. */
export function asTransformer<T>(closure: (input: T) => void): Transformer<T, T> {
  checkFunction(closure, "closure");
  return (input) => {
    closure(input);
    return input;
  };
}

/**
 * Returns a transformer that passes its input through two in turn.
 *
 * @example
 * ```ts
 * import { chainedTransformer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const toCents = chainedTransformer((text: string) => Number(text), (euros) => euros * 100);
 *
 * assertEquals(toCents("2.5"), 250);
 * ```
 */
export function chainedTransformer<A, B, C>(
  first: Transformer<A, B>,
  second: Transformer<B, C>,
): Transformer<A, C>;
/** Returns a transformer that passes its input through three in turn. */
export function chainedTransformer<A, B, C, D>(
  first: Transformer<A, B>,
  second: Transformer<B, C>,
  third: Transformer<C, D>,
): Transformer<A, D>;
/** Returns a transformer that passes its input through any number in turn. */
export function chainedTransformer<T>(...transformers: Transformer<T, T>[]): Transformer<T, T>;
export function chainedTransformer<T>(...transformers: Transformer<T, T>[]): Transformer<T, T> {
  checkFunctions(transformers, "transformer");
  return (input) => transformers.reduce((value, transformer) => transformer(value), input);
}

/** Returns a transformer that uses `ifTrue` where `guard` holds, and `ifFalse` elsewhere. */
export function ifTransformer<T, Narrowed extends T, A, B = Exclude<T, Narrowed>>(
  guard: Guard<T, Narrowed>,
  ifTrue: Transformer<Narrowed, A>,
  ifFalse?: Transformer<Exclude<T, Narrowed>, B>,
): Transformer<T, A | B>;
/** Returns a transformer that uses `ifTrue` where `predicate` holds. The rest stays, or gets `ifFalse`. */
export function ifTransformer<T, A, B = T>(
  predicate: Predicate<T>,
  ifTrue: Transformer<T, A>,
  ifFalse?: Transformer<T, B>,
): Transformer<T, A | B>;
export function ifTransformer<T>(
  predicate: Predicate<T>,
  ifTrue: Transformer<never, unknown>,
  ifFalse: Transformer<never, unknown> = nopTransformer(),
): Transformer<T, unknown> {
  return switchOf([[predicate], [ifTrue], checkFunction(ifFalse, "ifFalse")]);
}

/**
 * Returns a transformer that uses the first case whose predicate holds. A case with an absent
 * predicate is the default; without one, the result is `null`.
 *
 * @example
 * ```ts
 * import { switchTransformer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const sign = switchTransformer<number, string>([[(n) => n < 0, () => "minus"], [null, () => "plus"]]);
 *
 * assertEquals([sign(-1), sign(1)], ["minus", "plus"]);
 * ```
 */
export function switchTransformer<T, R>(
  cases: Entries<Nullable<Predicate<T>>, Transformer<T, R>>,
): Transformer<T, R | null>;
/**
 * Returns a transformer that uses the one at the index of the first predicate that holds, or else
 * `otherwise`, whose default gives `null`.
 *
 * @throws {RangeError} If the two lists differ in length.
 */
export function switchTransformer<T, R, Otherwise = null>(
  predicates: Iterable<Predicate<T>>,
  transformers: Iterable<Transformer<T, R>>,
  otherwise?: Nullable<Transformer<T, Otherwise>>,
): Transformer<T, R | Otherwise>;
export function switchTransformer(...args: unknown[]): Transformer<unknown, unknown> {
  return switchOf(args);
}

/**
 * Returns a transformer that uses the case whose key equals its input by value. A case with an absent
 * key is the default; without one, the result is `null`.
 *
 * @example
 * ```ts
 * import { switchMapTransformer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const label = switchMapTransformer<number, string>([[404, () => "gone"], [null, String]]);
 *
 * assertEquals([label(404), label(500)], ["gone", "500"]);
 * ```
 */
export function switchMapTransformer<T, R>(
  cases: Entries<Nullable<T>, Transformer<T, R>>,
): Transformer<T, R | null> {
  return switchByValue(cases) as Transformer<T, R | null>;
}
