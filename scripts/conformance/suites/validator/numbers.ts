import * as validator from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed } from "../../expression.ts";
import { args } from "../../generators.ts";
import { type Check, check, type Difference, type Generator, type Suite } from "../../suite.ts";
import { type FormatCall, OVERLOADS, overloads, printedOr, type Subject } from "./_formats.ts";
import {
  decimalDifferences,
  integerDifferences,
  printingDifferences,
  roundedLong,
  scaledZero,
  unboundedDifferences,
} from "./_number_differences.ts";
import { bigDecimal, bigInteger, double, LOCALES, misspelled, numberPattern } from "./_numbers.ts";
import { invoke, method, only, type Receiver, receiver, routine, suite } from "./_routines.ts";

const { BigDecimal } = validator;
const FORMAT_TYPES = ["number", "currency", "percent"] as const;
const BIG_DECIMAL = new JavaClass("java.math.BigDecimal");
const BIG_INTEGER = new JavaClass("java.math.BigInteger");

const DIFFERENCES: Record<string, Difference[]> = {
  Byte: integerDifferences,
  Short: integerDifferences,
  Integer: integerDifferences,
  Long: [...integerDifferences, roundedLong],
  BigInteger: unboundedDifferences,
  BigDecimal: [...unboundedDifferences, ...decimalDifferences],
  Currency: [...unboundedDifferences, scaledZero, ...decimalDifferences],
  Percent: [...unboundedDifferences, ...decimalDifferences],
};

/** A string stands for a `BigDecimal`. */
type Value = number | bigint | string;

const anyValue = (random: Random): Value =>
  random.pick([double, double, double, bigInteger, bigDecimal])(random);
const toOurs = (value: unknown): unknown =>
  typeof value === "string" ? new BigDecimal(value) : value;

function toJava(value: unknown): unknown {
  if (value === null) return null;
  if (typeof value === "number") return typed("double", value);
  return (typeof value === "string" ? BIG_DECIMAL : BIG_INTEGER).call("new(String)", `${value}`);
}

const options: Subject["options"] = (random) => [
  random.chance(0.97) ? numberPattern(random) : random.pick([null, "", " "]),
  random.pick(LOCALES),
  "UTC",
];

/** What the validator prints, perhaps without its sign or symbol, and with slips. */
const text: Subject["value"] = (random, ours, settings) => {
  if (random.chance(0.02)) return random.pick([null, "", " "]);
  const printed = printedOr(
    "1",
    () => invoke(ours, "format", [toOurs(anyValue(random)), settings]),
  );
  return misspelled(random, random.chance(0.2) ? printed.replace(/[%\p{Sc}]/u, "") : printed);
};

const strict = (random: Random): boolean => random.chance(0.7);

function receiverOf(type: string): Receiver {
  const [javaClass, Ours] = [
    routine(`${type}Validator`),
    Reflect.get(validator, `${type}Validator`),
  ];
  if (type === "Currency") {
    return receiver({
      generate: args(strict, strict),
      java: (...settings) => javaClass.call("new(boolean,boolean)", ...settings),
      ours: (...settings) => new Ours(...settings),
    });
  }
  const hasFormatType = type !== "BigDecimal" && type !== "Percent";
  return receiver({
    generate: (random: Random): [boolean, number?] =>
      hasFormatType ? [strict(random), random.pick([0, 0, 1, 2])] : [strict(random)],
    java: (...settings) =>
      javaClass.call(hasFormatType ? "new(boolean,int)" : "new(boolean)", ...settings),
    ours: (isStrict, formatType) => new Ours(isStrict, FORMAT_TYPES[formatType!]),
  });
}

/** Checks the three comparisons, for the type of the value and of its bounds. */
function comparisons(
  on: Receiver,
  [value, bound]: string[],
  generate: Generator<Value>,
  bounds = generate,
): Check[] {
  const convert = (type: string, given: Value): unknown =>
    type.startsWith("Big") || type === "Number" ? toJava(given) : given;
  return [["isInRange", bound, bound], ["minValue", bound], ["maxValue", bound]].map(
    ([name, ...rest]) => {
      const signature = `${name}(${[value, ...rest]})`;
      return check({
        name: signature,
        generate: (random): Value[] => [generate(random), ...rest.map(() => bounds(random))],
        java: (...given) =>
          on.java().call(signature, ...given.map((one, i) => convert(i ? bound : value, one))),
        ours: (...given) => invoke(on.ours(), name, given.map(toOurs)),
      });
    },
  );
}

const small = (random: Random): number => random.int(-2, 2);
const nearTenth = (random: Random): number =>
  random.pick([0.1, 0.1, 0.100000001, 0, -0, NaN, Infinity, -Infinity]);
const nearEdge = (random: Random): bigint => 2n ** 53n + BigInt(small(random));
const decimal = (random: Random): string =>
  random.pick(["0.1", "0.10", "0.10000000000000000001", "0", "-1E+400"]);

/** The suite of one validator, with the types that its comparisons are overloaded for. */
function numberSuite(
  type: string,
  compared: [types: string[], Generator<Value>, Generator<Value>?][],
  ...fixed: FormatCall[]
): Suite {
  const [javaClass, Ours] = [
    routine(`${type}Validator`),
    Reflect.get(validator, `${type}Validator`),
  ];
  const shared = only(javaClass.call("getInstance()"), () => Ours.getInstance());
  const subject: Subject = {
    on: receiverOf(type),
    start: "validate(String",
    options,
    value: text,
    fixed,
  };
  // The bridge gives a BigInteger as its digits.
  const asJava = (one: Check): Check => ({
    ...one,
    ours: (...call) =>
      type === "BigInteger" ? one.ours(...call)?.toString() ?? null : one.ours(...call),
  });
  return suite(javaClass, Ours, {
    sampleSize: 3,
    differences: DIFFERENCES[type] ?? [],
    checks: [
      ...overloads(subject, OVERLOADS).map(asJava),
      {
        ...asJava(overloads({ ...subject, on: shared, fixed: [] }, [["Locale"]])[0]),
        name: "getInstance()",
      },
      ...compared.flatMap(([types, values, bounds]) => comparisons(shared, types, values, bounds)),
    ],
  });
}

const boxed = (
  type: string,
  primitive: string,
  values: Generator<Value>,
): [string[], Generator<Value>][] => [
  [[primitive, primitive], values],
  [[type, primitive], values],
];
const call = (
  settings: unknown[],
  value: Value | null,
  pattern: string | null = null,
): FormatCall => [settings, value, pattern, "en-US", "UTC"];

const doubles = receiverOf("Double");
const NUMBER = routine("AbstractNumberValidator");

export default [
  numberSuite("Byte", boxed("Byte", "byte", small)),
  numberSuite("Short", boxed("Short", "short", small)),
  numberSuite("Integer", boxed("Integer", "int", small), call([true, 2], "150%")),
  numberSuite("Long", boxed("Long", "long", nearEdge), call([true, 2], "922337203685477580100%")),
  numberSuite(
    "BigInteger",
    [[["BigInteger", "long"], nearEdge], [["Number", "Number"], nearEdge]],
    call([true, 0], "NaN"),
    call([true, 0], "1E999999999"),
  ),
  numberSuite("Float", boxed("Float", "float", nearTenth)),
  numberSuite("Double", [...boxed("Double", "double", nearTenth), [
    ["Number", "Number"],
    nearTenth,
  ]]),
  numberSuite("BigDecimal", [[["BigDecimal", "double"], decimal, nearTenth], [
    ["Number", "Number"],
    decimal,
  ]], call([true], "∞")),
  numberSuite("Currency", [], call([true, true], "$1.239"), call([false, false], "$0.05")),
  numberSuite("Percent", [], call([true], "12.5%")),
  suite(NUMBER, validator.AbstractNumberValidator, {
    sampleSize: 3,
    checks: [
      ...["STANDARD", "CURRENCY", "PERCENT"].map((name) =>
        check({
          name,
          once: true,
          generate: () => [],
          java: () => NUMBER.field(`${name}_FORMAT`),
          ours: () =>
            FORMAT_TYPES.indexOf(Reflect.get(validator.AbstractNumberValidator, `${name}_FORMAT`)),
        })
      ),
      check({
        name: "getFormatType()",
        generate: doubles.generate,
        java: (...settings) => doubles.java(...settings).call("getFormatType()"),
        ours: (...settings) =>
          FORMAT_TYPES.indexOf(invoke(doubles.ours(...settings), "getFormatType", []) as "number"),
      }),
      method(receiverOf("Currency"), "isAllowFractions()"),
      ...overloads({ on: doubles, start: "isValid(String", options, value: text }, [[
        "String",
        "Locale",
      ]]),
      ...comparisons(
        only(routine("LongValidator").call("new()"), () => new validator.LongValidator()),
        ["Number", "Number"],
        nearEdge,
      ),
    ],
  }),
  suite(routine("AbstractFormatValidator"), validator.AbstractFormatValidator, {
    sampleSize: 25,
    differences: printingDifferences,
    omitted: { "isValid(String,String,Locale)": "It is abstract; the subclasses' suites call it." },
    checks: [
      method(doubles, "isStrict()"),
      ...overloads(
        { on: doubles, start: "isValid(String", options, value: text },
        OVERLOADS.slice(0, 3),
      ),
      ...overloads({
        on: doubles,
        start: "format(Object",
        options,
        value: anyValue,
        toJava,
        toOurs,
        fixed: [
          call([true, 0], 1e23, "0"),
          call([true, 0], 521850, "0.000E0"),
          call([true, 0], null),
        ],
      }, OVERLOADS),
    ],
  }),
];
