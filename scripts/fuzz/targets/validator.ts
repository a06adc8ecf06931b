import * as routines from "../../../extras/validator/mod.ts";
import type { Target } from "../target.ts";

const LOCALES = ["en-US", "de-DE", "sv-SE", "ar-EG"];
const NUMBERS = "Byte Integer Long BigInteger Float Double BigDecimal Currency Percent".split(" ");
const SCHEMES = "ABANumber CUSIP EAN13 ISBN10 ISBN ISIN ISSN Luhn Sedol Verhoeff".split(" ");

function expect(holds: boolean, invariant: string): void {
  if (!holds) throw new Error(`Expected that ${invariant}`);
}

export default [
  {
    name: "addresses, domains and URLs",
    samples: [
      '"a b".c@bücher.example.org',
      "a@[IPv6:2001:db8::192.0.2.1]",
      "https://u:p@пример.рф/a/../%2e?q=é#top",
      "ftp://[::1]:21/",
      "fe80::1%eth0/64",
    ],
    tokens: [...'@.:/\\"[]%#?-。אé\u0301', "..", "::", "xn--", "//", "%2e"],
    errors: [],
    run(input): void {
      routines.InetAddressValidator.getInstance().isValid(input);
      if (routines.EmailValidator.getInstance().isValid(input)) {
        expect(
          routines.EmailValidator.getInstance(true, true).isValid(input),
          "options only admit more",
        );
        expect(!/[\r\n]/.test(input), "an address cannot start a new header");
      }
      if (routines.UrlValidator.getInstance().isValid(input)) {
        expect(
          /^(https?|ftp):\/\/[^\t-\r "<>]+$/i.test(input),
          "a URL has its scheme and no markup",
        );
      }
      if (routines.DomainValidator.getInstance().isValid(input) && !input.endsWith(".")) {
        expect(routines.EmailValidator.getInstance().isValid(`a@${input}`), "a domain takes mail");
      }
    },
  },
  {
    name: "codes and check digits",
    samples: [
      "4111111111111111",
      "GB29NWBK60161331926819",
      "1-930110-99-5",
      "ISSN 0317-8471",
      "B0YBKJ",
    ],
    tokens: [..."0189X- A"],
    errors: ["CheckDigitError"],
    run(input, random): void {
      new routines.CreditCardValidator(127).validate(input);
      routines.IBANValidator.getInstance().validate(input);
      routines.ISINValidator.getInstance(true).validate(input);
      routines.ISSNValidator.getInstance().validate(input);
      const isbn = routines.ISBNValidator.getInstance().validate(input);
      expect(!isbn || routines.ISBNValidator.getInstance().isValidISBN13(isbn), "an ISBN converts");
      new (Reflect.get(routines, `${random.pick(SCHEMES)}CheckDigit`))().calculate(input);
    },
  },
  {
    name: "numbers by locale",
    samples: ["-1,234.50", "$12", "12,5\u00a0%", "1E-3", "9223372036854775807", "١٢٫٥"],
    tokens: [..."0159,.-E%$∞", "NaN", "E99999"],
    errors: [],
    run(input, random): void {
      const options = { locale: random.pick(LOCALES) };
      const type = Reflect.get(routines, `${random.pick(NUMBERS)}Validator`);
      new type(random.chance()).validate(input, options);
      const { validate, format } = routines.LongValidator.getInstance();
      const value = validate(input, options);
      expect(
        value === null || validate(format(value, options), options) === value,
        "a long reads back",
      );
    },
  },
  {
    name: "number patterns",
    samples: ["#,##0.00;(#)", "¤¤ 0.0#E00", "'#'#%", "#‰"],
    tokens: [..."#0,.;'E%‰¤-"],
    errors: ["RangeError"],
    run(pattern, random): void {
      const options = { pattern, locale: random.pick(LOCALES) };
      const validator = routines.CurrencyValidator.getInstance();
      validator.validate(
        validator.format(random.next() * 1e4 - 5e3, options).slice(random.int(0, 1)),
        options,
      );
    },
  },
  {
    name: "validated dates",
    samples: ["7/3/24", "Wed, 3 Jul 2024 11:46 PM +0200", "20240703114600Z"],
    tokens: [..."0139/:- +E", "GMT", "July", "PST"],
    errors: [],
    run(input, random): void {
      const pattern = random.pick([null, "EEE, d MMM yyyy h:mm a z", "yyyyMMddHHmmssX"]);
      const date = new routines.DateValidator(random.chance()).validate(input, {
        pattern,
        locale: "en-US",
      });
      expect(!Number.isNaN(date?.getTime()), "a valid date has a time");
    },
  },
] satisfies Target[];
