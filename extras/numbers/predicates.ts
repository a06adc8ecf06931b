/**
 * Whether text is a number.
 *
 * @module
 */
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { readDouble } from "./_float.ts";
import { readLong } from "./_integer.ts";
import { readNumber } from "./_number.ts";
import { checkText } from "./_text.ts";

const NON_DIGIT = /* @__PURE__ */ lazyRegExp("\\P{Nd}", "u");

/**
 * Tells whether {@linkcode createNumber} can read `text`. Absent and empty text give `false`.
 *
 * @example
 * ```ts
 * import { isCreatable } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["0x1F", "1e3", "12L"].every(isCreatable), true);
 * assertEquals(["08", " 1", "NaN"].some(isCreatable), false);
 * ```
 */
export function isCreatable(text: Nullable<string>): boolean {
  if (text == null) return false;
  checkText(text);
  return readNumber(text) !== null;
}

/**
 * The older name of {@linkcode isCreatable}.
 *
 * @example
 * ```ts
 * import { isNumber } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNumber("-1.5"), true);
 * ```
 */
export function isNumber(text: Nullable<string>): boolean {
  return isCreatable(text);
}

/**
 * Tells whether {@linkcode toLong} or {@linkcode toDouble} can read `text`, so spaces around it,
 * `NaN` and `Infinity` pass. Absent and empty text give `false`.
 *
 * @example
 * ```ts
 * import { isParsable } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["08", " 1.5 ", "NaN"].every(isParsable), true);
 * assertEquals(["0x1F", "12L", "12px"].some(isParsable), false);
 * ```
 */
export function isParsable(text: Nullable<string>): boolean {
  if (text == null) return false;
  checkText(text);
  return readDouble(text) !== null || readLong(text) !== null;
}

/**
 * Tells whether `text` has only decimal digits, of any script. Absent and empty text give `false`.
 *
 * @example
 * ```ts
 * import { isDigits } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isDigits("007"), true);
 * assertEquals(isDigits("-7"), false);
 * ```
 */
export function isDigits(text: Nullable<string>): boolean {
  if (text == null) return false;
  checkText(text);
  return text !== "" && !NON_DIGIT().test(text);
}
