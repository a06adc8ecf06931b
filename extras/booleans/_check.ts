import type { Nullable } from "../../internal/nullable.ts";
import { typeName } from "../../internal/type_name.ts";

/** Throws a `TypeError` for anything else, so that the text `"false"` never passes as true. */
export function checkBoolean(value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") {
    throw new TypeError(`Cannot use ${typeName(value)} as a boolean: expected true or false`);
  }
}

/** Returns the one of three results that belongs to `value`. */
export function choose<T>(value: Nullable<boolean>, ifTrue: T, ifFalse: T, ifAbsent: T): T {
  if (value == null) return ifAbsent;
  checkBoolean(value);
  return value ? ifTrue : ifFalse;
}
