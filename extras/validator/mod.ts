/**
 * Commons Validator's routines: checks of users' input that give the verdicts Java gives. They
 * answer with `false` or `null`; for assertions about a program's own arguments, which throw, see
 * `extras/validate`.
 *
 * @example
 * ```ts
 * import { EmailValidator, IntegerValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(EmailValidator.getInstance().isValid("info@example.org"), true);
 * assertEquals(IntegerValidator.getInstance().validate("1.234", { locale: "de-DE" }), 1234);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export type { DateInput } from "../../time/date_input.ts";
export type { FormatStyle } from "../../time/format/fast_date_format.ts";
export { BigDecimal, type RoundingMode } from "../numbers/big_decimal.ts";
export * from "./checkdigit/banking.ts";
export * from "./checkdigit/check_digit.ts";
export * from "./checkdigit/chemicals.ts";
export * from "./checkdigit/modulus.ts";
export * from "./checkdigit/publishing.ts";
export * from "./checkdigit/securities.ts";
export * from "./checkdigit/verhoeff.ts";
export * from "./codes/code_validator.ts";
export * from "./codes/credit_card_validator.ts";
export * from "./codes/iban_validator.ts";
export * from "./codes/isbn_validator.ts";
export * from "./codes/isin_validator.ts";
export * from "./codes/issn_validator.ts";
export * from "./codes/regex_validator.ts";
export * from "./formats/date_validators.ts";
export * from "./formats/decimal_validators.ts";
export * from "./formats/float_validators.ts";
export * from "./formats/format_validator.ts";
export * from "./formats/integer_validators.ts";
export * from "./formats/number_validator.ts";
export * from "./net/domain_validator.ts";
export * from "./net/email_validator.ts";
export * from "./net/inet_address_validator.ts";
export * from "./net/url_validator.ts";
export * from "./generic_type_validator.ts";
export * as GenericTypeValidator from "./generic_type_validator.ts";
export * from "./generic_validator.ts";
export * as GenericValidator from "./generic_validator.ts";
