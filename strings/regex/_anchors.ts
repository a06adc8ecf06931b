import { shorthand } from "./_properties.ts";
import { type Flags, LINE_TERMINATORS } from "./_scanner.ts";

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
  if (symbol === "z") return "$";
  if (flags.has("m") && symbol === "^") return `(?<=^|${terminator})${wholeBreak}(?!$)`;
  if (flags.has("m") && symbol === "$") return `(?=$|${terminator})${wholeBreak}`;
  if (symbol === "A" || symbol === "^") return "^";
  return `(?=${unix ? "\\n?" : `(?:\\r\\n|${terminator})?`}$)${wholeBreak}`;
}

/** In Java a non-spacing mark belongs to a word when it sits on any letter or digit. */
function wordBoundary(flags: Flags, expected: boolean): string {
  const word = shorthand("w", flags)!.source;
  const attachedMark = "(?=\\p{Mn})(?<=[\\p{L}\\p{Nd}]\\p{Mn}*)";
  const before = `${word}|[\\p{L}\\p{Nd}]\\p{Mn}+`;
  const after = `${word}|${attachedMark}`;
  const [ifWord, ifOther] = expected ? "!=" : "=!";
  return `(?:(?<=${before})(?${ifWord}${after})|(?<!${before})(?${ifOther}${after}))`;
}
