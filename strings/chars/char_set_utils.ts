/**
 * Java's `CharSetUtils`: counts, keeps, deletes and squeezes the UTF-16 units in a set. A set is
 * one or more strings of items such as `a`, `a-e`, `^a` and `^a-e`, and is the union of them all.
 * Absent and empty strings add nothing to it.
 *
 * @example
 * ```ts
 * import { CharSetUtils } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CharSetUtils.keep("+49 (30) 1234", "0-9+"), "+49301234");
 * assertEquals(CharSetUtils.delete("hello", "a-h"), "llo");
 * ```
 *
 * @module
 */
export * from "./_char_set_utils.ts";
export * as CharSetUtils from "./_char_set_utils.ts";
