/**
 * `ValidatorUtils`: helpers for rules of your own.
 *
 * @module
 */
import { checkString } from "../../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../../internal/nullable.ts";
import { replace as replaceText } from "../../../strings/mod.ts";
import { readerOf, toText } from "./_bean.ts";

/**
 * Returns the value at a path such as `address.lines[0]` as text, or `null` if it is absent. An
 * empty list is `""`, and a file is its name.
 *
 * @throws {TypeError} If `property` is not a string.
 *
 * @example
 * ```ts
 * import { getValueAsString } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getValueAsString({ lines: [{ count: 2 }] }, "lines[0].count"), "2");
 * assertEquals(getValueAsString(new URLSearchParams("a.b=1"), "a.b"), "1");
 * ```
 */
export function getValueAsString(bean: unknown, property: string): string | null {
  checkString(property, "property");
  return toText(readerOf(property)(bean));
}

/**
 * Replaces every `key` in `text`. If any argument is absent, `text` stays as it is.
 *
 * @example
 * ```ts
 * import { replace } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replace("lines[].count", "[]", "[2]"), "lines[2].count");
 * ```
 */
export function replace<Text extends Nullable<string>>(
  text: Text,
  key: Nullable<string>,
  replacement: Nullable<string>,
): NullIfAbsent<Text> {
  return replaceText(text, key, replacement);
}
