/**
 * Random results cannot be compared, so these checks compare what a request allows: its errors, the
 * length of its result, and the distinct characters in a sample too long to miss one.
 *
 * @module
 */
import * as RandomStringUtils from "@commons-ts/lang/strings/random";
import { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { args, bool } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";

const java = new JavaClass("org.apache.commons.lang3.RandomStringUtils");
const TEST = "strings/random_test.ts";

/** A sample this long misses one of 15 characters less than once in 10^10 times. */
const SAMPLE_LENGTH = 400;
/** The same for all of printable ASCII. */
const ASCII_SAMPLE_LENGTH = 3000;

function javaCall(signature: string, args: unknown[]): Expression {
  if (signature.startsWith("next")) return java.call("insecure()").call(signature, ...args);
  const source = signature.endsWith("Random)") ? [new JavaClass("Random").call("new()")] : [];
  return java.call(signature, ...args, ...source);
}

function ourCall(signature: string, args: unknown[]): string {
  const random = new Random(1);
  const source = (words: Uint32Array): unknown => words.fill(random.int(0, 2 ** 32 - 1));
  const target = signature.startsWith("next") ? RandomStringUtils.insecure() : RandomStringUtils;
  return new StaticChecks(java, target).method(signature, () => [])
    .ours(...args, ...signature.endsWith("Random)") ? [source] : []) as string;
}

/** Compares the length of one result, and the number and sum of its distinct code points. */
function alphabetCheck(
  signature: string,
  generate: Generator<unknown[]>,
  ...fixed: unknown[][]
): Check {
  return check({
    name: signature,
    generate,
    fixed,
    java: (...args) =>
      withValue(javaCall(signature, args), (result) => [
        result.call("length()"),
        ...["count()", "sum()"].map((total) =>
          result.call("codePoints()").call("distinct()").call(total)
        ),
      ]),
    ours: (...args) => {
      const result = ourCall(signature, args);
      const codes = [...new Set(result)].map((char) => char.codePointAt(0)!);
      return [result.length, codes.length, codes.reduce((sum, code) => sum + code, 0)];
    },
  });
}

/** Compares lengths alone, for requests that allow too many characters to sample. */
function lengthCheck(signature: string, generate: Generator<unknown[]>): Check {
  return check({
    name: `${signature}, length`,
    generate,
    java: (...args) => javaCall(signature, args).call("length()"),
    ours: (...args) => ourCall(signature, args).length,
  });
}

const count = (random: Random): number => random.chance(0.9) ? SAMPLE_LENGTH : random.int(-1, 0);
const chars = (random: Random): string =>
  random.array(0, 8, () => random.pick("abZ09-é\u0663\ue000")).join("");

const KINDS = [[true, false], [false, true], [true, true]];

function codeRange(random: Random): unknown[] {
  const start =
    random.pick([0, 0x20, 0x3a, 0x5b, 0xa0, 0x370, 0x650, 0xd7f0, 0xdff0, 0x1d7c0, 0x10fff0]) +
    random.int(-1, 20);
  const end = start + random.int(-1, 15);
  return [count(random), start, start === 0 && end === 0 ? 1 : end, bool(random), bool(random)];
}

function indexRange(random: Random): unknown[] {
  const [start, end] = random.chance() ? [0, 0] : [random.int(-1, 3), random.int(1, 9)];
  return [count(random), start, end, bool(random), bool(random), chars(random)];
}

/** Bounds that leave one length, or none. */
function lengths(random: Random): number[] {
  const min = random.int(-1, 5);
  return [min, min + random.int(-1, 1)];
}

/** Checks an alphabet that has no parameters to vary. */
function asciiCheck(signature: string, ...requests: unknown[][]): Check {
  const [first, ...others] = requests.map((rest) => [ASCII_SAMPLE_LENGTH, ...rest]);
  return { ...alphabetCheck(signature, () => first, ...others), once: true };
}

function checksOf(prefix: string): Check[] {
  return [
    lengthCheck(`${prefix}(int)`, args((random) => random.int(-1, 9))),
    lengthCheck(`${prefix}(int,boolean,boolean)`, args((random) => random.int(-1, 9), bool, bool)),
    lengthCheck(`${prefix}(int,String)`, args((random) => random.int(-1, 9), () => null)),
    asciiCheck(`${prefix}(int,boolean,boolean)`, ...KINDS),
    alphabetCheck(`${prefix}(int,char[])`, args(count, chars)),
    alphabetCheck(`${prefix}(int,String)`, args(count, chars), [SAMPLE_LENGTH, "\u{1f600}"]),
    alphabetCheck(`${prefix}(int,int,int,boolean,boolean)`, codeRange, [
      1,
      0x1f600,
      0x1f601,
      false,
      false,
    ], [SAMPLE_LENGTH, 0x110000, 0x110001, false, false]),
    alphabetCheck(`${prefix}(int,int,int,boolean,boolean,char[])`, indexRange),
    ...["Alphabetic", "Alphanumeric", "Ascii", "Graph", "Numeric", "Print"].flatMap((kind) => [
      asciiCheck(`${prefix}${kind}(int)`, []),
      lengthCheck(`${prefix}${kind}(int,int)`, lengths),
    ]),
  ];
}

const suite: Suite = {
  javaClass: java,
  // The instance methods belong to `RandomStrings`, because the Java name is the namespace's.
  counterpart: Object.assign(
    Object.create(RandomStringUtils.RandomStrings.prototype),
    RandomStringUtils,
  ),
  recording: "strings/testdata/random_string_utils.jsonl",
  sampleSize: 4,
  checks: [
    ...checksOf("random"),
    ...checksOf("next"),
    alphabetCheck("random(int,int,int,boolean,boolean,char[],Random)", indexRange),
    ...(["secure", "secureStrong"] as const).map((name) =>
      check<[number]>({
        name: `${name}()`,
        generate: args((random) => random.int(-1, 4)),
        java: (length) => java.call(`${name}()`).call("next(int,String)", length, "a"),
        ours: (length) => RandomStringUtils[name]().next(length, "a"),
      })
    ),
  ],
  omitted: { toString: "It names the JVM's generator." },
  differences: [{
    input: '`RandomStringUtils.random(4, "😀")`',
    java: "Halves of the surrogate pair in random order",
    ours: '`"😀😀"`',
    reason: "documented",
    test: TEST,
    covers: ({ args, java, ours }) =>
      args[1] === "\u{1f600}" && `${ours.value}` === `${SAMPLE_LENGTH},1,${0x1f600}` &&
      Array.isArray(java.value) && java.value[1] === 3,
  }, {
    input: "`RandomStringUtils.random(4, 0x110000, 0x110001, false, false)`",
    java: "Characters from outside the range",
    ours: "`RangeError`",
    why: "There is no code point above U+10FFFF.",
    test: TEST,
    covers: ({ args: [, start], java, ours }) =>
      Number(start) > 0x10ffff && Array.isArray(java.value) && ours.throws === "RangeError",
  }],
};

export default suite;
