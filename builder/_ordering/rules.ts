/**
 * One step of the order: how two values compare before their parts are looked at.
 *
 * @module
 */
import { wrongType } from "../../internal/checks.ts";
import { serialOf } from "../../internal/identity.ts";
import { isPlainObject, tagOf } from "../../internal/kind.ts";
import { fieldsOf } from "../../internal/state.ts";
import { hashValue } from "../../internal/structure/hash_code.ts";
import {
  classOf,
  comparedKindOf,
  elementsOf,
  fieldKeys,
  type Fields,
  hasEquals,
  hasMethod,
  haveSameClass,
  type Kind,
} from "../../internal/structure/kinds.ts";
import { OwnCalls } from "../../internal/structure/nesting.ts";
import { typeName } from "../../internal/type_name.ts";
import { callEquals } from "../_equality/equality.ts";

/** Two lists of one length. The first pair that differs decides. */
export type Parts = [left: unknown[], right: unknown[]];

/** Lists the members of a set, or the entries of a map, in an order that equal ones share. */
export interface Sorter {
  sort(collection: object): unknown[];
}

const TYPES = ["boolean", "number", "bigint", "string", "symbol", "function", "object"];

let ownCalls: OwnCalls<number> | undefined;
/** The keys of the first instance seen of each class, by position. */
let declaredKeys: WeakMap<object, Map<PropertyKey, number>> | undefined;

/** Returns `order` after checking that it is a usable result of a comparison. */
export function checkOrder(order: unknown, source: string): number {
  if (typeof order !== "number" || Number.isNaN(order)) {
    throw wrongType(order, `the result of ${source}`, "a number other than NaN");
  }
  return order || 0;
}

/** Returns `a.compareTo(b)`. */
export function callCompareTo(a: object, b: object): number {
  ownCalls ??= new OwnCalls("compareTo methods", 0);
  const left = a as { compareTo(other: unknown): unknown };
  return ownCalls.call(a, b, () => checkOrder(left.compareTo(b), "compareTo()"));
}

/** Returns whether `a.compareTo(b)` is running further up the stack. */
export function isInCompareTo(a: object, b: object): boolean {
  return ownCalls?.has(a, b) ?? false;
}

/** Orders two unboxed values that are not both objects. */
export function comparePrimitives(a: unknown, b: unknown): number {
  if (Object.is(a, b)) return 0;
  if (a === null || b === null) return a === null ? -1 : 1;
  if (typeof a !== typeof b) return Math.sign(TYPES.indexOf(typeof a) - TYPES.indexOf(typeof b));
  switch (typeof a) {
    case "string":
      return compareStrings(a, b as string);
    case "symbol":
      return compareSymbols(a, b as symbol);
    case "function":
      return compareIdentities(a, b as object);
    default:
      // As in Java, NaN is the greatest number and -0 is below 0.
      return a! < b! || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
  }
}

/** Java's `String.compareTo`, which returns the distance between the units that differ. */
function compareStrings(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const order = a.charCodeAt(i) - b.charCodeAt(i);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareSymbols(a: symbol, b: symbol): number {
  // Only a symbol outside the global registry can be a weak key, and only such ones can tie.
  const serial = (symbol: symbol) =>
    Symbol.keyFor(symbol) === undefined ? serialOf(symbol as unknown as object) : 0;
  return compareStrings(a.description ?? "", b.description ?? "") ||
    Math.sign(serial(a) - serial(b));
}

function compareIdentities(a: object, b: object): number {
  return Math.sign(serialOf(a) - serialOf(b));
}

/** Returns the class that introduced `compareTo`: its instances can be handed to each other. */
export function comparableClass(value: object): object | undefined {
  if (!hasMethod(value, "compareTo")) return undefined;
  let owner = isPlainObject(value) ? Object.prototype : Object.getPrototypeOf(value);
  for (let parent; (parent = Object.getPrototypeOf(owner)) && "compareTo" in parent;) {
    owner = parent;
  }
  return owner;
}

function compareClasses(a: string | object, b: string | object): number {
  const name = (type: string | object) =>
    typeof type === "string" ? type : typeName(Object.create(type));
  return compareStrings(name(a), name(b)) || compareIdentities(a as object, b as object);
}

/** Orders two objects, or returns the parts that will. Their own methods come first. */
export function compareObjects(a: object, b: object, sorter: Sorter): number | Parts {
  const leftClass = comparableClass(a);
  const rightClass = comparableClass(b);
  if (leftClass && rightClass) {
    return leftClass === rightClass ? callCompareTo(a, b) : compareClasses(leftClass, rightClass);
  }
  if (leftClass || rightClass) return leftClass ? 1 : -1;
  const definesEquality = hasEquals(a);
  if (definesEquality !== hasEquals(b)) return definesEquality ? 1 : -1;
  if (definesEquality) {
    if (callEquals(a, b)) return 0;
    // Fields that `equals` ignores could put a third object between two equal ones. Hashes cannot.
    const order = Math.sign(hashValue(a) - hashValue(b));
    if (order !== 0) return order;
  }
  const kind = comparedKindOf(a);
  const otherKind = comparedKindOf(b);
  if (kind !== otherKind) return kind < otherKind ? -1 : 1;
  if (!haveSameClass(a, b, kind)) return compareClasses(classOf(a, kind), classOf(b, kind));
  const parts = compareContents(a, b, kind, sorter);
  if (definesEquality && typeof parts !== "number") addPart(parts, serialOf(a), serialOf(b));
  return parts;
}

/** Orders two objects of one `kind` by their state alone, or returns the parts that will. */
export function compareContents(
  a: object,
  b: object,
  kind: Kind,
  sorter: Sorter,
  exclude?: ReadonlySet<PropertyKey>,
): number | Parts {
  const parts = builtInParts(a, b, kind, sorter);
  if (typeof parts === "number") return parts;
  a = fieldsOf(a);
  b = fieldsOf(b);
  const leftKeys = fieldKeys(a, kind, exclude);
  const rightKeys = fieldKeys(b, kind, exclude);
  if (leftKeys.length + rightKeys.length === 0) return parts;
  const byKey = keyOrder(a, b, kind);
  leftKeys.sort(byKey);
  rightKeys.sort(byKey);
  for (let i = 0; i < leftKeys.length || i < rightKeys.length; i++) {
    const left = leftKeys[i];
    const right = rightKeys[i];
    if (left !== right) {
      // A missing property sorts before any value.
      const leftHasIt = right === undefined || (left !== undefined && byKey(left, right) < 0);
      addPart(parts, leftHasIt, !leftHasIt);
      break;
    }
    addPart(parts, (a as Fields)[left], (b as Fields)[left]);
  }
  return parts;
}

function addPart(parts: Parts, left: unknown, right: unknown): void {
  parts[0].push(left);
  parts[1].push(right);
}

/**
 * Java takes fields in the order of their declaration, which here shows as the key order of an
 * instance. It is read from one instance for good, as a second one could list its keys otherwise.
 * Plain objects are equal whatever their key order, so they go by name.
 */
function keyOrder(a: object, b: object, kind: Kind): (x: PropertyKey, y: PropertyKey) => number {
  if (kind !== "record" || isPlainObject(a)) return comparePrimitives;
  const base = Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(b), a) ? b : a;
  const type = Object.getPrototypeOf(base);
  declaredKeys ??= new WeakMap();
  const positions = declaredKeys.get(type) ??
    new Map<PropertyKey, number>(Object.keys(base).map((key, i) => [key, i]));
  declaredKeys.set(type, positions);
  const position = (key: PropertyKey) => positions.get(key) ?? positions.size;
  return (x, y) => position(x) - position(y) || comparePrimitives(x, y);
}

/** Orders two arrays by length, as Java does, or returns their elements. */
export function compareArrays(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number | Parts {
  return Math.sign(a.length - b.length) || [Array.from(a), Array.from(b)];
}

function builtInParts(a: object, b: object, kind: Kind, sorter: Sorter): number | Parts {
  switch (kind) {
    case "array":
      return compareArrays(a as unknown[], b as unknown[]);
    case "binary": {
      const left = elementsOf(a);
      const right = elementsOf(b);
      let order = Math.sign(left.length - right.length);
      for (let i = 0; !order && i < left.length; i++) order = comparePrimitives(left[i], right[i]);
      return order || [[], []];
    }
    case "set":
    case "map":
      return Math.sign((a as Set<unknown>).size - (b as Set<unknown>).size) ||
        compareArrays(sorter.sort(a), sorter.sort(b));
    case "date":
      return [[(a as Date).getTime()], [(b as Date).getTime()]];
    case "text":
      return compareTemporal(a, b) || [[String(a)], [String(b)]];
    case "hidden":
      return compareIdentities(a, b);
    default:
      return [[], []];
  }
}

/** Returns the order in time of two Temporal values of one type, and 0 for anything else. */
function compareTemporal(a: object, b: object): number {
  const tag = tagOf(a);
  if (tag === "Temporal.Duration") return comparePrimitives(averageLength(a), averageLength(b));
  const { compare } = a.constructor as { compare?(a: object, b: object): number };
  return tag.startsWith("Temporal.") && compare ? compare(a, b) : 0;
}

/** Temporal cannot order months and years without a date, so they get their Gregorian mean. */
function averageLength(duration: object): bigint {
  const count = (unit: string) => BigInt((duration as Record<string, number>)[unit]);
  const hours = (count("weeks") * 7n + count("days")) * 24n + count("hours");
  const seconds = (count("years") * 12n + count("months")) * 2_629_746n +
    (hours * 60n + count("minutes")) * 60n + count("seconds");
  return ((seconds * 1000n + count("milliseconds")) * 1000n + count("microseconds")) * 1000n +
    count("nanoseconds");
}
