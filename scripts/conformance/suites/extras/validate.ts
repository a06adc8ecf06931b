import * as Validate from "@commons-ts/lang/extras/validate";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda } from "../../expression.ts";
import { args, bool, orNull, smallInt, text } from "../../generators.ts";
import type { Check, Generator, Mismatch, Suite } from "../../suite.ts";
import { withFixed } from "./_fixed.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.Validate");
const TEST = "extras/validate/mod_test.ts";

const CLASSES: Record<string, unknown> = { String, Boolean, Object, Date };

const className = (random: Random): string => random.pick(Object.keys(CLASSES));
const double = (random: Random): number =>
  random.pick([random.int(-4, 4) + 0.5, random.int(-4, 4) + 0.5, 1e21, NaN, Infinity, -Infinity]);
const letter = (random: Random): string => random.pick("abcd");
const word = orNull((random) => text(random, 2));
const list = orNull((random) => random.array(0, 3, () => random.chance(0.3) ? null : "a"));
const entries = orNull((random) => random.array(0, 1, () => ["key", 1]));
const template = (random: Random): string =>
  random.pick(["plain", "100%", "%s", "%d%%", "%2$s and %1$s", "%s at %d", "%-4s|%n"]);
const values = (random: Random): unknown[] =>
  random.array(0, 2, () => random.pick(["text", "$&", 12, true, null]));

/** Turns an argument into what stands for a Java parameter of `type` here. */
function convert(type: string, value: unknown): unknown[] {
  if (value === null) return [null];
  if (type === "Class") return [CLASSES[value as string]];
  if (type === "Map") return [new Map(value as [])];
  if (type === "Supplier") return [() => value];
  // Not a `Set`, which would drop repeats, and not an array, which has its own messages.
  const { length: size } = value as [];
  const collection = { size, [Symbol.iterator]: () => (value as []).values() };
  return [type === "Collection" || type === "Iterable" ? collection : value];
}

/**
 * Two checks of one overload: what it returns or throws, and the text of its failure. A trailing
 * `String,Object[]` in `signature` gets a generated message.
 */
function overload(signature: string, ...generators: Generator<unknown>[]): Check[] {
  const [name, ...types] = signature.split(/[(,)]/).slice(0, -1);
  const hasValues = signature.endsWith("String,Object[])");
  const generate = args(...generators, ...hasValues ? [template, values] : []);
  const java = (...all: unknown[]): unknown =>
    javaClass.call(signature, ...all.map((x, i) => types[i] === "Supplier" ? lambda(x) : x));
  const ours = (...all: unknown[]): unknown => {
    const converted = all.flatMap((x, i) =>
      hasValues && i === all.length - 1 ? x : convert(types[i], x)
    );
    return Reflect.get(Validate, name)(...converted) ?? null;
  };

  return [{ name: signature, generate, java, ours }, {
    name: `message of ${signature}`,
    generate,
    java: (...all) =>
      new JavaClass("ObjectFixtures").call("failure(Runnable)", lambda(java(...all))),
    ours(...all): unknown {
      try {
        ours(...all);
        return null;
      } catch (error) {
        const { message } = error as Error;
        return message.startsWith("Cannot format") ? "bad template" : message;
      }
    },
  }];
}

/** The overload with the default message, and the one with a template. */
function both(start: string, ...generators: Generator<unknown>[]): Check[] {
  return [`${start})`, `${start},String,Object[])`].flatMap((signature) =>
    overload(signature, ...generators)
  );
}

function differsInMessage(
  { check, java, ours }: Mismatch,
  how: (java: string, ours: string) => boolean,
): boolean {
  return check.startsWith("message of") && typeof java.value === "string" &&
    typeof ours.value === "string" && how(java.value, ours.value);
}

const OUT_OF_RANGE =
  /^The value [-+\w.]+ is not in the specified (in|ex)clusive range of [-+\w.]+ to [-+\w.]+$/;
const ABSENT =
  /^(Cannot use null as [\w ]+: expected [\w ]+|The validated (object is empty|collection is null))$/;

const REACH_DIFFERENCES = {
  "inclusiveBetween(double,double,double)": [[NaN, 2.5, 1]],
  "message of noNullElements(Iterable)": [[["a", null]]],
};

export default {
  javaClass,
  counterpart: Validate,
  recording: "extras/validate/testdata/validate.jsonl",
  sampleSize: 2,
  checks: withFixed(REACH_DIFFERENCES, [
    ...["inclusiveBetween", "exclusiveBetween"].flatMap((name) => [
      ...overload(`${name}(long,long,long)`, smallInt, smallInt, smallInt),
      ...overload(`${name}(long,long,long,String)`, smallInt, smallInt, smallInt, template),
      ...overload(`${name}(double,double,double)`, double, double, double),
      ...overload(`${name}(double,double,double,String)`, double, double, double, template),
      ...both(`${name}(Object,Object,Comparable`, letter, letter, orNull(letter)),
    ]),
    ...both("finite(double", double),
    ...both("notNaN(double", double),
    ...both("isAssignableFrom(Class,Class", orNull(className), orNull(className)),
    ...both("isInstanceOf(Class,Object", className, (random) => random.pick(["a", true, null])),
    ...both("isTrue(boolean", bool),
    ...overload("isTrue(boolean,String,long)", bool, template, smallInt),
    ...overload(
      "isTrue(boolean,String,double)",
      bool,
      (random) => random.pick(["%s", "%.2f", "%d"]),
      (random) => smallInt(random) + 0.125,
    ),
    ...overload("isTrue(boolean,Supplier)", bool, template),
    ...both("validState(boolean", bool),
    ...both(
      "matchesPattern(CharSequence,String",
      orNull((random) => random.array(0, 3, () => random.pick("aabB1\n")).join("")),
      (random) =>
        random.pick([
          "a|ab",
          "a*?",
          "(?i)[ab]+",
          "(?m)^a$",
          "\\p{Alpha}*\\d?",
          "(a)\\1.?",
          "a*+b?",
          ".*",
          "a$",
          "",
        ]),
    ),
    ...both("noNullElements(Iterable", list),
    ...both("noNullElements(Object[]", list),
    ...both("notBlank(CharSequence", word),
    ...both("notEmpty(CharSequence", word),
    ...both("notEmpty(Collection", list),
    ...both("notEmpty(Map", entries),
    ...both("notEmpty(Object[]", list),
    ...both("notNull(Object", word),
    ...both("validIndex(CharSequence,int", word, (random) => random.int(-1, 3)),
    ...both("validIndex(Collection,int", list, (random) => random.int(-1, 3)),
    ...both("validIndex(Object[],int", list, (random) => random.int(-1, 3)),
  ]),
  differences: [{
    input: "`Validate.inclusiveBetween(NaN, 2.5, 1.0)`",
    java: "passes",
    ours: "`RangeError`",
    reason: "documented",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check.includes("Between(double") && args.slice(0, 2).some(Number.isNaN) &&
      java.value === null &&
      (!check.startsWith("message of")
        ? ours.throws === "RangeError"
        : args.length > 3
        ? ours.value === args[3]
        : OUT_OF_RANGE.test(ours.value as string)),
  }, {
    input: '`Validate.noNullElements(Arrays.asList("a", null))`',
    java: "reports index 0, as for every `Iterable`",
    ours: "reports index 1",
    reason: "documented",
    test: TEST,
    covers: (mismatch) =>
      mismatch.check.includes("noNullElements(Iterable") &&
      differsInMessage(mismatch, (java, ours) =>
        java ===
          ours.replace(new RegExp(`\\b${(mismatch.args[0] as unknown[])?.indexOf(null)}\\b`), "0")),
  }, {
    input: "`Validate.isInstanceOf(String.class, true)`",
    java: "`Expected type: java.lang.String, actual: java.lang.Boolean`",
    ours: "`Expected type: String, actual: Boolean`",
    reason: "objects",
    test: TEST,
    covers: (mismatch) =>
      differsInMessage(mismatch, (java, ours) => java.replace(/java\.\w+\./g, "") === ours),
  }, {
    input: "the default message for an absent argument, as in `Validate.notEmpty((Map) null)`",
    java: "`The validated map is empty`; elsewhere a parameter's name or the JVM's own text",
    ours: "`The validated object is empty`; elsewhere a sentence that names what is absent",
    reason: "types",
    test: TEST,
    covers: (mismatch) =>
      mismatch.args.includes(null) &&
      differsInMessage(mismatch, (java, ours) =>
        /^(\w+|Cannot invoke .*|The validated .* is empty)$/.test(java) &&
        ABSENT.test(ours)),
  }],
} satisfies Suite;
