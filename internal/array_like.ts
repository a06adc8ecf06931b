/** Any typed array: `Int32Array`, `Float64Array`, `BigInt64Array`, Node's `Buffer` and so on. */
export interface TypedArray<T = number | bigint> extends Iterable<T> {
  /** The element at `index`. */
  [index: number]: T;
  /** The number of elements. */
  readonly length: number;
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number;
}

/** An array or a typed array that is only read. */
export type AnyArray<T = unknown> = readonly T[] | TypedArray<T>;

/**
 * What a Java varargs parameter takes: one array of the values, or the values themselves. A lone
 * array or `null` stands for the whole list, so the type refuses a lone value that could be either.
 */
export type Varargs<T> =
  | [values: AnyArray<T> | null | undefined]
  | [first: T, second: T, ...rest: T[]]
  | Exclude<T, AnyArray | null | undefined>[];

/** Recognizes a typed array of any realm. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "BYTES_PER_ELEMENT" in value;
}

/** Recognizes an array or a typed array of any realm. */
export function isAnyArray(value: unknown): value is AnyArray {
  return Array.isArray(value) || isTypedArray(value);
}

/** Returns the list that {@linkcode Varargs} stand for, or `null` for an absent list. */
export function listOf(args: readonly unknown[]): AnyArray | null {
  if (args.length !== 1) return args;
  const only = args[0];
  return only == null ? null : isAnyArray(only) ? only : args;
}

/**
 * Recognizes the arguments after the first in `list.map(f)`, so that `f` does not take the index
 * for one of its optional parameters.
 */
export function isIndexAndList(rest: readonly unknown[]): boolean {
  return rest.length === 2 && isAnyArray(rest[1]);
}
