import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { trimmedText } from "../_arguments.ts";
import type { CheckDigit } from "../_checkdigit/check_digit.ts";
import { RegexValidator } from "./regex_validator.ts";

/**
 * The form of a code, whose groups make up the bare code. An absent or blank one takes any text.
 */
export type CodeFormat = Nullable<string | RegExp | RegexValidator>;

/**
 * Checks a code in steps: it trims the text, keeps the groups of a pattern, and checks the length
 * and the check digit of what remains. An absent or blank text is not valid.
 *
 * @example
 * ```ts
 * import { CodeValidator, LuhnCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const imei = new CodeValidator(/(\d\d)-(\d{6})-(\d{6})-(\d)/, new LuhnCheckDigit());
 * assertEquals(imei.validate("49-015420-323751-8"), "490154203237518");
 * assertEquals(imei.validate("49-015420-323751-9"), null);
 * ```
 */
export class CodeValidator {
  private readonly regexValidator: RegexValidator | null;
  private readonly minLength: number;
  private readonly maxLength: number;
  private readonly checkDigit: CheckDigit | null;

  /** Creates a validator for codes of any length. An absent `checkDigit` is not checked. */
  constructor(format: CodeFormat, checkDigit: Nullable<CheckDigit>);
  /** Creates a validator for codes of one length. */
  constructor(format: CodeFormat, length: number, checkDigit: Nullable<CheckDigit>);
  /** Creates a validator for a range of lengths, where -1 is no limit. */
  constructor(
    format: CodeFormat,
    minLength: number,
    maxLength: number,
    checkDigit: Nullable<CheckDigit>,
  );
  constructor(format: CodeFormat, ...rest: unknown[]) {
    const checkDigit = rest.pop() as Nullable<CheckDigit>;
    const [minLength = -1, maxLength = minLength] = rest as number[];
    checkInteger(minLength, "minLength");
    checkInteger(maxLength, "maxLength");
    if (checkDigit != null && typeof checkDigit.isValid !== "function") {
      throw wrongType(checkDigit, "checkDigit", "a CheckDigit or null");
    }
    const isBlank = format == null || (typeof format === "string" && trimmedText(format) === "");
    this.regexValidator = isBlank
      ? null
      : format instanceof RegexValidator
      ? format
      : new RegexValidator(format);
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.checkDigit = checkDigit ?? null;
    bindMethods(this, ["isValid", "validate"]);
  }

  /** Returns the scheme of the check digit, or `null`. */
  getCheckDigit(): CheckDigit | null {
    return this.checkDigit;
  }

  /** Returns the least length of the bare code, or -1. */
  getMinLength(): number {
    return this.minLength;
  }

  /** Returns the greatest length of the bare code, or -1. */
  getMaxLength(): number {
    return this.maxLength;
  }

  /** Returns the validator of the code's form, or `null`. */
  getRegexValidator(): RegexValidator | null {
    return this.regexValidator;
  }

  /** Tells whether `text` is a valid code. */
  isValid(text: Nullable<string>): boolean {
    return this.validate(text) !== null;
  }

  /** Returns the bare code, or `null` if `text` is not valid. */
  validate(text: Nullable<string>): string | null {
    const trimmed = trimmedText(text);
    if (trimmed === "") return null;
    const code = this.regexValidator ? this.regexValidator.validate(trimmed) : trimmed;
    if (code === null || code.length < this.minLength) return null;
    if (this.maxLength >= 0 && code.length > this.maxLength) return null;
    return !this.checkDigit || this.checkDigit.isValid(code) ? code : null;
  }
}
