import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { isBlank } from "./blank.ts";
import type { FirstText, TextList, Whitespace } from "./types.ts";

/**
 * Returns `text`, or `""` if it is absent. With a `fallback` it returns that instead of `""`, even
 * an absent one.
 *
 * @example
 * ```ts
 * import { defaultString } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultString(null), "");
 * assertEquals(defaultString(undefined, "n/a"), "n/a");
 * assertEquals(defaultString("", "n/a"), "");
 * ```
 */
export function defaultString<
  T extends Nullable<string>,
  Fallback extends Nullable<string> = string,
>(
  text: T,
  ...fallback: [] | [fallback: Fallback]
): T extends string ? string : NullIfAbsent<Fallback>;
export function defaultString(
  text: Nullable<string>,
  ...fallback: Nullable<string>[]
): string | null {
  return checkText(text) ?? (fallback.length > 0 ? checkText(fallback[0]) : "");
}

/**
 * Returns `text`, or `fallback` if it is absent or empty.
 *
 * @example
 * ```ts
 * import { defaultIfEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultIfEmpty("", "n/a"), "n/a");
 * assertEquals(defaultIfEmpty(" ", "n/a"), " ");
 * ```
 */
export function defaultIfEmpty<Fallback extends Nullable<string>>(
  text: Nullable<string>,
  fallback: Fallback,
): string | NullIfAbsent<Fallback>;
export function defaultIfEmpty(text: Nullable<string>, fallback: Nullable<string>): string | null {
  return checkText(text) || checkText(fallback);
}

/**
 * Returns `text`, or `fallback` if it is absent, empty or all whitespace.
 *
 * @example
 * ```ts
 * import { defaultIfBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultIfBlank(" ", "n/a"), "n/a");
 * assertEquals(defaultIfBlank(" ", null), null);
 * ```
 */
export function defaultIfBlank<Fallback extends Nullable<string>>(
  text: Nullable<string>,
  fallback: Fallback,
): string | NullIfAbsent<Fallback>;
export function defaultIfBlank(text: Nullable<string>, fallback: Nullable<string>): string | null {
  return isBlank(text) ? checkText(fallback) : text;
}

/**
 * Returns `text`, or calls `supplier` if it is absent or empty. An absent `supplier` gives `null`.
 *
 * @example
 * ```ts
 * import { getIfEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getIfEmpty("", () => "n/a"), "n/a");
 * assertEquals(getIfEmpty(" ", () => "n/a"), " ");
 * ```
 */
export function getIfEmpty(text: Nullable<string>, supplier: () => string): string;
/** The same, where the supplier or its result may be absent. */
export function getIfEmpty(
  text: Nullable<string>,
  supplier: Nullable<() => Nullable<string>>,
): string | null;
export function getIfEmpty(
  text: Nullable<string>,
  supplier: Nullable<() => Nullable<string>>,
): string | null {
  return checkText(text) || checkText(supplier?.());
}

/**
 * Returns `text`, or calls `supplier` if it is absent, empty or all whitespace. An absent
 * `supplier` gives `null`.
 *
 * @example
 * ```ts
 * import { getIfBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getIfBlank(" ", () => "n/a"), "n/a");
 * assertEquals(getIfBlank("a", () => "n/a"), "a");
 * ```
 */
export function getIfBlank(text: Nullable<string>, supplier: () => string): string;
/** The same, where the supplier or its result may be absent. */
export function getIfBlank(
  text: Nullable<string>,
  supplier: Nullable<() => Nullable<string>>,
): string | null;
export function getIfBlank(
  text: Nullable<string>,
  supplier: Nullable<() => Nullable<string>>,
): string | null {
  return isBlank(text) ? checkText(supplier?.()) : text;
}

/**
 * Returns the first text that is neither absent nor empty, or `null`. The result is a `string` if
 * the last text is such a literal.
 *
 * @example
 * ```ts
 * import { firstNonEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(firstNonEmpty(null, "", " ", "a"), " ");
 * assertEquals(firstNonEmpty(null, ""), null);
 * ```
 */
export function firstNonEmpty<Last extends Nullable<string>>(
  ...texts: [...Nullable<string>[], Last]
): FirstText<Last>;
/** The same, for an array or a spread. */
export function firstNonEmpty(...texts: TextList): string | null;
export function firstNonEmpty(...texts: TextList): string | null {
  return checkTexts(texts).find((text) => text) ?? null;
}

/**
 * Returns the first text that is not absent, empty or all whitespace, or `null`. The result is a
 * `string` if the last text is such a literal.
 *
 * @example
 * ```ts
 * import { firstNonBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(firstNonBlank(null, "", " ", "a"), "a");
 * assertEquals(firstNonBlank(" "), null);
 * ```
 */
export function firstNonBlank<Last extends Nullable<string>>(
  ...texts: [...Nullable<string>[], Last]
): FirstText<Last, Whitespace>;
/** The same, for an array or a spread. */
export function firstNonBlank(...texts: TextList): string | null;
export function firstNonBlank(...texts: TextList): string | null {
  return checkTexts(texts).find((text) => !isBlank(text)) ?? null;
}
