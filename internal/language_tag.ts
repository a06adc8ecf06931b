/**
 * Language tags.
 *
 * @module
 */
import { remember } from "./bounded_cache.ts";
import { quote } from "./quote.ts";

const MAX_CACHED_TAGS = 512;

/** A language and perhaps a region, which is well formed without asking `Intl`. */
const SIMPLE_TAG = /^[a-z]{2,3}([-_][A-Z]{2})?$/;
/** What `Locale.toString()` gives: `language_REGION_variant_#Script_extensions`. */
const JAVA_NAME = /^([a-z]*)_([a-z\d]*)(?:_([a-z\d_]+?))??(?:_#([a-z]{4})?[_-]?([a-z]-.+)?)?$/i;
const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;

/** The three locales of Java whose variant stands for something else. */
export const SPECIAL_JAVA_LOCALES: Record<string, string> = {
  ja_JP_JP: "ja-JP-u-ca-japanese-x-lvariant-JP",
  th_TH_TH: "th-TH-u-nu-thai-x-lvariant-TH",
  no_NO_NY: "nn-NO",
};

const checkedTags = /* @__PURE__ */ new Map<string, string>();
const canonicalTags = /* @__PURE__ */ new Map<string, string>();
let hostTag: string | undefined;

/**
 * Returns a well-formed tag for a BCP 47 or Java locale, or `null` if it is absent. The usual tags
 * are checked without `Intl`, whose first use takes many times as long as a first format.
 */
export function localeSetting(locale: string | Intl.Locale | null | undefined): string | null {
  if (locale == null) return null;
  const name = `${locale}`;
  return checkedTags.get(name) ?? remember(
    checkedTags,
    MAX_CACHED_TAGS,
    name,
    SIMPLE_TAG.test(name) ? name.replace("_", "-") : languageTag(name),
  );
}

/** Returns the canonical tag of a BCP 47 or Java locale, or of the host's if it is absent. */
export function languageTag(locale: string | null): string {
  if (locale === null) return hostTag ??= new Intl.DateTimeFormat().resolvedOptions().locale;
  return canonicalTags.get(locale) ??
    remember(canonicalTags, MAX_CACHED_TAGS, locale, canonicalize(locale));
}

function canonicalize(locale: string): string {
  try {
    // Java keeps a variant that no tag can hold after "x-lvariant", which V8 refuses.
    return Intl.getCanonicalLocales(fromJavaName(locale).replace(/-x-lvariant-/i, "-x-"))[0];
  } catch {
    throw new RangeError(`Cannot use locale ${quote(locale)}: expected a tag such as "de-DE"`);
  }
}

/** Rewrites Java's spelling of a locale as a tag, and leaves any other. */
function fromJavaName(name: string): string {
  const match = JAVA_NAME.exec(name);
  if (match === null) return name.replaceAll("_", "-") || "und";
  const [, language, region, variant = "", script, extensions] = match;
  const special = SPECIAL_JAVA_LOCALES[`${language}_${region}_${variant}`];
  if (special) return special;
  // "zh_Hant_TW" and "de_DE_u_fw_sun", as ICU and POSIX write them, are in the order of a tag already.
  const fitsTag = region.length === 4 || /_[a-z]_/i.test(name) ||
    variant.split("_").every((part) => VARIANT.test(part));
  const parts = fitsTag || !variant ? [variant, extensions] : [extensions, "x", variant];
  return [language || "und", script, region, ...parts].filter(Boolean).join("-")
    .replaceAll("_", "-");
}
