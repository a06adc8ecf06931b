import { type Class, ClassUtils } from "@commons-ts/lang/extras/objects";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed } from "../../expression.ts";
import { args, bool, orNull } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { withFixed } from "./_fixed.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.ClassUtils");
const statics = new StaticChecks(javaClass, ClassUtils);

/** The classes of `java/ClassFixtures.java`, which like these have no package. */
class Animal {}
class Bird extends Animal {}
class Crow extends Bird {}
class Dog extends Animal {}
const CLASSES: Record<string, Class> = { Animal, Bird, Crow, Dog, String, Boolean, Object };

const NAME_PARTS = ["a", "util", "Map", "L", "I", "Z", "V", ".", ".", ".", "$", " ", "[]", ";"];

const ownClass = orNull((random) => random.pick(["Animal", "Bird", "Crow", "Dog"]));
const anyClass = orNull((random) => random.pick(Object.keys(CLASSES)));
const classes = orNull((random) => random.array(0, 2, anyClass));
const fallback = orNull((random) => random.pick(["", "none"]));
const name = orNull((random: Random) => {
  const plain = random.array(0, random.pick([1, 7]), () => random.pick(NAME_PARTS)).join("");
  return random.pick([plain, plain, `[${plain}`, `[L${plain};`, `[[L${plain};`]);
});

/** An overload whose `Class` and `Object` arguments are generated as the names of their classes. */
function onClasses(signature: string, ...generators: Generator<unknown>[]): Check {
  const [method, ...types] = signature.split(/[(,)]/);
  const toOurs = (x: unknown, type: string): unknown => {
    if (Array.isArray(x)) return x.map((item) => toOurs(item, "Class"));
    if (typeof x !== "string" || type === "String") return x;
    return type === "Object" ? Object.create(CLASSES[x].prototype as object) : CLASSES[x];
  };
  const toJava = (x: unknown, type: string): unknown =>
    x && type === "Object" ? new JavaClass(x as string).call("new()") : x;
  return {
    name: signature,
    generate: args(...generators),
    java: (...all) => javaClass.call(signature, ...all.map((x, i) => toJava(x, types[i]))),
    ours: (...all) =>
      names(Reflect.get(ClassUtils, method)(...all.map((x, i) => toOurs(x, types[i])))),
  };
}

function names(result: unknown): unknown {
  return Array.isArray(result) ? result.map((type) => type?.name ?? null) : result;
}

const NO_LOADER = "Classes cannot be found by name: keep a `Map` of them, or use `import()`.";
const NO_PRIMITIVES = "Primitives have no classes apart from their wrappers.";
const NO_INTERFACES = "Interfaces do not exist at run time.";
const NOT_RECORDED = "JavaScript does not record it.";

const REACH_DIFFERENCES = {
  "getAbbreviatedName(Class,int)": [[null, 0]],
};

export default {
  javaClass,
  counterpart: ClassUtils,
  recording: "extras/objects/testdata/class_utils.jsonl",
  sampleSize: 4,
  checks: withFixed(REACH_DIFFERENCES, [
    ...["PACKAGE", "INNER_CLASS"].flatMap((kind) => [`${kind}_SEPARATOR`, `${kind}_SEPARATOR_CHAR`])
      .map((field) => statics.field(field)),
    ...["getName", "getSimpleName", "getCanonicalName"].flatMap((method) =>
      ["Class", "Object"].flatMap((type) => [
        onClasses(`${method}(${type})`, ownClass),
        onClasses(`${method}(${type},String)`, ownClass, fallback),
      ])
    ),
    ...["getShortClassName", "getShortCanonicalName", "getPackageName", "getPackageCanonicalName"]
      .flatMap((method) => [
        onClasses(`${method}(Class)`, ownClass),
        onClasses(`${method}(Object,String)`, ownClass, fallback),
        statics.method(`${method}(String)`, args(name), ["[[I"], ["[Ljava.util.Map$Entry;"], ["["]),
      ]),
    onClasses("getAbbreviatedName(Class,int)", ownClass, (random) => random.int(-1, 6)),
    statics.method("getAbbreviatedName(String,int)", args(name, (random) => random.int(0, 16))),
    onClasses("getAllSuperclasses(Class)", anyClass),
    check<[string | null]>({
      name: "hierarchy(Class)",
      generate: args(anyClass),
      java: (type) => javaClass.call("hierarchy(Class)", type).call("iterator()"),
      ours: (type) => names(ClassUtils.hierarchy(type ? CLASSES[type] : null)),
    }),
    onClasses("isAssignable(Class,Class)", anyClass, anyClass),
    onClasses("isAssignable(Class[],Class[])", (random) => random.array(0, 2, anyClass), classes),
    onClasses("isPrimitiveWrapper(Class)", anyClass),
    onClasses("isPrimitiveOrWrapper(Class)", anyClass),
    check<[unknown[]]>({
      name: "toClass(Object[])",
      generate: (random) => [random.array(0, 3, () => random.pick(["a", bool(random), null]))],
      java: (values) => javaClass.call("toClass(Object[])", values),
      ours: (values) => names(ClassUtils.toClass(...values)),
    }),
    check<[string | null, string | null]>({
      name: "comparator()",
      generate: args(ownClass, ownClass),
      java: (...pair) =>
        javaClass.call("comparator()").call(
          "compare(Object,Object)",
          ...pair.map((type) => typed("Class", type)),
        ),
      ours: (a, b) => ClassUtils.comparator()(CLASSES[a!], CLASSES[b!]),
    }),
    check<[(string | null)[] | null]>({
      name: "convertClassesToClassNames(List)",
      generate: args(orNull((random) => random.array(0, 3, ownClass))),
      java: (types) =>
        javaClass.call(
          "convertClassesToClassNames(List)",
          types && types.map((type) => typed("Class", type)),
        ),
      ours: (types) =>
        ClassUtils.convertClassesToClassNames(types && types.map((type) => CLASSES[type!])),
    }),
  ]),
  omitted: {
    convertClassNamesToClasses: NO_LOADER,
    getClass: NO_LOADER,
    getClassStrict: NO_LOADER,
    getAllInterfaces: NO_INTERFACES,
    "hierarchy(Class,Interfaces)": NO_INTERFACES,
    getComponentType: NOT_RECORDED,
    isInnerClass: NOT_RECORDED,
    isPublic: NOT_RECORDED,
    getPublicMethod: "Read `type.prototype[name]`.",
    "isAssignable(Class,Class,boolean)": NO_PRIMITIVES,
    "isAssignable(Class[],Class[],boolean)": NO_PRIMITIVES,
    primitiveToWrapper: NO_PRIMITIVES,
    primitivesToWrappers: NO_PRIMITIVES,
    wrapperToPrimitive: NO_PRIMITIVES,
    wrappersToPrimitives: NO_PRIMITIVES,
  },
  differences: [{
    input: "`ClassUtils.isPrimitiveWrapper(String.class)`",
    java: "`false`",
    ours: "`true`",
    reason: "types",
    test: "extras/objects/class_utils_test.ts",
    covers: ({ check, args, java, ours }) =>
      check.startsWith("isPrimitive") && args[0] === "String" && java.value === false &&
      ours.value === true,
  }, {
    input: "`ClassUtils.getAbbreviatedName((Class) null, 0)`",
    java: '`""`, though `(String) null` throws',
    ours: "`RangeError`",
    reason: "types",
    test: "extras/objects/class_utils_test.ts",
    covers: ({ check, args, java, ours }) =>
      check === "getAbbreviatedName(Class,int)" && args[0] === null && (args[1] as number) <= 0 &&
      java.value === "" && ours.throws === "RangeError",
  }],
} satisfies Suite;
