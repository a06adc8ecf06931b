/**
 * Java's `LocaleUtils`. A locale goes in as a BCP 47 tag, Java's `"de_DE"` or an `Intl.Locale`, and
 * comes out as the tag that Java's `toLanguageTag()` gives, which `Intl` takes too.
 *
 * @example
 * ```ts
 * import { localeLookupList, toLocale } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLocale("fr_CA"), "fr-CA");
 * assertEquals(localeLookupList("fr_CA", "en"), ["fr-CA", "fr", "en"]);
 * ```
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export * from "./_locale_utils.ts";
export * as LocaleUtils from "./_locale_utils.ts";
export { lookupLocale } from "./_lookup.ts";
export type { LocaleInput } from "./_tags.ts";
