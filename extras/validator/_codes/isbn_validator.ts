import { bindMethods } from "../../../internal/bind.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { quote } from "../../../internal/quote.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { shared } from "../_shared.ts";
import { trimmedText } from "../_arguments.ts";
import { EAN13CheckDigit, ISBN10CheckDigit } from "../_checkdigit/publishing.ts";

// Either no separators, or one between every two of the group, publisher, title and check digit.
const ISBN10 = /^(?:\d{9}|\d{1,5}[-\t-\r ]\d{1,7}[-\t-\r ]\d{1,6}[-\t-\r ])[\dX]$/;
const ISBN13 = /^97[89](?:\d{9}|[-\t-\r ]\d{1,5}[-\t-\r ]\d{1,7}[-\t-\r ]\d{1,6}[-\t-\r ])\d$/;

let unconverting: ISBNValidator | undefined;

/**
 * Checks an ISBN-10 or ISBN-13, bare or with hyphens or spaces between all its parts. The text is
 * trimmed, and an absent or blank one is not valid.
 *
 * @example
 * ```ts
 * import { ISBNValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISBNValidator.getInstance().validate("1-930110-99-5"), "9781930110991");
 * assertEquals(ISBNValidator.getInstance(false).validate("1-930110-99-5"), "1930110995");
 * ```
 */
export class ISBNValidator {
  /** @ignore */
  declare readonly [STATE]: { readonly convert: boolean };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates a validator whose `validate` converts an ISBN-10 to an ISBN-13, unless told not to. */
  constructor(convert: boolean = true) {
    this[STATE] = { convert: checkType(convert, "convert", "boolean") };
    bindMethods(this, ["isValid", "isValidISBN10", "isValidISBN13", "validate"]);
  }

  /** Returns a shared validator. */
  static getInstance(convert: boolean = true): ISBNValidator {
    return convert ? shared(ISBNValidator) : unconverting ??= new ISBNValidator(convert);
  }

  /** Tells whether `code` is an ISBN of either length. */
  isValid(code: Nullable<string>): boolean {
    return this.isValidISBN13(code) || this.isValidISBN10(code);
  }

  /** Tells whether `code` is an ISBN-10. */
  isValidISBN10(code: Nullable<string>): boolean {
    return this.validateISBN10(code) !== null;
  }

  /** Tells whether `code` is an ISBN-13. */
  isValidISBN13(code: Nullable<string>): boolean {
    return this.validateISBN13(code) !== null;
  }

  /** Returns the bare ISBN, as an ISBN-13 if this validator converts, or `null`. */
  validate(code: Nullable<string>): string | null {
    const short = this.validateISBN10(code);
    return (this[STATE].convert ? this.convertToISBN13(short) : short) ?? this.validateISBN13(code);
  }

  /** Returns the bare ISBN-10, or `null`. */
  validateISBN10(code: Nullable<string>): string | null {
    const bare = withoutSeparators(code, ISBN10);
    return ISBN10CheckDigit.ISBN10_CHECK_DIGIT.isValid(bare) ? bare : null;
  }

  /** Returns the bare ISBN-13, or `null`. */
  validateISBN13(code: Nullable<string>): string | null {
    const bare = withoutSeparators(code, ISBN13);
    return EAN13CheckDigit.EAN13_CHECK_DIGIT.isValid(bare) ? bare : null;
  }

  /**
   * Returns the ISBN-13 for a bare ISBN-10, whose check digit it ignores, or `null` for an absent
   * one.
   *
   * @throws {RangeError} If `isbn10` is not nine digits and one more character.
   */
  convertToISBN13(isbn10: Nullable<string>): string | null {
    if (isbn10 == null) return null;
    const bare = trimmedText(isbn10);
    if (!/^\d{9}[^]$/.test(bare)) {
      throw new RangeError(`Cannot convert ${quote(isbn10)}: expected an ISBN-10 without hyphens`);
    }
    const digits = `978${bare.slice(0, -1)}`;
    return digits + EAN13CheckDigit.EAN13_CHECK_DIGIT.calculate(digits);
  }
}

function withoutSeparators(code: Nullable<string>, form: RegExp): string | null {
  const text = trimmedText(code);
  return form.test(text) ? text.replace(/[-\s]/g, "") : null;
}
