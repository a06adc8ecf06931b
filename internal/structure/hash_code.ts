/**
 * Java's hash codes for JavaScript values. Users store these numbers: no rule here may change.
 *
 * A nested value from which a cycle can be reached counts as 0. Cutting a cycle where the walk
 * happens to close it would give different hashes to equal values whose cycles differ in length.
 *
 * @module
 */
import { wrongType } from "../checks.ts";
import { hashDouble, hashLong, hashString } from "../java_hash.ts";
import { isObject, tagOf } from "../kind.ts";
import { fieldsOf, STATE, STATEFUL } from "../state.ts";
import {
  elementsOf,
  fieldNames,
  type Fields,
  hasEquals,
  hasMethod,
  type Kind,
  kindOf,
  symbolKeys,
  unbox,
} from "./kinds.ts";
import { nested } from "./nesting.ts";
import { WORTH_REMEMBERING } from "./partition.ts";
import { UNHASHED } from "./protocols.ts";

/** Java's default first value. */
export const INITIAL = 17;
/** Java's default multiplier. */
export const MULTIPLIER = 37;

/** Stands in for the hash of an object that is being hashed or that leads to a cycle. */
const CYCLIC = null;

/**
 * The hash of one container under way: each item turns `hash` into `hash * multiplier + its hash`.
 * `HashCodeBuilder` appends a nested array element by element, so such an array turns it into
 * `hash * scale + the array's own hash` instead, which can be remembered like any other result.
 */
interface Fold {
  readonly source: object | undefined;
  readonly items: ArrayLike<unknown>;
  readonly rule: "plain" | "entries" | "fields" | "spliced";
  readonly multiplier: number;
  index: number;
  hash: number;
  scale: number;
  /** The hash of the map key whose value comes next. */
  key: number;
  /** Whether an item was an object. Only then can a cycle pass through here. */
  isParent: boolean;
}

type Result = Pick<Fold, "hash" | "scale">;

/** Results of `hashCode` methods, kept until the outermost of those calls returns. */
let ownHashes: Map<object, number | typeof CYCLIC> | undefined;
/** Grows whenever a cycle is met, which tells a caller that a `hashCode` method ran into one. */
let cyclesMet = 0;

/** Returns Java's `Float.hashCode` of `value` rounded to 32 bits. */
export function hashFloat(value: number): number {
  return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0];
}

/** Returns the hash of anything but an object. */
export function hashPrimitive(value: unknown): number {
  switch (typeof value) {
    case "string":
      return hashString(value);
    case "number":
      return Object.is(value | 0, value) ? value : hashDouble(value);
    case "boolean":
      return value ? 1231 : 1237;
    case "bigint":
      return hashLong(value);
    case "symbol":
      return hashString(value.description ?? "");
    default:
      return 0;
  }
}

/** Returns the hash of any value. */
export function hashValue(value: unknown): number {
  if (!isObject(value)) return hashPrimitive(value);
  const cyclesBefore = cyclesMet;
  const isInner = ownHashes !== undefined;
  let hash;
  if (hasMethod(value, "hashCode")) hash = callHashCode(value);
  else if (hasEquals(value)) hash = 0;
  else hash = hashContents(value, hashedKindOf(value));
  return isInner && cyclesMet !== cyclesBefore ? 0 : hash;
}

/** Returns `total` after `HashCodeBuilder` has appended each of `values` as an `Object`. */
export function appendHashes(total: number, multiplier: number, values: unknown[]): number {
  return run(fold(undefined, values, "fields", multiplier, total));
}

/** Returns `total` after `HashCodeBuilder` has appended the state of `value`. */
export function appendReflection(
  total: number,
  multiplier: number,
  value: unknown,
  exclude: ReadonlySet<PropertyKey> | undefined,
): number {
  if (!isObject(value)) return appendHashes(total, multiplier, [value]);
  const kind = hashedKindOf(value);
  if (kind === "hidden") {
    return hasMethod(value, "hashCode") ? appendHashes(total, multiplier, [value]) : total;
  }
  if (kind === "array" || kind === "binary") {
    total = run(fold(undefined, splicedItems(value, kind), "fields", multiplier, total));
  } else if (kind !== "record" && kind !== "error") {
    total = (Math.imul(total, multiplier) + hashContents(value, kind)) | 0;
  }
  return appendHashes(total, multiplier, fieldValues(value, kind, exclude));
}

/** Tells whether `value` is one of the library's objects, with a state that counts as its fields. */
function hasHashedState(value: object): boolean {
  return STATE in value && STATEFUL in value.constructor && !(UNHASHED in value.constructor);
}

/** An object with nothing but a state that does not count is like one with `#private` fields. */
function hashedKindOf(value: object): Kind {
  const isHidden = STATE in value && !hasHashedState(value) && Object.keys(value).length === 0 &&
    symbolKeys(value).length === 1;
  return isHidden ? "hidden" : kindOf(value);
}

function hashContents(value: object, kind: Kind): number {
  const start = open(value, kind);
  return typeof start === "number" ? start : run(start);
}

function fold(
  source: object | undefined,
  items: ArrayLike<unknown>,
  rule: Fold["rule"],
  multiplier: number,
  hash: number,
): Fold {
  return { source, items, rule, multiplier, index: 0, hash, scale: 1, key: 0, isParent: false };
}

/** Returns the hash of an object that has no parts, or the fold over its parts. */
function open(value: object, kind: Kind): Fold | number {
  switch (kind) {
    case "array":
      return fold(value, value as unknown[], "plain", 31, 1);
    case "binary":
      return fold(value, elementHashes(value), "plain", 31, 1);
    case "set":
      return fold(value, [...value as Set<unknown>], "plain", 1, 0);
    case "map": {
      const items = [];
      for (const [key, item] of value as Map<unknown, unknown>) items.push(key, item);
      return fold(value, items, "entries", 1, 0);
    }
    case "record":
    case "error":
      return fold(value, fieldValues(value, kind), "fields", MULTIPLIER, INITIAL);
    case "date": {
      const time = (value as Date).getTime();
      return Number.isNaN(time) ? hashDouble(time) : time ^ Math.floor(time / 2 ** 32);
    }
    case "text":
      return hashString(String(value));
    case "boxed":
      return hashPrimitive(value.valueOf());
    default:
      return 0;
  }
}

/** Java sorts fields by name. Symbol keys have no order that lasts beyond a run, so they stay out. */
function fieldValues(value: object, kind: Kind, exclude?: ReadonlySet<PropertyKey>): unknown[] {
  if (hasHashedState(value)) value = fieldsOf(value);
  const values = [];
  for (const name of fieldNames(value, kind).sort()) {
    if (!exclude?.has(name)) values.push((value as Fields)[name]);
  }
  return values;
}

/** Returns the hashes of the elements, as those of the Java array that holds the same bits. */
function elementHashes(value: object): ArrayLike<number> {
  const elements = elementsOf(value);
  const numbers = elements as ArrayLike<number>;
  switch (tagOf(elements)) {
    case "Uint8Array":
    case "Uint8ClampedArray":
      return new Int8Array(numbers);
    case "Float64Array":
      return Int32Array.from(numbers, hashDouble);
    case "Float32Array":
    case "Float16Array":
      return new Int32Array(new Float32Array(numbers).buffer)
        .map((bits, i) => Number.isNaN(numbers[i]) ? hashFloat(NaN) : bits);
    case "BigInt64Array":
    case "BigUint64Array":
      return Int32Array.from(elements as ArrayLike<bigint>, hashLong);
    default:
      return new Int32Array(numbers);
  }
}

/** An array of nothing but booleans is a `boolean[]`, whose elements Java appends as 0 and 1. */
function splicedItems(value: object, kind: Kind): ArrayLike<unknown> {
  if (kind === "binary") return elementHashes(value);
  const items = value as unknown[];
  for (const item of items) if (typeof unbox(item) !== "boolean") return items;
  return Array.from(items, (item) => unbox(item) ? 0 : 1);
}

function callHashCode(value: object): number {
  const outer = ownHashes;
  const known = ownHashes ??= new Map();
  if (known.has(value)) {
    if (known.get(value) === CYCLIC) cyclesMet++;
    return known.get(value) ?? 0;
  }
  known.set(value, CYCLIC);
  const cyclesBefore = cyclesMet;
  try {
    const hash = nested("hashCode methods", () => (value as { hashCode(): number }).hashCode());
    if (!Number.isInteger(hash)) throw wrongType(hash, "the result of hashCode()", "an integer");
    if (cyclesMet === cyclesBefore) known.set(value, hash | 0);
    return hash | 0;
  } finally {
    ownHashes = outer;
  }
}

function add(into: Fold, hash: number, scale: number): void {
  if (into.rule === "entries") {
    if (into.index % 2 === 1) into.key = hash;
    else into.hash = (into.hash + (into.key ^ hash)) | 0;
    return;
  }
  into.hash = (Math.imul(into.hash, scale) + hash) | 0;
  into.scale = Math.imul(into.scale, scale);
}

/** Finishes the fold of a typed array, whose items are hashes already. */
function addHashes(into: Fold, hashes: ArrayLike<number>): void {
  let { hash, scale } = into;
  for (let i = 0; i < hashes.length; i++) {
    hash = (Math.imul(hash, into.multiplier) + hashes[i]) | 0;
    scale = Math.imul(scale, into.multiplier);
  }
  Object.assign(into, { hash, scale, index: hashes.length });
}

/** Finishes `root`, without recursion and without hashing a large shared object twice. */
function run(root: Fold): number {
  const stack: Fold[] = [];
  // An array has one result as a list (filed under 0) and one per multiplier that it is spliced by.
  let results: Map<number, Map<object, Result | typeof CYCLIC>> | undefined;
  const remember = (source: object, splicedBy: number, result: Result | typeof CYCLIC): void => {
    results ??= new Map();
    results.set(splicedBy, (results.get(splicedBy) ?? new Map()).set(source, result));
  };
  const splicedBy = ({ rule, multiplier }: Fold): number => rule === "spliced" ? multiplier : 0;

  for (let top = root;;) {
    if (ArrayBuffer.isView(top.items)) addHashes(top, top.items as ArrayLike<number>);
    if (top.index >= top.items.length) {
      if (top === root) return root.hash;
      const done = top;
      top = stack.pop()!;
      if (done.items.length > WORTH_REMEMBERING || done.isParent) {
        remember(done.source!, splicedBy(done), { hash: done.hash, scale: done.scale });
      }
      add(top, done.hash, done.rule === "spliced" ? done.scale : top.multiplier);
      continue;
    }
    const item = top.items[top.index++];
    if (!isObject(item)) {
      add(top, hashPrimitive(item), top.multiplier);
      continue;
    }
    if (top !== root && !top.isParent) {
      top.isParent = true;
      remember(top.source!, splicedBy(top), CYCLIC);
    }
    const kind = hasMethod(item, "hashCode")
      ? "own"
      : hasEquals(item)
      ? "hidden"
      : hashedKindOf(item);
    const splices = (kind === "array" || kind === "binary") &&
      (top.rule === "fields" || top.rule === "spliced");
    let result = results?.get(splices ? top.multiplier : 0)?.get(item);
    if (result === undefined && kind === "own") {
      const cyclesBefore = cyclesMet;
      const hash = callHashCode(item);
      remember(item, 0, result = cyclesMet === cyclesBefore ? { hash, scale: 1 } : CYCLIC);
    }
    if (result === CYCLIC) {
      // Everything between here and the root leads to the cycle, and is already marked so.
      cyclesMet++;
      stack.length = 0;
      add(top = root, 0, root.multiplier);
    } else if (result) {
      add(top, result.hash, splices ? result.scale : top.multiplier);
    } else {
      const next = splices
        ? fold(item, splicedItems(item, kind), "spliced", top.multiplier, 0)
        : open(item, kind as Kind);
      if (typeof next === "number") add(top, next, top.multiplier);
      else {
        stack.push(top);
        top = next;
      }
    }
  }
}
