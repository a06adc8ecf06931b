import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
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
  /** @ignore */
  declare readonly [STATE]: {
    readonly regexValidator: RegexValidator | null;
    readonly minLength: number;
    readonly maxLength: number;
    readonly checkDigit: CheckDigit | null;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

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
    this[STATE] = {
      regexValidator: isBlank
        ? null
        : format instanceof RegexValidator
        ? format
        : new RegexValidator(format),
      minLength,
      maxLength,
      checkDigit: checkDigit ?? null,
    };
    bindMethods(this, ["isValid", "validate"]);
  }

  /** Returns the scheme of the check digit, or `null`. */
  getCheckDigit(): CheckDigit | null {
    return this[STATE].checkDigit;
  }

  /** Returns the least length of the bare code, or -1. */
  getMinLength(): number {
    return this[STATE].minLength;
  }

  /** Returns the greatest length of the bare code, or -1. */
  getMaxLength(): number {
    return this[STATE].maxLength;
  }

  /** Returns the validator of the code's form, or `null`. */
  getRegexValidator(): RegexValidator | null {
    return this[STATE].regexValidator;
  }

  /** Tells whether `text` is a valid code. */
  isValid(text: Nullable<string>): boolean {
    return this.validate(text) !== null;
  }

  /** Returns the bare code, or `null` if `text` is not valid. */
  validate(text: Nullable<string>): string | null {
    const { regexValidator, minLength, maxLength, checkDigit } = this[STATE];
    const trimmed = trimmedText(text);
    if (trimmed === "") return null;
    const code = regexValidator ? regexValidator.validate(trimmed) : trimmed;
    if (code === null || code.length < minLength) return null;
    if (maxLength >= 0 && code.length > maxLength) return null;
    return !checkDigit || checkDigit.isValid(code) ? code : null;
  }
}
