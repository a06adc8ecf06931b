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
export * from "./_checkdigit/banking.ts";
export * from "./_checkdigit/check_digit.ts";
export * from "./_checkdigit/chemicals.ts";
export * from "./_checkdigit/modulus.ts";
export * from "./_checkdigit/publishing.ts";
export * from "./_checkdigit/securities.ts";
export * from "./_checkdigit/verhoeff.ts";
export * from "./_codes/code_validator.ts";
export * from "./_codes/credit_card_validator.ts";
export * from "./_codes/iban_validator.ts";
export * from "./_codes/isbn_validator.ts";
export * from "./_codes/isin_validator.ts";
export * from "./_codes/issn_validator.ts";
export * from "./_codes/regex_validator.ts";
export * from "./_formats/date_validators.ts";
export * from "./_formats/decimal_validators.ts";
export * from "./_formats/float_validators.ts";
export * from "./_formats/format_validator.ts";
export * from "./_formats/integer_validators.ts";
export * from "./_formats/number_validator.ts";
export * from "./_net/domain_validator.ts";
export * from "./_net/email_validator.ts";
export * from "./_net/inet_address_validator.ts";
export * from "./_net/url_validator.ts";
export * from "./generic_type_validator.ts";
export * as GenericTypeValidator from "./generic_type_validator.ts";
export * from "./generic_validator.ts";
export * as GenericValidator from "./generic_validator.ts";
