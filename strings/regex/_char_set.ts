import { toUpperCase } from "../../internal/character.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { foldCase } from "../_fold.ts";
import type { Flags } from "./_scanner.ts";

const CASED = /* @__PURE__ */ lazyRegExp("\\p{Changes_When_Casemapped}", "u");

/**
 * A set of code points, as source for a `RegExp` with the `u` flag. Intersection and nested
 * negation use lookahead, because the `v` flag is newer than ES2022.
 */
export interface CharSet {
  /** Matches one member. */
  source: string;
  /** The inside of the brackets, if the set is a plain class that can be merged with others. */
  items?: string;
}

/** The last code point that has another case, in the Adlam script. */
const LAST_CASED = 0x1e943;

let casedCodes: number[] | undefined;

/** The set that `[items]` matches. */
export function setOf(items: string): CharSet {
  return { source: `[${items}]`, items };
}

/** The code points in any of `sets`. */
export function union(sets: CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  if (sets.every(({ items }) => items)) return setOf(sets.map(({ items }) => items).join(""));
  // A bare alternation would backtrack exponentially where the sets overlap.
  return { source: `(?:(?=${sets.map(({ source }) => source).join("|")})[^])` };
}

/** The code points in all of `sets`. */
export function intersection(sets: CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  return { source: `(?:${sets.map(({ source }) => `(?=${source})`).join("")}[^])` };
}

/** The code points not in `set`. */
export function complement({ source, items }: CharSet): CharSet {
  return { source: items ? `[^${items}]` : `(?:(?!${source})[^])` };
}

/**
 * The code points from `first` to `last`, or `first` alone. Their other cases are spelled out,
 * because the `i` flag of a `RegExp` folds by other rules and cannot be switched within a pattern.
 */
export function range(flags: Flags, first: number, last?: number): CharSet {
  const inRange = (code: number): boolean => code >= first && code <= (last ?? first);
  let items = last === undefined ? escape(first) : `${escape(first)}-${escape(last)}`;
  if (flags.has("i") && flags.has("u")) {
    const folded = foldCase(first);
    const matches = last === undefined
      ? (code: number): boolean => foldCase(code) === folded
      : (code: number): boolean => inRange(toUpperCase(code)) || inRange(foldCase(code));
    items += listCased().filter(matches).map(escape).join("");
  } else if (flags.has("i")) {
    for (let upper = 0x41; upper <= 0x5a; upper++) {
      if (inRange(upper) || inRange(upper + 0x20)) items += escape(upper) + escape(upper + 0x20);
    }
  }
  return setOf(items);
}

function escape(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

function listCased(): number[] {
  if (!casedCodes) {
    casedCodes = [];
    for (let code = 0; code <= LAST_CASED; code++) {
      if (CASED().test(String.fromCodePoint(code))) casedCodes.push(code);
    }
  }
  return casedCodes;
}
