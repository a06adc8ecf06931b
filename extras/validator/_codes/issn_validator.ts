import { bindMethods } from "../../../internal/bind.ts";
import { checkString } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { quote } from "../../../internal/quote.ts";
import { shared } from "../_shared.ts";
import { trimmedText } from "../_arguments.ts";
import { EAN13CheckDigit, ISSNCheckDigit } from "../_checkdigit/publishing.ts";

const ISSN = /^(?:ISSN )?(\d{4})-(\d{3}[\dX])$/;
/** What the bar code of every serial starts with. */
const EAN_PREFIX = "977";
const EAN_LENGTH = 13;

/**
 * Checks an ISSN with its hyphen, perhaps after `ISSN `, and converts between ISSNs and bar codes.
 * The text is trimmed, and an absent or blank one is not valid.
 *
 * @example
 * ```ts
 * import { ISSNValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISSNValidator.getInstance().validate("ISSN 0317-8471"), "03178471");
 * assertEquals(ISSNValidator.getInstance().convertToEAN13("0317-8471", "00"), "9770317847001");
 * ```
 */
export class ISSNValidator {
  /** Creates a validator. */
  constructor() {
    bindMethods(this, ["isValid", "validate", "validateEan"]);
  }

  /** Returns the shared validator. */
  static getInstance(): ISSNValidator {
    return shared(ISSNValidator);
  }

  /** Tells whether `code` is an ISSN. */
  isValid(code: Nullable<string>): boolean {
    return this.validate(code) !== null;
  }

  /** Returns the ISSN's eight characters, or `null`. */
  validate(code: Nullable<string>): string | null {
    const bare = ISSN.exec(trimmedText(code))?.slice(1).join("") ?? null;
    return ISSNCheckDigit.ISSN_CHECK_DIGIT.isValid(bare) ? bare : null;
  }

  /** Returns the 13 digits of a serial's bar code, or `null`. */
  validateEan(code: Nullable<string>): string | null {
    const bare = trimmedText(code);
    return bare.startsWith(EAN_PREFIX) && EAN13CheckDigit.EAN13_CHECK_DIGIT.isValid(bare)
      ? bare
      : null;
  }

  /**
   * Returns the bar code for an ISSN and the publisher's `suffix`, or `null` for an invalid ISSN.
   *
   * @throws {RangeError} If `suffix` is not two digits.
   */
  convertToEAN13(issn: Nullable<string>, suffix: string): string | null {
    if (typeof suffix !== "string" || !/^\d\d$/.test(suffix)) {
      throw new RangeError(
        `Cannot use ${quote(`${suffix}`)} as suffix: expected two digits as text`,
      );
    }
    const bare = this.validate(issn);
    if (bare === null) return null;
    const digits = EAN_PREFIX + bare.slice(0, -1) + suffix;
    return digits + EAN13CheckDigit.EAN13_CHECK_DIGIT.calculate(digits);
  }

  /**
   * Returns the eight characters of the ISSN in a bar code, or `null` if its check digit is wrong.
   *
   * @throws {TypeError} If `ean13` is absent.
   * @throws {RangeError} If it is not 13 characters that start with 977, or its ISSN is all zeros.
   */
  extractFromEAN13(ean13: string): string | null {
    checkString(ean13, "ean13");
    const bare = trimmedText(ean13);
    if (bare.length !== EAN_LENGTH || !bare.startsWith(EAN_PREFIX)) {
      throw new RangeError(
        `Cannot find an ISSN in ${quote(ean13)}: expected 13 digits that start with ${EAN_PREFIX}`,
      );
    }
    const digits = this.validateEan(bare)?.slice(EAN_PREFIX.length, -3);
    return digits ? digits + ISSNCheckDigit.ISSN_CHECK_DIGIT.calculate(digits) : null;
  }
}
