import { from, type Row } from "../row.ts";

const validator = (names: string): string => from(names, "/extras/validator");

// The top-level domains alone take over 4 kB, so a budget notices them where they do not belong.
export default [
  [validator("isBlankOrNull, isInt, maxLength")],
  [validator("InetAddressValidator")],
  [validator("LuhnCheckDigit")],
  [validator("ISBNValidator")],
  [validator("isCreditCard")],
  [validator("IntegerValidator")],
  [validator("EmailValidator")],
  [validator("UrlValidator")],
  [validator("RegexValidator")],
  [validator("IBANValidator")],
  [validator("DateValidator")],
] satisfies Row[];
