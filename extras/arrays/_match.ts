/**
 * When an element counts as the value that is looked for.
 *
 * @module
 */
import type { AnyArray } from "../../internal/array_like.ts";
import { isObject, tagOf } from "../../internal/kind.ts";
import { allocate, isFloatArray } from "./_storage.ts";

/** An object that takes part in Java's protocol of equality. */
interface Equatable {
  equals(other: unknown): boolean;
  hashCode?(): unknown;
}

/** Stands for `-0`, which a `Map` takes for `0`. */
const NEGATIVE_ZERO = {};

/** Returns `value` as `array` would hold it, so that 0.1 is found in a `Float32Array`. */
export function asElement(array: AnyArray, value: unknown): unknown {
  if (typeof value !== "number" || !isFloatArray(array)) return value ?? null;
  const box = allocate(array, 1);
  box[0] = value;
  return box[0];
}

/** Tells whether `===` finds exactly the elements that match `value`. */
export function matchesByIdentity(value: unknown): boolean {
  return value != null && !Number.isNaN(value) && !hasValue(value);
}

/** Java's `Objects.equals`, except that `0` matches `-0`, as it does in an array of primitives. */
export function matches(value: unknown, element: unknown): boolean {
  if (value === element || value == null) return (value ?? null) === (element ?? null);
  if (typeof value !== "object") return Object.is(value, element);
  // The `equals` of a Temporal value throws for another kind, or converts it.
  if (typeof element !== "object" || tagOf(value) !== tagOf(element)) return false;
  if (hasEquals(value)) return hasEquals(element!) && Boolean(value.equals(element));
  return tagOf(value) === "Date" && Object.is(Number(value), Number(element));
}

/** Returns a test for the elements of `array` that match `value`, or are within `tolerance` of it. */
export function matcher(
  array: AnyArray,
  value: unknown,
  tolerance?: number,
): (element: unknown) => boolean {
  const wanted = asElement(array, value);
  if (tolerance === undefined) return (element) => matches(wanted, element);
  if (typeof wanted !== "number" || typeof tolerance !== "number") {
    throw new TypeError("Cannot search with a tolerance: it and the value must be numbers");
  }
  if (Number.isNaN(wanted)) return Number.isNaN;
  const [low, high] = [wanted - tolerance, wanted + tolerance];
  return (element) => typeof element === "number" && element >= low && element <= high;
}

/**
 * Returns a function that takes one match of an element out of `values` and tells whether there was
 * one. It takes constant time, except among objects that have `equals` and no `hashCode`.
 */
export function taker(
  array: AnyArray,
  values: AnyArray,
  signedZero = false,
): (element: unknown) => boolean {
  const isFloat = isFloatArray(array);
  const buckets = new Map<unknown, object[]>();
  // Hashing is most of the work, so the counts are kept outside the map, which is then only read.
  const slots = new Map<unknown, number>();
  const counts = new Array<number>(values.length).fill(1);
  const keyAt = (i: number) => keyOf(isFloat ? asElement(array, values[i]) : values[i], signedZero);
  let keyCount = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (hasValue(value)) {
      const hash = hashOf(value);
      if (!buckets.get(hash)?.push(value)) buckets.set(hash, [value]);
    } else {
      slots.set(keyAt(i), i);
      keyCount++;
    }
  }
  // A key that repeats has the slot of its last occurrence.
  for (let i = 0; slots.size < keyCount && i < values.length; i++) {
    const slot = slots.get(keyAt(i)) ?? i;
    if (slot !== i) counts[slot]++;
  }
  return (element) => {
    if (hasValue(element)) return takeMatch(buckets.get(hashOf(element)) ?? [], element);
    const slot = slots.get(keyOf(element, signedZero));
    return slot !== undefined && counts[slot]-- > 0;
  };
}

function keyOf(value: unknown, signedZero: boolean): unknown {
  return signedZero && Object.is(value, -0) ? NEGATIVE_ZERO : value ?? null;
}

function takeMatch(bucket: object[], element: object): boolean {
  // From the end, where taking one out moves nothing.
  for (let i = bucket.length - 1; i >= 0; i--) {
    if (!matches(bucket[i], element)) continue;
    bucket.splice(i, 1);
    return true;
  }
  return false;
}

/** Tells whether `value` is an object that can match other objects than itself. */
function hasValue(value: unknown): value is object {
  return isObject(value) &&
    (hasEquals(value) || tagOf(value) === "Date");
}

/** Objects that match have the same result. Others may too, so it only narrows the search. */
function hashOf(value: object): unknown {
  if (!hasEquals(value)) return Number(value);
  return typeof value.hashCode === "function" ? value.hashCode() : null;
}

function hasEquals(value: object): value is Equatable {
  return typeof (value as Partial<Equatable>).equals === "function";
}
