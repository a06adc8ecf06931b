import { ExtendedProperties } from "@commons-ts/lang/extras/properties";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("org.apache.commons.collections.ExtendedProperties");
const fixture = new JavaClass("PropertyFiles");

/** The main file, its defaults, and the file that it may include. */
type Texts = [main: string, defaults: string, other: string];

const TEST = "extras/properties/extended_properties_test.ts";
const FALLBACK = "<${b}>";
const KEYS = ["a", "b", "a.b", "ab"];
const PIECES = [..."xy,, =#\\", "\\,", "\\\\", "\\\n", "\\\r\n# c\n"];
const SCALARS = [
  "1",
  "-128",
  "+300",
  "70000",
  "3000000000",
  "1.1",
  "1e2f",
  "0x1",
  "On",
  "no",
  "1,2",
];

const key = (random: Random): string => random.pick(KEYS);
const syntax = (random: Random): string => random.array(0, 5, () => random.pick(PIECES)).join("");
const scalar = (random: Random): string => random.pick(SCALARS);
const reference = (random: Random): string =>
  random.array(
    1,
    2,
    () => random.pick(["x", "x,y", "${", "}", `\${${key(random)}}`, `\${${key(random)}}`]),
  ).join("");
const pairs = (random: Random): string => random.pick(["k=v", "k=v, j = w=x", "k=v,k=", "k=v,=j"]);

function texts(random: Random, value: (random: Random) => string): Texts {
  const entry = (): string =>
    `${key(random)}${random.pick(["=", "=", " = ", ":"])}${value(random)}\n`;
  const other = (): string =>
    random.pick(["include = other\n", "Include=none\n", " # a=b\n", "\n"]);
  // The last line ends any that was continued.
  const file = (lines: string[]): string => `${lines.join("")}z\n`;
  return [
    file(random.array(0, 4, () => random.chance(0.85) ? entry() : other())),
    file(random.array(0, 1, entry)),
    file(random.array(0, 1, entry)),
  ];
}

function javaFile([main, defaults, other]: Texts): Expression {
  return fixture.call("extended(Map)", Object.entries({ main, defaults, other }));
}

function ourFile([main, defaults, other]: Texts): ExtendedProperties {
  const options = { includes: { other }, defaults: new ExtendedProperties(defaults) };
  return new ExtendedProperties(main, options);
}

function javaEntries(properties: Expression): Expression {
  return fixture.call("entries(ExtendedProperties)", properties);
}

/** Checks a method that takes a key, and perhaps a default. */
function getter(signature: string, value: (random: Random) => string, ...rest: unknown[]): Check {
  const method = signature.split("(")[0] as "getString";
  return check({
    name: signature,
    generate: (random): [Texts, string] => [texts(random, value), key(random)],
    fixed: FIXED[signature] ?? [],
    java(files, name): unknown {
      const result = javaFile(files).call(signature, name, ...rest);
      return value === pairs ? new JavaClass("TreeMap").call("new(Map)", result) : result;
    },
    ours(files, name): unknown {
      const result: unknown = ourFile(files)[method](name, ...rest as []);
      return result instanceof Map ? [...result].sort() : result;
    },
  });
}

/** `getString` with no check for loops. Text from the defaults is first expanded among them. */
function plainGetString(files: Texts, name: string, fallback: string | null): string {
  const expand = (properties: ExtendedProperties, text: string): string =>
    text.replace(/\$\{([^}]*)\}/g, (whole, key) => {
      const value = properties.getProperty(key);
      if (value === null) return whole;
      return expand(properties, typeof value === "string" ? value : `[${value.join(", ")}]`);
    });
  const [own, defaults] = [ourFile(files), new ExtendedProperties(files[1])];
  const text = own.getList(name)[0] ?? fallback;
  return expand(own, own.has(name) ? text : expand(defaults, text));
}

const FIXED: Record<string, [Texts, string][]> = {
  "getString(String)": [[["a=${b}${b}", "", ""], "a"]],
  "getProperty(String)": [[["a=x\\", "", ""], "a"]],
};

const TYPED: [method: string, primitive: string, boxed: string, fallback: unknown][] = [
  ["getBoolean", "boolean", "Boolean", true],
  ["getByte", "byte", "Byte", 7],
  ["getShort", "short", "Short", 7],
  ["getInteger", "int", "Integer", 7],
  ["getLong", "long", "Long", 7n],
  ["getFloat", "float", "Float", 7],
  ["getDouble", "double", "Double", 7],
];

export default {
  javaClass,
  counterpart: ExtendedProperties,
  recording: "extras/properties/testdata/extended_properties.jsonl",
  sampleSize: 4,
  errors: { NoSuchElementException: "RangeError", IllegalStateException: "RangeError" },
  checks: [
    check({
      name: "reading",
      generate: (random): [Texts] => [texts(random, syntax)],
      java: (files) => javaEntries(javaFile(files)),
      ours: ourFile,
    }),
    ...["addProperty", "setProperty"].map((method) =>
      check({
        name: method,
        generate: (random): [Texts, string, string, string] => [
          texts(random, scalar),
          key(random),
          syntax(random),
          key(random),
        ],
        java: (files, name, value, cleared) =>
          withValue(javaFile(files), (properties) => [
            properties.call(`${method}(String,Object)`, name, value),
            properties.call("clearProperty(String)", cleared),
            javaEntries(properties),
          ]).call("getLast()"),
        ours(files, name, value, cleared): unknown {
          const properties = ourFile(files);
          properties[method as "addProperty"](name, value);
          properties.clearProperty(cleared);
          return properties;
        },
      })
    ),
    check({
      name: "combine",
      generate: (random): [Texts, Texts] => [texts(random, scalar), texts(random, scalar)],
      java: (first, second) =>
        withValue(javaFile(first), (properties) => [
          properties.call("combine(ExtendedProperties)", javaFile(second)),
          javaEntries(properties),
        ]).call("getLast()"),
      ours(first, second): unknown {
        const properties = ourFile(first);
        properties.combine(ourFile(second));
        return properties;
      },
    }),
    check({
      name: "subset and getKeys",
      generate: (random): [Texts, string] => [texts(random, syntax), key(random)],
      java: (files, prefix) => [
        javaEntries(javaFile(files).call("subset(String)", prefix)),
        javaFile(files).call("getKeys(String)", prefix),
        javaFile(files).call("getKeys()"),
      ],
      ours: (files, prefix) => [
        ourFile(files).subset(prefix),
        ourFile(files).getKeys(prefix),
        ourFile(files).getKeys(),
      ],
    }),
    check({
      name: "save",
      generate: (
        random,
      ): [Texts] => [texts(random, () => random.pick(["x", "x\\,y,z", "c:\\\\d"]))],
      java: (files) => fixture.call("save(ExtendedProperties)", javaFile(files)),
      ours: (files) => ourFile(files).save().split("\n").filter(Boolean).sort(),
    }),
    getter("getProperty(String)", syntax),
    getter("getString(String)", reference),
    getter("getString(String,String)", reference, FALLBACK),
    getter("getStringArray(String)", reference),
    getter("getList(String)", syntax),
    getter("getList(String,List)", syntax, ["none"]),
    getter("getProperties(String)", pairs),
    getter("getInt(String)", scalar),
    getter("getInt(String,int)", scalar, 7),
    ...TYPED.flatMap(([method, primitive, boxed, fallback]) => [
      getter(`${method}(String)`, scalar),
      getter(`${method}(String,${primitive})`, scalar, fallback),
      getter(`${method}(String,${boxed})`, scalar, null),
    ]),
  ],
  differences: [{
    input: "`getString` of `${b}${b}`, where `b` is unknown or comes from the defaults",
    java: "`IllegalStateException` for an infinite loop",
    ours: "each is treated as a single one is",
    why: "There is no loop.",
    test: TEST,
    covers({ check, args, java, ours }): boolean {
      const [files, name] = args as [Texts, string];
      const fallback = check === "getString(String)" ? null : FALLBACK;
      return java.exception === "IllegalStateException" && typeof ours.value === "string" &&
        ours.value === plainGetString(files, name, fallback);
    },
  }, {
    input: "an `ExtendedProperties` file that ends in a backslash",
    java: "the last entry is lost",
    ours: "it is kept",
    reason: "silence",
    test: TEST,
    covers: ({ args, java, ours }) =>
      java.value === null && (args[0] as Texts)[0].endsWith(`${args[1]}=${ours.value}\\`),
  }, {
    input: '`getInt("a")` and then `getString("a")`',
    java: "`ClassCastException`, because the first call replaced the value",
    ours: "the text",
    reason: "silence",
    test: TEST,
  }, {
    input: "`combine` with a value that holds `\\,` or `\\\\`",
    java: "the value is split or unescaped a second time",
    ours: "it is copied",
    reason: "input",
    test: TEST,
  }],
  omitted: {
    load: "checked through the constructor",
    save: "checked through `PropertyFiles`; it returns the text",
    convertProperties: "`setProperty` for each entry, in an order that Java leaves open",
    getVector: "`getList`",
    "getProperties(String,Properties)": "`new Map([...defaults, ...getProperties(key)])`",
    getInclude: "the key is always `include`",
    setInclude: "the key is always `include`",
    isInitialized: "`size > 0`",
    display: "`console.log`",
    testBoolean: "`toBooleanObject` in `extras/booleans`",
  },
} satisfies Suite;
