import { from, type Row } from "../row.ts";

const validator = (names: string): string => from(names, "/extras/validator");

// The top-level domains alone take over 4 kB, so a budget notices them where they do not belong.
export default [
  [validator("isBlankOrNull, isInt, maxLength"), 1300],
  [validator("InetAddressValidator"), 1100],
  [validator("LuhnCheckDigit"), 1700],
  [validator("ISBNValidator"), 2200],
  [validator("isCreditCard"), 2000],
  [validator("IntegerValidator"), 7600],
  [validator("EmailValidator"), 11500],
  [validator("UrlValidator"), 12500],
  [validator("RegexValidator"), 12500],
  [validator("IBANValidator"), 14500],
  [validator("DateValidator"), 19000],
] satisfies Row[];
