import { remember } from "../../internal/bounded_cache.ts";
import { quote } from "../../internal/quote.ts";
import { splitsPair } from "../_code_points.ts";

/** A repeated group, which is what JavaScriptCore needs memory for while it matches. */
const REPEATED_GROUP = /\)[*+{]/;

const MAX_CERTAIN_FORMS = 128;

/** Not a `WeakMap`, whose table keeps the size that it reached between two collections. */
let certainForms: Map<RegExp, RegExp | null> | undefined;

/** Says that matching was given up, so that whether the pattern matches is unknown. */
export class EngineLimit extends RangeError {
  constructor(pattern: string | RegExp, limits = "of this JavaScript engine") {
    super(
      `Cannot use regular expression ${quote(String(pattern))}: ` +
        `matching it exceeds the limits ${limits}`,
    );
  }
}

/**
 * `exec` for a global or sticky `regex`, where `null` always means that there is no match. Throws
 * an {@linkcode EngineLimit} that names `pattern` if the engine gives up.
 */
export function findMatch(
  regex: RegExp,
  text: string,
  pattern: string | RegExp,
): RegExpExecArray | null {
  const start = regex.lastIndex;
  try {
    const match = regex.exec(text);
    if (match || isSureMiss(regex, text, start)) return match;
  } catch {
    // V8 and SpiderMonkey throw, each an error of its own.
  }
  throw new EngineLimit(pattern);
}

/** Tells whether {@linkcode findMatch} would find a match, without making one. */
export function hasMatch(regex: RegExp, text: string, pattern: string | RegExp): boolean {
  const start = regex.lastIndex;
  try {
    const found = regex.test(text);
    if (found || isSureMiss(regex, text, start)) return found;
  } catch {
    // As in `findMatch`.
  }
  throw new EngineLimit(pattern);
}

/** Does what {@linkcode findMatch} does, and leaves `regex` ready for the match after that one. */
export function nextMatch(
  regex: RegExp,
  text: string,
  pattern: string | RegExp,
): RegExpExecArray | null {
  for (let match; (match = findMatch(regex, text, pattern));) {
    const { index } = match;
    if (regex.lastIndex === index) {
      regex.lastIndex += splitsCodePoint(regex, text, index + 1) ? 2 : 1;
    }
    // V8 can report an empty match between the halves of a pair.
    if (!splitsCodePoint(regex, text, index)) return match;
    regex.lastIndex = index + 1;
  }
  return null;
}

/** JavaScriptCore gives up in silence, which shows when it fails a pattern that cannot fail. */
function isSureMiss(regex: RegExp, text: string, start: number): boolean {
  const certain = start <= text.length && certainFormOf(regex);
  if (!certain) return true;
  certain.lastIndex = start;
  return certain.test(text);
}

/** Returns `regex` with a last choice that always matches, or `null` if it needs no such check. */
function certainFormOf(regex: RegExp): RegExp | null {
  let certain = (certainForms ??= new Map()).get(regex);
  if (certain === undefined) {
    const { source, sticky, flags } = regex;
    certain = REPEATED_GROUP.test(source)
      ? new RegExp(`${source}|${sticky ? "" : "$"}`, flags)
      : null;
    remember(certainForms, MAX_CERTAIN_FORMS, regex, certain);
  }
  return certain;
}

function splitsCodePoint(regex: RegExp, text: string, index: number): boolean {
  return splitsPair(text, index) && /[uv]/.test(regex.flags);
}
