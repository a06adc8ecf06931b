/**
 * Reads and writes a context by a key that comes from a file. A `Map` has entries, any other object
 * has properties, and no key reaches a prototype.
 *
 * @module
 */
import { checkString, wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import { quote } from "../../internal/quote.ts";

/** Throws a `TypeError` unless `context` is an object. */
export function checkContext(context: object): void {
  if (!isObject(context)) throw wrongType(context, "context", "an object");
}

/** Returns the value of `key`, or `null`. */
export function getValue(context: object, key: string): unknown {
  if (isMap(context)) return context.get(key) ?? null;
  return isInherited(context, key) ? null : Reflect.get(context, key) ?? null;
}

/** Sets `key`, or removes it if `value` is `null`. */
export function setValue(context: object, key: string, value: unknown): void {
  if (isMap(context)) {
    if (value === null) context.delete(key);
    else context.set(key, value);
    return;
  }
  const record = context as Record<string, unknown>;
  if (value === null) {
    delete record[key];
  } else if (isInherited(context, key)) {
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(context, key, field);
  } else {
    record[key] = value;
  }
}

/** Returns `name`, or else the text under `key`. `setting` is what an error calls the two. */
export function resolveName(
  context: object,
  name: string | null,
  key: string | null,
  setting: string,
): string {
  const found = name ?? (key === null ? null : getValue(context, key));
  if (found === null) {
    const cause = key === null
      ? `set ${setting} or ${setting}Key`
      : `the context has no ${quote(key)}`;
    throw new RangeError(`Cannot tell what to run: ${cause}`);
  }
  checkString(found as string, `the ${setting} in the context`);
  return found as string;
}

/** Goes by the protocol, so that a map of `extras/collections` or of another realm counts. */
function isMap(context: object): context is Map<string, unknown> {
  return Symbol.iterator in context &&
    ["get", "set", "delete"].every((name) => typeof Reflect.get(context, name) === "function");
}

function isInherited(context: object, key: string): boolean {
  return key in Object.prototype && !Object.hasOwn(context, key);
}
