import { languageTag } from "../../../internal/language_tag.ts";

/** Finds the language, country and variant as written: `Intl` would turn a file's `UK` into `GB`. */
export function partsOf(locale: string): string[] {
  const [name] = locale.replace("-x-lvariant", "").split(/-[a-z]-|_#/i);
  return name.split(/[-_]/).filter((part, i) => i !== 1 || part.length !== 4);
}

/** Java allows any variant. One that `Intl` refuses, as in `fr_CA_XXX`, only chooses a form set. */
export function toTag(locale: string): string {
  try {
    return languageTag(locale);
  } catch {
    return languageTag(/^[a-z]+_[A-Z]+(?=_)/.exec(locale)?.[0] ?? locale);
  }
}

/** Gives the locale that chooses the form set with a key, or none if no locale can. */
export function localeOfKey(key: string): string[] {
  const locale = key.replace(/_.*/, (rest) => rest.toUpperCase());
  return /^[a-z]{2,3}(?:_(?:[A-Z]{2}|\d{3})(?:_.+)?)?$/.test(locale) ? [locale] : [];
}
