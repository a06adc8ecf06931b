/**
 * Hashes and matches keys as `deepEquals` does. The commonest key that is not a primitive is a short
 * array of primitives, and the shortcuts for it make a lookup several times faster.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { isObject } from "../../../internal/kind.ts";
import { keyHash } from "../../../internal/structure/fingerprint.ts";
import { unbox } from "../../../internal/structure/kinds.ts";

/** Returns 30 bits, which are a small integer on every engine, so an entry needs no box for them. */
export function hashOf(key: unknown): number {
  if (!Array.isArray(key) || typeof (key as { equals?: unknown }).equals === "function") {
    return keyHash(key) >>> 2;
  }
  let hash = key.length;
  for (let i = 0; i < key.length; i++) {
    const item = isObject(key[i]) ? unbox(key[i]) : key[i];
    if (isObject(item)) return keyHash(key) >>> 2;
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + keyHash(item) | 0;
  }
  return hash >>> 2;
}

/** Returns what `deepEquals` does. */
export function keysMatch(a: unknown, b: unknown): boolean {
  if (isPlainArray(a) && isPlainArray(b) && a.length === b.length) {
    let same = 0;
    while (same < a.length && isSame(a[same], b[same])) same++;
    if (same === a.length) return true;
  }
  return deepEquals(a, b);
}

function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array && !("equals" in value);
}

/** `Object.is`, which is slow, is needed only to tell 0 from -0. `deepEquals` sees to `NaN`. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b && (a !== 0 || Object.is(a, b));
}
