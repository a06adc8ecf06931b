/**
 * The functions of Java's `PredicateUtils`. Each throws a `TypeError` at once if it is given
 * something other than a function where it needs one.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { Table } from "../_stores/table.ts";
import { checkFunction, checkFunctions } from "../_utils/source.ts";
import { fail } from "./cases.ts";
import type { Guard, GuardedByAll, Passed, Predicate, Transformer } from "./types.ts";

/** Returns a test that holds for everything. */
export function truePredicate(): Predicate<unknown> {
  return () => true;
}

/** Returns a test that holds for nothing. */
export function falsePredicate(): Predicate<unknown> {
  return () => false;
}

/** Returns a test that throws an `Error`, for a case that must not be reached. */
export function exceptionPredicate(): Predicate<unknown> {
  return () => fail("exceptionPredicate");
}

/** Returns a test for being absent. */
export function nullPredicate(): (value: unknown) => value is null | undefined {
  return (value) => value == null;
}

/** Returns a test for being present. */
export function notNullPredicate(): <T>(value: T) => value is NonNullable<T> {
  return (value) => value != null;
}

/**
 * Returns a test for being equal to `expected` by `deepEquals`.
 *
 * @example
 * ```ts
 * import { equalPredicate } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[1], [2]].findIndex(equalPredicate([2])), 1);
 * ```
 */
export function equalPredicate<T>(expected: T): Predicate<unknown> {
  return (value) => deepEquals(expected, value);
}

/** Returns a test for being `expected` itself, by `Object.is`. All that is absent is the same. */
export function identityPredicate<T>(expected: T): Predicate<unknown> {
  return (value) => Object.is(expected ?? null, value ?? null);
}

/** Returns a test for being an instance of `type`. */
export function instanceofPredicate<T>(
  type: abstract new (...args: never[]) => T,
): (value: unknown) => value is T {
  checkFunction(type, "type");
  return (value): value is T => value instanceof type;
}

/**
 * Returns a test that holds the first time it sees a value. It keeps every value that it has seen.
 *
 * @example
 * ```ts
 * import { uniquePredicate } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[1], [1], [2]].filter(uniquePredicate()), [[1], [2]]);
 * ```
 */
export function uniquePredicate(): Predicate<unknown> {
  const seen = new Table<unknown, undefined>();
  return (value) => {
    const before = seen.size;
    seen.add(value);
    return seen.size > before;
  };
}

/** Returns the opposite of a type guard, which narrows to what that one excludes. */
export function notPredicate<Input, Narrowed extends Input>(
  predicate: Guard<Input, Narrowed>,
): <T extends Input>(value: T) => value is Exclude<T, Narrowed>;
/** Returns the opposite of `predicate`. */
export function notPredicate<T>(predicate: Predicate<T>): Predicate<T>;
export function notPredicate<T>(predicate: Predicate<T>): Predicate<T> {
  return nonePredicate(predicate);
}

/**
 * Returns a test that holds if both do. The second sees only what the first lets through.
 *
 * @example
 * ```ts
 * import { andPredicate, instanceofPredicate } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const isTimeout = andPredicate(instanceofPredicate(Error), (error) => /timed out/.test(error.message));
 * const thrown: unknown = new Error("The call timed out");
 *
 * assertEquals(isTimeout(thrown) && thrown.name, "Error");
 * ```
 */
export function andPredicate<T, First extends T, Second extends First>(
  first: Guard<T, First>,
  second: Guard<First, Second>,
): Guard<T, Second>;
/** Returns a test that holds if both do, and narrows as the first does where it holds. */
export function andPredicate<T, First extends T>(
  first: Guard<T, First>,
  second: Predicate<First>,
): Guard<T, First & Passed>;
/** Returns a test that holds if both do. */
export function andPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T>;
export function andPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
  return allPredicate(first, second);
}

/** Returns a test that holds if either does, and narrows to either's type. */
export function orPredicate<T, First extends T, Second extends T>(
  first: Guard<T, First>,
  second: Guard<T, Second>,
): Guard<T, First | Second>;
/** Returns a test that holds if either does. */
export function orPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T>;
export function orPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
  return anyPredicate(first, second);
}

/** Returns a test that holds if exactly one of the two does. */
export function eitherPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
  return onePredicate(first, second);
}

/** Returns a test that holds if neither of the two does. */
export function neitherPredicate<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
  return nonePredicate(first, second);
}

/** Returns a test that holds if all the type guards do, and narrows to all their types. */
export function allPredicate<T, Types extends [T, ...T[]]>(
  ...guards: { [Index in keyof Types]: Guard<T, Types[Index] & T> }
): Guard<T, GuardedByAll<Types> & T>;
/** Returns a test that holds if all of `predicates` do, as it does if there are none. */
export function allPredicate<T>(...predicates: Predicate<T>[]): Predicate<T>;
export function allPredicate<T>(...predicates: Predicate<T>[]): Predicate<T> {
  checkFunctions(predicates, "predicate");
  return (value) => predicates.every((predicate) => predicate(value));
}

/**
 * Returns a test that holds if one of the type guards does, and narrows to one of their types.
 *
 * @example
 * ```ts
 * import { anyPredicate } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const isOutside = anyPredicate<number>((n) => n < 0, (n) => n > 9);
 *
 * assertEquals([-1, 5, 10].filter(isOutside), [-1, 10]);
 * ```
 */
export function anyPredicate<T, Types extends [T, ...T[]]>(
  ...guards: { [Index in keyof Types]: Guard<T, Types[Index] & T> }
): Guard<T, Types[number]>;
/** Returns a test that holds if one of `predicates` does, which it never does if there are none. */
export function anyPredicate<T>(...predicates: Predicate<T>[]): Predicate<T>;
export function anyPredicate<T>(...predicates: Predicate<T>[]): Predicate<T> {
  checkFunctions(predicates, "predicate");
  return (value) => predicates.some((predicate) => predicate(value));
}

/** Returns a test that holds if none of `predicates` does. */
export function nonePredicate<T>(...predicates: Predicate<T>[]): Predicate<T> {
  const any = anyPredicate(...predicates);
  return (value) => !any(value);
}

/** Returns a test that holds if exactly one of `predicates` does. It stops at the second. */
export function onePredicate<T>(...predicates: Predicate<T>[]): Predicate<T> {
  checkFunctions(predicates, "predicate");
  return (value) => {
    let count = 0;
    for (const predicate of predicates) if (predicate(value) && ++count > 1) break;
    return count === 1;
  };
}

/** Returns a type guard that does not hold for an absent value, and asks `guard` about any other. */
export function nullIsFalsePredicate<T, Narrowed extends T>(
  guard: Guard<T, Narrowed>,
): Guard<Nullable<T>, NonNullable<Narrowed>>;
/** Returns a test that does not hold for an absent value, and asks `predicate` about any other. */
export function nullIsFalsePredicate<T>(
  predicate: Predicate<T>,
): Guard<Nullable<T>, NonNullable<T> & Passed>;
export function nullIsFalsePredicate<T>(predicate: Predicate<T>): Predicate<Nullable<T>> {
  checkFunction(predicate, "predicate");
  return (value) => value != null && predicate(value);
}

/** Returns a test that holds for an absent value, and asks `predicate` about any other. */
export function nullIsTruePredicate<T>(predicate: Predicate<T>): Predicate<Nullable<T>> {
  checkFunction(predicate, "predicate");
  return (value) => value == null || predicate(value);
}

/** Returns a test that throws an `Error` for an absent value, and asks `predicate` about others. */
export function nullIsExceptionPredicate<T>(predicate: Predicate<T>): Predicate<Nullable<T>> {
  checkFunction(predicate, "predicate");
  return (value) => {
    if (value == null) throw new Error("Cannot test an absent value with nullIsExceptionPredicate");
    return predicate(value);
  };
}

/** Returns a test that asks `predicate` about what `transformer` makes of a value. */
export function transformedPredicate<T, Made>(
  transformer: Transformer<T, Made>,
  predicate: Predicate<Made>,
): Predicate<T> {
  checkFunction(transformer, "transformer");
  checkFunction(predicate, "predicate");
  return (value) => predicate(transformer(value));
}

/** Returns `transformer` as a test, which throws a `TypeError` if the result is not a boolean. */
export function asPredicate<T>(transformer: Transformer<T, Nullable<boolean>>): Predicate<T> {
  checkFunction(transformer, "transformer");
  return (value) => checkType(transformer(value)!, "the transformer's result", "boolean");
}
