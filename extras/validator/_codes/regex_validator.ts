import { bindMethods } from "../../../internal/bind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { type WholeMatcher, wholeMatcher } from "../../../strings/regex/match.ts";
import { isText } from "../_arguments.ts";

/**
 * Checks that the whole of a text matches one of some regular expressions. Each is a `RegExp`, or a
 * string in Java's syntax. An absent text is not valid.
 *
 * @example
 * ```ts
 * import { RegexValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const postcode = new RegexValidator(/(\d{4}) ?([A-Z]{2})/);
 * assertEquals(postcode.validate("1012 JS"), "1012JS");
 * assertEquals(postcode.match("1012 JS"), ["1012", "JS"]);
 * assertEquals(postcode.isValid("1012 JS Amsterdam"), false);
 * ```
 */
export class RegexValidator {
  /** @ignore */
  declare readonly [STATE]: {
    readonly patterns: readonly (string | RegExp)[];
    readonly caseSensitive: boolean;
    /** Not enumerable, so a deep copy lacks it. */
    readonly compiled?: readonly WholeMatcher[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a validator for one pattern or an array of them. Without `caseSensitive`, a string
   * ignores the case of ASCII letters, as in Java, and a `RegExp` gets the `i` flag.
   *
   * @throws {RangeError} If there is no pattern, or one is absent, empty, invalid or not supported.
   */
  constructor(patterns: string | RegExp | readonly (string | RegExp)[], caseSensitive?: boolean);
  /** Creates a case-sensitive validator for several patterns. */
  constructor(...patterns: (string | RegExp)[]);
  constructor(...args: unknown[]) {
    const flag = typeof args.at(-1) === "boolean" || args.at(-1) === undefined ? args.pop() : true;
    const patterns = args.flat() as (string | RegExp)[];
    if (patterns.length === 0 || !patterns.every(Boolean)) {
      throw new RangeError("Cannot create a RegexValidator: a pattern is absent or empty");
    }
    this[STATE] = { patterns, caseSensitive: flag !== false };
    matchersOf(this);
    bindMethods(this, ["isValid", "match", "validate"]);
  }

  /** Returns the patterns as they were given. */
  getPatterns(): (string | RegExp)[] {
    return [...this[STATE].patterns];
  }

  /** Tells whether all of `text` matches one of the patterns. */
  isValid(text: Nullable<string>): boolean {
    return isText(text) && matchersOf(this).some((matcher) => matcher.test(text));
  }

  /** Returns the groups of the first pattern that matches, or `null`. An unused group is `null`. */
  match(text: Nullable<string>): (string | null)[] | null {
    if (!isText(text)) return null;
    for (const matcher of matchersOf(this)) {
      const groups = matcher.groups(text);
      if (groups) return groups;
    }
    return null;
  }

  /** Returns the groups of {@linkcode RegexValidator.match} joined, so `""` if there are none. */
  validate(text: Nullable<string>): string | null {
    return this.match(text)?.join("") ?? null;
  }

  /** Returns Java's description: `RegexValidator{a+,b+}`. */
  toString(): string {
    const sources = this[STATE].patterns.map((one) => typeof one === "string" ? one : one.source);
    return `RegexValidator{${sources.join()}}`;
  }
}

/** Returns the compiled patterns. */
function matchersOf({ [STATE]: state }: RegexValidator): readonly WholeMatcher[] {
  if (!state.compiled) {
    const matchers = state.patterns
      .map((pattern) => wholeMatcher(state.caseSensitive ? pattern : ignoringCase(pattern)));
    Object.defineProperty(state, "compiled", { value: matchers, writable: true });
  }
  return state.compiled!;
}

function ignoringCase(pattern: string | RegExp): string | RegExp {
  if (typeof pattern === "string") return `(?i)${pattern}`;
  return pattern.ignoreCase ? pattern : new RegExp(pattern, `${pattern.flags}i`);
}
