import { serialOf } from "../internal/identity.ts";
import { hashPrimitive, hashValue } from "./_hashing.ts";
import { elementsOf, fieldKeys, type Fields, hasMethod, isObject, kindOf } from "./_kinds.ts";
import { WORTH_REMEMBERING } from "./_partition.ts";
import { type Scope, usesEquals } from "./_scope.ts";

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
  for (let i = 0; i < value.length; i++) hash = mix(hash, value.charCodeAt(i));
  return hash;
}

/**
 * Hashes that pair up the members of two sets. Equal values agree on them, as on Java's hash codes,
 * but these spread well and never leave this module. Each looks a given number of levels down, so
 * cycles need no special care.
 */
export class Fingerprints {
  /** Grows whenever a fingerprint may have left something out, so that a deeper one could differ. */
  omissions = 0;
  readonly #scope: Scope;
  readonly #knownByDepth: Map<object, number>[] = [];
  #steps = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Returns a hash of `value` and of the objects in it, `depth` levels down. */
  of(value: unknown, depth: number): number {
    this.#steps++;
    if (!isObject(value)) return mixPrimitive(value);
    const known = this.#knownByDepth[depth]?.get(value);
    if (known !== undefined) {
      this.omissions++;
      return known;
    }
    const stepsBefore = this.#steps;
    const hash = this.#ofObject(value, depth);
    if (this.#steps - stepsBefore > WORTH_REMEMBERING) {
      (this.#knownByDepth[depth] ??= new Map()).set(value, hash);
      this.#steps = stepsBefore;
    }
    return hash;
  }

  #ofObject(value: object, depth: number): number {
    const scope = this.#scope;
    if (usesEquals(value, scope)) {
      this.#steps += WORTH_REMEMBERING + 1;
      return hasMethod(value, "hashCode") ? mix(4, hashValue(value)) : 4;
    }
    const kind = kindOf(value);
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
      hash = hash + mix(hashPrimitive(key) ^ depth, this.of((value as Fields)[key], depth)) | 0;
    }
    return hash;
  }
}
