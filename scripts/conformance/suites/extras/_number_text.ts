/**
 * Generators of text that is a number, or nearly.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";

const PIECES = [
  ..."0011789..--++eEfFdDlLxX#pPaA_, \t\n\0\u00a0\u0660\u0661\u0668\uff11\uff21\uff45\u{1d7d8}",
  ...["0x", "0X", "00", "NaN", "Infinity", "e-", "1.5", "2147483648"],
];
const LIMITS = [7n, 15n, 24n, 31n, 32n, 53n, 63n, 64n].map((bits) => 2n ** bits);
const EXPONENTS = [7, 22, 23, 38, 39, 45, 46, 308, 309, 323, 324, 2 ** 31 - 1, 2 ** 31, 1e11];

function digits(random: Random, max: number, alphabet = "0123456789"): string {
  const chosen = random.pick([alphabet, alphabet, alphabet, "0", "05", "09"]);
  return random.array(1, max, () => random.pick(chosen)).join("");
}

function sign(random: Random): string {
  return random.pick(["", "", "", "-", "-", "+"]);
}

/** An integer in any radix, often at the edge of one of Java's types. */
export function integerText(random: Random): string {
  const size = random.chance()
    ? random.pick(LIMITS) + BigInt(random.int(-2, 1))
    : BigInt(digits(random, random.pick([2, 9, 22])));
  const [prefix, radix] = random.chance(0.6) ? ["", 10] : random.pick<[string, number]>(
    [["0x", 16], ["0X00", 16], ["#", 16], ["0", 8], ["0", 10]],
  );
  return sign(random) + prefix + size.toString(radix);
}

/** A decimal, whose exponent is sometimes at the edge of a type if `extreme` is set. */
export function decimalText(random: Random, extreme = false): string {
  const length = random.pick([2, 4, 9, 20]);
  const whole = random.chance(0.9) ? digits(random, random.pick([1, length])) : "";
  const fraction = random.chance(0.8) ? `.${random.chance(0.9) ? digits(random, length) : ""}` : "";
  const power = extreme && random.chance() ? random.pick(EXPONENTS) : random.int(0, 12);
  const exponent = random.chance(0.4) ? random.pick("eE") + sign(random) + power : "";
  return sign(random) + whole + fraction + exponent;
}

/** A point halfway between two floats, or just beside it, where rounding twice goes wrong. */
function floatTie(random: Random): string {
  const exponent = random.pick([-150, -150, 103, random.int(-40, 40), random.int(-150, 103)]);
  const below = random.pick([2 ** 24 - 1, random.int(2 ** 23, 2 ** 24 - 1)]);
  const odd = BigInt(exponent === -150 && random.chance() ? random.int(0, 3) : below) * 2n + 1n;
  const scale = Math.max(-exponent, 0);
  const exact = exponent < 0 ? odd * 5n ** BigInt(scale) : odd << BigInt(exponent);
  return `${sign(random)}${exact * 10n ** 20n + BigInt(random.int(-1, 1))}e-${scale + 20}`;
}

function hexadecimalFloat(random: Random): string {
  const hex = (): string => digits(random, 15, random.pick(["0123456789abcDEF", "08", "f8", "01"]));
  const power = random.pick([0, 127, 149, 1023, 1074, 1e11]) + random.int(0, 8) - 4;
  const fraction = random.chance(0.8) ? `.${hex()}` : "";
  return `${sign(random)}0x${random.pick(["", "1", "1", hex()])}${fraction}p${
    sign(random)
  }${power}`;
}

/** What a float or a double prints as, which is where `createNumber` changes type. */
function printedValue(random: Random): string {
  const value = random.next() * 10 ** random.pick([random.int(-5, 25), random.int(-324, 308), -43]);
  const printed = value.toPrecision(random.pick([1, 2, 7, 8, 9, 15, 16, 17]));
  return random.chance(0.9)
    ? printed
    : printed.replace(/(?=e)|$/, "0".repeat(random.int(6, 20)) + 1);
}

/** `text`, or now and then `text` with one piece of number syntax put in or swapped in. */
export function damaged(random: Random, text: string): string {
  if (random.chance(0.75)) return text;
  const at = random.pick([0, text.length, random.int(0, text.length)]);
  return text.slice(0, at) + random.pick(PIECES) + text.slice(at + random.int(0, 1));
}

/** Any of the above, with or without a type suffix. */
export function numberText(random: Random): string {
  const text = random.pick([
    integerText,
    integerText,
    decimalText,
    () => decimalText(random, true),
    () => random.chance(0.3) ? floatTie(random) : hexadecimalFloat(random),
    printedValue,
    () => random.array(0, 4, () => random.pick(PIECES)).join(""),
  ])(random);
  return damaged(random, text + (random.chance(0.2) ? random.pick("fFdDlL") : ""));
}
