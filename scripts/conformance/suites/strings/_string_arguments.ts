/**
 * Generators of argument lists for the string suites. Later arguments are usually cut from the
 * text, because unrelated ones would hardly ever match.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { anyInt, char, orNull, partOf, smallInt, text } from "../../generators.ts";
import type { Generator } from "../../suite.ts";

/** Makes an argument that may depend on the text. */
export type Argument = (random: Random, subject: string | null) => unknown;

const LOCALES = ["en", "tr", "az", "lt", "el", "de_DE", "tr-TR", "hy", "nl", ""];
const CHARSETS = ["UTF-8", "utf8", "UTF-16", "UTF-16BE", "UTF-16LE", "latin1", "US-ASCII"];
const BYTES = [
  [0x00, 0x41, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xbb],
  [0xed, 0xa0, 0x80, 0xb0, 0x41],
  [0xfe, 0xff, 0xd8, 0xdc, 0x00, 0x41],
];

/** Any text. */
export const plain: Generator<string | null> = orNull((random) => text(random));

/** Text that is often longer than a small width. */
export const wide: Generator<string | null> = orNull((random) => text(random, 24));

/** Text that is short enough to fall wholly into one class of characters. */
export const brief: Generator<string | null> = orNull((random) => text(random, random.int(1, 4)));

/** Text that often has whitespace or the same token at both ends. */
export const framed: Generator<string | null> = orNull((random) => {
  const frame = random.chance()
    ? text(random, 2)
    : random.pick([" ", "\r\n", "\n", "\0", "\u2003"]);
  return (random.chance(0.8) ? frame : "") + text(random, 6) + (random.chance(0.8) ? frame : "");
});

/** Usually any text, and now and then a long, nearly periodic one that reaches the linear searches. */
export const haystack: Generator<string | null> = (random) => {
  if (random.chance(0.93)) return plain(random);
  const period = text(random, 2) || "a";
  return random.array(40, 90, () => random.chance(0.98) ? period : char(random)).join("");
};

/** Part of the text, which is long if the text is. */
export function part(random: Random, subject: string | null): string | null {
  if (subject && subject.length >= 40 && random.chance(0.8)) {
    const start = random.int(0, subject.length - 33);
    return recase(random, subject.slice(start, start + random.int(33, 45)));
  }
  return orNull(() => partOf(random, subject))(random);
}

/** A few parts of the text, or now and then enough of them to reach the automaton. */
export function parts(random: Random, subject: string | null): (string | null)[] {
  if (random.chance(0.97)) return random.array(0, 3, () => part(random, subject));
  return ["#".repeat(257), ...random.array(2, 8, () => part(random, subject) || "?")];
}

/** A set of characters, mostly from the text. */
export function chars(random: Random, subject: string | null): string | null {
  if (random.chance(0.05)) return null;
  const all = random.chance(0.15) ? subject ?? "" : "";
  const filler = random.chance(0.05) ? "#".repeat(65) : "";
  return filler + all + random.array(0, 3, () => partOf(random, subject)).join("");
}

/** One unit, usually of the text. */
export function unit(random: Random, subject: string | null): string {
  return subject && random.chance(0.8) ? random.pick(subject) : char(random);
}

/** A code point, usually of the text, and now and then an invalid one. */
export function codePoint(random: Random, subject: string | null): number {
  if (random.chance(0.03)) return random.pick([-1, 0x110000]);
  const source = subject && random.chance(0.8) ? subject : char(random);
  return source.codePointAt(random.int(0, source.length - 1))!;
}

/** The text, perhaps in another case or with another end. */
export function similar(random: Random, subject: string | null): string | null {
  if (subject === null || random.chance(0.15)) return random.chance(0.3) ? null : text(random);
  const same = recase(random, subject);
  return random.chance() ? same : same.slice(0, random.int(0, same.length)) + text(random, 3);
}

/** The text after some insertions, deletions and substitutions. */
export function edited(random: Random, subject: string | null): string | null {
  if (subject === null || random.chance(0.2)) return haystack(random);
  const rate = random.pick([0.03, 0.2, 0.6]);
  return subject.split("").map((original) =>
    random.chance(rate) ? random.array(0, 2, () => unit(random, subject)).join("") : original
  ).join("");
}

/** An index near the text, or at the edge of `int`. */
export function index(random: Random, subject: string | null): number {
  return random.chance(0.3) ? random.int(0, subject?.length ?? 0) : anyInt(random);
}

/** A size to build a string of, which must stay small. */
export function size(random: Random): number {
  return random.chance(0.02) ? -(2 ** 31) : smallInt(random);
}

/** Padding, a marker or a replacement. */
export const filler: Generator<string | null> = orNull((random) => text(random, 3));

/** A locale, often one with case rules of its own. */
export const locale: Generator<string | null> = orNull((random) => random.pick(LOCALES));

/** A name of one of the standard charsets. */
export const charset: Generator<string | null> = orNull((random) => random.pick(CHARSETS));

/** Signed bytes, often malformed as UTF-8 or UTF-16. */
export const bytes: Generator<number[] | null> = orNull((random) => {
  const alphabet = random.pick(BYTES);
  return random.array(0, 8, () => random.pick(alphabet) << 24 >> 24);
});

/** A few of what `item` makes. */
export function several(item: Argument): Argument {
  return (random, subject) => random.array(0, 4, () => item(random, subject));
}

/** An argument list that starts with a text. */
export function on(first: Generator<string | null>, ...rest: Argument[]): Generator<unknown[]> {
  return (random) => {
    const subject = first(random);
    return [subject, ...rest.map((argument) => argument(random, subject))];
  };
}

function recase(random: Random, subject: string): string {
  return random.pick([subject, subject, subject.toUpperCase(), subject.toLowerCase()]);
}
