import * as validator from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import type { Expression } from "../../expression.ts";
import { args, bool } from "../../generators.ts";
import { type Check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { ALPHANUMERIC, DIGITS, withCheckDigit } from "./_codes.ts";
import {
  method,
  nearMiss,
  only,
  type Receiver,
  receiver,
  routine,
  run,
  suite,
} from "./_routines.ts";

const SLIPS = [..."00123456789XxAEBz -*٣Ａ"];
const errors = { CheckDigitException: "CheckDigitError" };

const digits = (min: number, max = min): Generator<string> => (random) =>
  run(random, DIGITS, min, max);
const mixed = (min: number, max = min): Generator<string> => (random) =>
  run(random, ALPHANUMERIC + DIGITS + DIGITS + "b", min, max);

/** Checks both methods. `complete` makes a whole code from one without its check digit. */
function checks(on: Receiver, body: Generator<string>, complete: Generator<string>): Check[] {
  return [
    method(on, "calculate(String)", nearMiss(body, SLIPS)),
    method(on, "isValid(String)", nearMiss(complete, SLIPS)),
  ];
}

/** The suite of a class whose `members` give its instance, and then others. */
function scheme(
  name: string,
  members: string[],
  body: Generator<string>,
  written: (code: string) => string = (code) => code,
): Suite {
  const javaClass = routine(`checkdigit.${name}CheckDigit`);
  const ourClass = Reflect.get(validator, `${name}CheckDigit`);
  const java = (member: string): Expression =>
    member === "getInstance()" ? javaClass.call(member) : javaClass.field(member);
  const ours = (member: string): validator.CheckDigit => ourClass[member] ?? ourClass.getInstance();
  const complete = (random: Random): string =>
    written(
      withCheckDigit(
        ours(members[0]),
        random.chance(0.02) ? body(random).replace(/./g, "0") : body(random),
      ),
    );
  return suite(javaClass, ourClass, {
    errors,
    sampleSize: 8,
    checks: members.flatMap((member) =>
      checks(only(java(member), () => ours(member)), body, complete)
        .map((one) => members.length > 1 ? { ...one, name: `${member}.${one.name}` } : one)
    ),
  });
}

const MODULUS = routine("checkdigit.ModulusCheckDigit");
const TEN = routine("checkdigit.ModulusTenCheckDigit");
const tens = receiver<[number[], boolean, boolean]>({
  generate: args((random) => random.array(1, 4, () => random.int(0, 12)), bool, bool),
  java: (...settings) => TEN.call("new(int[],boolean,boolean)", ...settings),
  ours: (...settings) => new validator.ModulusTenCheckDigit(...settings),
});

export default [
  scheme("ABANumber", ["ABAN_CHECK_DIGIT"], digits(8)),
  scheme(
    "CASNumber",
    ["getInstance()"],
    digits(3, 10),
    (code) => code.replace(/(..)(.)$/, "-$1-$2"),
  ),
  scheme("CUSIP", ["CUSIP_CHECK_DIGIT"], mixed(8)),
  scheme("EAN13", ["EAN13_CHECK_DIGIT"], digits(12)),
  scheme("ECNumber", ["getInstance()"], digits(6), (code) => code.replace(/.../g, "$&-")),
  scheme(
    "IBAN",
    ["IBAN_CHECK_DIGIT"],
    mixed(4, 30),
    (code) => code.replace(/^(..)..(.*)(..)$/, "$1$3$2"),
  ),
  scheme("ISBN10", ["ISBN10_CHECK_DIGIT"], digits(9)),
  scheme(
    "ISBN",
    ["ISBN_CHECK_DIGIT", "ISBN10_CHECK_DIGIT", "ISBN13_CHECK_DIGIT"],
    (random) => run(random, DIGITS, random.pick([9, 12])),
  ),
  scheme("ISIN", ["ISIN_CHECK_DIGIT"], mixed(11)),
  scheme("ISSN", ["ISSN_CHECK_DIGIT"], digits(7)),
  scheme("Luhn", ["LUHN_CHECK_DIGIT"], digits(1, 18)),
  scheme("Sedol", ["SEDOL_CHECK_DIGIT"], mixed(5, 6)),
  scheme("Verhoeff", ["VERHOEFF_CHECK_DIGIT"], digits(1, 18)),
  suite(TEN, validator.ModulusTenCheckDigit, {
    errors,
    checks: [...checks(tens, mixed(1, 8), mixed(1, 8)), method(tens, "toString()")],
  }),
  suite(MODULUS, validator.ModulusCheckDigit, {
    errors,
    sampleSize: 5,
    checks: [
      new StaticChecks(MODULUS, validator.ModulusCheckDigit)
        .method("sumDigits(int)", (random) => [random.int(-9, 2 ** random.int(3, 30))]),
      method(tens, "getModulus()"),
      ...checks(
        only(
          routine("checkdigit.LuhnCheckDigit").call("new()"),
          () => new validator.LuhnCheckDigit(),
        ),
        digits(1, 4),
        digits(1, 4),
      ),
    ],
  }),
];
