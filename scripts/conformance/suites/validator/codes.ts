import {
  CodeValidator,
  CreditCardRange,
  CreditCardValidator,
  EAN13CheckDigit,
  IBANCheckDigit,
  IBANFormat,
  IBANValidator,
  ISBNCheckDigit,
  ISBNValidator,
  ISINCheckDigit,
  ISINValidator,
  ISSNCheckDigit,
  ISSNValidator,
  LuhnCheckDigit,
  RegexValidator,
} from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { args, bool } from "../../generators.ts";
import { type Check, check, type Difference, StaticChecks } from "../../suite.ts";
import { ALPHANUMERIC, CAPITALS, cardNumber, DIGITS, withCheckDigit } from "./_codes.ts";
import { method, nearMiss, only, receiver, routine, run, suite } from "./_routines.ts";

const [REGEX, CODE, CARD, IBAN, ISBN, ISIN, ISSN] = "Regex Code CreditCard IBAN ISBN ISIN ISSN"
  .split(" ").map((name) => routine(`${name}Validator`));
const LUHN = routine("checkdigit.LuhnCheckDigit").field("LUHN_CHECK_DIGIT");

const SLIPS = [..."0179XxA --  \t\n\u00a0٣"];
const PATTERNS = [
  ...["(\\d+)-(\\d+)", "([a-c]+)(\\d)?", "^(\\d{2,4})$", "\\p{Alnum}+", "(é|a)(?:-(B))?", "a|ab"],
  ...["(\\d+)", "(.*)"],
];

const named = (name: string, one: Check): Check => ({ ...one, name });
const short = nearMiss(
  (random) => random.pick(["18", "12-5", "1-8", "ab1", "AB", "É-b", "a-B", "4259", "ab"]),
  SLIPS,
);

const regexes = receiver<[string[], boolean]>({
  generate: args(
    (random: Random) =>
      random.array(1, 3, () => random.pick(random.chance(0.99) ? PATTERNS : ["", "("])),
    bool,
  ),
  java: (...settings) => REGEX.call("new(String[],boolean)", ...settings),
  ours: (...settings) => new RegexValidator(...settings),
});

/** Masks that a backtracking engine can match in many ways, and texts too long to leave to it. */
const ambiguous = receiver<[string]>({
  generate: args((random: Random) =>
    random.pick([
      ...["^([A-Za-z]+ ?)+$", "(a|aa|b| )+(b?)", "(.*?)(a*)(a*b) (.+)", "(\\w+ ?){2,6}"],
      ...["(?=(.*) )(\\w+ ?)+?(b*)", "((?>a+)|b+| )+(.)", "(.+)(?<!a)(.+) (.*)\\b"],
    ])
  ),
  java: (pattern) => REGEX.call("new(String)", pattern),
  ours: (pattern) => new RegexValidator(pattern),
});
const phrase = (random: Random): string[] => [
  random.array(10, 16, () => random.pick(random.chance(0.98) ? "aaaabb " : "!\n")).join(""),
];

const codes = receiver<[string | null, number, number, boolean]>({
  generate: args(
    (random) => random.pick([...PATTERNS, null, " "]),
    (random) => random.int(-1, 3),
    (random) => random.pick([-1, -1, 0, 2, 3, 4]),
    bool,
  ),
  java: (pattern, min, max, luhn) =>
    CODE.call("new(String,int,int,CheckDigit)", pattern, min, max, luhn ? LUHN : null),
  ours: (pattern, min, max, luhn) =>
    new CodeValidator(pattern, min, max, luhn ? LuhnCheckDigit.LUHN_CHECK_DIGIT : null),
});

const anyCard = nearMiss(cardNumber, SLIPS);
const BRANDS = ["AMEX", "VISA", "MASTERCARD", "DISCOVER", "DINERS", "VPAY"];
const brands = receiver<[number]>({
  generate: args((random) => random.int(0, 127)),
  java: (flags) => CARD.call("new(long)", flags),
  ours: (flags) => new CreditCardValidator(flags),
});
const ranges = receiver<[string, string | null, number[]]>({
  generate: args(
    (random) => random.pick(["2", "30", "3095", "4", "51"]),
    (random) => random.pick([null, "4", "55", "6011"]),
    (random) => random.array(2, 2, () => random.int(13, 17)),
  ),
  java(low, high, lengths) {
    const range = routine("CreditCardValidator$CreditCardRange");
    return CARD.call("new(CodeValidator[],CreditCardRange[])", [CARD.field("AMEX_VALIDATOR")], [
      range.call("new(String,String,int,int)", low, high, ...lengths),
      range.call("new(String,String,int[])", "6", "64", lengths),
    ]);
  },
  ours: (low, high, lengths) =>
    new CreditCardValidator([CreditCardValidator.AMEX_VALIDATOR], [
      new CreditCardRange(low, high, lengths[0], lengths[1]),
      new CreditCardRange("6", "64", lengths),
    ]),
});

function genericCards(parameters: string[]): Check {
  const signature = `genericCreditCardValidator(${parameters})`;
  const cards = receiver<number[]>({
    generate: (random: Random) => parameters.map((_, i) => random.int(13, 16) + i),
    java: (...lengths) => CARD.call(signature, ...lengths),
    ours: (...lengths) => CreditCardValidator.genericCreditCardValidator(...lengths),
  });
  return named(signature, method(cards, "validate(String)", anyCard));
}

const ibans = only(IBAN.call("getInstance()"), IBANValidator.getInstance);
const COUNTRIES = [...CAPITALS].flatMap((first) => [...CAPITALS].map((second) => first + second));

function iban(random: Random): string {
  const format = random.pick(IBANValidator.getInstance().getDefaultValidators());
  const [pattern] = format.getRegexValidator().getPatterns() as string[];
  const code = random.pick(format.countryCodes) + pattern.slice(2).replace(
    /(.+?)\{(\d+)\}/g,
    (_, kind, count) =>
      run(random, kind === "\\d" ? DIGITS : kind === "[A-Z]" ? CAPITALS : ALPHANUMERIC, +count),
  );
  return code.slice(0, 2) + IBANCheckDigit.IBAN_CHECK_DIGIT.calculate(code) + code.slice(4);
}

const anyIban = nearMiss(iban, [...SLIPS, ..."0123456789AB"]);

const territory: Difference = {
  input: '`setValidator("JE", 22, pattern)`, for a territory that shares a format',
  java: "removes Jersey and the other territories of `GB`",
  ours: "changes Jersey alone",
  reason: "documented",
  test: "extras/validator/_codes/codes_test.ts",
  covers({ check, args, ours }): boolean {
    if (check !== "setValidator" || !/IM|JE/.test(`${args}`)) return false;
    const known = new Set(["GB", "IM", "JE"]);
    const territories = ["IM", "JE"];
    const wasNew = (args[0] as [string, number][]).map(([country, length]) => {
      const isNew = !known.delete(country);
      if (country === "GB") territories.splice(0).forEach((code) => known.delete(code));
      if (length >= 0) known.add(country);
      return isNew;
    });
    return `${ours.value}` ===
      `${[...wasNew, ...["GB", "IM", "JE", "XX"].map((code) => known.has(code))]}`;
  },
};

function isbn(random: Random): string {
  const body = random.pick(["", "", "978", "979", "977"]) + run(random, DIGITS, 9);
  const code = withCheckDigit(ISBNCheckDigit.ISBN_CHECK_DIGIT, body);
  if (random.chance(0.4)) return code;
  const parts = new RegExp(
    `^(...)?(.{${random.int(1, 6)}})(?=.{4,9}$)(.{1,${random.int(1, 7)}})(.+)(.)$`,
  );
  const [, ...groups] = parts.exec(code) ?? ["", code];
  return groups.filter(Boolean).join(random.pick("-- "));
}

function issn(random: Random): string {
  const code = withCheckDigit(ISSNCheckDigit.ISSN_CHECK_DIGIT, run(random, DIGITS, 7));
  return `${random.pick(["", "ISSN "])}${code.slice(0, 4)}-${code.slice(4)}`;
}

const serialEan = nearMiss(
  (random) =>
    withCheckDigit(
      EAN13CheckDigit.EAN13_CHECK_DIGIT,
      random.pick(["977", "977", "978"]) + run(random, DIGITS, 9),
    ),
  SLIPS,
);
const anyIsin = nearMiss(
  (random) =>
    withCheckDigit(
      ISINCheckDigit.ISIN_CHECK_DIGIT,
      random.pick(COUNTRIES) + run(random, ALPHANUMERIC, 9),
    ),
  SLIPS,
);

const isbns = receiver<[boolean]>({
  generate: args(bool),
  java: (convert) => ISBN.call("getInstance(boolean)", convert),
  ours: ISBNValidator.getInstance,
});
const isins = receiver<[boolean]>({
  generate: args(bool),
  java: (checkCountry) => ISIN.call("getInstance(boolean)", checkCountry),
  ours: ISINValidator.getInstance,
});
const issns = only(ISSN.call("getInstance()"), ISSNValidator.getInstance);

export default [
  suite(REGEX, RegexValidator, {
    checks: [
      ...["isValid", "match", "validate"].map((name) => method(regexes, `${name}(String)`, short)),
      named("match(String) on our own matcher", method(ambiguous, "match(String)", phrase)),
      ...["getPatterns()", "toString()"].map((signature) => method(regexes, signature)),
    ],
  }),
  suite(CODE, CodeValidator, {
    checks: [
      ...["isValid", "validate"].map((name) => method(codes, `${name}(String)`, short)),
      ...["MinLength", "MaxLength", "RegexValidator"].map((name) => method(codes, `get${name}()`)),
      check({
        name: "getCheckDigit()",
        once: true,
        generate: () => [],
        java: () =>
          CODE.call("new(String,CheckDigit)", null, LUHN).call("getCheckDigit()").call(
            "calculate(String)",
            "1",
          ),
        ours: () => new CodeValidator(null, new LuhnCheckDigit()).getCheckDigit()!.calculate("1"),
      }),
    ],
  }),
  suite(CARD, CreditCardValidator, {
    sampleSize: 8,
    checks: [
      ...["NONE", ...BRANDS, "MASTERCARD_PRE_OCT2016"]
        .map((name) => new StaticChecks(CARD, CreditCardValidator).field(name)),
      ...[...BRANDS.map((brand) => `${brand}_VALIDATOR`), "MASTERCARD_VALIDATOR_PRE_OCT2016"].map((
        name,
      ) =>
        named(
          name,
          method(
            only(CARD.field(name), () => Reflect.get(CreditCardValidator, name)),
            "validate(String)",
            anyCard,
          ),
        )
      ),
      ...["isValid", "validate"].map((name) => method(brands, `${name}(String)`, anyCard)),
      named(
        "new()",
        method(
          only(CARD.call("new()"), () => new CreditCardValidator()),
          "isValid(String)",
          anyCard,
        ),
      ),
      named("ranges", method(ranges, "validate(String)", anyCard)),
      ...[[], ["int"], ["int", "int"]].map(genericCards),
    ],
  }),
  suite(IBAN, IBANValidator, {
    differences: [territory],
    checks: [
      ...["isValid", "hasValidator"].map((name) => method(ibans, `${name}(String)`, anyIban)),
      check({
        name: "validate(String)",
        generate: anyIban,
        java: (code) => IBAN.field("DEFAULT_IBAN_VALIDATOR").call("validate(String)", code),
        ours: (code) =>
          IBANValidator.DEFAULT_IBAN_VALIDATOR.validate(code).replace(/[A-Z]/g, "_$&")
            .toUpperCase(),
      }),
      check({
        name: "the countries",
        once: true,
        generate: () => [],
        java: () => COUNTRIES.map((code) => ibans.java().call("hasValidator(String)", code)),
        ours: () => COUNTRIES.map((code) => IBANValidator.getInstance().hasValidator(code)),
      }),
      check({
        name: "the formats",
        once: true,
        generate: () => [],
        java: () =>
          withValue(ibans.java(), (shared) => [
            new JavaClass("java.lang.reflect.Array").call(
              "getLength(Object)",
              shared.call("getDefaultValidators()"),
            ),
            ...IBANValidator.getInstance().getDefaultValidators().map(({ countryCodes }) =>
              ["getIbanLength()", "getRegexValidator()"]
                .map((getter) => shared.call("getValidator(String)", countryCodes[0]).call(getter))
            ),
          ]),
        ours() {
          const formats = IBANValidator.getInstance().getDefaultValidators();
          return [
            formats.length,
            ...formats.map((one) => [one.getIbanLength(), one.getRegexValidator()]),
          ];
        },
      }),
      check<[steps: [country: string, length: number][]]>({
        name: "setValidator",
        fixed: [[[["JE", 8]]]],
        generate: (random: Random) =>
          [
            random.array(1, 3, () =>
              [
                random.pick(["GB", "IM", "JE", "XX", "gb"]),
                random.pick([-1, -1, 7, 8, 22, 34, 35]),
              ] as [string, number]),
          ] as [[string, number][]],
        java: (steps) =>
          withValue(IBAN.call("new()"), (own) => [
            ...steps.map(([country, length], i) =>
              new JavaClass("Objects").call(
                "isNull(Object)",
                i % 2 === 0 || length < 0
                  ? own.call("setValidator(String,int,String)", country, length, `${country}.*`)
                  : own.call(
                    "setValidator(Validator)",
                    routine("IBANValidator$Validator").call(
                      "new(String,int,String)",
                      country,
                      length,
                      `${country}.*`,
                    ),
                  ),
              )
            ),
            ...["GB", "IM", "JE", "XX"].map((code) => own.call("hasValidator(String)", code)),
          ]),
        ours(steps) {
          const own = new IBANValidator();
          return [
            ...steps.map(([country, length], i) =>
              null ===
                (i % 2 === 0 || length < 0
                  ? own.setValidator(country, length, `${country}.*`)
                  : own.setValidator(new IBANFormat(country, length, `${country}.*`)))
            ),
            ...["GB", "IM", "JE", "XX"].map((code) => own.hasValidator(code)),
          ];
        },
      }),
    ],
  }),
  suite(ISBN, ISBNValidator, {
    sampleSize: 6,
    checks: [
      ...["", "ISBN10", "ISBN13"].flatMap((kind) => [`isValid${kind}`, `validate${kind}`]).concat(
        "convertToISBN13",
      )
        .map((name) => method(isbns, `${name}(String)`, nearMiss(isbn, SLIPS))),
      named(
        "getInstance()",
        method(
          only(ISBN.call("getInstance()"), ISBNValidator.getInstance),
          "validate(String)",
          nearMiss(isbn, SLIPS),
        ),
      ),
    ],
  }),
  suite(ISIN, ISINValidator, {
    checks: ["isValid", "validate"].map((name) => method(isins, `${name}(String)`, anyIsin)),
  }),
  suite(ISSN, ISSNValidator, {
    sampleSize: 6,
    checks: [
      ...["isValid", "validate"].map((name) =>
        method(issns, `${name}(String)`, nearMiss(issn, SLIPS))
      ),
      ...["validateEan", "extractFromEAN13"].map((name) =>
        method(issns, `${name}(String)`, serialEan)
      ),
      method(issns, "convertToEAN13(String,String)", (random) => [
        ...nearMiss(issn, SLIPS)(random),
        random.pick(["00", "05", "42", "99", "1", "ab", null]),
      ]),
    ],
  }),
];
