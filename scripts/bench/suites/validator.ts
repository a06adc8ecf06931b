import {
  CreditCardValidator,
  DomainValidator,
  EmailValidator,
  IBANCheckDigit,
  IBANValidator,
  InetAddressValidator,
  ISBNCheckDigit,
  ISBNValidator,
  LuhnCheckDigit,
  UrlValidator,
} from "@commons-ts/lang/extras/validator";
import validator from "validator";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

const random = new Random(1);
const chars = (from: string, min: number, max = min): string =>
  random.array(min, max, () => random.pick(from)).join("");
const word = (): string => chars("abcdefghijklmnopqrstuvwxyz", 3, 9);
const digits = (count: number): string => chars("0123456789", count);
const domain = (): string =>
  `${random.pick(["", "", "www.", "mail."])}${word()}.${
    random.pick(["com", "org", "de", "co.uk", "io"])
  }`;

function iban(): string {
  const [country, account] = random.pick([
    ["DE", digits(18)],
    ["FR", digits(23)],
    ["GB", `NWBK${digits(14)}`],
    ["NL", `ABNA${digits(10)}`],
    ["ES", digits(20)],
  ]);
  return country + IBANCheckDigit.IBAN_CHECK_DIGIT.calculate(`${country}00${account}`) + account;
}

function ipv6(): string {
  const groups = (count: number): string =>
    random.array(count, count, () => chars("0123456789abcdef", 1, 4)).join(":");
  return random.chance() ? `2001:db8:${groups(6)}` : `2001:db8::${groups(3)}`;
}

function url(): string {
  const path = random.array(0, 3, () => `/${word()}`).join("");
  return `https://${domain()}${random.chance(0.1) ? ":8443" : ""}${path}${
    random.chance(0.3) ? `?${word()}=${digits(4)}` : ""
  }`;
}

/** One text in five has a stray sign, so that both sides refuse it. */
function against(
  name: string,
  valid: () => string,
  ours: (text: string) => boolean,
  theirs: (text: string) => boolean,
): Workload {
  const inputs = random.array(500, 500, () => {
    const text = valid();
    const at = random.int(1, Math.min(text.length - 1, 12));
    // Joined, so that the text is flat, as one from a request is.
    return [text.slice(0, at), random.chance(0.2) ? "<" : "", text.slice(at)].join("");
  });
  return workload({ name, inputs, contenders: { ours, validator: theirs } });
}

const [emails, urls, domains] = [EmailValidator, UrlValidator, DomainValidator].map((type) =>
  type.getInstance()
);
const [ibans, addresses, books] = [IBANValidator, InetAddressValidator, ISBNValidator].map((type) =>
  type.getInstance()
);
const cards = new CreditCardValidator();
const checked = (body: string, scheme: { calculate(code: string): string }): string =>
  body + scheme.calculate(body);

export default [
  against(
    "email",
    () => `${word()}${random.chance() ? `.${word()}` : ""}@${domain()}`,
    (text) => emails.isValid(text),
    (text) => validator.isEmail(text),
  ),
  against("URL", url, (text) => urls.isValid(text), (text) => validator.isURL(text)),
  against("IBAN", iban, (text) => ibans.isValid(text), (text) => validator.isIBAN(text)),
  against("domain", domain, (text) => domains.isValid(text), (text) => validator.isFQDN(text)),
  against(
    "IPv4 address",
    () => random.array(4, 4, () => random.int(0, 255)).join("."),
    (text) => addresses.isValid(text),
    (text) => validator.isIP(text),
  ),
  against("IPv6 address", ipv6, (text) => addresses.isValid(text), (text) => validator.isIP(text)),
  against(
    "card number",
    () => checked(random.pick(["41", "51"]) + digits(13), LuhnCheckDigit.LUHN_CHECK_DIGIT),
    (text) => cards.isValid(text),
    (text) => validator.isCreditCard(text),
  ),
  against(
    "ISBN",
    () => checked(random.pick(["", "978"]) + digits(9), ISBNCheckDigit.ISBN_CHECK_DIGIT),
    (text) => books.isValid(text),
    (text) => validator.isISBN(text),
  ),
];
