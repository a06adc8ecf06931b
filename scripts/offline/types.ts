/**
 * The parts of `@std/testing/types` that the programs in `scripts/types/` use, for machines that
 * cannot reach JSR.
 *
 * @module
 */

/** `true` only when `A` and `B` are the same type; `any` equals nothing else. */
export type IsExact<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2)
  ? true
  : false;

/** Compiles only when the argument is what `T` says. */
export function assertType<T extends boolean>(_expected: T): void {}
