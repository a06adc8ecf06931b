import { remember } from "../internal/bounded_cache.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";

const CATEGORIES =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";
const UPPER = 0;
const LOWER = 1;

let categoryPatterns: RegExp[] | undefined;
let knownCategories: Map<number, number> | undefined;

/**
 * Splits wherever the Unicode general category changes. Absent text gives `null`, and empty text
 * gives `[]`.
 *
 * @example
 * ```ts
 * import { splitByCharacterType } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitByCharacterType("foo200Bar"), ["foo", "200", "B", "ar"]);
 * ```
 */
export function splitByCharacterType<T extends Nullable<string>>(
  text: T,
): NullIfAbsent<T, string[]>;
export function splitByCharacterType(text: Nullable<string>): string[] | null {
  return splitByCategory(text, false);
}

/**
 * Like {@linkcode splitByCharacterType}, but a capital stays with the lower-case letters after it.
 *
 * @example
 * ```ts
 * import { splitByCharacterTypeCamelCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitByCharacterTypeCamelCase("parseHTTPHeader2"), ["parse", "HTTP", "Header", "2"]);
 * ```
 */
export function splitByCharacterTypeCamelCase<T extends Nullable<string>>(
  text: T,
): NullIfAbsent<T, string[]>;
export function splitByCharacterTypeCamelCase(text: Nullable<string>): string[] | null {
  return splitByCategory(text, true);
}

function splitByCategory(text: Nullable<string>, camelCase: boolean): string[] | null {
  text = checkText(text);
  if (!text) return text === null ? null : [];
  const tokens: string[] = [];
  let start = 0;
  let previousIndex = 0;
  let previousCategory = -1;
  for (let i = 0; i < text.length;) {
    const code = text.codePointAt(i)!;
    const category = categoryOf(code);
    if (category !== previousCategory) {
      const end = camelCase && previousCategory === UPPER && category === LOWER ? previousIndex : i;
      if (end > start) tokens.push(text.slice(start, end));
      start = end;
    }
    previousIndex = i;
    previousCategory = category;
    i += code > 0xffff ? 2 : 1;
  }
  tokens.push(text.slice(start));
  return tokens;
}

/** Returns the position of the code point's general category in `CATEGORIES`. */
function categoryOf(code: number): number {
  const known = (knownCategories ??= new Map()).get(code);
  if (known !== undefined) return known;
  categoryPatterns ??= CATEGORIES.split(" ").map((name) => new RegExp(`\\p{${name}}`, "u"));
  const char = String.fromCodePoint(code);
  return remember(
    knownCategories,
    8192,
    code,
    categoryPatterns.findIndex((pattern) => pattern.test(char)),
  );
}
