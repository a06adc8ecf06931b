/**
 * Null-safe string functions that give the answers of Java's `StringUtils`, `Strings`,
 * `RegExUtils`, `CharSequenceUtils` and `String.format`, with matchers, a tokenizer and templates.
 *
 * `null` and `undefined` both mean absent, and an absent result is `null`. Any other value in place
 * of a string is a `TypeError`; a fraction or `NaN` in place of an integer is a `RangeError`.
 * Indexes and lengths are UTF-16 units.
 *
 * @example
 * ```ts
 * import { abbreviate, defaultIfBlank, substringAfterLast } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultIfBlank(" ", "untitled"), "untitled");
 * assertEquals(abbreviate("Now is the time", 9), "Now is...");
 * assertEquals(substringAfterLast(null, "."), null);
 * ```
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
export * from "./char_sequence_utils.ts";
export * as CharSequenceUtils from "./char_sequence_utils.ts";
export * from "./format/_format.ts";
export * from "./matcher.ts";
export * from "./regex/_reg_ex_utils.ts";
export * as RegExUtils from "./regex/_reg_ex_utils.ts";
export * from "./string_utils.ts";
export * as StringUtils from "./string_utils.ts";
export * from "./_strings.ts";
export * from "./substitutor/mod.ts";
export * from "./tokenizer.ts";
export * from "./types.ts";
