/**
 * The numbers that each brand of card issues, as Commons Validator 1.11.0 (July 2026) accepts them.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { trimmedText } from "../_arguments.ts";
import { LuhnCheckDigit } from "../_checkdigit/banking.ts";

/** Each brand's flag in `CreditCardValidator`, and the form of its numbers. */
export const BRANDS = {
  amex: { flag: 1, form: /^(3[47]\d{13})$/ },
  visa: { flag: 2, form: /^(4)(\d{12}|\d{15})$/ },
  mastercard: {
    flag: 4,
    form: /^((?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12})$/,
  },
  discover: { flag: 8, form: /^(6011\d{12,13}|(?:62[2-8]|64[4-9]|65\d)\d{13})$/ },
  diners: { flag: 16, form: /^((?:30[0-5]\d|3095|3[689]\d\d)\d{10})$/ },
  vpay: { flag: 32, form: /^(4)(\d{12,18})$/ },
  mastercardBefore2016: { flag: 64, form: /^(5[1-5]\d{14})$/ },
};

let brands: { flag: number; form: RegExp }[] | undefined;

/** Returns the sum of the flags of the brands that are accepted unless others are asked for. */
export function defaultBrands(): number {
  return BRANDS.amex.flag + BRANDS.visa.flag + BRANDS.mastercard.flag + BRANDS.discover.flag;
}

/** Tells whether `text`, once trimmed, is the number of a card of one of the brands in `flags`. */
export function isCardNumber(text: Nullable<string>, flags: number = defaultBrands()): boolean {
  const number = trimmedText(text);
  brands ??= Object.values(BRANDS);
  return brands.some(({ flag, form }) => (flags & flag) !== 0 && form.test(number)) &&
    LuhnCheckDigit.LUHN_CHECK_DIGIT.isValid(number);
}
