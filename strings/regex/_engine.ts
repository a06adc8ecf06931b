import { quote } from "../../internal/quote.ts";

/** A repeated group, which is what JavaScriptCore needs memory for while it matches. */
const REPEATED_GROUP = /\)[*+{]/;

/** Says that the engine gave up, so that whether the pattern matches is unknown. */
export class EngineLimit extends RangeError {
  constructor(pattern: string | RegExp) {
    super(
      `Cannot use regular expression ${quote(String(pattern))}: ` +
        "matching it exceeds the limits of this JavaScript engine",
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
    if (match || start > text.length || !REPEATED_GROUP.test(regex.source)) return match;
    // JavaScriptCore gives up in silence, which shows when it fails a pattern that cannot fail.
    const certain = new RegExp(`${regex.source}|${regex.sticky ? "" : "$"}`, regex.flags);
    certain.lastIndex = start;
    if (certain.test(text)) return null;
  } catch {
    // V8 and SpiderMonkey throw, each an error of its own.
  }
  throw new EngineLimit(pattern);
}
