import {
  isLowerCase,
  isTitleCase,
  isUpperCase,
  isWhitespace,
  toLowerCase,
  toTitleCase,
  toUpperCase,
} from "../../internal/character.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { joinWords } from "./_join_words.ts";
import { DROP, mapCodePoints } from "./_map.ts";
import { type Delimiters, delimiterTest } from "./delimiters.ts";

/**
 * Puts the first character of each word in title case and leaves the rest. Whitespace separates
 * words unless `delimiters` are given. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { capitalize } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(capitalize("i am FINE"), "I Am FINE");
 * assertEquals(capitalize("jean-luc o'neil", " -'"), "Jean-Luc O'Neil");
 * ```
 */
export function capitalize<T extends Nullable<string>>(
  text: T,
  ...delimiters: Delimiters[]
): NullIfAbsent<T>;
export function capitalize(text: Nullable<string>, ...delimiters: Delimiters[]): string | null {
  text = checkText(text);
  return text === null ? null : mapInitials(text, delimiterTest(delimiters), toTitleCase);
}

/**
 * Puts the first character of each word in title case and the rest in lower case, by the same rules
 * in every locale. Whitespace separates words unless `delimiters` are given. An absent `text` gives
 * `null`.
 *
 * @example
 * ```ts
 * import { capitalizeFully } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(capitalizeFully("i am FINE"), "I Am Fine");
 * ```
 */
export function capitalizeFully<T extends Nullable<string>>(
  text: T,
  ...delimiters: Delimiters[]
): NullIfAbsent<T>;
export function capitalizeFully(
  text: Nullable<string>,
  ...delimiters: Delimiters[]
): string | null {
  return capitalize(checkText(text)?.toLowerCase(), ...delimiters);
}

/**
 * Puts the first character of each word in lower case and leaves the rest. Whitespace separates
 * words unless `delimiters` are given. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { uncapitalize } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uncapitalize("I Am FINE"), "i am fINE");
 * ```
 */
export function uncapitalize<T extends Nullable<string>>(
  text: T,
  ...delimiters: Delimiters[]
): NullIfAbsent<T>;
export function uncapitalize(text: Nullable<string>, ...delimiters: Delimiters[]): string | null {
  text = checkText(text);
  return text === null ? null : mapInitials(text, delimiterTest(delimiters), toLowerCase);
}

/**
 * Turns upper and title case into lower case, and lower case into upper case, or into title case at
 * the start of a word. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { swapCase } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swapCase("The dog has a BONE"), "tHE DOG HAS A bone");
 * ```
 */
export function swapCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function swapCase(text: Nullable<string>): string | null {
  text = checkText(text);
  if (text === null) return null;
  let startsWord = true;
  return mapCodePoints(text, (code) => {
    const first = startsWord;
    startsWord = isWhitespace(code);
    if (isUpperCase(code) || isTitleCase(code)) return toLowerCase(code);
    if (!isLowerCase(code)) return code;
    return first ? toTitleCase(code) : toUpperCase(code);
  });
}

/**
 * Joins words in camel case. A space always separates words, and so do `delimiters`. The text is
 * put in lower case first, so existing camel case is not kept. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { toCamelCase } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCamelCase("user ID"), "userId");
 * assertEquals(toCamelCase("created_at-utc", true, "_-"), "CreatedAtUtc");
 * ```
 */
export function toCamelCase<T extends Nullable<string>>(
  text: T,
  capitalizeFirstLetter?: boolean,
  ...delimiters: Delimiters[]
): NullIfAbsent<T>;
export function toCamelCase(
  text: Nullable<string>,
  capitalizeFirstLetter?: boolean,
  ...delimiters: Delimiters[]
): string | null {
  text = checkText(text);
  if (text === null) return null;
  // `Array.prototype.map` passes an index and the list, whose texts must not become delimiters.
  const separates = delimiterTest(
    typeof capitalizeFirstLetter === "number" ? [" "] : [" ", ...delimiters],
  );
  let raise = capitalizeFirstLetter === true;
  let started = false;
  return mapCodePoints(text.toLowerCase(), (code) => {
    if (separates(code)) {
      raise ||= started;
      return DROP;
    }
    const mapped = raise ? toTitleCase(code) : code;
    raise = false;
    started = true;
    return mapped;
  });
}

/**
 * Joins the words of `text` with `_`, in lower case by the same rules in every locale. A word is
 * letters and digits of any script; all else separates words and is dropped. A capital starts a word
 * where it follows another kind of letter, with or without digits between, or precedes a small
 * letter. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { toSnakeCase } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toSnakeCase("XMLHttp2Request"), "xml_http2_request");
 * assertEquals(toSnakeCase("Größe (in cm)"), "größe_in_cm");
 * ```
 */
export function toSnakeCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function toSnakeCase(text: Nullable<string>): string | null {
  text = checkText(text);
  return text === null ? null : joinWords(text, "_");
}

/**
 * Like {@linkcode toSnakeCase}, but joins the words with `-`. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { toKebabCase } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toKebabCase("XMLHttp2Request"), "xml-http2-request");
 * assertEquals(toKebabCase("E2E_TESTS"), "e2e-tests");
 * ```
 */
export function toKebabCase<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function toKebabCase(text: Nullable<string>): string | null {
  text = checkText(text);
  return text === null ? null : joinWords(text, "-");
}

function mapInitials(
  text: string,
  separates: (code: number) => boolean,
  map: (code: number) => number,
): string {
  let startsWord = true;
  return mapCodePoints(text, (code) => {
    const first = startsWord;
    startsWord = separates(code);
    return first && !startsWord ? map(code) : code;
  });
}
