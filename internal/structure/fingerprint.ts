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

/**
 * Java's hashes collide on simple inputs: "Aa" and "BB", a double whose halves are equal, `null` and
 * 0. Here every bit counts, and each type starts from a number of its own.
 */
function mixPrimitive(value: unknown, seed: number): number {
  if (typeof value === "number" && (value | 0) === value && !Object.is(value, -0)) {
    return mix(seed, value);
  }
  return typeof value === "string" ? mixString(value, ~seed) : mixRarer(value, seed);
}

/** Is apart from the usual cases, so that those are few enough for an engine to inline. */
function mixRarer(value: unknown, seed: number): number {
  if (typeof value === "number") return mixDouble(value, mix(seed, -1));
  if (typeof value === "bigint") return mixString(value.toString(32), mix(seed, -3));
  return mix(mix(seed, -4), typeof value === "function" ? serialOf(value) : hashPrimitive(value));
}

function mixString(text: string, hash: number): number {
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return mix(hash, text.length);
}

let bits: DataView | undefined;

function mixDouble(value: number, seed: number): number {
  // An engine may keep several bit patterns for NaN.
  if (Number.isNaN(value)) return mix(seed, 0);
  (bits ??= new DataView(new ArrayBuffer(8))).setFloat64(0, value);
  return mix(mix(seed, bits.getInt32(0)), bits.getInt32(4));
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
  /** Whether a fingerprint has come to an object below its last level. */
  isCut = false;
  readonly #scope: Scope;
  readonly #seed: number;
  #knownByDepth: Map<object, number>[] | undefined;
  #steps = 0;

  constructor(scope: Scope, seed = 0) {
    this.#scope = scope;
    this.#seed = seed;
  }

  /** Returns a hash of `value` and of the objects in it, `depth` levels down. */
  of(value: unknown, depth: number): number {
    this.#steps++;
    if (!isObject(value)) return mixPrimitive(value, this.#seed);
    const known = this.#knownByDepth?.[depth]?.get(value);
    if (known !== undefined) {
      this.omissions++;
      return known;
    }
    const stepsBefore = this.#steps;
    const hash = this.ofObject(value, depth);
    if (this.#steps - stepsBefore > WORTH_REMEMBERING) {
      ((this.#knownByDepth ??= [])[depth] ??= new Map()).set(value, hash);
      this.#steps = stepsBefore;
    }
    return hash;
  }

  /** Combines what {@linkcode of} returns for the parts of `value`. */
  protected ofObject(value: object, depth: number): number {
    const scope = this.#scope;
    const seed = this.#seed;
    if (usesEquals(value, scope)) {
      // An `equals` method knows nothing of the options that any other scope would apply.
      if (scope === NO_SCOPE && hasParts(value)) return this.of(value[PARTS](), depth);
      this.#steps += WORTH_REMEMBERING + 1;
      return hasMethod(value, "hashCode") ? mix(seed, hashValue(value)) : 0;
    }
    const kind = comparedKindOf(value);
    if (kind === "boxed") return mixPrimitive(value.valueOf(), seed);
    if (kind === "hidden") return mix(seed, serialOf(value));
    // The depth goes into every part, so that a chance collision does not repeat further down.
    let hash = mix(mix(seed, depth), kind.charCodeAt(0));
    if (depth-- === 0) {
      this.omissions++;
      this.isCut = true;
      return hash;
    }
    if (kind === "date") {
      hash = mixDouble((value as Date).getTime(), hash);
    } else if (kind === "text") {
      hash = mixString(String(value), hash);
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
      const part = this.of((value as Fields)[key], depth);
      hash = hash + mix(mixPrimitive(key, seed) ^ depth, part) | 0;
    }
    return hash;
  }
}

/** Hashes a value of any depth from the bottom up, without recursion. */
class DeepFingerprint extends Fingerprints {
  /** An object has `undefined` here while those below it are being hashed. */
  readonly #hashes = new Map<object, number | undefined>();
  #ofPart: (part: object) => number = () => 0;

  /** Returns the hash of all of `root`, or `undefined` if it has a cycle, and so no bottom. */
  whole(root: object): number | undefined {
    const hashes = this.#hashes;
    const path = [this.#open(root)];
    while (path.length > 0) {
      const top = path[path.length - 1];
      if (top.next < top.parts.length) {
        const part = top.parts[top.next++];
        if (!hashes.has(part)) path.push(this.#open(part));
        else if (hashes.get(part) === undefined) return undefined;
      } else {
        // The parts go by position, because a getter may return a new object each time.
        let index = 0;
        this.#ofPart = () => hashes.get(top.parts[index++])!;
        hashes.set(top.value, this.ofObject(top.value, 1));
        path.pop();
      }
    }
    return hashes.get(root);
  }

  override of(value: unknown, depth: number): number {
    return isObject(value) ? this.#ofPart(value) : super.of(value, depth);
  }

  /** Lists the objects in `value`, by noting which ones its hash asks for. */
  #open(value: object): { value: object; parts: object[]; next: number } {
    const parts: object[] = [];
    this.#ofPart = (part) => parts.push(part);
    this.ofObject(value, 1);
    this.#hashes.set(value, undefined);
    return { value, parts, next: 0 };
  }
}

/** Recursion is quicker, and goes this far. Keys with a cycle that agree this far share a hash. */
const KEY_DEPTH = 32;

/** Drawn for each run, so that nobody can work out in advance which keys collide. */
let keySeed: number | undefined;

/**
 * Returns a well-mixed 32-bit hash for a hash table whose keys match by `deepEquals`. It is fit
 * only for this run: never store it.
 */
export function keyHash(key: unknown): number {
  const seed = keySeed ??= Math.random() * 2 ** 30 | 0;
  return isObject(key) ? objectHash(key, seed) : mixPrimitive(key, seed);
}

function objectHash(key: object, seed: number): number {
  const fingerprints = new Fingerprints(NO_SCOPE, seed);
  const hash = fingerprints.of(key, KEY_DEPTH);
  return fingerprints.isCut ? new DeepFingerprint(NO_SCOPE, seed).whole(key) ?? hash : hash;
}
