import {
  type BigDecimal,
  CurrencyValidator,
  DateValidator,
  DomainValidator,
  EmailValidator,
  type FormatOptions,
  GenericTypeValidator,
  GenericValidator,
  IBANValidator,
  IntegerValidator,
  LongValidator,
} from "@commons-ts/lang/extras/validator";
import { assertType, type IsExact } from "@std/testing/types";

declare const texts: (string | null | undefined)[];
const integers = IntegerValidator.getInstance();

const counts = texts.map(integers.validate);
assertType<IsExact<typeof counts, (number | null)[]>>(true);
const id = LongValidator.getInstance().validate("1", { locale: new Intl.Locale("de") });
assertType<IsExact<typeof id, bigint | null>>(true);
const price = CurrencyValidator.getInstance().validate("1", { locale: undefined });
assertType<IsExact<typeof price, BigDecimal | null>>(true);
const date = DateValidator.getInstance().validate("1", { pattern: "d", timeZone: "UTC" });
assertType<IsExact<typeof date, Date | null>>(true);
const sizes = texts.map(GenericTypeValidator.formatInt);
assertType<IsExact<typeof sizes, (number | null)[]>>(true);

texts.filter(EmailValidator.getInstance().isValid).filter(integers.isValid).filter(
  GenericValidator.isDate,
);
const printed = [1, 2n].map(integers.format);
assertType<IsExact<typeof printed, string[]>>(true);
const printedDate = DateValidator.getInstance().format(date, { pattern: "d" });
assertType<IsExact<typeof printedDate, string | null>>(true);
// @ts-expect-error The result would pass for a list of strings.
counts.map(integers.format);

// An override need not take an absent value.
export class Starred extends IntegerValidator {
  override format(value: number | bigint | BigDecimal, options?: FormatOptions | null): string {
    return `*${super.format(value, options)}`;
  }
}

// @ts-expect-error A failed validation has to be handled first.
integers.isInRange(integers.validate("1"), 0, 10);
// @ts-expect-error The pattern is an option.
integers.validate("1", "#,##0");
// @ts-expect-error Statuses are in camel case.
IBANValidator.getInstance().validate("") === "VALID";
// @ts-expect-error A built-in list cannot be replaced.
DomainValidator.updateTLDOverride("generic", "corp");
