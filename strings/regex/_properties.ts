import { type CharSet, complement, setOf } from "./_char_set.ts";
import type { Flags } from "./_scanner.ts";

/** Java's names, each with the inside of a character class. A leading `^` negates it. */
type Table = Record<string, string>;

const POSIX: Table = {
  Alnum: "0-9A-Za-z",
  Alpha: "A-Za-z",
  Blank: " \\t",
  Cntrl: "\\0-\\x1f\\x7f",
  Digit: "0-9",
  Graph: "!-~",
  Lower: "a-z",
  Print: " -~",
  Punct: "!-/:-@\\[-`\\{-~",
  Space: "\\t-\\r ",
  Upper: "A-Z",
  XDigit: "0-9A-Fa-f",
};

/** What follows `Is`, in any case, and what the POSIX names mean under the `U` flag. */
const UNICODE: Table = {
  alnum: "\\p{Alpha}\\p{Nd}",
  alpha: "\\p{Alpha}",
  alphabetic: "\\p{Alpha}",
  assigned: "\\P{Cn}",
  blank: "\\p{Zs}\\t",
  cntrl: "\\p{Cc}",
  control: "\\p{Cc}",
  digit: "\\p{Nd}",
  emoji: "\\p{Emoji}",
  emoji_component: "\\p{EComp}",
  emoji_modifier: "\\p{EMod}",
  emoji_modifier_base: "\\p{EBase}",
  emoji_presentation: "\\p{EPres}",
  extended_pictographic: "\\p{ExtPict}",
  graph: "^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}",
  hex_digit: "\\p{Nd}\\p{Hex}",
  ideographic: "\\p{Ideo}",
  join_control: "\\p{Join_C}",
  letter: "\\p{L}",
  lower: "\\p{Lower}",
  lowercase: "\\p{Lower}",
  noncharacter_code_point: "\\p{NChar}",
  print: "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}",
  punct: "\\p{P}",
  punctuation: "\\p{P}",
  space: "\\p{space}",
  titlecase: "\\p{Lt}",
  upper: "\\p{Upper}",
  uppercase: "\\p{Upper}",
  white_space: "\\p{space}",
  whitespace: "\\p{space}",
  word: "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}",
  xdigit: "\\p{Nd}\\p{Hex}",
};

/** Names that mean the same under every flag, beside the general categories. */
const FIXED: Table = {
  ASCII: "\\0-\\x7f",
  L1: "\\0-\\xff",
  LD: "\\p{L}\\p{Nd}",
  all: "\\p{Any}",
  javaAlphabetic: "\\p{Alpha}",
  javaDefined: "\\P{Cn}",
  javaDigit: "\\p{Nd}",
  javaISOControl: "\\p{Cc}",
  javaIdeographic: "\\p{Ideo}",
  javaLetter: "\\p{L}",
  javaLetterOrDigit: "\\p{L}\\p{Nd}",
  javaLowerCase: "\\p{Lower}",
  javaMirrored: "\\p{Bidi_M}",
  javaSpaceChar: "\\p{Z}",
  javaTitleCase: "\\p{Lt}",
  javaUpperCase: "\\p{Upper}",
  javaWhitespace: "\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000",
};

/** Returns the set of `\d`, `\h`, `\s`, `\v` or `\w`, or of their capitals, which negate them. */
export function shorthand(letter: string, flags: Flags): CharSet | undefined {
  const unicode = flags.has("U");
  const items = lookUp({
    d: unicode ? UNICODE.digit : POSIX.Digit,
    h: "\\t\\u180e\\p{Zs}",
    s: unicode ? UNICODE.space : POSIX.Space,
    v: "\\n-\\r\\x85\\u2028\\u2029",
    w: unicode ? UNICODE.word : "\\w",
  }, letter.toLowerCase());
  if (!items) return undefined;
  return letter < "a" ? complement(setOf(items)) : setOf(items);
}

/** Returns the set of `\p{name}`, or `undefined` if Java has none or JavaScript lacks its data. */
export function property(name: string, flags: Flags): CharSet | undefined {
  const [, prefix = "", value] = /^(Is|\w+=)?([^]*)/.exec(name)!;
  const caseless = flags.has("i");
  let items: string | undefined;
  if (prefix === "Is") {
    items = binary(value, caseless) ?? plain(value, caseless) ?? script(value);
  } else if (/^(sc|script)=/i.test(prefix)) {
    items = script(value);
  } else if (/^(gc|general_category)=/i.test(prefix)) {
    items = plain(value, caseless);
  } else if (!prefix) {
    const widened = flags.has("U") && lookUp(POSIX, value);
    items = widened ? binary(value, caseless) : plain(value, caseless);
  }
  if (!items) return undefined;
  return items[0] === "^" ? complement(setOf(items.slice(1))) : setOf(items);
}

function plain(name: string, caseless: boolean): string | undefined {
  if (caseless && /^(Lower|Upper)$/.test(name)) return POSIX.Alpha;
  if (caseless && /^java(Lower|Title|Upper)Case$/.test(name)) return "\\p{Cased}";
  if (caseless && /^L[ltu]$/.test(name)) return "\\p{LC}";
  return lookUp(POSIX, name) ?? lookUp(FIXED, name) ??
    (/^\w\w?$/.test(name) ? ifKnown(`\\p{gc=${name}}`) : undefined);
}

function binary(name: string, caseless: boolean): string | undefined {
  if (caseless && /^((lower|upper)(case)?|titlecase)$/i.test(name)) return "\\p{Cased}";
  return lookUp(UNICODE, name.toLowerCase());
}

function script(name: string): string | undefined {
  const titled = name.toLowerCase().replace(/(^|_)./g, (start) => start.toUpperCase());
  return /^\w+$/.test(name) ? ifKnown(`\\p{sc=${titled}}`) : undefined;
}

function ifKnown(source: string): string | undefined {
  try {
    return new RegExp(source, "u").source;
  } catch {
    return undefined;
  }
}

function lookUp(table: Table, name: string): string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
