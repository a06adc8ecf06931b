/**
 * The types that let one function serve every kind of array.
 *
 * @module
 */
import type { AnyArray, TypedArray } from "../../internal/array_like.ts";

/** An array or a typed array that is written to. */
export type MutableArray<T = unknown> = T[] | TypedArray<T>;

/** The type of the elements of `A`. */
export type ElementOf<A> = A extends AnyArray ? A[number] : never;

/**
 * A new array of the same kind as `A`: writable, of any length, and with its own buffer if it is a
 * typed array. It is `null` where `A` is absent.
 */
export type CopyOf<A> = A extends readonly unknown[] ? A[number][]
  : A extends { filter(...args: never[]): infer Copy } ? Copy
  : A extends TypedArray<infer T> ? TypedArray<T>
  : null;

/** What adding to `A` gives: its own kind, or a plain array of `T` where it is absent. */
export type Extended<A, T> = A extends AnyArray ? CopyOf<A> : T[];
