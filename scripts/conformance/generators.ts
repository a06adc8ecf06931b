/**
 * Generators of the inputs on which Java and JavaScript tend to part ways.
 *
 * @module
 */
import type { Random } from "../testing/random.ts";
import type { Generator } from "./suite.ts";

/** Each text draws on one or two of these, so that repeats and overlapping matches are common. */
const ALPHABETS: string[][] = [
  [..."ab"],
  [..."aAbB"],
  [..."abcXYZ019"],
  [..." ab"],
  [..." \t\n\r\f\v\0\x1c\x1f\x7f\x85\u00a0\u1680\u2003\u2007\u200b\u2028\u202f\u3000\ufeff"],
  [...".,:-_$&\\'\"*()"],
  [..."09\u0663\u0967\uff11\u00b2\u00bd\u2167\u{1d7d8}"],
  [..."iI\u0130\u0131sS\u017f\u00df\u1e9ekK\u212a\u03c3\u03c2\u03a3\u00b5\u00ff"],
  [..."\u01c4\u01c5\u01c6\u0149\ufb01\u1f80\u1f88\u10d0\u1c90\u00aa\u02b0\u24b6\u24d0\u0345"],
  [..."e\u00e9\u00c5\u0301\u0308\u0141\u0111\u4e2d\ud55c"],
  ["\u{1f600}", "\u{1f601}", "\u{10400}", "\u{10428}", "\u{20000}", "a"],
  ["\ud83d", "\ude00", "\ud801", "\udc00", "\u{1f600}", "a"],
];

/** Text of up to `maxLength` characters, sometimes empty. */
export function text(random: Random, maxLength = 12): string {
  const alphabet = random.array(1, 2, () => random.pick(ALPHABETS)).flat();
  return random.array(0, maxLength, () => random.pick(alphabet)).join("");
}

/** One UTF-16 unit, which may be half of a pair. */
export function char(random: Random): string {
  return random.pick(random.pick(random.pick(ALPHABETS)));
}

/** Usually a short slice of `whole`, sometimes in another case, and otherwise unrelated text. */
export function partOf(random: Random, whole: string | null): string {
  if (!whole || random.chance(0.2)) return text(random, 3);
  const length = random.int(1, 3);
  const start = random.pick([0, Math.max(0, whole.length - length), random.int(0, whole.length)]);
  const part = whole.slice(start, start + length);
  return random.chance(0.8) ? part : random.pick([part.toUpperCase(), part.toLowerCase()]);
}

/** A small integer, often negative or past the end of a generated text. */
export function smallInt(random: Random): number {
  return random.chance(0.8) ? random.int(-2, 10) : random.int(-20, 30);
}

/** A small integer, or now and then one at the edge of Java's `int`. */
export function anyInt(random: Random): number {
  return random.chance(0.93)
    ? smallInt(random)
    : random.pick([2 ** 31 - 1, 2 ** 31 - 2, -(2 ** 31), 1 - 2 ** 31]);
}

/** `true` or `false`. */
export function bool(random: Random): boolean {
  return random.chance();
}

/** What `generate` makes, or now and then `null`. */
export function orNull<T>(generate: Generator<T>): Generator<T | null> {
  return (random) => random.chance(0.07) ? null : generate(random);
}

/** An argument list with one value from each generator. */
export function args<T extends unknown[]>(
  ...generators: { [K in keyof T]: Generator<T[K]> }
): Generator<T> {
  return (random) => generators.map((generate) => generate(random)) as T;
}
