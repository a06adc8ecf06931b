import * as properties from "@commons-ts/lang/extras/properties";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { text } from "../../generators.ts";
import { check, type Suite } from "../../suite.ts";

const { parseProperties, stringifyProperties } = properties;
const javaClass = new JavaClass("java.util.Properties");
const fixture = new JavaClass("PropertyFiles");

const SYNTAX = [
  ..."ab=:  \t\f\n\n\r#!\\\\tn",
  "\r\n",
  "\\\n",
  "\\\r\n",
  "\\u00e9",
  "\\u0",
  "\u00a0",
];
/** An é in Latin-1, then an é and an emoji in UTF-8. */
const BYTES = [..."ab=\n", "\xe9 ", "\xc3\xa9", "\xf0\x9f\x98\x80"];

function made(random: Random, pieces: string[], most: number): string {
  return random.array(0, most, () => random.pick(pieces)).join("");
}

function sorted(entries: Map<string, string>): [string, string][] {
  return [...entries].sort(([a], [b]) => a < b ? -1 : 1);
}

function fromBytes(bytes: string): [string, string][] {
  return sorted(parseProperties(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
}

export default {
  javaClass,
  counterpart: properties,
  recording: "extras/properties/testdata/properties.jsonl",
  sampleSize: 50,
  checks: [
    check({
      name: "load(Reader)",
      generate: (random): [string] => [made(random, SYNTAX, 16)],
      fixed: [["\ufeffa=b"], ["\\"], ["\\\n"], ["\\\r\n"]],
      java: (file) =>
        withValue(javaClass.call("new()"), (loaded) => [
          loaded.call(
            "load(Reader)",
            new JavaClass("java.io.StringReader").call("new(String)", file),
          ),
          new JavaClass("TreeMap").call("new(Map)", loaded),
        ]).call("getLast()"),
      ours: (file) => sorted(parseProperties(file)),
    }),
    check({
      name: "bytes",
      generate: (random): [string] => [made(random, BYTES, 8)],
      java: (bytes) => fixture.call("readBytes(String)", bytes),
      ours: fromBytes,
    }),
    check({
      name: "store",
      generate: (random): [string, string] => [
        made(random, SYNTAX, 3) + text(random, 2),
        made(random, SYNTAX, 3) + text(random, 3),
      ],
      java: (key, value) => fixture.call("store(String,String)", key, value),
      ours: (key, value) => stringifyProperties([[key, value]]),
    }),
  ],
  differences: [{
    input: "a properties file that starts with a byte-order mark",
    java: "the mark is part of the first key",
    ours: "the mark is dropped",
    why: "Windows editors write it.",
    test: "extras/properties/parse_test.ts",
    covers: ({ args, java, ours }) =>
      `${args[0]}`.startsWith("\ufeff") &&
      encode(java.value).replace("\\ufeff", "") === encode(ours.value),
  }, {
    input: "a properties file whose last line is one backslash",
    java: "an entry with an empty key, unless the line ends in CRLF",
    ours: "no entry",
    why: "The result must not depend on the kind of line break.",
    test: "extras/properties/parse_test.ts",
    covers({ args, java, ours }): boolean {
      const before = /^([^]*)\\[\r\n]?$/.exec(args[0] as string)?.[1];
      return before !== undefined &&
        encode(ours.value) === encode(sorted(parseProperties(before))) &&
        encode(java.value) === encode(sorted(parseProperties(before).set("", "")));
    },
  }, {
    input: "a properties file in Java's XML format, or UTF-16 that was read as UTF-8",
    java: "keys such as `<entry`",
    ours: "`RangeError`",
    why: "No key of the file would be found.",
    test: "extras/properties/parse_test.ts",
  }],
  omitted: {
    load: "`parseProperties`",
    store: "`stringifyProperties`",
    ...Object.fromEntries(
      ["loadFromXML", "storeToXML", "save", "list"].map((name) => [name, "another format"]),
    ),
    ...Object.fromEntries([
      ...["getProperty", "setProperty", "propertyNames", "stringPropertyNames", "elements", "keys"],
      ...["clear", "clone", "compute", "computeIfAbsent", "computeIfPresent", "contains", "equals"],
      ...["containsKey", "containsValue", "entrySet", "forEach", "get", "getOrDefault", "hashCode"],
      ...[
        "isEmpty",
        "keySet",
        "merge",
        "put",
        "putAll",
        "putIfAbsent",
        "remove",
        "replace",
        "size",
      ],
      ...["replaceAll", "toString", "values"],
    ].map((name) => [name, "the result is a `Map`"])),
  },
} satisfies Suite;
