import * as NumberUtils from "@commons-ts/lang/extras/numbers";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { args, orNull, text } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { damaged, decimalText, integerText, numberText } from "./_number_text.ts";

type Scalable = string | number | null;

const { BigDecimal, createNumber, toScaledBigDecimal } = NumberUtils;
const javaClass = new JavaClass("org.apache.commons.lang3.math.NumberUtils");
const javaDecimal = new JavaClass("java.math.BigDecimal");
const checks = new StaticChecks(javaClass, NumberUtils);

const anyText = orNull(numberText);
const mostlyInteger = orNull((random) =>
  random.chance(0.8) ? damaged(random, integerText(random)) : numberText(random)
);
const MODES = ["up", "down", "ceiling", "floor", "halfUp", "halfDown", "halfEven", "unnecessary"];

/** A decimal that Java reads. */
function decimal(random: Random): string {
  const candidate = decimalText(random);
  return /^[+-]?\.?\d/.test(candidate) ? candidate : "0.00";
}

const VALUES: Record<string, Generator<number | bigint>> = {
  byte: (random) => random.pick([-128, 127, random.int(-2, 2)]),
  short: (random) => random.pick([-32768, 32767, random.int(-2, 2)]),
  int: (random) => random.pick([-(2 ** 31), 2 ** 31 - 1, random.int(-2, 2)]),
  long: (random) => random.pick([-(2n ** 63n), 2n ** 63n - 3n, 0n]) + BigInt(random.int(0, 2)),
  float: (random) => random.pick([NaN, -0, 0, -0, 0, 1.5, -Infinity, Infinity, -2]),
  double: (random) => random.pick([NaN, -0, 0, -0, 0, 0.1, -Infinity, Infinity, -1e300]),
};

function extremes(name: string, type: string): Check[] {
  const value = VALUES[type];
  return [
    checks.method(`${name}(${type}[])`, args(orNull((random) => random.array(0, 4, value)))),
    checks.method(`${name}(${type},${type},${type})`, args(value, value, value)),
  ];
}

function conversions(name: string, type: string, input: Generator<string | null>): Check[] {
  return [
    checks.method(`${name}(String)`, args(input)),
    checks.method(`${name}(String,${type})`, args(input, VALUES[type])),
  ];
}

function scalings(type: string, value: Generator<string | number>): Check[] {
  const toJava = (input: unknown): unknown =>
    type === "BigDecimal" && input !== null ? javaDecimal.call("new(String)", input) : input;
  const toOurs = (input: Scalable): Scalable | NumberUtils.BigDecimal =>
    type === "BigDecimal" && input !== null ? new BigDecimal(input as string) : input;
  const signature = `toScaledBigDecimal(${type},int,RoundingMode)`;
  return [
    check({
      name: `toScaledBigDecimal(${type})`,
      generate: args<[Scalable]>(orNull(value)),
      java: (input) => javaClass.call(`toScaledBigDecimal(${type})`, toJava(input)),
      ours: (input) => toScaledBigDecimal(toOurs(input)),
    }),
    check({
      name: signature,
      generate: args<[Scalable, number, string | null]>(
        orNull(value),
        (r) => r.int(-4, 9),
        orNull((r) => r.pick(MODES)),
      ),
      java: (input, scale, mode) =>
        javaClass.call(
          signature,
          toJava(input),
          scale,
          mode && mode.replace(/[A-Z]/, "_$&").toUpperCase(),
        ),
      ours: (input, scale, mode) =>
        toScaledBigDecimal(toOurs(input), scale, mode as NumberUtils.RoundingMode),
    }),
  ];
}

function double(random: Random): number {
  return random.chance(0.05) ? random.pick([NaN, Infinity, -0]) : Number(decimal(random));
}

/**
 * Java's result is one of six classes. It is compared as its family and its exact value, a `Float`
 * that no suffix asked for being the decimal that it prints as.
 */
function describeNumber(input: string): Expression {
  return withValue(javaClass.call("createNumber(String)", input), (value) => [
    value.call("getClass()").call("getSimpleName()")
      .call("replaceAll(String,String)", "^(Integer|Long|BigInteger)$", "integer")
      .call("replaceAll(String,String)", "^(Float|Double)$", "floating"),
    isFloating(input)
      ? /f$/i.test(input)
        ? value.call("doubleValue()")
        : new JavaClass("Double").call("valueOf(String)", value.call("toString()"))
      : null,
    // Java prints a float or a double in its own way, and those are compared above.
    value.call("getClass()").call("getSimpleName()").call(
      "concat(String)",
      value.call("toString()"),
    )
      .call(
        "replaceAll(String,String)",
        "^(Float|Double).*|^(Integer|Long|BigInteger|BigDecimal)",
        "",
      ),
  ]);
}

function isFloating(input: string): boolean {
  return /^[^x#]*[.efd][^x#]*$/i.test(input);
}

function describeOurNumber(input: string): unknown[] {
  const value = createNumber(input);
  if (value instanceof BigDecimal) return ["BigDecimal", value.doubleValue(), String(value)];
  return isFloating(input) ? ["floating", value, ""] : ["integer", null, String(value)];
}

const boxed = "A cached boxed value; write the literal.";

export default {
  javaClass,
  counterpart: NumberUtils,
  recording: "extras/numbers/testdata/number_utils.jsonl",
  sampleSize: 14,
  checks: [
    ...conversions("toByte", "byte", mostlyInteger),
    ...conversions("toShort", "short", mostlyInteger),
    ...conversions("toInt", "int", mostlyInteger),
    ...conversions("toLong", "long", mostlyInteger),
    ...conversions("toFloat", "float", anyText),
    ...conversions("toDouble", "double", anyText),
    ...["toDouble(BigDecimal)", "toDouble(BigDecimal,double)"].map((name) =>
      check({
        name,
        generate: (random): [string | null, ...number[]] => [
          orNull(decimal)(random),
          ...name.includes(",") ? [7] : [],
        ],
        java: (input, ...rest) =>
          javaClass.call(name, input && javaDecimal.call("new(String)", input), ...rest),
        ours: (input, ...rest) => NumberUtils.toDouble(input && new BigDecimal(input), ...rest),
      })
    ),
    ...["createInteger", "createLong"].map((name) =>
      checks.method(`${name}(String)`, args(mostlyInteger))
    ),
    {
      ...checks.method("createBigInteger(String)", args(mostlyInteger)),
      ours: (input) => NumberUtils.createBigInteger(input as string | null)?.toString() ?? null,
    },
    ...["createFloat", "createDouble", "createBigDecimal", "isCreatable", "isNumber", "isParsable"]
      .map((name) => checks.method(`${name}(String)`, args(anyText), [null], [""], [" "])),
    checks.method(
      "isDigits(String)",
      args(orNull((random) => random.chance() ? text(random, 3) : integerText(random))),
    ),
    check({
      name: "createNumber(String)",
      generate: args(anyText),
      fixed: [
        ...["", "08", "010L", "09.5", "0x1F", "-#1fL", "1.1", "1.1f", "1e39f", "1e309d", "1e-400"],
        ...["9007199254740993", "9007199254740993.0", "5e-324", "4.9e-324", "-0", "-0.0", "1.L"],
        ...["0e2147483649", "1e2147483648", "\u0661.5", "\u06608", "0.1234567890123456789d"],
        ...["0.1234567890123456789", "1.000000000000000000001"],
      ].map((input): [string] => [input]),
      java: (input) =>
        input === null ? javaClass.call("createNumber(String)", null) : describeNumber(input),
      ours: (input) => input === null ? createNumber(input) : describeOurNumber(input),
    }),
    ...["byte", "short", "int", "long"].map((type) =>
      checks.method(`compare(${type},${type})`, args(VALUES[type], VALUES[type]))
    ),
    ...Object.keys(VALUES).flatMap((type) => [...extremes("max", type), ...extremes("min", type)]),
    ...scalings("String", (random) => random.chance(0.9) ? decimalText(random) : text(random, 2)),
    ...scalings("BigDecimal", decimal),
    ...scalings("Double", double),
    ...scalings("Float", (random) => Math.fround(double(random))),
    check({
      name: "the members of BigDecimal",
      generate: (random): [string, string] => {
        const first = decimal(random);
        return [first, random.pick([first, `${first}0`, decimal(random), decimal(random)])];
      },
      java: (first, second) => {
        const [a, b] = [first, second].map((input) =>
          javaClass.call("createBigDecimal(String)", input)
        );
        return withValue(a, (value) => [
          ...["unscaledValue()", "scale()", "signum()", "hashCode()", "toPlainString()"]
            .map((signature) => value.call(signature)),
          value.call("compareTo(BigDecimal)", b),
          value.call("equals(Object)", b),
        ]);
      },
      ours: (first, second) => {
        const [a, b] = [new BigDecimal(first), new BigDecimal(second)];
        const members = [`${a.unscaledValue()}`, a.scale(), a.signum(), a.hashCode()];
        return [...members, a.toPlainString(), a.compareTo(b), a.equals(b)];
      },
    }),
  ],
  omitted: Object.fromEntries(
    [
      ...["BYTE", "SHORT", "INTEGER", "LONG", "FLOAT", "DOUBLE"]
        .flatMap((type) => [`${type}_ZERO`, `${type}_ONE`, `${type}_MINUS_ONE`]),
      ...["INTEGER_TWO", "LONG_INT_MAX_VALUE", "LONG_INT_MIN_VALUE"],
    ].map((name) => [name, boxed]),
  ),
  differences: [
    {
      input: "`NumberUtils.compare((byte) 1, (byte) 100)`, and likewise for `short`",
      java: "`-99`",
      ours: "`-1`",
      reason: "types",
      test: "extras/numbers/compare_test.ts",
      covers: ({ check, java, ours }) =>
        /^compare\((byte|short)/.test(check) && Math.sign(java.value as number) === ours.value,
    },
    {
      input: '`NumberUtils.createNumber("1.000000000000000000001")`',
      java: "the `Float` 1.0",
      ours: "the `BigDecimal` 1.000000000000000000001",
      reason: "silence",
      why: "unless a suffix asks for it",
      test: "extras/numbers/create_test.ts",
      covers: ({ check, args: [input], java, ours }) => {
        if (check !== "createNumber(String)" || !java.value || !ours.value) return false;
        const [javaFamily, rounded] = java.value as [string, number];
        const [family, nearest, exact, ...more] = ours.value as [string, number, string];
        return javaFamily === "floating" && family === "BigDecimal" && Number(exact) === rounded &&
          nearest === rounded && more.length === 0 &&
          !/[fd]$/i.test(input as string) && exact.replace(/^[-0.]*|\.|0*(E.*)?$/g, "").length > 15;
      },
    },
    {
      input: '`NumberUtils.createNumber("1.1")`',
      java: "the `Float` 1.1, whose `doubleValue()` is 1.100000023841858",
      ours: "`1.1`",
      reason: "types",
      why: "the suffix `f` rounds to a float",
      test: "extras/numbers/create_test.ts",
    },
    {
      input: '`NumberUtils.toScaledBigDecimal("1", 1000001, UP)`',
      java: "1 with that many zeros",
      ours: "`RangeError`",
      reason: "limit",
      why: "padding stops at a million zeros",
      test: "extras/numbers/big_decimal_test.ts",
    },
  ],
} satisfies Suite;
