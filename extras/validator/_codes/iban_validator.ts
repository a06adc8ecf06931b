import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, checkString, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { quote } from "../../../internal/quote.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { isText } from "../_arguments.ts";
import { IBANCheckDigit } from "../_checkdigit/banking.ts";
import { FORMATS, TERRITORIES } from "./iban_formats.ts";
import { RegexValidator } from "./regex_validator.ts";

/** The verdict on an IBAN: that it is valid, or the first check that it fails. */
export type IBANValidatorStatus =
  | "valid"
  | "unknownCountry"
  | "invalidLength"
  | "invalidPattern"
  | "invalidChecksum";

const MIN_LENGTH = 8;
const MAX_LENGTH = 34;
const CHARACTERS: Record<string, string> = { n: "\\d", a: "[A-Z]", c: "[A-Z0-9]" };
const PLAIN_RUNS = /^(?:(?:\\d|\[A-Z(?:0-9)?\])\{\d\d?\})+$/;

/** Outside the formats, which all validators share and a caller may freeze. */
const regexValidators = /* @__PURE__ */ new WeakMap<IBANFormat, RegexValidator>();
let defaultFormats: IBANFormat[] | undefined;
let defaultValidator: IBANValidator | undefined;

/**
 * One country's form of IBAN: Java's `IBANValidator.Validator`.
 *
 * @example
 * ```ts
 * import { IBANFormat, IBANValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const german = new IBANValidator([new IBANFormat("DE", 22, "DE\\d{20}")]);
 * assertEquals(german.validate("GB29NWBK60161331926819"), "unknownCountry");
 * ```
 */
export class IBANFormat {
  /** @ignore */
  declare readonly [STATE]: {
    readonly countryCodes: readonly string[];
    readonly ibanLength: number;
    readonly afterCode: string;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a format. `pattern` is in Java's syntax and starts with the country's code. It also
   * serves `territories`, each under its own code.
   *
   * @throws {RangeError} If `countryCode` is not two capitals, `ibanLength` is not from 8 to 34, or
   * `pattern` is invalid.
   */
  constructor(
    countryCode: string,
    ibanLength: number,
    pattern: string,
    territories: readonly string[] = [],
  ) {
    checkString(countryCode, "countryCode");
    checkInteger(ibanLength, "ibanLength");
    checkString(pattern, "pattern");
    if (!/^[A-Z]{2}$/.test(countryCode)) {
      throw new RangeError(`Cannot use ${quote(countryCode)} as a country: expected two capitals`);
    }
    if (ibanLength < MIN_LENGTH || ibanLength > MAX_LENGTH) {
      throw new RangeError(
        `Cannot use ${ibanLength} as an IBAN's length: expected ${MIN_LENGTH} to ${MAX_LENGTH}`,
      );
    }
    if (!pattern.startsWith(countryCode)) {
      throw new RangeError(
        `Cannot use the pattern ${quote(pattern)}: expected "${countryCode}" first`,
      );
    }
    const countryCodes = Object.freeze([countryCode, ...territories]);
    this[STATE] = { countryCodes, ibanLength, afterCode: pattern.slice(2) };
    // Runs of digits and capitals cannot be invalid, so they are compiled only once they are needed.
    if (!PLAIN_RUNS.test(this[STATE].afterCode)) this.getRegexValidator();
  }

  /** The country's code, and then those of the territories that share its format. */
  get countryCodes(): readonly string[] {
    return this[STATE].countryCodes;
  }

  /** Returns the number of characters. */
  getIbanLength(): number {
    return this[STATE].ibanLength;
  }

  /** Returns the validator of the pattern. */
  getRegexValidator(): RegexValidator {
    let compiled = regexValidators.get(this);
    if (!compiled) {
      compiled = new RegexValidator(this.countryCodes.map((code) => code + this[STATE].afterCode));
      regexValidators.set(this, compiled);
    }
    return compiled;
  }
}

/**
 * Checks an IBAN's country, length, pattern and check digits. The text must be in capitals and
 * without spaces. An absent or empty one is not valid.
 *
 * @example
 * ```ts
 * import { IBANValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const ibans = IBANValidator.getInstance();
 * assertEquals(ibans.isValid("DE89370400440532013000"), true);
 * assertEquals(ibans.validate("DE88370400440532013000"), "invalidChecksum");
 * ```
 */
export class IBANValidator {
  /** @ignore */
  declare readonly [STATE]: { readonly formats: Map<number, IBANFormat> };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates a validator that can be changed, for `formats` or else for every known country. */
  constructor(formats: readonly IBANFormat[] = builtInFormats()) {
    this[STATE] = { formats: new Map() };
    for (const format of formats) this.setValidator(format);
    bindMethods(this, ["isValid", "validate"]);
  }

  /** The shared validator. */
  static get DEFAULT_IBAN_VALIDATOR(): IBANValidator {
    return IBANValidator.getInstance();
  }

  /** Returns the shared validator for every known country, which cannot be changed. */
  static getInstance(): IBANValidator {
    return defaultValidator ??= Object.freeze(new IBANValidator()) as IBANValidator;
  }

  /** Returns the built-in formats. */
  getDefaultValidators(): IBANFormat[] {
    return [...builtInFormats()];
  }

  /** Returns the format for the first two characters of `code`, or `null`. */
  getValidator(code: Nullable<string>): IBANFormat | null {
    return isText(code) && this[STATE].formats.get(keyOf(code)) || null;
  }

  /** Tells whether there is a format for the first two characters of `code`. */
  hasValidator(code: Nullable<string>): boolean {
    return this.getValidator(code) !== null;
  }

  /**
   * Sets a country's format, and returns the one before it or `null`. The territories that shared
   * the old one are dropped.
   *
   * @throws {Error} On the shared validator.
   */
  setValidator(format: IBANFormat): IBANFormat | null;
  /** Sets a format from its parts, or with a negative `length` removes the country. */
  setValidator(countryCode: string, length: number, pattern?: string): IBANFormat | null;
  setValidator(given: IBANFormat | string, length?: number, pattern?: string): IBANFormat | null {
    const { formats } = this[STATE];
    if (this[STATE] === defaultValidator?.[STATE]) {
      throw new Error("Cannot change the shared IBANValidator: make one with new IBANValidator()");
    }
    if (typeof given !== "string" && !(given instanceof IBANFormat)) {
      throw wrongType(given, "a format", "an IBANFormat or a country's code");
    }
    const country = typeof given === "string" ? given : given.countryCodes[0];
    const format = typeof given !== "string"
      ? given
      : length! < 0
      ? null
      : new IBANFormat(given, length!, pattern!);
    const previous = formats.get(keyOf(country)) ?? null;
    for (const code of previous?.countryCodes[0] === country ? previous.countryCodes : [country]) {
      formats.delete(keyOf(code));
    }
    format?.countryCodes.forEach((code) => formats.set(keyOf(code), format));
    return previous;
  }

  /** Tells whether `code` is a valid IBAN. */
  isValid(code: Nullable<string>): boolean {
    return this.validate(code) === "valid";
  }

  /** Returns `"valid"`, or the first check that `code` fails. */
  validate(code: Nullable<string>): IBANValidatorStatus {
    const format = this.getValidator(code);
    if (!format) return "unknownCountry";
    if (code!.length !== format.getIbanLength()) return "invalidLength";
    if (!format.getRegexValidator().isValid(code)) return "invalidPattern";
    return IBANCheckDigit.IBAN_CHECK_DIGIT.isValid(code) ? "valid" : "invalidChecksum";
  }
}

/** The first two characters as one number, which is quicker to look up than a new string. */
function keyOf(code: string): number {
  return code.charCodeAt(0) * 0x10000 + code.charCodeAt(1);
}

function builtInFormats(): readonly IBANFormat[] {
  return defaultFormats ??= Object.entries(FORMATS).map(([country, runs]) => {
    const length = runs.match(/\d+/g)!.reduce((sum, count) => sum + Number(count), country.length);
    const pattern = runs.replace(/(\d+)(\w)/g, (_, count, kind) => `${CHARACTERS[kind]}{${count}}`);
    return new IBANFormat(country, length, country + pattern, TERRITORIES[country]);
  });
}
