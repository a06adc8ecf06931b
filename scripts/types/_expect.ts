/**
 * Compile-time assertions for the consumer programs in this folder, which are checked and never run.
 *
 * @module
 */

/** `true` only when `A` and `B` are the same type; `any` equals nothing else. */
export type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2)
  ? true
  : false;

/** Compiles only when given `true`. */
export type Expect<T extends true> = T;

/** `expectType<string>()(value)` compiles only when `value` has exactly that type. */
export declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Equal<Actual, Expected> extends true ? [] : [expected: Expected]
) => void;
