import { serialOf } from "../identity.ts";
import { isObject } from "../kind.ts";
import { hashPrimitive, hashValue } from "./hash_code.ts";
import { comparedKindOf, elementsOf, fieldKeys, type Fields, hasMethod } from "./kinds.ts";
import { WORTH_REMEMBERING } from "./partition.ts";
import { PARTS } from "./protocols.ts";
import { NO_SCOPE, type Scope, usesEquals } from "./scope.ts";

function mix(hash: number, part: number): number {
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part | 0;
  hash = Math.imul(hash ^ (hash >>> 13), 0x297a2d39);
  return hash ^ (hash >>> 16);
}

/** Java's hash of a string or a long collides on simple inputs such as "Aa" and "BB". */
function mixPrimitive(value: unknown): number {
  if (typeof value === "function") return mix(1, serialOf(value));
  if (typeof value === "bigint") value = value.toString(32);
  if (typeof value !== "string") return mix(2, hashPrimitive(value));
  let hash = 3;
  for (let i = 0; i < value.length; i++) {
    hash = Math.imul(hash ^ value.charCodeAt(i), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return mix(hash, value.length);
}

/** A subclass that has an `equals` of its own may ignore some of the parts of its parent. */
function hasParts(value: object): value is { [PARTS](): unknown } {
  if (typeof (value as Fields)[PARTS] !== "function") return false;
  let owner: object = value;
  while (!Object.hasOwn(owner, PARTS)) {
    if (Object.hasOwn(owner, "equals")) return false;
    owner = Object.getPrototypeOf(owner);
  }
  return true;
}

/**
 * Hashes that pair up the members of two sets. Equal values agree on them, as on Java's hash codes,
 * but these spread well and are never stored. Each looks a given number of levels down, so
 * cycles need no special care.
 */
export class Fingerprints {
  /** Grows whenever a fingerprint may have left something out, so that a deeper one could differ. */
  omissions = 0;
  readonly #scope: Scope;
  #knownByDepth: Map<object, number>[] | undefined;
  #steps = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Returns a hash of `value` and of the objects in it, `depth` levels down. */
  of(value: unknown, depth: number): number {
    this.#steps++;
    if (!isObject(value)) return mixPrimitive(value);
    const known = this.#knownByDepth?.[depth]?.get(value);
    if (known !== undefined) {
      this.omissions++;
      return known;
    }
    const stepsBefore = this.#steps;
    const hash = this.#ofObject(value, depth);
    if (this.#steps - stepsBefore > WORTH_REMEMBERING) {
      ((this.#knownByDepth ??= [])[depth] ??= new Map()).set(value, hash);
      this.#steps = stepsBefore;
    }
    return hash;
  }

  #ofObject(value: object, depth: number): number {
    const scope = this.#scope;
    if (usesEquals(value, scope)) {
      // An `equals` method knows nothing of the options that any other scope would apply.
      if (scope === NO_SCOPE && hasParts(value)) return this.of(value[PARTS](), depth);
      this.#steps += WORTH_REMEMBERING + 1;
      return hasMethod(value, "hashCode") ? mix(4, hashValue(value)) : 4;
    }
    const kind = comparedKindOf(value);
    if (kind === "boxed") return mixPrimitive(value.valueOf());
    if (kind === "hidden") return mix(1, serialOf(value));
    // The depth goes into every part, so that a chance collision does not repeat further down.
    let hash = mix(depth, kind.length);
    if (depth-- === 0) {
      this.omissions++;
      return hash;
    }
    if (kind === "date") {
      hash = mixPrimitive((value as Date).getTime());
    } else if (kind === "text") {
      hash = mixPrimitive(String(value));
    } else if (kind === "array" || kind === "binary") {
      const items = kind === "array" ? value as unknown[] : elementsOf(value);
      for (let i = 0; i < items.length; i++) hash = mix(hash, this.of(items[i], depth));
    } else if (kind === "set" || kind === "map") {
      for (const member of value as Set<unknown>) {
        // An entry is no level of its own, and is made anew each time, so it is not looked up.
        const part = kind === "set"
          ? this.of(member, depth)
          : mix(this.of((member as unknown[])[0], depth), this.of((member as unknown[])[1], depth));
        hash = hash + mix(depth, part) | 0;
      }
    }
    const excludes = scope.recursive || value === scope.left || value === scope.right;
    for (const key of fieldKeys(value, kind, excludes ? scope.exclude : undefined, scope.symbols)) {
      hash = hash + mix(mixPrimitive(key) ^ depth, this.of((value as Fields)[key], depth)) | 0;
    }
    return hash;
  }
}

/** Keys that differ only below this many levels share a hash. A cycle is followed this far. */
const KEY_DEPTH = 32;

/**
 * Returns a well-mixed 32-bit hash for a hash table whose keys match by `deepEquals`. It is fit
 * only for this run: never store it.
 */
export function keyHash(key: unknown): number {
  return isObject(key) ? new Fingerprints(NO_SCOPE).of(key, KEY_DEPTH) : mixPrimitive(key);
}
