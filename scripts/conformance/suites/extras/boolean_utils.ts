import * as BooleanUtils from "@commons-ts/lang/extras/booleans";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { anyInt, args, bool, orNull, text } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.BooleanUtils");
const checks = new StaticChecks(javaClass, BooleanUtils);

const WORDS = ["true", "t", "yes", "y", "on", "1", "false", "f", "no", "n", "off", "0"];

/** A word for a boolean in any case, or something close to one. */
function word(random: Random): string {
  const cased = [...random.pick(WORDS)].map((c) => random.chance() ? c : c.toUpperCase()).join("");
  return random.chance(0.7) ? cased : random.pick([
    cased.replace(/s/i, "\u017f"),
    cased.slice(1),
    cased.slice(0, -1),
    cased + random.pick(" \n1e"),
    ` ${cased}`,
    text(random, 3),
  ]);
}

/** Few values per type, so that a value often equals those it is matched against. */
const TYPES: Record<string, Generator<unknown>> = {
  boolean: bool,
  Boolean: (random) => random.pick([true, false, null]),
  int: (random) => random.int(-1, 1),
  Integer: (random) => random.pick([0, 1, 1000, null]),
  String: (random) => random.pick(["a", "A", "", null]),
  "boolean[]": orNull((random) => random.array(0, 4, bool)),
  "Boolean[]": orNull((random) => random.array(0, 4, TYPES.Boolean)),
};

function method(signature: string): Check {
  const types = signature.slice(signature.indexOf("(") + 1, -1).split(",");
  return checks.method(signature, args(...types.map((type) => TYPES[type])));
}

export default {
  javaClass,
  counterpart: BooleanUtils,
  recording: "extras/booleans/testdata/boolean_utils.jsonl",
  sampleSize: 8,
  checks: [
    ...["TRUE", "FALSE", "YES", "NO", "ON", "OFF"].map((name) => checks.field(name)),
    ...["values()", "booleanValues()", "primitiveValues()"]
      .map((signature) => ({ ...checks.method(signature, args()), once: true })),
    check({
      name: "forEach(Consumer)",
      once: true,
      generate: args(),
      java: () =>
        withValue(new JavaClass("ArrayList").call("new()"), (seen) => [
          javaClass.call("forEach(Consumer)", lambda(variable(1).call("add(Object)", variable(0)))),
          seen,
        ]),
      ours: () => {
        const seen: boolean[] = [];
        BooleanUtils.forEach((value) => seen.push(value));
        return [null, seen];
      },
    }),
    ...["toBoolean", "toBooleanObject"].flatMap((name) => [
      checks.method(`${name}(String)`, args(orNull(word)), ["ye\u017f"], ["on\n"], [""]),
      checks.method(`${name}(int)`, args(anyInt), [0]),
    ]),
    ...[
      ...["and", "or", "xor", "oneHot"].flatMap((
        name,
      ) => [`${name}(boolean[])`, `${name}(Boolean[])`]),
      ...["isTrue", "isFalse", "isNotTrue", "isNotFalse", "negate", "toBoolean"]
        .map((name) => `${name}(Boolean)`),
      ...["toStringOnOff", "toStringTrueFalse", "toStringYesNo", "toIntegerObject"]
        .flatMap((name) => [`${name}(boolean)`, `${name}(Boolean)`]),
      ...["int", "Integer", "String"].flatMap((type) => [
        `toBoolean(${type},${type},${type})`,
        `toBooleanObject(${type},${type},${type},${type})`,
      ]),
      "compare(boolean,boolean)",
      "toBooleanDefaultIfNull(Boolean,boolean)",
      "toBooleanObject(Integer)",
      "toInteger(boolean)",
      "toInteger(boolean,int,int)",
      "toInteger(Boolean,int,int,int)",
      "toIntegerObject(boolean,Integer,Integer)",
      "toIntegerObject(Boolean,Integer,Integer,Integer)",
      "toString(boolean,String,String)",
      "toString(Boolean,String,String,String)",
    ].map(method),
  ],
} satisfies Suite;
