/**
 * What sort of state an object has. Equality, hashing, ordering and printing all start here, which
 * is what keeps them in agreement.
 *
 * @module
 */
import { isObject, isPlainObject, tagOf } from "../kind.ts";
import { typeName } from "../type_name.ts";

/**
 * `"text"` is a value that its string form describes fully, and `"hidden"` has no readable state.
 * Only {@linkcode comparedKindOf} gives `"unlisted"`.
 */
export type Kind =
  | "array"
  | "binary"
  | "boxed"
  | "date"
  | "error"
  | "hidden"
  | "map"
  | "record"
  | "set"
  | "text"
  | "unlisted";

/** An object read by key. */
export type Fields = Record<PropertyKey, unknown>;

/** The elements of a typed array. */
export type Elements = ArrayLike<number | bigint> & ArrayBufferView;

/** Classifies an object, whatever methods of its own it has. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return "array";
  const description = Object.prototype.toString.call(value);
  // An error that was made without `class` has no tag.
  if (value instanceof Error) return "error";
  if (description === "[object Object]") return recordOrHidden(value);
  if (value instanceof Date) return "date";
  if (value instanceof Map) return "map";
  if (value instanceof Set) return "set";
  if (ArrayBuffer.isView(value)) return "binary";
  if (Object.getPrototypeOf(value) === Object.prototype) return recordOrHidden(value);
  const tag = tagOf(value);
  switch (tag) {
    case "Date":
      return "date";
    case "Map":
    case "Set":
      if (Symbol.iterator in value) return tag === "Map" ? "map" : "set";
      break;
    case "Error":
      return "error";
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return "binary";
    case "RegExp":
    case "URL":
    case "URLSearchParams":
    case "Intl.Locale":
      return "text";
    case "Boolean":
    case "Number":
    case "BigInt":
    case "String":
    case "Symbol":
      // A subclass may have properties, which unboxing would lose.
      return tag === "Symbol" || typeName(value) === tag ? "boxed" : "text";
  }
  if (tag.startsWith("Temporal.")) return "text";
  // What a `Promise` or a `Request` shows is never all of its state, and varies between runtimes.
  const platformClass = (globalThis as Fields)[tag];
  const isPlatform = typeof platformClass === "function" && value instanceof platformClass;
  return isPlatform || Object.keys(value).length === 0 ? "hidden" : "record";
}

/**
 * Like {@linkcode kindOf}, but a plain object whose properties are all non-enumerable is
 * `"unlisted"`, and compares by them. It is never printed, and its hash code stays 0.
 */
export function comparedKindOf(value: object): Kind {
  const kind = kindOf(value);
  return kind === "hidden" && isPlainObject(value) ? "unlisted" : kind;
}

function recordOrHidden(value: object): Kind {
  for (const key in value) if (Object.hasOwn(value, key)) return "record";
  if (symbolKeys(value).length > 0) return "record";
  return isPlainObject(value) && Reflect.ownKeys(value).length === 0 ? "record" : "hidden";
}

/** Returns the primitive in a boxed value, `null` for `undefined`, and anything else as it is. */
export function unbox(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  // The first test spares most objects the cost of the second.
  return value.valueOf !== Object.prototype.valueOf && kindOf(value) === "boxed"
    ? value.valueOf()
    : value;
}

/**
 * Returns a token that is identical for objects of one class. Built-in kinds go by name, so that
 * they match across realms. A Node `Buffer` counts as the `Uint8Array` that it is, and the date of a
 * fake timer as a `Date`.
 */
export function classOf(value: object, kind: Kind): string | object {
  if (kind === "binary") return tagOf(value);
  if (kind === "date") return "Date";
  if (kind !== "record" && kind !== "hidden") return typeName(value);
  return isPlainObject(value) ? Object.prototype : Object.getPrototypeOf(value);
}

/** Returns whether both have the same class. They are known to have the same `kind`. */
export function haveSameClass(a: object, b: object, kind: Kind): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
    classOf(a, kind) === classOf(b, kind);
}

/** Returns whether the class of one is the class of the other or extends it. */
export function haveRelatedClasses(a: object, b: object, kind: Kind): boolean {
  if (haveSameClass(a, b, kind)) return true;
  if (kind !== "record" || isPlainObject(a) || isPlainObject(b)) return false;
  const { isPrototypeOf } = Object.prototype;
  return isPrototypeOf.call(Object.getPrototypeOf(a), b) ||
    isPrototypeOf.call(Object.getPrototypeOf(b), a);
}

/** Returns whether `value` defines its equality. That of `Buffer` and Temporal is built in here. */
export function hasEquals(value: object): boolean {
  return typeof (value as Fields).equals === "function" && !ArrayBuffer.isView(value) &&
    !tagOf(value).startsWith("Temporal.");
}

/** Returns whether `value` has a method called `name`. */
export function hasMethod(value: object, name: "hashCode" | "compareTo" | "toJSON"): boolean {
  return typeof (value as Fields)[name] === "function";
}

/** Lists the own enumerable symbol keys. */
export function symbolKeys(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => isField(value, symbol));
}

/** Returns whether `key` is an own enumerable property of `value`. */
export function isField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

function isSubclassed(array: object): boolean {
  if (Object.getPrototypeOf(array) === Array.prototype) return false;
  const name = typeName(array);
  return name !== tagOf(array) && name !== "Buffer";
}

/** Lists the string keys that hold state, apart from the elements of a collection. */
export function fieldNames(value: object, kind: Kind): string[] {
  switch (kind) {
    case "boxed":
    case "hidden":
      return [];
    case "array":
    case "binary":
      // Listing the keys of every array would cost more than comparing its elements.
      return isSubclassed(value)
        ? Object.keys(value).filter((key) => !/^(0|[1-9]\d*)$/.test(key))
        : [];
    case "error": {
      const links = ["cause", "errors", "error", "suppressed"].filter((key) => key in value);
      const names = new Set(["name", "message", ...links, ...Object.keys(value)]);
      names.delete("stack");
      return [...names];
    }
    default:
      return Object.keys(value);
  }
}

/**
 * Lists {@linkcode fieldNames} and the symbol keys of a record, without those in `exclude`. A plain
 * object with string keys is searched for symbols only if `symbols` is set, because the search
 * takes as long as all the rest of comparing it.
 */
export function fieldKeys(
  value: object,
  kind: Kind,
  exclude?: ReadonlySet<PropertyKey>,
  symbols?: boolean,
): (string | symbol)[] {
  let keys = kind === "unlisted" ? Reflect.ownKeys(value) : fieldNames(value, kind);
  if (kind === "record" && (symbols || keys.length === 0 || !isPlainObject(value))) {
    keys = keys.concat(symbolKeys(value));
  }
  return exclude ? keys.filter((key) => !exclude.has(key)) : keys;
}

/** Returns a typed array as it is, and the bytes of a buffer or a `DataView`. */
export function elementsOf(value: object): Elements {
  if ("length" in value) return value as Elements;
  const { buffer = value, byteOffset, byteLength } = value as DataView;
  // A detached buffer is empty, but refuses to be viewed.
  return byteLength === 0
    ? new Uint8Array()
    : new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength);
}
