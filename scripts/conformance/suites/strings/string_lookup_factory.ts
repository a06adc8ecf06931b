import { type StringLookup, StringLookupFactory } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { args, bool, char, text } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { invoke } from "./_matchers.ts";

const javaClass = new JavaClass("org.apache.commons.text.lookup.StringLookupFactory");
const java = javaClass.field("INSTANCE");
const LOOKUP = "lookup(String)";

const KEYS = ["BASE64", "URL", "XML"].flatMap((
  name,
) => [`KEY_${name}_DECODER`, `KEY_${name}_ENCODER`]);
const PREFIXES = [
  "base64",
  "base64Decoder",
  "base64encoder",
  "urlDecoder",
  "URLENCODER",
  "xmlEncoder",
];

function madeOf(pieces: string): Generator<string> {
  return (random) =>
    random.array(0, 6, () => random.chance(0.93) ? random.pick(pieces.split(" ")) : char(random))
      .join("");
}

const NAMES: Record<string, Generator<string>> = {
  base64: madeOf("QQ w6k= / + = == YWRh"),
  base64Decoder: madeOf("QQ w6k= / + = == YWRh R"),
  base64Encoder: text,
  urlDecoder: madeOf("a + %20 %C3%a9 %e2%82 %AC %ff %ED%A0%80 %EF%BB%BF %2B %25 % 4"),
  urlEncoder: madeOf("a Z 0 + * ~ ! ' ( - _ . / é 😀"),
  xmlDecoder: madeOf("&lt; &apos; &#65; &nbsp; & a ;"),
  xmlEncoder: madeOf("< > & ' \" \x01 \x85 \x9f é"),
  null: text,
};

type Entries = [name: string, value: string][];

const entries = (random: Random): Entries =>
  ["a", "b", "a:b", ""].filter(() => random.chance()).map((name) => [name, random.pick("XYZ")]);

const prefixedName = (random: Random): string =>
  (random.chance(0.8)
    ? `${random.pick(random.chance() ? ["my", "MY", "no", ""] : PREFIXES)}:`
    : "") +
  random.pick(["a", "b", "a:b", "", "YWRh"]);

/** Checks a factory whose one argument holds the values. */
function overValues(signature: string): Check {
  return check<[Entries, string]>({
    name: signature,
    generate: args(entries, prefixedName),
    java(values, name): unknown {
      const source = signature.endsWith("(Map)")
        ? values
        : java.call("mapStringLookup(Map)", values);
      return java.call(signature, source).call(LOOKUP, name);
    },
    ours: (values, name) =>
      (invoke(StringLookupFactory.INSTANCE, signature, [new Map(values)]) as StringLookup).lookup(
        name,
      ),
  });
}

const READS_THE_HOST = "The library opens nothing; give an interpolator a function for the prefix.";

const suite: Suite = {
  javaClass,
  counterpart: StringLookupFactory,
  recording: "strings/testdata/string_lookup_factory.jsonl",
  sampleSize: 8,
  checks: [
    ...KEYS.map((key) => new StaticChecks(javaClass, StringLookupFactory).field(key)),
    ...Object.entries(NAMES).map(([kind, generate]) => {
      const signature = `${kind}StringLookup()`;
      return check<[string]>({
        name: signature,
        generate: args(generate),
        java: (name) => java.call(signature).call(LOOKUP, name),
        ours: (name) =>
          (invoke(StringLookupFactory.INSTANCE, signature, []) as StringLookup).lookup(name),
      });
    }),
    ...[
      "mapStringLookup(Map)",
      "interpolatorStringLookup(Map)",
      "interpolatorStringLookup(StringLookup)",
    ]
      .map(overValues),
    check<[string]>({
      name: "functionStringLookup(Function)",
      generate: args(text),
      java: (name) =>
        java.call("functionStringLookup(Function)", lambda(variable(0).call("length()"))).call(
          LOOKUP,
          name,
        ),
      ours: (name) =>
        StringLookupFactory.INSTANCE.functionStringLookup((key) => key.length).lookup(name),
    }),
    check<[string]>({
      name: "interpolatorStringLookup()",
      generate: args(prefixedName),
      java: (name) => java.call("interpolatorStringLookup()").call(LOOKUP, name),
      ours: (name) => StringLookupFactory.INSTANCE.interpolatorStringLookup().lookup(name),
    }),
    check<[string, Entries, Entries, boolean, string]>({
      name: "interpolatorStringLookup(Map,StringLookup,boolean)",
      generate: args(
        (random) => random.pick(["My", "xmlEncoder"]),
        entries,
        entries,
        bool,
        prefixedName,
      ),
      java: (prefix, own, fallback, addDefaults, name) =>
        java.call(
          "interpolatorStringLookup(Map,StringLookup,boolean)",
          [[prefix, java.call("mapStringLookup(Map)", own)]],
          java.call("mapStringLookup(Map)", fallback),
          addDefaults,
        ).call(LOOKUP, name),
      ours: (prefix, own, fallback, addDefaults, name) =>
        StringLookupFactory.INSTANCE
          .interpolatorStringLookup({ [prefix]: new Map(own) }, new Map(fallback), addDefaults)
          .lookup(name),
    }),
    check<[string]>({
      name: "addDefaultStringLookups(Map)",
      generate: args((random) => random.pick(PREFIXES).toLowerCase()),
      java: (prefix) =>
        withValue(new JavaClass("HashMap").call("new()"), (map) => [
          java.call("addDefaultStringLookups(Map)", map),
          map.call("get(Object)", prefix).call(LOOKUP, "YW+h"),
        ]),
      ours(prefix): unknown {
        const map = new Map<string, StringLookup>();
        StringLookupFactory.INSTANCE.addDefaultStringLookups(map);
        return [null, map.get(prefix)!.lookup("YW+h")];
      },
    }),
  ],
  omitted: {
    ...Object.fromEntries([
      ...`constant date dns environmentVariable file javaPlatform localHost loopbackAddress properties
        resourceBundle script systemProperty url xml`.split(/\s+/).map((name) =>
        `${name}StringLookup`
      ),
      ...`CONST DATE DNS ENV FILE JAVA LOCALHOST LOOPBACK_ADDRESS PROPERTIES RESOURCE_BUNDLE SCRIPT SYS
        URL XML`.split(/\s+/).map((name) => `KEY_${name}`),
      ...["builder", "clear", "DEFAULT_STRING_LOOKUPS_PROPERTY"],
    ].map((name) => [name, READS_THE_HOST])),
    biFunctionStringLookup: "No substitutor passes the second argument; use a closure.",
  },
};

export default suite;
