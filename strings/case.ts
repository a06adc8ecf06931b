import { isLowerCase, toLowerCase, toTitleCase, toUpperCase } from "../internal/character.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { quote } from "../internal/quote.ts";
import { checkText } from "./_arguments.ts";
import { buildText, splitsPair } from "./_code_points.ts";
import type { CaseLocale } from "./types.ts";

let hostLocale: string | undefined;

/**
 * Puts the first character in title case and leaves the rest. A letter with no single capital, such
 * as `ß`, stays. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { capitalize } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(capitalize("hello World"), "Hello World");
 * assertEquals(capitalize("ßa"), "ßa");
 * ```
 */
export function capitalize<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function capitalize(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && withFirst(text, toTitleCase(text.codePointAt(0)!));
}

/**
 * Puts the first character in lower case and leaves the rest. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { uncapitalize } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uncapitalize("UserID"), "userID");
 * ```
 */
export function uncapitalize<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function uncapitalize(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && withFirst(text, toLowerCase(text.codePointAt(0)!));
}

/**
 * Turns upper and title case into lower case, and lower case into upper case, one character at a
 * time. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { swapCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swapCase("Hello"), "hELLO");
 * ```
 */
export function swapCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function swapCase(text: Nullable<string>): string | null {
  const whole = checkText(text);
  return whole && buildText(whole.length, (index) => {
    if (splitsPair(whole, index)) return -1;
    const code = whole.codePointAt(index)!;
    return isLowerCase(code) ? toUpperCase(code) : toLowerCase(code);
  });
}

/**
 * Converts to upper case by the rules of `locale`, or of the host's locale as in Java. Use
 * {@linkcode toRootUpperCase} for text that a program reads. Absent text gives `null`.
 *
 * @throws {RangeError} If `locale` does not start with a language.
 *
 * @example
 * ```ts
 * import { upperCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(upperCase("straße", "de"), "STRASSE");
 * assertEquals(upperCase("title", "tr"), "TİTLE");
 * ```
 */
export function upperCase<T extends Nullable<string>>(
  text: T,
  locale?: Nullable<CaseLocale>,
): NullIfAbsent<T>;
export function upperCase(text: Nullable<string>, locale?: Nullable<CaseLocale>): string | null {
  const language = specialLanguage(locale);
  text = checkText(text);
  return text && (language ? text.toLocaleUpperCase(language) : text.toUpperCase());
}

/**
 * Converts to lower case by the rules of `locale`, or of the host's locale as in Java. Use
 * {@linkcode toRootLowerCase} for text that a program reads. Absent text gives `null`.
 *
 * @throws {RangeError} If `locale` does not start with a language.
 *
 * @example
 * ```ts
 * import { lowerCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lowerCase("TITLE", "en"), "title");
 * assertEquals(lowerCase("TITLE", "tr_TR"), "tıtle");
 * ```
 */
export function lowerCase<T extends Nullable<string>>(
  text: T,
  locale?: Nullable<CaseLocale>,
): NullIfAbsent<T>;
export function lowerCase(text: Nullable<string>, locale?: Nullable<CaseLocale>): string | null {
  const language = specialLanguage(locale);
  text = checkText(text);
  return text && (language ? text.toLocaleLowerCase(language) : text.toLowerCase());
}

/**
 * Converts to upper case in the same way on every host. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { toRootUpperCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toRootUpperCase("title"), "TITLE");
 * ```
 */
export function toRootUpperCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function toRootUpperCase(text: Nullable<string>): string | null {
  return checkText(text)?.toUpperCase() ?? null;
}

/**
 * Converts to lower case in the same way on every host. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { toRootLowerCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toRootLowerCase("TITLE"), "title");
 * ```
 */
export function toRootLowerCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function toRootLowerCase(text: Nullable<string>): string | null {
  return checkText(text)?.toLowerCase() ?? null;
}

function withFirst(text: string, code: number): string {
  if (code > 0xffff) return String.fromCodePoint(code) + text.slice(2);
  return code === text.charCodeAt(0) ? text : String.fromCharCode(code) + text.slice(1);
}

/**
 * Returns the locale's language if Java has case rules for it. The host has more: it would, for
 * one, drop the accents of Greek capitals.
 */
function specialLanguage(locale: Nullable<CaseLocale>): string | undefined {
  locale ??= hostLocale ??= new Intl.NumberFormat().resolvedOptions().locale;
  const tag = typeof locale === "string" ? locale : locale.language;
  if (typeof tag !== "string" || !/^(?:[a-z]{2,3}(?:[-_]|$)|$)/i.test(tag)) {
    throw new RangeError(
      `Cannot use ${quote(String(locale))} as locale: expected a tag such as "tr-TR"`,
    );
  }
  return /^(?:az|lt|tr)(?![a-z])/i.exec(tag)?.[0];
}
