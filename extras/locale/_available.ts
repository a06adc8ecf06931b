/**
 * The locales that the host has data for. `Intl` cannot list them, so each candidate is tried.
 *
 * @module
 */
import { checkString } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { allRegions, codesOf } from "./_regions.ts";
import { type LocaleInput, readLocale } from "./_tags.ts";

const ROOT = "und";

/** The scripts of the languages that are written in more than one. */
const SCRIPTS = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Olck Orya Telu Tfng Vaii";

let languages: string[] | undefined;
let all: string[] | undefined;

/**
 * Tells whether the host has data for exactly `locale`, and not only for its language. An absent
 * `locale` gives `false`.
 *
 * @throws {RangeError} If `locale` is malformed.
 *
 * @example
 * ```ts
 * import { isAvailableLocale } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["de_CH", "de_JP"].map(isAvailableLocale), [true, false]);
 * ```
 */
export function isAvailableLocale(locale: Nullable<LocaleInput>): boolean {
  if (locale == null) return false;
  const { tag } = readLocale(locale);
  return tag === ROOT || (!/-[a-z\d]-/.test(tag) && hasData(tag));
}

/**
 * Lists the host's locales that have `language` and a country. An absent or unknown `language`
 * gives an empty list.
 *
 * @example
 * ```ts
 * import { countriesByLanguage } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countriesByLanguage("de").includes("de-AT"), true);
 * ```
 */
export function countriesByLanguage(language: Nullable<string>): string[] {
  if (language == null) return [];
  checkString(language, "language");
  if (!/^[a-z]{2,3}$/.test(language) || !hasData(language)) return [];
  return inRegions(withScripts(language), allRegions());
}

/**
 * Lists the host's locales that have `country`, or those without one if it is empty. An absent or
 * unknown `country` gives an empty list. The first call tries every language code, which is slow.
 *
 * @example
 * ```ts
 * import { languagesByCountry } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languagesByCountry("CH").includes("it-CH"), true);
 * ```
 */
export function languagesByCountry(country: Nullable<string>): string[] {
  if (country == null) return [];
  checkString(country, "country");
  if (country === "") return [ROOT, ...allLanguages()];
  return allRegions().includes(country) ? inRegions(allLanguages(), [country]) : [];
}

/**
 * Lists the host's locales in order, after `"und"`. The first call tries every language in every
 * region, which can take seconds: to test one locale, use {@linkcode isAvailableLocale}.
 *
 * @example
 * ```ts
 * import { availableLocaleList } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(availableLocaleList().includes("en-GB"), true);
 * ```
 */
export function availableLocaleList(): string[] {
  all ??= [...allLanguages(), ...inRegions(allLanguages(), allRegions())].sort();
  return [ROOT, ...all];
}

/**
 * Returns {@linkcode availableLocaleList} as a set.
 *
 * @example
 * ```ts
 * import { availableLocaleSet } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(availableLocaleSet().has("en-GB"), true);
 * ```
 */
export function availableLocaleSet(): Set<string> {
  return new Set(availableLocaleList());
}

/** The cheapest of `Intl`'s constructors says which locale it would really use. */
function hasData(tag: string): boolean {
  try {
    return new Intl.ListFormat(tag).resolvedOptions().locale === tag;
  } catch {
    // Java's tags may repeat a variant, which `Intl` refuses.
    return false;
  }
}

/** Lists the host's languages, each followed by its forms with a script. */
function allLanguages(): string[] {
  // One call for all codes would take quadratic time, to remove duplicates.
  return languages ??= codesOf(2)
    .flatMap((start) =>
      Intl.ListFormat.supportedLocalesOf([start, ...codesOf(1).map((letter) => start + letter)])
        // A three-letter code may come back as the two letters that it stands for.
        .filter((tag) => /^[a-z]+$/.test(tag) && tag.startsWith(start))
    )
    .flatMap(withScripts);
}

function withScripts(language: string): string[] {
  return [language, ...SCRIPTS.split(" ").map((script) => `${language}-${script}`)].filter(hasData);
}

function inRegions(tags: readonly string[], regions: readonly string[]): string[] {
  return tags.flatMap((tag) => regions.map((region) => `${tag}-${region}`).filter(hasData)).sort();
}
