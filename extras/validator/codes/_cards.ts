/**
 * The numbers that each brand of card issues, as Commons Validator 1.11.0 (July 2026) accepts them.
 *
 * @module
 */
import { trimmedText } from "../_arguments.ts";
import { LuhnCheckDigit } from "../checkdigit/banking.ts";

/** The brands in the order of their flags, which count 1, 2, 4 and so on. */
export const BRANDS = {
  amex: /^(3[47]\d{13})$/,
  visa: /^(4)(\d{12}|\d{15})$/,
  mastercard: /^((?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12})$/,
  discover: /^(6011\d{12,13}|(?:62[2-8]|64[4-9]|65\d)\d{13})$/,
  diners: /^((?:30[0-5]\d|3095|3[689]\d\d)\d{10})$/,
  vpay: /^(4)(\d{12,18})$/,
  mastercardBefore2016: /^(5[1-5]\d{14})$/,
};

/** The flags of American Express, Visa, Mastercard and Discover. */
export const DEFAULT_BRANDS = 0b1111;

/** Tells whether `text`, once trimmed, is the number of a card of one of the brands in `flags`. */
export function isCardOf(flags: number, text: string | null | undefined): boolean {
  const number = trimmedText(text);
  return Object.values(BRANDS).some((form, bit) => flags & 1 << bit && form.test(number)) &&
    LuhnCheckDigit.LUHN_CHECK_DIGIT.isValid(number);
}
