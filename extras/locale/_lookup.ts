import { checkString, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { type LocaleInput, readLocale } from "./_tags.ts";

const WEIGHT = /^q\s*=\s*(0(?:\.\d*)?|1(?:\.0*)?)$/;

/**
 * Chooses an `available` locale for an `Accept-Language` header, by the lookup of RFC 4647.
 * The heaviest range that has a match wins, and the first of equal ones. A range is shortened until
 * it matches, so `de-CH` finds `de`, but `de` does not find `de-CH`. `q=0` rules a locale out, and
 * `*` and malformed entries are passed over. No match, or an absent header, gives `null`.
 *
 * @throws {RangeError} If one of `available` is malformed.
 *
 * @example
 * ```ts
 * import { lookupLocale } from "@commons-ts/lang/extras/locale";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lookupLocale("fr, en;q=0.5, de-CH;q=0.8", ["en", "de"]), "de");
 * assertEquals(lookupLocale("fr", ["en", "de"]), null);
 * ```
 */
export function lookupLocale<T extends LocaleInput>(
  acceptLanguage: Nullable<string>,
  available: Iterable<T>,
): T | null {
  if (typeof available !== "object" || !available?.[Symbol.iterator]) {
    throw wrongType(available, "available", "a list of locales");
  }
  const ranges = parseRanges(acceptLanguage ?? "");
  const refused = new Set(ranges.filter(({ weight }) => weight === 0).map(({ range }) => range));
  const offers = Array.from(
    available,
    (it) => ({ locale: it, tag: readLocale(it).tag.toLowerCase() }),
  )
    .filter(({ tag }) => !refused.has(tag))
    .sort((a, b) => b.tag.length - a.tag.length);

  let best: T | null = null;
  let bestWeight = 0;
  for (const { range, weight } of ranges) {
    if (weight <= bestWeight) continue;
    const offer = offers.find(({ tag }) => range === tag || range.startsWith(`${tag}-`));
    if (offer) [best, bestWeight] = [offer.locale, weight];
  }
  return best;
}

function parseRanges(header: string): { range: string; weight: number }[] {
  checkString(header, "acceptLanguage");
  return header.toLowerCase().split(",").flatMap((entry) => {
    const [range, parameter = "q=1"] = entry.split(";", 2);
    const weight = WEIGHT.exec(parameter.trim())?.[1];
    return weight ? [{ range: range.trim(), weight: Number(weight) }] : [];
  });
}
