/**
 * The text of single values, in plain styles and in JSON.
 *
 * @module
 */
import { serialOf } from "../../internal/identity.ts";
import { doubleToString } from "../../internal/java_number.ts";
import { hasIdentity, isObjectPrototype } from "../../internal/kind.ts";
import { hashPrimitive } from "../../internal/structure/hash_code.ts";
import { typeName } from "../../internal/type_name.ts";

/** Returns `@` and the number that identifies `value`, in hexadecimal. */
export function identitySuffix(value: unknown): string {
  const number = hasIdentity(value) ? serialOf(value) : hashPrimitive(value) >>> 0;
  return `@${number.toString(16)}`;
}

/** Returns what Java's `Object.toString` would: `Person@1f`. */
export function identityText(value: unknown): string {
  return typeName(value) + identitySuffix(value);
}

/** Prints a whole number as Java's `int` or `long`, and any other as its `double`. */
export function numberText(value: number): string {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? `${value}` : doubleToString(value);
}

/** Returns the class name of a value, with Java's for the numeric types. */
export function summaryName(value: unknown): string {
  if (typeof value === "bigint") return "Long";
  if (typeof value !== "number") return typeName(value);
  if (Object.is(value | 0, value)) return "Integer";
  return Number.isSafeInteger(value) && value !== 0 ? "Long" : "Double";
}

/** Returns whether `value` has a `toString` other than the one that every object inherits. */
export function hasToString(value: object): boolean {
  if (typeof value.toString !== "function") return false;
  let owner: object | null = value;
  while (owner && !Object.hasOwn(owner, "toString")) owner = Object.getPrototypeOf(owner);
  return !!owner && !isObjectPrototype(owner);
}

/** Returns whether `text` is a JSON object or array. */
export function isJsonStructure(text: string): boolean {
  if (text[0] !== "{" && text[0] !== "[") return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
