/**
 * Generators of codes that are valid or nearly so.
 *
 * @module
 */
import { type CheckDigit, LuhnCheckDigit } from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { run } from "./_routines.ts";

/** The ASCII digits. */
export const DIGITS = "0123456789";
/** The ASCII capitals. */
export const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The ASCII digits and capitals. */
export const ALPHANUMERIC = DIGITS + CAPITALS;

/** Appends the check digit, or a 0 if `body` can have none. Java judges whether it is right. */
export function withCheckDigit(scheme: CheckDigit, body: string): string {
  try {
    return body + scheme.calculate(body);
  } catch {
    return `${body}0`;
  }
}

/** A number with a right check digit, whose prefix and length are at the edge of some brand's. */
export function cardNumber(random: Random): string {
  const prefix = random.pick(
    "4 4 34 37 30 309 3095 36 38 39 35 5 51 55 22 222 2221 27 272 2720 2 6011 62 64 65".split(" "),
  );
  const length = random.pick([16, 16, 16, 16, 15, 14, 13, 17, random.int(11, 20)]);
  return withCheckDigit(
    LuhnCheckDigit.LUHN_CHECK_DIGIT,
    prefix + run(random, DIGITS, length - prefix.length - 1),
  );
}
