import * as routines from "@commons-ts/lang/extras/validator";
import { type Sample, sample } from "./_sample.ts";

const {
  CheckDigitError,
  CodeValidator,
  CreditCardRange,
  CreditCardValidator,
  DomainValidator,
  EmailValidator,
  IBANFormat,
  IBANValidator,
  ISBNValidator,
  ISINValidator,
  RegexValidator,
  UrlValidator,
} = routines;

interface Validator {
  isValid(text: string): boolean;
}

/** A sample that is used by asking it about `text`. */
function validator(
  type: Sample["type"],
  text: string,
  make: () => Validator,
  other?: () => Validator,
): Sample {
  return sample({ type, make, ...other && { other }, use: (one) => one.isValid(text) });
}

/** Classes whose first parameter is `strict`, and then their bases. */
const FORMATS = [
  ...[
    "Byte",
    "Short",
    "Integer",
    "Long",
    "BigInteger",
    "Float",
    "Double",
    "BigDecimal",
    "Currency",
  ],
  ...["Percent", "Date", "Calendar", "Time"],
].map((name) => [name, name]).concat([
  ["AbstractFormat", "Byte"],
  ["AbstractNumber", "Byte"],
  ["AbstractCalendar", "Date"],
]);

const WITHOUT_SETTINGS = [
  ..."ABANumber CASNumber CUSIP EAN13 ECNumber IBAN ISBN ISBN10 ISIN ISSN Luhn Sedol Verhoeff"
    .split(" ").map((name) => `${name}CheckDigit`),
  ...["InetAddressValidator", "ISSNValidator"],
];

const classNamed = (name: string): new (...args: unknown[]) => Validator =>
  Reflect.get(routines, name);

export default [
  ...FORMATS.map(([type, made]) => {
    const Made = classNamed(`${made}Validator`);
    return validator(classNamed(`${type}Validator`), "12", () => new Made(), () => new Made(false));
  }),
  ...WITHOUT_SETTINGS.map(classNamed).map((Made) => validator(Made, "18", () => new Made())),
  ...[routines.ModulusCheckDigit, routines.ModulusTenCheckDigit].map((type) =>
    validator(
      type,
      "19",
      () => new routines.ModulusTenCheckDigit([1]),
      () => new routines.ModulusTenCheckDigit([3]),
    )
  ),
  validator(RegexValidator, "a", () => new RegexValidator(/a/), () => new RegexValidator("b")),
  validator(
    CodeValidator,
    "a",
    () => new CodeValidator("(a)", null),
    () => new CodeValidator("(b)", null),
  ),
  validator(
    CreditCardValidator,
    "4111111111111111",
    () => new CreditCardValidator(),
    () => new CreditCardValidator(1),
  ),
  validator(
    DomainValidator,
    "a.corp",
    () => DomainValidator.getInstance(false, { genericPlus: ["corp"] }),
    () => DomainValidator.getInstance(),
  ),
  validator(
    EmailValidator,
    "a@example.org",
    () => new EmailValidator(),
    () => new EmailValidator(true),
  ),
  validator(
    UrlValidator,
    "http://example.org",
    () => new UrlValidator(),
    () => new UrlValidator(["ws"]),
  ),
  validator(
    IBANValidator,
    "DE89370400440532013000",
    () => new IBANValidator(),
    () => new IBANValidator([]),
  ),
  validator(ISBNValidator, "1930110995", () => new ISBNValidator(), () => new ISBNValidator(false)),
  validator(
    ISINValidator,
    "US0378331005",
    () => ISINValidator.getInstance(true),
    () => ISINValidator.getInstance(false),
  ),
  sample({
    type: IBANFormat,
    make: () => new IBANFormat("DE", 22, "DE\\d{20}"),
    other: () => new IBANFormat("DE", 22, "DE.*"),
    use: (format) => format.getRegexValidator().isValid("DE89370400440532013000"),
  }),
  sample({
    type: CreditCardRange,
    make: () => new CreditCardRange("4", null, 13, 16),
    other: () => new CreditCardRange("4", null, [13, 16]),
    use: (range) => range.contains("41111111111111"),
  }),
  sample({
    type: CheckDigitError,
    make: () => new CheckDigitError("a"),
    other: () => new CheckDigitError("b"),
    use: (error) => error.message,
  }),
];
