import { wrongType } from "../../internal/checks.ts";
import { languageTag, SPECIAL_JAVA_LOCALES } from "../../internal/language_tag.ts";
import { quote } from "../../internal/quote.ts";

/**
 * A BCP 47 tag (`"fr-CA"`), Java's form (`"fr_CA"`, and `""` for the root), or an `Intl.Locale`.
 */
export type LocaleInput = string | { readonly baseName: string; toString(): string };

/** The fields of a Java `Locale` that `LocaleUtils` looks at, with its tag. */
export interface Locale {
  language: string;
  country: string;
  variant: string;
  tag: string;
}

/** Java's form is a language, a country and a variant, of which some may be empty or left off. */
const WITH_LANGUAGE = /^([a-z]{2,3})(?:_([A-Z]{2}|\d{3}|(?=_))(?:_(.+))?)?$/s;
const WITHOUT_LANGUAGE = /^()(?:_([A-Z]{2})(?:_(.+))?)?$/s;

const TAG =
  /^([a-z]{2,3})(-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)((?:-[a-z\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?)$/i;

/** Longer than any real tag, and short enough to leave patterns nothing to labour over. */
const MAX_LENGTH = 255;

const RENAMED_LANGUAGES: Record<string, string> = { in: "id", iw: "he", ji: "yi" };

/** Reads Java's form strictly, or gives `null`. As in Java, `-` may stand for every `_`. */
export function parseJavaForm(text: string): Locale | null {
  if (text.length > MAX_LENGTH) return null;
  const name = text.replace(/^(ja_JP_JP)_#u-ca-japanese$|^(th_TH_TH)_#u-nu-thai$/, "$1$2");
  // A variant keeps its dashes.
  const underscored = name.includes("_") ? name : name.replace("-", "_").replace("-", "_");
  const match = WITH_LANGUAGE.exec(underscored) ?? WITHOUT_LANGUAGE.exec(underscored);
  return match && localeOf(match[1], match[2], match[3]);
}

/** Reads any {@linkcode LocaleInput}. Throws a `RangeError` if it is malformed. */
export function readLocale(input: LocaleInput): Locale {
  if (typeof input !== "string" && typeof input.baseName !== "string") {
    throw wrongType(input, "locale", "a string or an Intl.Locale");
  }
  const text = String(input);
  // `languageTag` comes last because it gives `Intl`'s spelling, such as "fil" for "tl". It alone
  // knows Java's forms with a script.
  return parseTag(text) ?? (text.includes("#") ? null : parseJavaForm(text)) ??
    (text.length <= MAX_LENGTH ? parseTag(languageTag(text)) : null) ?? refuse(text);
}

/** Throws the `RangeError` for a malformed locale. */
export function refuse(text: string): never {
  throw new RangeError(`Cannot use ${quote(text)} as locale: expected a form such as "en_GB"`);
}

/** Does what Java's `new Locale(language, country, variant)` does. */
export function localeOf(language: string, country = "", variant = ""): Locale {
  language = RENAMED_LANGUAGES[language] ?? language;
  const tag = SPECIAL_JAVA_LOCALES[`${language}_${country}_${variant}`] ??
    [language || "und", country, ...variantSubtags(variant)].filter(Boolean).join("-");
  return { language, country, variant, tag };
}

/**
 * What is not a variant in BCP 47 goes into private use, and what does not fit there is dropped.
 */
function variantSubtags(variant: string): string[] {
  const parts = variant.split("_");
  const take = (pattern: RegExp): string[] => {
    const end = parts.findIndex((part) => !pattern.test(part));
    return parts.splice(0, end < 0 ? parts.length : end);
  };
  const variants = take(/^(?:[a-z\d]{5,8}|\d[a-z\d]{3})$/i);
  const others = take(/^[a-z\d]{1,8}$/i);
  return others.length > 0 ? [...variants, "x-lvariant", ...others] : variants;
}

function parseTag(text: string): Locale | null {
  const match = text.length <= MAX_LENGTH && TAG.exec(text);
  if (!match) return null;
  const [, first, script = "", region = "", variants, rest] = match;
  const [extensions, privateVariants] = rest.split("-lvariant-");
  const { language, country, tag } = localeOf(first.toLowerCase(), region.toUpperCase());
  const titled = script.slice(0, 2).toUpperCase() + script.slice(2).toLowerCase();
  return {
    language: language === "und" ? "" : language,
    country,
    variant: variants || privateVariants || "",
    tag: language + titled + tag.slice(language.length) + variants + extensions.toLowerCase() +
      rest.slice(extensions.length),
  };
}
