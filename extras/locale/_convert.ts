import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { isIsoCountry } from "./_regions.ts";
import { type LocaleInput, localeOf, parseJavaForm, readLocale, refuse } from "./_tags.ts";

/**
 * Turns Java's form of a locale into a BCP 47 tag. It takes `"en"`, `"en_GB"`, `"en_GB_variant"`,
 * `"en__variant"`, `"_GB"` and `"GB"`, with `-` for `_` if you like, and is strict about case. The
 * empty string is `"und"`, an `Intl.Locale` gives its tag, and an absent `locale` gives `null`.
 *
 * @throws {RangeError} If a string has another form. As in Java, that includes one with a script.
 *
 * @example
 * ```ts
 * import { toLocale } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLocale("pt_BR"), "pt-BR");
 * assertEquals(new Intl.Locale(toLocale("pt_BR")).region, "BR");
 * ```
 */
export function toLocale<T extends Nullable<LocaleInput>>(locale: T): NullIfAbsent<T>;
export function toLocale(locale: Nullable<LocaleInput>): string | null {
  if (locale == null) return null;
  if (typeof locale !== "string") return readLocale(locale).tag;
  if (isIsoCountry(locale)) return localeOf("", locale).tag;
  return parseJavaForm(locale)?.tag ?? refuse(locale);
}

/**
 * Lists where to look for a translation: `locale`, then that without its variant, then its
 * language, then `defaultLocale` if it is not among those. An absent `locale` gives an empty list.
 *
 * @throws {RangeError} If a locale is malformed.
 *
 * @example
 * ```ts
 * import { localeLookupList } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(localeLookupList("de-CH-1996", "en"), ["de-CH-1996", "de-CH", "de", "en"]);
 * ```
 */
export function localeLookupList(
  locale: Nullable<LocaleInput>,
  defaultLocale?: Nullable<LocaleInput>,
): string[] {
  if (locale == null) return [];
  const { language, country, variant, tag } = readLocale(locale);
  const tags = new Set([tag]);
  if (variant) tags.add(localeOf(language, country).tag);
  if (country) tags.add(localeOf(language).tag);
  if (defaultLocale != null) tags.add(readLocale(defaultLocale).tag);
  return [...tags];
}

/**
 * Tells whether `locale` is absent or the root, whose tag is `"und"`. As in Java, `"und-GB"` is
 * not.
 *
 * @throws {RangeError} If `locale` is malformed.
 *
 * @example
 * ```ts
 * import { isLanguageUndetermined } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["und", "en"].map(isLanguageUndetermined), [true, false]);
 * ```
 */
export function isLanguageUndetermined(locale: Nullable<LocaleInput>): boolean {
  return locale == null || readLocale(locale).tag === "und";
}
