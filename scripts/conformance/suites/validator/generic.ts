import {
  DateValidator,
  DoubleValidator,
  GenericTypeValidator,
  GenericValidator,
} from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { args, bool, orNull, text } from "../../generators.ts";
import { type Check, type Generator, StaticChecks } from "../../suite.ts";
import { numberText } from "../extras/_number_text.ts";
import { cardNumber } from "./_codes.ts";
import { dateDifferences } from "./_date_differences.ts";
import { DATE_LOCALES, datePattern, instant, mistyped } from "./_dates.ts";
import { printedOr } from "./_formats.ts";
import { bigInteger, double, LOCALES, misspelled } from "./_numbers.ts";
import { invoke, nearMiss, run, suite } from "./_routines.ts";

const GENERIC = new JavaClass("org.apache.commons.validator.GenericValidator");
const TYPES = new JavaClass("org.apache.commons.validator.GenericTypeValidator");
const generic = new StaticChecks(GENERIC, GenericValidator);
const types = new StaticChecks(TYPES, GenericTypeValidator);
const NUMBERS = ["Byte", "Short", "Int", "Long", "Float", "Double"];

const anyCard = nearMiss(cardNumber, "01 -");
const anyNumber = args(orNull(numberText));
const lines = orNull((random) => run(random, "ab\r\n", 0, 6));
const small = (random: Random): number => random.int(0, 6);

/** Floats hold these exactly, because there is no overload that rounds to one. */
const BOUNDS: Record<string, Generator<number | bigint>> = {
  byte: small,
  short: small,
  int: small,
  long: (random) => 2n ** 53n + BigInt(small(random)),
  float: (random) => random.pick([NaN, 0, -0, 0.5, 1, Infinity]),
  double: (random) => random.pick([NaN, 0, -0, 0.1, 0.3, -Infinity]),
};

/** Checks a method whose last parameter is a `Locale`, which is an option here. */
function localized(
  checks: StaticChecks,
  ours: object,
  signature: string,
  generate: Generator<unknown[]>,
): Check {
  return {
    ...checks.method(signature, generate),
    ours: (value, locale) => invoke(ours, signature, [value, { locale, timeZone: "UTC" }]),
  };
}

function localNumber(random: Random): unknown[] {
  const locale = random.pick(LOCALES);
  const printed = DoubleValidator.getInstance().format(
    random.pick([double, double, bigInteger])(random),
    { locale },
  );
  return [random.chance(0.02) ? null : misspelled(random, printed), locale];
}

function dateChecks(checks: StaticChecks, ours: object, name: string): Check[] {
  const signature = `${name}(String,String,boolean)`;
  const options = { locale: "en-US", timeZone: "UTC" };
  return [
    localized(checks, ours, `${name}(String,Locale)`, (random) => {
      const locale = random.pick(DATE_LOCALES);
      const validator = new DateValidator(true, random.pick(["short", "medium"] as const));
      return [
        orNull(() => mistyped(random, validator.format(instant(random), { ...options, locale })))(
          random,
        ),
        locale,
      ];
    }),
    {
      ...checks.method(signature, (random) => {
        const pattern = datePattern(random);
        const printed = printedOr(
          "1",
          () => DateValidator.getInstance().format(instant(random), { ...options, pattern }),
        );
        return [orNull(() => mistyped(random, printed))(random), pattern, bool(random)];
      }),
      ours: (...given) => invoke(ours, name, [...given, options]),
    },
  ];
}

export default [
  suite(GENERIC, GenericValidator, {
    sampleSize: 4,
    differences: dateDifferences,
    checks: [
      generic.method("isBlankOrNull(String)", args(orNull((random) => text(random, 2)))),
      ...NUMBERS.map((type) => generic.method(`is${type}(String)`, anyNumber)),
      generic.method("isCreditCard(String)", anyCard),
      generic.method("isEmail(String)", nearMiss(() => "a.b@example.org", "@. é")),
      generic.method("isUrl(String)", nearMiss(() => "https://example.org/a?b", "/. é:")),
      ...dateChecks(generic, GenericValidator, "isDate"),
      generic.method(
        "matchRegexp(String,String)",
        args(lines, (random) => random.pick([null, "", "a+", "^[ab]*$", ".*", "(?s).*", "("])),
      ),
      ...["minLength", "maxLength"].flatMap((name) => [
        generic.method(`${name}(String,int)`, args(lines, small)),
        generic.method(`${name}(String,int,int)`, args(lines, small, small)),
      ]),
      ...Object.entries(BOUNDS).flatMap(([type, value]) => [
        generic.method(`isInRange(${type},${type},${type})`, args(value, value, value)),
        ...(type === "byte" || type === "short" ? [] : ["minValue", "maxValue"])
          .map((name) => generic.method(`${name}(${type},${type})`, args(value, value))),
      ]),
    ],
  }),
  suite(TYPES, GenericTypeValidator, {
    sampleSize: 6,
    differences: [...dateDifferences, {
      input: '`formatCreditCard(" 4111111111111111")`',
      java: "`NumberFormatException`",
      ours: "the number",
      reason: "documented",
      test: "extras/validator/generic_validator_test.ts",
      covers: ({ args, java, ours }) =>
        java.exception === "NumberFormatException" && `${ours.value}` === `${args[0]}`.trim(),
    }],
    checks: [
      ...NUMBERS.flatMap((type) => [
        types.method(`format${type}(String)`, anyNumber),
        localized(types, GenericTypeValidator, `format${type}(String,Locale)`, localNumber),
      ]),
      types.method("formatCreditCard(String)", anyCard, [" 4111111111111111"]),
      ...dateChecks(types, GenericTypeValidator, "formatDate"),
    ],
  }),
];
