/**
 * Reads and writes a context by a key that comes from a file. A `Map` has entries, any other object
 * has properties, and no key reaches a prototype.
 *
 * @module
 */
import { checkString, wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";

/** Throws a `TypeError` unless `context` is an object. */
export function checkContext(context: object): void {
  if (!isObject(context)) throw wrongType(context, "context", "an object");
}

/** Returns the value of `key`, or `null`. */
export function getValue(context: object, key: string): unknown {
  if (context instanceof Map) return context.get(key) ?? null;
  return isInherited(context, key) ? null : Reflect.get(context, key) ?? null;
}

/** Sets `key`, or removes it if `value` is `null`. */
export function setValue(context: object, key: string, value: unknown): void {
  const record = context as Record<string, unknown>;
  if (context instanceof Map) {
    if (value === null) context.delete(key);
    else context.set(key, value);
  } else if (value === null) delete record[key];
  else if (!isInherited(context, key)) record[key] = value;
  else {Object.defineProperty(context, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });}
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

/** Checks a setting that is text or absent. */
export function optionalText(text: Nullable<string>, name: string): string | null {
  if (text != null) checkString(text, name);
  return text ?? null;
}

function isInherited(context: object, key: string): boolean {
  return key in Object.prototype && !Object.hasOwn(context, key);
}
