import * as routines from "../../../extras/validator/mod.ts";
import type { Scaling } from "../scaling.ts";

/** Text before, a piece that is repeated to the size, and text after. */
type Shape = [head: string, piece: string, tail: string];

const { DomainValidator, EmailValidator, InetAddressValidator, UrlValidator } = routines;
const US = { locale: "en-US", timeZone: "UTC" };

/** Each shape gets a second row with a character that makes the engine store two bytes for each. */
function rows(name: string, run: (text: string) => unknown, ...shapes: Shape[]): Scaling[] {
  return shapes.flatMap(([head, piece, tail]) =>
    [tail, `${tail}中`].map((end) => ({
      name: `${name}: ${JSON.stringify(`${head}${piece}…${end}`)}`,
      prepare(size: number): () => unknown {
        const text = [head, piece.repeat(size / piece.length), end].join("");
        return () => run(text);
      },
    }))
  );
}

/** Asks every class whose name is listed, through its factory if it has one. */
function all(names: string, suffix: string): (text: string) => unknown {
  const validators = names.split(" ").map((name) => {
    const type = Reflect.get(routines, name + suffix);
    return name === "ISIN" && suffix === "Validator" ? type.getInstance(true) : new type();
  });
  return (text) => validators.map((validator) => validator.isValid(text, US));
}

const urls = new UrlValidator(UrlValidator.ALLOW_ALL_SCHEMES + UrlValidator.ALLOW_2_SLASHES);
const NUMBERS = "Byte Short Integer Long BigInteger Float Double BigDecimal Currency Percent";
const SCHEMES = "ABANumber CASNumber CUSIP EAN13 ECNumber IBAN ISBN ISIN ISSN Luhn Sedol Verhoeff";

export default [
  ...rows("domain", DomainValidator.getInstance(true).isValid, ["", "a.", "-"], ["", "é.", "-"], [
    "a",
    "\u0301\u0316",
    ".com",
  ]),
  ...rows(
    "email",
    EmailValidator.getInstance(true, true).isValid,
    ['"', '\\".', "@a.com"],
    ["a", "@", "a"],
    ["a@", "a-", "!"],
    ["a@[IPv6:::1%", "]", " "],
  ),
  ...rows("IP address", InetAddressValidator.getInstance().isValid, ["", "1.", "x"], [
    "",
    "1:",
    ":x",
  ], ["::1%", "a", "/"]),
  ...rows(
    "URL",
    urls.isValid,
    ["", "a", ""],
    ["http://", "a:", "@"],
    ["http://", "a.", "!"],
    ["http://", "é.", "!"],
    ["http://[", "0", "]"],
    ["http://[::", "0", ".1]"],
    ["http://a.com:", "0", "x"],
    ["http://a.com", "/a/..", "/.."],
    ["http://a.com", "/%2e", "%"],
    ["http://a.com", "/%2e", "/%2e%2e"],
    ["http://a.com?", "я", "##"],
  ),
  ...rows("codes", all("CreditCard IBAN ISBN ISIN ISSN", "Validator"), ["", "4", "x"], [
    "DE",
    "1-",
    "",
  ], ["", " ", "1"]),
  ...rows("check digits", all(SCHEMES, "CheckDigit"), ["", "7", "x"], ["", "Z", "1"]),
  ...rows("numbers", all(NUMBERS, "Validator"), ["", "1", "x"], ["", "1,", "x"], ["0.", "0", "1"], [
    "1E",
    "9",
    "",
  ], ["", "٣", "x"]),
  ...rows("dates", all("Date Calendar Time", "Validator"), ["", "1", "/"], ["1/", " ", "x"], [
    "1/1/",
    "0",
    "1",
  ]),
  ...rows(
    "isInt, isLong and isDouble",
    (text) => [routines.isInt, routines.isLong, routines.isDouble].map((is) => is(text)),
    ["", "1", "x"],
  ),
  ...rows(
    "number pattern",
    (pattern) => routines.DoubleValidator.getInstance().isValid("1", { pattern }),
    ["", "#", "0"],
    ["0", "'a'", ""],
    ["0", "-¤", ""],
  ),
] satisfies Scaling[];
