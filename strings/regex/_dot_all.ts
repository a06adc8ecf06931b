import { checkString } from "../../internal/checks.ts";
import { regexError } from "./_scanner.ts";
import { Search } from "./_search.ts";
import { compile, type Compiled } from "./compile.ts";

/**
 * Translates `regex` from Java's syntax to a `RegExp` in which `.` matches line breaks too. Its
 * groups have the same numbers and names, and are set and cleared by JavaScript's rules.
 *
 * @throws {RangeError} If `regex` is invalid or not supported, as is a group after an atomic or
 * possessive part, whose number would change.
 * @throws {TypeError} If `regex` is absent.
 *
 * @example
 * ```ts
 * import { dotAll } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dotAll("<(\\p{Alpha}.*)>").exec("<a\nb>")?.[1], "a\nb");
 * ```
 */
export function dotAll(regex: string): RegExp {
  return new RegExp(compileDotAll(regex).regex, "u");
}

/**
 * Iterates over the matches of {@linkcode dotAll}`(regex)` in `text`, as `matchAll` does.
 *
 * @throws {RangeError} If {@linkcode dotAll} does.
 * @throws {TypeError} If `regex` or `text` is absent.
 *
 * @example
 * ```ts
 * import { dotAllMatcher } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * const tags = Array.from(dotAllMatcher("<(.+?)>", "<a\n><b>"), (match) => match[1]);
 * assertEquals(tags, ["a\n", "b"]);
 * ```
 */
export function dotAllMatcher(regex: string, text: string): IterableIterator<RegExpExecArray> {
  const compiled = compileDotAll(regex);
  checkString(text, "text");
  return matchesOf(new Search(compiled, regex, text));
}

function compileDotAll(regex: string): Compiled {
  checkString(regex, "regex");
  const compiled = compile(regex, true);
  if (compiled.renumbersGroups) {
    throw regexError(regex, "a group after an atomic or possessive part is not supported");
  }
  return compiled;
}

function* matchesOf(search: Search): Generator<RegExpExecArray> {
  for (let match; (match = search.next());) yield match;
}
