/**
 * Reads thrown values. A getter or a proxy can throw at any step, and nothing here lets it through.
 *
 * @module
 */
import { hasIdentity, tagOf } from "../internal/kind.ts";

/**
 * The most values that one walk visits. Remembering what was seen ends a cycle, but not a getter
 * that makes a new cause each time it is read.
 */
export const WALK_LIMIT = 1_000_000;

/** A proxy can make a chain of prototypes endless. */
const PROTOTYPE_LIMIT = 100;

/** The built-in errors that report a mistake in the program. */
export const UNCHECKED_NAMES: readonly string[] = [
  "TypeError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "EvalError",
  "URIError",
];

/** Returns what `compute` gives, or `undefined` if it throws. */
export function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}

/** Returns a property of an object, or `undefined` if there is none or reading it throws. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return hasIdentity(value) ? (value as Record<PropertyKey, unknown>)[key] : undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether `name` is that of an error class that hosts provide. */
export function isBuiltInName(name: unknown): name is string {
  return UNCHECKED_NAMES.includes(name as string) || name === "Error" ||
    name === "AggregateError" || name === "SuppressedError" || name === "DOMException";
}

/** Tells whether `value` is an `Error` or a `DOMException` of any realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== "object") return false;
  return attempt(() => value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value))) ??
    false;
}

/** Lists the names of the classes of an error, its own first. Any other value has none. */
export function classNamesOf(value: unknown): string[] {
  const names: string[] = [];
  let prototype: unknown = isError(value) ? value : null;
  for (let depth = 0; prototype && depth < PROTOTYPE_LIMIT; depth++) {
    prototype = attempt(() => Object.getPrototypeOf(prototype));
    const name = read(read(prototype, "constructor"), "name");
    if (typeof name === "string" && name && name !== names.at(-1)) names.push(name);
  }
  return names;
}

/** Returns the `cause` of a value. Some libraries have a method of that name, which is called. */
export function causeOf(value: unknown): unknown {
  const cause = read(value, "cause");
  if (typeof cause !== "function") return cause;
  return attempt(() => Object.hasOwn(value as object, "cause") ? cause : cause.call(value));
}

/**
 * Lists the properties in which an `AggregateError` or a `SuppressedError` keeps other errors. The
 * `name` is enough, because compilers imitate these classes on hosts that lack them.
 */
export function memberKeysOf(value: unknown): ("errors" | "error" | "suppressed")[] {
  if (!hasIdentity(value)) return [];
  const keys = (["errors", "error", "suppressed"] as const)
    .filter((key) => attempt(() => key in value));
  if (keys.length === 0) return keys;
  const names = [read(value, "name"), ...classNamesOf(value)];
  return keys.filter((key) =>
    names.includes(key === "errors" ? "AggregateError" : "SuppressedError")
  );
}

/** Returns the length of an array, or `undefined` for any other value. */
export function arrayLength(value: unknown): number | undefined {
  return attempt(() => Array.isArray(value) ? Number(value.length) : undefined);
}
