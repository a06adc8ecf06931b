import * as EnumUtils from "@commons-ts/lang/extras/enums";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, typed, variable } from "../../expression.ts";
import { orNull } from "../../generators.ts";
import { type Check, check, type Generator, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.EnumUtils");

const WORD = "ObjectFixtures$Word";
const WORDS = ["RED", "Red", "GREEN", "\u0130s", "stra\u00dfe", "\u03c3\u03b1\u03c2", "k"];
const Word: Record<string, string> = Object.fromEntries(WORDS.map((name) => [name, name]));

/** An enum of the JDK that needs three vectors. Its members are known here by their ordinals. */
const SCRIPT = "Character$UnicodeScript";
const SCRIPT_COUNT = 171;
const Script = Object.fromEntries(Array.from({ length: SCRIPT_COUNT }, (_, i) => [`S${i}`, i]));

const word = (random: Random): string => random.pick(WORDS);
const type = orNull(() => WORD);
const name = orNull((random) => {
  const text = random.pick([word(random), "is", "\u212a", "toString", "__proto__", "", "0"]);
  return random.pick([text, text, text.toUpperCase(), text.toLowerCase()]);
});
const long = (random: Random): bigint =>
  BigInt.asIntN(64, BigInt(random.int(0, 2 ** 32)) << BigInt(random.pick([0, 16, 32])));

const enumOf = (className: string | null): typeof Word => (className && Word) as typeof Word;
const script = (ordinal: number): unknown =>
  javaClass.call("getEnumList(Class)", SCRIPT).call("get(int)", ordinal);

/** A function that takes the enum and then plain values. */
function lookup(signature: string, ...rest: Generator<string | null>[]): Check {
  const member = Reflect.get(EnumUtils, signature.split("(")[0]);
  return check<(string | null)[]>({
    name: signature,
    generate: (random) => [type(random), ...rest.map((generate) => generate(random))],
    java: (className, ...args) =>
      javaClass.call(signature, className, ...args.map((x, i) => i ? typed(WORD, x) : x)),
    ours: (className, ...args) => member(enumOf(className), ...args),
  });
}

function vectorChecks(list: "Enum[]" | "Iterable"): Check[] {
  const spread = <T>(members: T[]): T[] | [T[]] => list === "Iterable" ? [members] : members;
  return [
    check({
      name: `generateBitVector(Class,${list})`,
      generate: (random): [string[]] => [random.array(0, 4, word)],
      java: (members) =>
        javaClass.call(
          `generateBitVector(Class,${list})`,
          WORD,
          members.map((x) => typed(WORD, x)),
        ),
      ours: (members) => EnumUtils.generateBitVector(Word, ...spread(members)),
    }),
    check({
      name: `generateBitVectors(Class,${list})`,
      generate: (random): [number[]] => [random.array(0, 6, () => random.int(0, SCRIPT_COUNT - 1))],
      fixed: [[[63, 64, 127, 128]]],
      java: (members) =>
        javaClass.call(`generateBitVectors(Class,${list})`, SCRIPT, members.map(script)),
      ours: (members) => EnumUtils.generateBitVectors(Script, ...spread(members)),
    }),
  ];
}

export default {
  javaClass,
  counterpart: EnumUtils,
  recording: "extras/enums/testdata/enum_utils.jsonl",
  sampleSize: 6,
  checks: [
    lookup("getEnum(Class,String)", name),
    lookup("getEnum(Class,String,Enum)", name, orNull(word)),
    lookup("getEnumIgnoreCase(Class,String)", name),
    lookup("getEnumIgnoreCase(Class,String,Enum)", name, orNull(word)),
    lookup("isValidEnum(Class,String)", name),
    lookup("isValidEnumIgnoreCase(Class,String)", name),
    lookup("getEnumList(Class)"),
    lookup("stream(Class)"),
    check<[string | null]>({
      name: "getEnumMap(Class)",
      generate: (random) => [type(random)],
      // Java promises no order for the map.
      java: (className) =>
        new JavaClass("TreeMap").call("new(Map)", javaClass.call("getEnumMap(Class)", className)),
      ours: (className) => [...EnumUtils.getEnumMap(enumOf(className))].sort(),
    }),
    check({
      name: "getEnumMap(Class,Function)",
      generate: (random): [string] => [random.pick(["toLowerCase", "trim"])],
      java: (method) =>
        new JavaClass("TreeMap").call(
          "new(Map)",
          javaClass.call(
            "getEnumMap(Class,Function)",
            WORD,
            lambda(variable(0).call("name()").call(`${method}()`)),
          ),
        ),
      ours: (method) =>
        [...EnumUtils.getEnumMap(Word, (member) => member[method as "trim"]())].sort(),
    }),
    check({
      name: "getFirstEnum(Class,int,ToIntFunction,Enum)",
      generate: (
        random,
      ): [string | null, number, string | null] => [
        type(random),
        random.int(0, 7),
        orNull(word)(random),
      ],
      java: (className, length, fallback) =>
        javaClass.call(
          "getFirstEnum(Class,int,ToIntFunction,Enum)",
          className,
          length,
          lambda(variable(0).call("name()").call("length()")),
          typed(WORD, fallback),
        ),
      ours: (className, length, fallback) =>
        EnumUtils.getFirstEnum(enumOf(className), length, (member) => member.length, fallback),
    }),
    check<(string | null)[]>({
      name: "getFirstEnumIgnoreCase(Class,String,Function,Enum)",
      generate: (random) => [type(random), name(random), orNull(word)(random)],
      java: (className, text, fallback) =>
        javaClass.call(
          "getFirstEnumIgnoreCase(Class,String,Function,Enum)",
          className,
          text,
          lambda(variable(0).call("name()")),
          typed(WORD, fallback),
        ),
      ours: (className, text, fallback) =>
        EnumUtils.getFirstEnumIgnoreCase(enumOf(className), text, String, fallback),
    }),
    ...vectorChecks("Enum[]"),
    ...vectorChecks("Iterable"),
    check({
      name: "processBitVector(Class,long)",
      generate: (random): [string, bigint] => [random.chance(0.9) ? WORD : SCRIPT, long(random)],
      java: (className, vector) =>
        javaClass.call("processBitVector(Class,long)", className, vector),
      ours: (className, vector) =>
        EnumUtils.processBitVector(className === WORD ? Word : Script, vector),
    }),
    check({
      name: "processBitVectors(Class,long[])",
      generate: (random): [bigint[]] => [random.array(0, 4, long)],
      java: (vectors) =>
        new JavaClass("ObjectFixtures").call(
          "ordinals(Collection)",
          javaClass.call("processBitVectors(Class,long[])", SCRIPT, vectors),
        ),
      ours: (vectors) => EnumUtils.processBitVectors(Script, ...vectors),
    }),
  ],
  omitted: {
    getEnumSystemProperty:
      "There are no system properties: pass `getEnvironmentVariable` to `getEnum`.",
  },
} satisfies Suite;
