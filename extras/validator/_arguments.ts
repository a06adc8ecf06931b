import { checkString, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { trim } from "../../strings/trim.ts";

/** Tells whether there is a text to validate. Throws a `TypeError` for a value of another type. */
export function isText(text: Nullable<string>): text is string {
  if (text == null) return false;
  checkString(text, "the text to validate");
  return true;
}

/** Returns `text` without what Java trims, the space and all below it, and `""` if it is absent. */
export function trimmedText(text: Nullable<string>): string {
  return isText(text) ? trim(text) : "";
}

/** Returns `value`, or throws a `TypeError`: `null >= 0` must not pass a failed conversion. */
export function checkNumber(value: unknown, name: string): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  throw wrongType(value, name, "a number");
}
