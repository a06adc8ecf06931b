import { wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";

/** Throws a `TypeError` for anything else, so that the text `"false"` never passes as true. */
export function checkBoolean(value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") {
    throw wrongType(value, "a boolean", "true or false");
  }
}

/** Returns the one of three results that belongs to `value`. */
export function choose<T>(value: Nullable<boolean>, ifTrue: T, ifFalse: T, ifAbsent: T): T {
  if (value == null) return ifAbsent;
  checkBoolean(value);
  return value ? ifTrue : ifFalse;
}
