/**
 * Makes and fills arrays of the same kind as a given one.
 *
 * @module
 */
import { type AnyArray, isAnyArray, isTypedArray } from "../../internal/array_like.ts";
import { checkInteger } from "../../internal/checks.ts";
import { tagOf } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { typeName } from "../../internal/type_name.ts";
import type { MutableArray } from "./types.ts";

/** The members that every typed array has and the public type leaves out. */
type Native = Float64Array;

/** Tells whether `array` is there. Anything else that is not an array, such as text, is an error. */
export function isPresent<A>(array: A, Failure = TypeError): array is NonNullable<A> {
  if (array == null) return false;
  if (isAnyArray(array)) return true;
  throw new Failure(
    `Cannot use ${typeName(array)} as an array: expected an array or a typed array`,
  );
}

/** Throws a `RangeError` unless `index` is an integer from 0 to `last`. */
export function checkIndex(index: number, last: number, length: number): void {
  checkInteger(index, "index");
  if (index < 0 || index > last) {
    throw new RangeError(`Cannot use ${index} as index: the array has length ${length}`);
  }
}

/** Returns the part of a range that lies within `array`, which is empty if `start >= end`. */
export function clampRange(
  array: AnyArray,
  start: number,
  end: number,
): [start: number, end: number] {
  checkInteger(start, "startIndex");
  checkInteger(end, "endIndex");
  const from = Math.min(Math.max(start, 0), array.length);
  return [from, Math.min(Math.max(end, from), array.length)];
}

/** Tells whether `array` is a typed array that rounds what is stored in it. */
export function isFloatArray(array: AnyArray): boolean {
  return isTypedArray(array) && tagOf(array).startsWith("Float");
}

/**
 * Makes an array of the built-in kind of `model`. Its own constructor and `slice` are avoided: a
 * subclass may take other parameters, and the slice of a Node `Buffer` shares its memory.
 */
export function allocate(model: AnyArray, length: number): MutableArray {
  if (!isTypedArray(model)) return new Array(length);
  const kinds = globalThis as unknown as Record<string, new (length: number) => Native>;
  return new kinds[tagOf(model)](length);
}

/** Copies a range that lies within `array`. */
export function copy(array: AnyArray, start = 0, end = array.length): MutableArray {
  if (Array.isArray(array)) {
    if (array.constructor === Array) return array.slice(start, end);
    return Array.from({ length: end - start }, (_, i) => array[start + i]);
  }
  const result = allocate(array, end - start) as Native;
  result.set((array as Native).subarray(start, end));
  return result;
}

/** Puts `parts` end to end in a new array of the kind of `model`, or a plain one if it is absent. */
export function join(model: Nullable<AnyArray>, parts: readonly AnyArray[]): MutableArray {
  const result = allocate(model ?? [], parts.reduce((sum, part) => sum + part.length, 0));
  const typed = isTypedArray(result);
  let offset = 0;
  for (const part of parts) {
    if (!typed) { for (let i = 0; i < part.length; i++) result[offset + i] = part[i]; }
    else if (tagOf(part) === tagOf(result)) (result as Native).set(part as Native, offset);
    else for (let i = 0; i < part.length; i++) store(result, offset + i, part[i]);
    offset += part.length;
  }
  return result;
}

/** Copies the elements of `array` that `keep` accepts, asking about each once and in order. */
export function filter(array: AnyArray, keep: (index: number) => boolean): MutableArray {
  const result = allocate(array, array.length);
  let length = 0;
  for (let i = 0; i < array.length; i++) if (keep(i)) result[length++] = array[i];
  if (Array.isArray(result)) result.length = length;
  return length === result.length ? result : copy(result, 0, length);
}

/**
 * Sets one element. A typed array would wrap, cut or convert a value that is not of its type, so
 * that is an error which leaves the element as it was. Only rounding to a float is allowed.
 */
export function store(array: MutableArray, index: number, value: unknown): void {
  const previous = array[index];
  if (Array.isArray(array) || typeof value === typeof previous) {
    array[index] = value;
    if (Array.isArray(array) || array[index] === value || isFloatArray(array)) return;
    array[index] = previous;
    throw new RangeError(`Cannot store ${value} in ${tagOf(array)}: the value does not fit`);
  }
  throw new TypeError(
    `Cannot store ${typeName(value)} in ${tagOf(array)}: expected a ${typeof previous}`,
  );
}
