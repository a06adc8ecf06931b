import { Fraction } from "@commons-ts/lang/extras/numbers";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass } from "../../expression.ts";
import { args, orNull } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { damaged, decimalText } from "./_number_text.ts";

type Terms = [numerator: number, denominator: number];

const javaClass = new JavaClass("org.apache.commons.lang3.math.Fraction");
const checks = new StaticChecks(javaClass, Fraction);
const MAX_INT = 2 ** 31 - 1;
const MIN_INT = -(2 ** 31);

/** Small, at the edge of `int`, or a product of small primes, so that terms cancel. */
function term(random: Random): number {
  const sign = random.pick([1, 1, -1]);
  return random.pick([
    () => sign * random.int(0, 12),
    () => sign * random.int(1, 12),
    () => sign * random.int(1, random.pick([50_000, MAX_INT])),
    () => sign * 2 ** random.int(0, 20) * 3 ** random.int(0, 4) * 5 ** random.int(0, 2),
    () => random.pick([MAX_INT, MAX_INT - 1, MIN_INT, MIN_INT + 1, 2 ** 30, 46_341]),
  ])() | 0;
}

function terms(random: Random): Terms {
  return [term(random), Math.min(Math.abs(term(random)), MAX_INT) || 1];
}

/** Two fractions, often so close that their cross products need more than 53 bits to differ. */
function operands(random: Random): [Terms, Terms | null] {
  const [numerator, denominator] = terms(random);
  if (random.chance(0.7)) return [[numerator, denominator], orNull(terms)(random)];
  const near = (value: number): number => value - Math.sign(value) * random.int(0, 1);
  const first: Terms = [random.chance() ? numerator : denominator - 1, denominator];
  return [first, [near(first[0]) * random.pick([1, 1, -1]) | 0, near(denominator) || 1]];
}

function double(random: Random): number {
  return random.pick([1, -1]) * random.pick([
    () => random.next(),
    () => random.int(0, 30_000) / random.int(1, 30_000),
    () => random.int(0, 1e6) / 10 ** random.int(1, 6),
    () => random.next() * 10 ** random.int(-8, 10),
    () => random.int(0, 9) / random.int(1, 9) + (random.next() - 0.5) * 10 ** -random.int(3, 16),
    () => random.pick([NaN, Infinity, 0, MAX_INT, 2 ** 31, MAX_INT - 0.5, 5e-324, 1e-4, 0.9999]),
  ])();
}

function fractionText(random: Random): string {
  const [whole, numerator, denominator] = random.array(3, 3, term);
  const forms = [
    `${whole}`,
    `${numerator}/${denominator}`,
    `${whole} ${numerator}/${denominator}`,
    `${whole} ${Math.abs(numerator)}/${Math.abs(denominator)}`,
    decimalText(random),
    random.array(0, 6, () => random.pick("12 /-.")).join(""),
  ];
  return damaged(random, random.pick(forms));
}

function inJava(value: Terms | null): Expression | null {
  return value && javaClass.call("getFraction(int,int)", ...value);
}

function call(signature: string, receiver: Terms, ...rest: unknown[]): unknown {
  const fraction = Fraction.getFraction(...receiver);
  return Reflect.apply(Reflect.get(fraction, signature.split("(")[0]), fraction, rest);
}

function method(signature: string, ...parameters: Generator<number>[]): Check {
  return check({
    name: signature,
    generate: (random): [Terms, ...number[]] => [terms(random), ...args(...parameters)(random)],
    java: (receiver, ...rest) => inJava(receiver)!.call(signature, ...rest),
    ours: (receiver, ...rest) => call(signature, receiver, ...rest),
  });
}

function operator(signature: string): Check {
  return check({
    name: signature,
    generate: operands,
    java: (a, b) => inJava(a)!.call(signature, inJava(b)),
    ours: (a, b) => call(signature, a, b && Fraction.getFraction(...b)),
  });
}

export default {
  javaClass,
  counterpart: Fraction,
  recording: "extras/numbers/testdata/fraction.jsonl",
  sampleSize: 16,
  checks: [
    ...[
      ...["ZERO", "ONE", "ONE_HALF", "ONE_THIRD", "TWO_THIRDS", "ONE_QUARTER", "TWO_QUARTERS"],
      ...["THREE_QUARTERS", "ONE_FIFTH", "TWO_FIFTHS", "THREE_FIFTHS", "FOUR_FIFTHS"],
    ].map((name) => checks.field(name)),
    checks.method("getFraction(double)", args(double), [Math.PI], [0.12345], [0.618033988749895]),
    checks.method("getFraction(String)", args(orNull(fractionText)), ["-0 1/2"], ["1 2"], ["1/0"]),
    checks.method("getFraction(int,int)", args(term, term), [MIN_INT, -2], [0, MIN_INT]),
    checks.method("getFraction(int,int,int)", args(term, term, term)),
    checks.method("getReducedFraction(int,int)", args(term, term), [2, MIN_INT], [MIN_INT, -1]),
    ...[
      ...["abs", "negate", "invert", "reduce", "getNumerator", "getDenominator", "getProperWhole"],
      ...["getProperNumerator", "intValue", "longValue", "floatValue", "doubleValue", "hashCode"],
      ...["toString", "toProperString"],
    ].map((name) => method(`${name}()`)),
    method("pow(int)", (random) => random.chance(0.7) ? random.int(-4, 4) : term(random)),
    ...["add", "subtract", "multiplyBy", "divideBy", "compareTo"]
      .map((name) => operator(`${name}(Fraction)`)),
    operator("equals(Object)"),
  ],
} satisfies Suite;
