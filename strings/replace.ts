import { checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { buildText } from "./_code_points.ts";
import { findNext } from "./_find.ts";
import { findFolded } from "./_fold.ts";
import { Pieces } from "./_pieces.ts";

/**
 * Replaces each `search` with `replacement`, or the first `max` of them unless `max` is negative.
 * Both are plain text, so `$` means nothing. If `search` is absent or empty, or `replacement` is
 * absent, the text stays as it is. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { replace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replace("a-b-c", "-", "$&"), "a$&b$&c");
 * assertEquals(replace("a-b-c", "-", "+", 1), "a+b-c");
 * ```
 */
export function replace<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
  replacement: Nullable<string>,
  max?: number,
): NullIfAbsent<T>;
export function replace(
  text: Nullable<string>,
  search: Nullable<string>,
  replacement: Nullable<string>,
  max: number = -1,
): string | null {
  return replaceFound(text, search, replacement, max, findNext);
}

/**
 * Like {@linkcode replace}, ignoring case.
 *
 * @example
 * ```ts
 * import { replaceIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceIgnoreCase("Cat and CAT", "cat", "dog"), "dog and dog");
 * ```
 */
export function replaceIgnoreCase<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
  replacement: Nullable<string>,
  max?: number,
): NullIfAbsent<T>;
export function replaceIgnoreCase(
  text: Nullable<string>,
  search: Nullable<string>,
  replacement: Nullable<string>,
  max: number = -1,
): string | null {
  return replaceFound(text, search, replacement, max, findFolded);
}

/**
 * Like {@linkcode replace}, for the first match only.
 *
 * @example
 * ```ts
 * import { replaceOnce } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceOnce("a-b-c", "-", "+"), "a+b-c");
 * ```
 */
export function replaceOnce<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
  replacement: Nullable<string>,
): NullIfAbsent<T>;
export function replaceOnce(
  text: Nullable<string>,
  search: Nullable<string>,
  replacement: Nullable<string>,
): string | null {
  return replace(text, search, replacement, 1);
}

/**
 * Like {@linkcode replace}, for the first match only and ignoring case.
 *
 * @example
 * ```ts
 * import { replaceOnceIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceOnceIgnoreCase("Cat and CAT", "cat", "dog"), "dog and CAT");
 * ```
 */
export function replaceOnceIgnoreCase<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
  replacement: Nullable<string>,
): NullIfAbsent<T>;
export function replaceOnceIgnoreCase(
  text: Nullable<string>,
  search: Nullable<string>,
  replacement: Nullable<string>,
): string | null {
  return replaceIgnoreCase(text, search, replacement, 1);
}

/**
 * Removes each `search`. If that is absent or empty the text stays as it is. Absent text gives
 * `null`.
 *
 * @example
 * ```ts
 * import { remove } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(remove("1,000,000", ","), "1000000");
 * ```
 */
export function remove<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
): NullIfAbsent<T>;
export function remove(text: Nullable<string>, search: Nullable<string>): string | null {
  return replace(text, search, "");
}

/**
 * Like {@linkcode remove}, ignoring case.
 *
 * @example
 * ```ts
 * import { removeIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeIgnoreCase("a<BR>b<br>", "<br>"), "ab");
 * ```
 */
export function removeIgnoreCase<T extends Nullable<string>>(
  text: T,
  search: Nullable<string>,
): NullIfAbsent<T>;
export function removeIgnoreCase(text: Nullable<string>, search: Nullable<string>): string | null {
  return replaceIgnoreCase(text, search, "");
}

/**
 * Replaces each unit of `searchChars` with the unit at the same index of `replacementChars`, and
 * removes it if there is none. As in Java, the halves of a surrogate pair count separately; use
 * {@linkcode replaceEach} for those. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { replaceChars } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceChars("a+b/c==", "+/=", "-_"), "a-b_c");
 * ```
 */
export function replaceChars<T extends Nullable<string>>(
  text: T,
  searchChars: Nullable<string>,
  replacementChars: Nullable<string>,
): NullIfAbsent<T>;
export function replaceChars(
  text: Nullable<string>,
  searchChars: Nullable<string>,
  replacementChars: Nullable<string>,
): string | null {
  const whole = checkText(text);
  searchChars = checkText(searchChars);
  replacementChars = checkText(replacementChars) ?? "";
  if (!whole || !searchChars) return whole;
  if (searchChars.length === 1) return replace(whole, searchChars, replacementChars.charAt(0));
  const replacements = new Map<number, number>();
  // Going backwards lets the first of two equal units win.
  for (let i = searchChars.length - 1; i >= 0; i--) {
    replacements.set(
      searchChars.charCodeAt(i),
      i < replacementChars.length ? replacementChars.charCodeAt(i) : -1,
    );
  }
  return buildText(
    whole.length,
    (i) => replacements.get(whole.charCodeAt(i)) ?? whole.charCodeAt(i),
  );
}

/** After this many matches, the result is collected in batches. */
const FEW_MATCHES = 1024;

function replaceFound(
  text: Nullable<string>,
  search: Nullable<string>,
  replacement: Nullable<string>,
  max: number,
  find: (text: string, search: string, from: number) => number,
): string | null {
  checkInteger(max, "max");
  text = checkText(text);
  search = checkText(search);
  replacement = checkText(replacement);
  if (!text || !search || replacement === null) return text;
  let head = "";
  let rest: Pieces | undefined;
  let start = 0;
  for (let count = 0; count !== max; count++) {
    const index = find(text, search, start);
    if (index < 0) break;
    const kept = text.slice(start, index);
    if (count < FEW_MATCHES) head = head + kept + replacement;
    else (rest ??= new Pieces()).add(kept + replacement);
    start = index + search.length;
  }
  return head + (rest ? rest.finish(text.slice(start)) : text.slice(start));
}
