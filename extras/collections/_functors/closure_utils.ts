/**
 * The functions of Java's `ClosureUtils`. Each throws a `TypeError` at once if it is given something
 * other than a function where it needs one.
 *
 * @module
 */
import { checkInteger } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import type { Entries } from "../_base/types.ts";
import { checkFunction, checkFunctions } from "../_utils/source.ts";
import { fail, nothing, switchByValue, switchOf } from "./cases.ts";
import type { Closure, Guard, Predicate } from "./types.ts";

/** Returns a closure that does nothing. */
export function nopClosure(): Closure<unknown> {
  return nothing;
}

/** Returns a closure that throws an `Error`, for a case that must not be reached. */
export function exceptionClosure(): Closure<unknown> {
  return () => fail("exceptionClosure");
}

/** Returns a closure that calls each of `closures` in turn. */
export function chainedClosure<T>(...closures: Closure<T>[]): Closure<T> {
  checkFunctions(closures, "closure");
  return (input) => {
    for (const closure of closures) closure(input);
  };
}

/**
 * Returns a closure that calls `closure` `count` times, or never if it is absent or `count` is below 1.
 *
 * @throws {RangeError} If `count` is not an integer.
 */
export function forClosure<T>(count: number, closure: Nullable<Closure<T>>): Closure<T> {
  checkInteger(count, "count");
  const step = checkFunction(closure ?? nothing, "closure");
  return (input) => {
    for (let i = 0; i < count; i++) step(input);
  };
}

/** Returns a closure that calls `closure` for as long as `predicate` holds. */
export function whileClosure<T>(predicate: Predicate<T>, closure: Closure<T>): Closure<T> {
  checkFunction(predicate, "predicate");
  checkFunction(closure, "closure");
  return (input) => {
    while (predicate(input)) closure(input);
  };
}

/** Returns a closure that calls `closure` once, and again for as long as `predicate` holds. */
export function doWhileClosure<T>(closure: Closure<T>, predicate: Predicate<T>): Closure<T> {
  return chainedClosure(closure, whileClosure(predicate, closure));
}

/** Returns a closure that calls `ifTrue` where `guard` holds, and `ifFalse`, if any, elsewhere. */
export function ifClosure<T, Narrowed extends T>(
  guard: Guard<T, Narrowed>,
  ifTrue: Closure<Narrowed>,
  ifFalse?: Closure<Exclude<T, Narrowed>>,
): Closure<T>;
/** Returns a closure that calls `ifTrue` where `predicate` holds, and `ifFalse`, if any, elsewhere. */
export function ifClosure<T>(
  predicate: Predicate<T>,
  ifTrue: Closure<T>,
  ifFalse?: Closure<T>,
): Closure<T>;
export function ifClosure<T>(
  predicate: Predicate<T>,
  ifTrue: Closure<never>,
  ifFalse: Closure<never> = nothing,
): Closure<T> {
  return switchOf([[predicate], [ifTrue], checkFunction(ifFalse, "ifFalse")]);
}

/**
 * Returns a closure that calls the first case whose predicate holds. A case with an absent predicate
 * is the default.
 *
 * @example
 * ```ts
 * import { forAllDo, switchClosure } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const log: string[] = [];
 * const run = switchClosure<string>([
 *   [(line) => line.startsWith("add"), () => log.push("insert")],
 *   [null, (line) => log.push(`unknown: ${line}`)],
 * ]);
 * forAllDo(["add user", "drop"], run);
 *
 * assertEquals(log, ["insert", "unknown: drop"]);
 * ```
 */
export function switchClosure<T>(cases: Entries<Nullable<Predicate<T>>, Closure<T>>): Closure<T>;
/**
 * Returns a closure that calls the one at the index of the first predicate that holds, or else
 * `otherwise`, if there is one.
 *
 * @throws {RangeError} If the two lists differ in length.
 */
export function switchClosure<T>(
  predicates: Iterable<Predicate<T>>,
  closures: Iterable<Closure<T>>,
  otherwise?: Nullable<Closure<T>>,
): Closure<T>;
export function switchClosure(...args: unknown[]): Closure<unknown> {
  return switchOf(args);
}

/** Returns a closure that calls the case whose key equals its input, or else that of an absent key. */
export function switchMapClosure<T>(cases: Entries<Nullable<T>, Closure<T>>): Closure<T> {
  return switchByValue(cases);
}
