import { DiscoverClass, Service, type Sources } from "@commons-ts/lang/extras/discovery";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";

const tools = (name: string): JavaClass =>
  new JavaClass(`org.apache.commons.discovery.tools.${name}`);
const javaClass = tools("DiscoverClass");
const fixture = new JavaClass("Services");

const API = "Services$Api";
const NAMES = ["Services$A", "Services$B", "Services$C", "Services$Broken", "Gone"];

type Name = string | null;
type Call = [files: string[], setting: Name, property: Name, byDefault: Name];

function implementation(label: string): new () => object {
  return class {
    static label = label;
    constructor() {
      if (label === "Broken") throw new Error();
    }
    toString(): string {
      return label;
    }
  };
}

function sourcesOf(files: string[], setting: Name): Sources {
  return {
    loader: (name) =>
      /^Services\$(A|B|C|Broken)$/.test(name) ? implementation(name.split("$")[1]) : null,
    settings: { [API]: setting },
    resources: files.map((text) => ({ [`META-INF/services/${API}`]: text })),
  };
}

function generate(random: Random): Call {
  const line = (): string =>
    random.pick(["", "", " \t", "# "]) + random.pick([...NAMES, ""]) +
    random.pick(["", "", " # x", "#", " x"]) +
    random.pick(["\n", "\r\n", "\r"]);
  const named = (): Name => random.chance(0.75) ? null : random.pick([...NAMES, "", " Services$A"]);
  const files = random.array(0, 2, () => random.array(0, 2, line).join(""));
  return [files, named(), named(), random.pick([null, ...NAMES])];
}

function javaLoaders(files: string[]): Expression {
  return fixture.call("loaders(List)", files);
}

function finds(method: "find" | "newInstance", hasProperties: boolean, hasDefault: boolean): Check {
  const signature = `${method}(Class${hasProperties ? ",Properties" : ""}${
    hasDefault ? ",String" : ""
  })`;
  const hints = (properties: unknown, byDefault: Name): unknown[] => [
    ...hasProperties ? [properties] : [],
    ...hasDefault ? [byDefault] : [],
  ];
  return check({
    name: signature,
    generate,
    fixed: hasDefault ? [[[], null, null, "Gone"]] : [],
    java: (files, setting, property, byDefault) =>
      fixture.call(
        "withSetting(String,Supplier)",
        setting,
        lambda(
          javaClass.call("new(ClassLoaders)", javaLoaders(files))
            .call(
              signature,
              API,
              ...hints(fixture.call("properties(String)", property), byDefault),
            ),
        ),
      ),
    ours(files, setting, property, byDefault): unknown {
      const discover = new DiscoverClass(sourcesOf(files, setting));
      const found = discover[method](API, ...hints({ [API]: property }, byDefault) as []);
      return method === "find" ? (found as { label: string }).label : found;
    },
  });
}

export default {
  javaClass,
  counterpart: DiscoverClass,
  recording: "extras/discovery/testdata/discover_class.jsonl",
  sampleSize: 8,
  errors: { DiscoveryException: "DiscoveryError" },
  checks: [
    ...(["find", "newInstance"] as const).flatMap((method) =>
      [false, true].flatMap((first) => [false, true].map((second) => finds(method, first, second)))
    ),
    check({
      name: "Service.providers",
      generate,
      java: (files) =>
        tools("Service")
          .call(
            "providers(SPInterface,ClassLoaders)",
            tools("SPInterface").call("new(Class)", API),
            javaLoaders(files),
          )
          .call("asIterator()"),
      ours: (files) => Service.providers(API, sourcesOf(files, null)),
    }),
  ],
  differences: [{
    input: "a default implementation that is `null` or cannot be loaded",
    java: "`NullPointerException` for the first, and `null` from `find` for the second",
    ours: "`DiscoveryError`",
    reason: "documented",
    test: "extras/discovery/mod_test.ts",
    covers: ({ args, java, ours }) =>
      ours.throws === "DiscoveryError" &&
      (args[3] === null
        ? java.exception === "NullPointerException"
        : args[3] === "Gone" && java.value === null),
  }],
  omitted: {
    ...Object.fromEntries(["find", "newInstance"].flatMap((method) => [
      [`${method}(Class,String,String)`, "pass `parseProperties` of the file"],
      [
        `${method}(ClassLoaders,SPInterface,PropertiesHolder,DefaultClassHolder)`,
        "the instance method",
      ],
    ])),
    ...Object.fromEntries(
      ["getClassLoaders", "discoverClassNames", "getManagedProperty", "nullProperties"]
        .map((name) => [name, "the caller supplies the sources"]),
    ),
  },
} satisfies Suite;
