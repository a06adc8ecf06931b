import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, checkType, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { trimmedText } from "../_arguments.ts";
import { LuhnCheckDigit } from "../_checkdigit/banking.ts";
import { BRANDS, defaultBrands, isCardNumber } from "./cards.ts";
import { CodeValidator } from "./code_validator.ts";

const brandValidators: Partial<Record<keyof typeof BRANDS, CodeValidator>> = {};

/**
 * The cards whose numbers start within a range of prefixes and have one of some lengths.
 *
 * @example
 * ```ts
 * import { CreditCardRange, CreditCardValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const jcb = new CreditCardValidator([new CreditCardRange("3528", "3589", 16, 19)]);
 * assertEquals(jcb.isValid("3530111333300000"), true);
 * ```
 */
export class CreditCardRange {
  /** @ignore */
  declare readonly [STATE]: {
    readonly low: string;
    readonly high: string;
    readonly lengths: readonly (readonly [min: number, max: number])[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a range from the prefix `low` to the prefix `high`, or of `low` alone if that is
   * absent.
   */
  constructor(low: string, high: Nullable<string>, minLength: number, maxLength: number);
  /** Creates a range whose numbers have one of `lengths`. */
  constructor(low: string, high: Nullable<string>, lengths: readonly number[]);
  constructor(low: string, high: Nullable<string>, min: number | readonly number[], max?: number) {
    this[STATE] = {
      low: checkType(low, "low", "string"),
      high: checkType(high ?? low, "high", "string"),
      lengths: Array.isArray(min) ? min.map((one) => [one, one]) : [[min as number, max!]],
    };
    for (const length of this[STATE].lengths.flat()) checkInteger(length, "a length");
  }

  /** Tells whether the digits `number` have a prefix and a length of this range. */
  contains(number: string): boolean {
    const { lengths, low, high } = this[STATE];
    return lengths.some(([min, max]) => number.length >= min && number.length <= max) &&
      number >= low && number.slice(0, high.length) <= high;
  }
}

/**
 * Checks the prefix, length and check digit of a payment card's number. The text is trimmed, but
 * may have no spaces or hyphens inside. An absent or blank one is not valid.
 *
 * @example
 * ```ts
 * import { CreditCardValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const cards = new CreditCardValidator(CreditCardValidator.VISA + CreditCardValidator.AMEX);
 * assertEquals(["4111111111111111", "5555555555554444"].map(cards.isValid), [true, false]);
 * ```
 */
export class CreditCardValidator {
  /** No brand. */
  static readonly NONE = 0;
  /** American Express. */
  static readonly AMEX = 1;
  /** Visa. */
  static readonly VISA = 2;
  /** Mastercard. */
  static readonly MASTERCARD = 4;
  /** Discover. */
  static readonly DISCOVER = 8;
  /** Diners Club. */
  static readonly DINERS = 16;
  /** V Pay. */
  static readonly VPAY = 32;
  /** Mastercard without the numbers that start with 2. */
  static readonly MASTERCARD_PRE_OCT2016 = 64;

  /** @ignore */
  declare readonly [STATE]: {
    readonly brands: number;
    readonly cards: readonly (CodeValidator | CreditCardRange)[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates a validator for a sum of brands: by default Amex, Visa, Mastercard and Discover. */
  constructor(brands?: number);
  /**
   * Creates a validator for the cards that one of the validators or ranges admits.
   *
   * @throws {TypeError} If a list is absent or holds anything else.
   */
  constructor(
    cards: readonly (CodeValidator | CreditCardRange)[],
    ranges?: readonly CreditCardRange[],
  );
  constructor(
    cards: number | readonly (CodeValidator | CreditCardRange)[] = defaultBrands(),
    ranges: readonly CreditCardRange[] = [],
  ) {
    const brands = typeof cards === "number" ? cards : CreditCardValidator.NONE;
    checkInteger(brands, "brands");
    this[STATE] = { brands, cards: typeof cards === "number" ? [] : [cards, ranges].flat() };
    for (const card of this[STATE].cards) {
      if (card instanceof CodeValidator || card instanceof CreditCardRange) continue;
      throw wrongType(card, "a kind of card", "a CodeValidator or a CreditCardRange");
    }
    bindMethods(this, ["isValid", "validate"]);
  }

  /** The validator of American Express. */
  static get AMEX_VALIDATOR(): CodeValidator {
    return validatorOf("amex");
  }

  /** The validator of Visa. */
  static get VISA_VALIDATOR(): CodeValidator {
    return validatorOf("visa");
  }

  /** The validator of Mastercard. */
  static get MASTERCARD_VALIDATOR(): CodeValidator {
    return validatorOf("mastercard");
  }

  /** The validator of Discover. */
  static get DISCOVER_VALIDATOR(): CodeValidator {
    return validatorOf("discover");
  }

  /** The validator of Diners Club. */
  static get DINERS_VALIDATOR(): CodeValidator {
    return validatorOf("diners");
  }

  /** The validator of V Pay. */
  static get VPAY_VALIDATOR(): CodeValidator {
    return validatorOf("vpay");
  }

  /** The validator of Mastercard without the numbers that start with 2. */
  static get MASTERCARD_VALIDATOR_PRE_OCT2016(): CodeValidator {
    return validatorOf("mastercardBefore2016");
  }

  /**
   * Returns a validator for any digits with a right check digit: from 12 to 19 of them, exactly
   * `minLength`, or from `minLength` to `maxLength`.
   */
  static genericCreditCardValidator(minLength?: number, maxLength?: number): CreditCardValidator {
    const range = new CreditCardRange("", null, minLength ?? 12, maxLength ?? minLength ?? 19);
    return new CreditCardValidator([range]);
  }

  /** Tells whether `text` is the number of one of this validator's cards. */
  isValid(text: Nullable<string>): boolean {
    return this.validate(text) !== null;
  }

  /** Returns the bare number, or `null` if `text` is not valid. */
  validate(text: Nullable<string>): string | null {
    const number = trimmedText(text);
    if (isCardNumber(number, this[STATE].brands)) return number;
    for (const card of this[STATE].cards) {
      if (card instanceof CodeValidator) {
        const code = card.validate(number);
        if (code !== null) return code;
      } else if (card.contains(number) && LuhnCheckDigit.LUHN_CHECK_DIGIT.isValid(number)) {
        return number;
      }
    }
    return null;
  }
}

function validatorOf(brand: keyof typeof BRANDS): CodeValidator {
  return brandValidators[brand] ??= new CodeValidator(
    BRANDS[brand].form,
    LuhnCheckDigit.LUHN_CHECK_DIGIT,
  );
}
