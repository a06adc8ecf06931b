import { shorthand } from "./_properties.ts";
import { type Flags, LINE_TERMINATORS, NO_MARKS } from "./_scanner.ts";

const NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";

/**
 * Returns the source for `^`, `$`, or the letter of `\A`, `\Z`, `\z`, `\b` or `\B`. The `RegExp`
 * never has the `m` flag, so its own `^` and `$` mean the two ends of the text.
 */
export function anchor(symbol: string, flags: Flags): string {
  const unix = flags.has("d");
  const terminator = unix ? "\\n" : `[${LINE_TERMINATORS}]`;
  const wholeBreak = unix ? "" : NOT_INSIDE_CRLF;
  if (symbol === "b" || symbol === "B") return wordBoundary(flags, symbol === "b");
  // Before a bare `$`, V8 can take a class of pairs for one unit long, and start its search too
  // late.
  if (symbol === "z") return "(?=$)";
  if (flags.has("m") && symbol === "^") return `(?<=^|${terminator})${wholeBreak}(?!$)`;
  if (flags.has("m") && symbol === "$") return `(?=$|${terminator})${wholeBreak}`;
  if (symbol === "A" || symbol === "^") return "^";
  return `(?=${unix ? "\\n?" : `(?:\\r\\n|${terminator})?`}$)${wholeBreak}`;
}

/** In Java a non-spacing mark belongs to a word when it sits on any letter or digit. */
function wordBoundary(flags: Flags, expected: boolean): string {
  // Under `U`, every mark is a word character anyway.
  const isUnicode = flags.has("U");
  if (!isUnicode && flags.has(NO_MARKS)) return expected ? "\\b" : "\\B";
  const word = shorthand("w", flags)!.source;
  const base = "[\\p{L}\\p{Nd}]";
  const before = isUnicode ? word : `${word}|${base}\\p{Mn}+`;
  const after = isUnicode ? word : `${word}|(?=\\p{Mn})(?<=${base}\\p{Mn}*)`;
  // It rules out the opposite, because V8 takes exponential time to compile a row of bare choices.
  const [ifWord, ifOther] = expected ? "=!" : "!=";
  const opposite = `(?<=${before})(?${ifWord}${after})|(?<!${before})(?${ifOther}${after})`;
  // No word ends between two marks. Looking for their base from each would take quadratic time.
  const amongMarks = "(?<=\\p{Mn})\\p{Mn}";
  return expected ? `(?!${amongMarks}|${opposite})` : `(?!(?!${amongMarks})(?:${opposite}))`;
}
