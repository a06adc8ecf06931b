import { MutableBoolean, MutableNumber, MutableObject } from "@commons-ts/lang/extras/objects";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed, withValue } from "../../expression.ts";
import { bool, orNull, text } from "../../generators.ts";
import type { Generator, Suite } from "../../suite.ts";

/**
 * Checks each method on a new holder, by its result and the value afterwards. A parameter that is
 * `Object` in `equals`, or a holder, gets a second holder.
 */
function holderSuite(
  name: string,
  counterpart: new (value: never) => object,
  valueType: string,
  generate: Generator<unknown>,
  signatures: string[],
  omitted: Record<string, string> = {},
): Suite {
  const javaClass = new JavaClass(`org.apache.commons.lang3.mutable.${name}`);
  const create = (value: unknown): unknown => javaClass.call(`new(${valueType})`, value);
  const checks = signatures.map((signature) => {
    const [method, parameter] = signature.split(/[()]/);
    const takesHolder = method === "equals" || parameter === name;
    return {
      name: signature,
      generate: (random: Random) => random.array(parameter ? 2 : 1, parameter ? 2 : 1, generate),
      // This one overflows, which is a listed difference.
      fixed: name === "MutableInt" && method === "incrementAndGet" ? [[2 ** 31 - 1]] : [],
      java: (value: unknown, ...rest: unknown[]) =>
        withValue(create(value), (holder) => [
          holder.call(signature, ...rest.map((x) => takesHolder ? create(x) : typed(valueType, x))),
          holder.call("getValue()"),
        ]),
      ours(...values: unknown[]): unknown[] {
        const [holder, ...others] = values.map((value) => new counterpart(value as never));
        const result = Reflect.get(holder, method).apply(
          holder,
          takesHolder ? others : values.slice(1),
        );
        return [result ?? null, (holder as MutableObject<unknown>).getValue()];
      },
    };
  });
  const file = name.replace(/\B[A-Z]/, "_$&").toLowerCase();
  return {
    javaClass,
    counterpart,
    checks,
    omitted,
    sampleSize: 3,
    recording: `extras/objects/testdata/${file}.jsonl`,
  };
}

const SHARED = ["equals(Object)", "getValue()"];
const PRINTED = ["hashCode()", "toString()"];

function arithmetic(name: string, type: string): string[] {
  return [
    ...SHARED,
    `compareTo(${name})`,
    ...["add", "subtract", "addAndGet", "getAndAdd", "setValue"].flatMap((
      method,
    ) => [`${method}(${type})`, `${method}(Number)`]),
    ..."increment decrement incrementAndGet decrementAndGet getAndIncrement getAndDecrement".split(
      " ",
    ).map((method) => `${method}()`),
    ...["int", "long", "float", "double"].map((target) => `${target}Value()`),
  ];
}

const double = (random: Random): number =>
  random.pick([
    random.int(-3, 3),
    (random.next() - 0.5) * 10 ** random.int(0, 21),
    -0,
    NaN,
    Infinity,
    -Infinity,
  ]);
const AS_INT =
  "A whole number prints and hashes as an `int`, which the suite of `MutableInt` checks.";

export default [
  holderSuite("MutableObject", MutableObject, "Object", orNull((random) => text(random, 1)), [
    ...SHARED,
    ...PRINTED,
    "setValue(Object)",
  ]),
  holderSuite("MutableBoolean", MutableBoolean, "boolean", bool, [
    ...SHARED,
    ...PRINTED,
    "compareTo(MutableBoolean)",
    "setValue(boolean)",
    "setValue(Boolean)",
    ..."booleanValue isFalse isTrue setFalse setTrue toBoolean".split(" ").map((method) =>
      `${method}()`
    ),
  ]),
  holderSuite("MutableDouble", MutableNumber, "double", double, [
    ...arithmetic("MutableDouble", "double"),
    "isNaN()",
    "isInfinite()",
  ], { hashCode: AS_INT, toString: AS_INT, toDouble: "Use `get`." }),
  {
    ...holderSuite(
      "MutableInt",
      MutableNumber,
      "int",
      (random) => random.chance(0.95) ? random.int(-3, 3) : 2 ** 31 - 1,
      [...arithmetic("MutableInt", "int"), ...PRINTED],
      { toInteger: "Use `get`." },
    ),
    differences: [{
      input: "`new MutableInt(2147483647).incrementAndGet()`",
      java: "`-2147483648`",
      ours: "`2147483648`, from `MutableNumber`",
      reason: "types",
      test: "extras/objects/mutable_test.ts",
      covers({ java, ours }): boolean {
        const [wrapped, whole] = [java.value, ours.value] as (number | null)[][];
        return wrapped?.length === whole?.length &&
          whole.every((x, i) => wrapped[i] === (x && x | 0) && Math.abs(x ?? 0) <= 2 ** 32);
      },
    }],
  },
] satisfies Suite[];
