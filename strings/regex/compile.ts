import { ownKey, remember } from "../../internal/bounded_cache.ts";
import { wrongType } from "../../internal/checks.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { Pattern } from "./_linear/pattern.ts";
import { NO_MARKS, regexError, Scanner } from "./_scanner.ts";
import { translate, type Translation } from "./_translate.ts";

const MARK = /* @__PURE__ */ lazyRegExp("\\p{Mn}", "u");

/** A pattern that is ready to run. `groups` is absent where the numbers are the `RegExp`'s own. */
export interface Compiled extends Partial<Omit<Translation, "source" | "term" | "termNames">> {
  /**
   * Has the `g` flag and may be shared: set `lastIndex` before each use. Run by itself, it can
   * backtrack as badly as any `RegExp`.
   */
  regex: RegExp;
  /** @ignore A pattern in Java's syntax, for our own matcher. */
  tree?: Pattern;
}

const CACHE_SIZE = 128;
const MAX_PATTERN_LENGTH = 32_768;

let cache: Map<string, Compiled> | undefined;

/**
 * Compiles a `RegExp`, or a string in Java's syntax. With `dotAll`, `.` matches line breaks. With
 * `text`, the result may be faster but is right for that text only.
 */
export function compile(pattern: string | RegExp, dotAll: boolean, text?: string): Compiled {
  if (typeof pattern !== "string") {
    // Not `instanceof`, which refuses a `RegExp` of another realm.
    if (typeof pattern.flags !== "string") {
      throw wrongType(pattern, "regex", "a string or a RegExp");
    }
    const flags = new Set(`${pattern.flags.replace("y", "")}g${dotAll ? "s" : ""}`);
    return { regex: new RegExp(pattern, [...flags].join("")) };
  }
  cache ??= new Map();
  const hasNoMarks = text !== undefined && /\\b/i.test(pattern) && !MARK().test(text);
  const flags = (dotAll ? "s" : "") + (hasNoMarks ? NO_MARKS : "");
  const key = `${flags}/${pattern}`;
  return cache.get(key) ?? remember(cache, CACHE_SIZE, key, compileJava(ownKey(pattern), flags));
}

/** Returns the global `RegExp` for a `RegExp` or for a string in Java's syntax. */
export function compileRegex(pattern: string | RegExp): RegExp {
  return compile(pattern, false).regex;
}

function compileJava(pattern: string, flags: string): Compiled {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw regexError(pattern, `it is longer than the limit of ${MAX_PATTERN_LENGTH} characters`);
  }
  const { source, term, termNames, ...groups } = translate(new Scanner(pattern, new Set(flags)));
  const tree = new Pattern(pattern, term, termNames);
  try {
    return { regex: new RegExp(source, "gu"), tree, ...groups };
  } catch {
    throw regexError(pattern, "it is too large for this JavaScript engine");
  }
}
