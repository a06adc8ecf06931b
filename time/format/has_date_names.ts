import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import { hostHasNames } from "../../internal/locale/intl.ts";

/**
 * Returns whether this host has a locale's names of months, weekdays and zones. For a locale
 * without them, the formats print and read English. An absent `locale` is the host's.
 *
 * `Intl.DateTimeFormat.supportedLocalesOf` is no such test: Deno lists locales there whose months
 * it calls `M01` to `M12`.
 *
 * @throws {RangeError} If `locale` is malformed.
 *
 * @example
 * ```ts
 * import { hasDateNames } from "@commons-ts/lang/time";
 * import { assert, assertFalse } from "@std/assert";
 *
 * assert(hasDateNames("de_DE"));
 * assertFalse(hasDateNames("tlh"));
 * ```
 */
export function hasDateNames(locale: string | Intl.Locale | null | undefined): boolean {
  return hostHasNames(languageTag(localeSetting(locale)));
}
