/**
 * Values that exist on both sides. A call carries a description, from which each side builds its own.
 *
 * @module
 */
import {
  CompareToBuilder,
  EqualsBuilder,
  HashCodeBuilder,
  ToStringBuilder,
  ToStringStyle,
} from "@commons-ts/lang/builder";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass, typed } from "../../expression.ts";
import { char, text } from "../../generators.ts";
import type { Generator, Mismatch } from "../../suite.ts";

/** A primitive, or the name of a type followed by its parts. */
export type Value = null | boolean | number | bigint | string | [string, ...Value[]];

/** Returns a class of Java's builder package. */
export function builderClass(name: string): JavaClass {
  return new JavaClass(`org.apache.commons.lang3.builder.${name}`);
}

// The twins of java/BuilderBeans.java. Their names are printed, so they are set from strings.
const BEANS = (() => {
  class Plain {
    zeta: unknown;
    alpha: unknown;
    mid: unknown;
    constructor(zeta: unknown, alpha: unknown, mid: unknown) {
      this.zeta = zeta;
      this.alpha = alpha;
      this.mid = mid;
    }
  }
  class Wider extends Plain {
    extra = 9;
  }
  class WithMethods extends Plain {
    equals(other: unknown): boolean {
      return EqualsBuilder.reflectionEquals(this, other);
    }
    hashCode(): number {
      return HashCodeBuilder.reflectionHashCode(this);
    }
    compareTo(other: unknown): number {
      return CompareToBuilder.reflectionCompare(this, other);
    }
    override toString(): string {
      return ToStringBuilder.reflectionToString(this, ToStringStyle.SHORT_PREFIX_STYLE);
    }
  }
  class Primitive {
    constructor(count: unknown, flag: unknown, id: unknown) {
      Object.assign(this, { count, flag, id });
    }
  }
  const classes: Record<string, new (a: unknown, b: unknown, c: unknown) => object> = {
    PlainBean: Plain,
    AliasBean: class extends Plain {},
    WiderBean: Wider,
    ValueBean: WithMethods,
    PrimitiveBean: Primitive,
    EmptyBean: class {},
  };
  for (const [name, type] of Object.entries(classes)) {
    Object.defineProperty(type, "name", { value: name });
  }
  return classes;
})();

const INTS = [0, 1, -1, 45, 2 ** 31 - 1, -(2 ** 31)];
const DOUBLES = [0.5, -0, NaN, Infinity, -Infinity, 0.1, 1e-7, 1e21, 5e-324, 2 ** 31, 12345678.5];
const LONGS = [0n, -1n, -5n, 2n ** 32n, 2n ** 63n - 1n, -(2n ** 63n)];

const int: Generator<number> = (r) => r.chance(0.7) ? r.pick(INTS) : r.int(-1e9, 1e9);
const double: Generator<number> = (r) =>
  r.chance(0.6) ? r.pick(DOUBLES) : (r.next() - 0.5) * 10 ** r.int(-9, 12);

/** A generator for each of Java's primitive types. */
export const PRIMITIVES: Record<string, Generator<Value>> = {
  boolean: (r) => r.chance(),
  byte: (r) => r.pick([0, -1, 127, -128, r.int(-128, 127)]),
  char,
  double: (r) => r.chance(0.2) ? int(r) : double(r),
  float: (r) => Math.fround(r.chance(0.2) ? int(r) : double(r)),
  int,
  long: (r) => r.chance() ? r.pick(LONGS) : BigInt(int(r)) * BigInt(int(r)),
  short: (r) => r.pick([0, -1, 32767, -32768, r.int(-32768, 32767)]),
};

/** The primitive types and the arrays of them. */
export const TYPES: string[] = Object.keys(PRIMITIVES).flatMap((type) => [type, `${type}[]`]);

/** Makes a value of one of {@linkcode TYPES}. */
export function ofType(random: Random, type: string): Value {
  if (!type.endsWith("[]")) return PRIMITIVES[type](random);
  return random.chance(0.07) ? null : [type, ...random.array(0, 3, PRIMITIVES[type.slice(0, -2)])];
}

/** Makes two values of one of {@linkcode TYPES}, which are often the same. */
export function typedPair(random: Random, type: string): [string, Value, Value] {
  const left = ofType(random, type);
  return [type, left, random.chance(0.35) ? left : ofType(random, type)];
}

/** Makes anything that is not an array or a collection. */
export function scalar(random: Random): Value {
  const type = random.pick(["boolean", "double", "int", "long", "text", "text", "null", "Date"]);
  if (type === "text") return text(random, 4);
  if (type === "Date") return ["Date", random.pick([0, -1, random.int(-8e15, 8e15)])];
  return type === "null" ? null : PRIMITIVES[type](random);
}

/** What a generated value may be made of. */
export interface Makeup {
  leaf: Generator<Value>;
  /** The types that hold other values. */
  containers: string[];
}

/** Makes a value that nests up to `depth` levels. */
export function tree(random: Random, makeup: Makeup, depth: number): Value {
  if (depth === 0 || random.chance(0.3)) return makeup.leaf(random);
  const type = random.pick(makeup.containers);
  if (type.endsWith("Bean")) return bean(random, type, makeup, depth - 1);
  if (type === "typed") return ofType(random, random.pick(["int[]", "double[]", "boolean[]"]));
  if (type !== "Set" && type !== "Map") {
    return [type, ...random.array(0, 3, () => tree(random, makeup, depth - 1))];
  }
  // Java's collections take arrays and plain beans by identity, and JavaScript's turn -0 into 0.
  const containers = makeup.containers.filter((name) => /^(Set|Map|List|ValueBean)$/.test(name));
  const inner = () => tree(random, { ...makeup, containers }, depth - 1);
  const keys = random.array(0, 3, inner).filter((key) => !Object.is(key, -0));
  const distinct = keys.filter((key, i) =>
    !keys.slice(0, i).some((other) => EqualsBuilder.reflectionEquals(ours(key), ours(other)))
  );
  return [type, ...type === "Set" ? distinct : distinct.flatMap((key) => [key, inner()])];
}

/** Makes a bean of the given class. */
export function bean(random: Random, type: string, makeup: Makeup, depth: number): Value {
  if (type !== "PrimitiveBean") {
    return [
      type,
      ...random.array(3, 3, () => tree(random, makeup, depth)),
    ];
  }
  return [type, ...["int", "boolean", "long"].map((field) => ofType(random, field))];
}

/** Returns a copy of `value` in which, now and then, a leaf is another of its type or `null`. */
export function similar(random: Random, value: Value): Value {
  if (!Array.isArray(value)) {
    if (value === null || random.chance(0.8)) return value;
    if (random.chance(0.15)) return null;
    if (typeof value === "string") return text(random, 4);
    if (typeof value === "number") return Object.is(value | 0, value) ? int(random) : value + 0.25;
    return ofType(random, typeof value === "bigint" ? "long" : "boolean");
  }
  const [type, ...parts] = value;
  if (type === "Date") return random.chance(0.8) ? value : [type, random.int(-1, 1)];
  if (type === "Set") return [type, ...parts.slice(random.chance(0.9) ? 0 : 1).reverse()];
  if (type === "Map") {
    return [
      type,
      ...parts.map((part, i) => i % 2 ? similar(random, part) : part),
    ];
  }
  if (type === "PrimitiveBean" || TYPES.includes(type)) {
    if (random.chance(0.6)) return value;
    return TYPES.includes(type)
      ? ofType(random, type)
      : bean(random, type, { leaf: scalar, containers: [] }, 0);
  }
  const length = type === "Object[]" && random.chance(0.1) ? 1 : parts.length;
  return [type, ...parts.slice(0, length).map((part) => similar(random, part))];
}

/** An array of nothing but booleans is a `boolean[]` here, so Java is given one too. */
export function withBooleanArrays(value: Value): Value {
  if (!Array.isArray(value)) return value;
  const [type, ...parts] = value;
  const isBooleans = type === "Object[]" && parts.every((part) => typeof part === "boolean");
  return [isBooleans ? "boolean[]" : type, ...parts.map(withBooleanArrays)];
}

/** Names some of a bean's fields, and one that it does not have. */
export function fieldNames(random: Random): string[] {
  return ["zeta", "alpha", "mid", "count", "other"].filter(() => random.chance(0.25));
}

function entries<T>(parts: T[]): [T, T][] {
  return parts.flatMap((part, i) => i % 2 ? [] : [[part, parts[i + 1]] as [T, T]]);
}

const TYPED_ARRAYS: Record<string, { from(items: never[]): unknown }> = {
  "byte[]": Int8Array,
  "short[]": Int16Array,
  "int[]": Int32Array,
  "long[]": BigInt64Array,
  "float[]": Float32Array,
  "double[]": Float64Array,
};

/** Builds the JavaScript value. */
export function ours(value: Value): unknown {
  if (!Array.isArray(value)) return value;
  const [type, ...rest] = value;
  const parts = rest.map(ours);
  if (type in TYPED_ARRAYS) return TYPED_ARRAYS[type].from(parts as never[]);
  if (type in BEANS) return new BEANS[type](parts[0], parts[1], parts[2]);
  if (type === "Date") return new Date(parts[0] as number);
  if (type === "Set") return new Set(parts);
  if (type === "Map") return new Map(entries(parts));
  if (type === "loop") parts.push(parts);
  if (type !== "ring") return parts;
  const first = new BEANS.ValueBean(parts[0], null, null);
  return Object.assign(first, { alpha: new BEANS.ValueBean(parts[1], first, null) });
}

/** The Java type that a number has for hashing, equality and order. */
function hashedAs(value: number): string {
  return Object.is(value | 0, value) ? "Integer" : "Double";
}

/** Builds the Java expression. `numberType` names the class that holds a number. */
export function java(value: Value, numberType: (value: number) => string = hashedAs): unknown {
  if (typeof value === "number") return typed(numberType(value), value);
  if (!Array.isArray(value)) return value;
  const [type, ...rest] = value;
  if (type === "char[]") return typed(type, rest.join(""));
  if (type === "Date") return typed(type, rest[0]);
  if (TYPES.includes(type)) return typed(type, rest);
  if (type === "PrimitiveBean") return new JavaClass(type).call("new(int,boolean,long)", ...rest);
  const parts = rest.map((part) => java(part, numberType));
  const objects = `(${parts.map(() => "Object")})`;
  if (type in BEANS) return new JavaClass(type).call(`new${objects}`, ...parts);
  if (type === "loop" || type === "ring") {
    return new JavaClass("BuilderBeans").call(type + objects, ...parts);
  }
  return typed(type, type === "Map" ? entries(parts) : parts);
}

/** Passes a value of one of {@linkcode TYPES} to the overload for that type. */
export function javaArgument(value: Value): unknown {
  return Array.isArray(value) ? java(value) : value;
}

/** Returns whether the arguments of a mismatch hold a value of the given type. */
export function involves({ args }: Mismatch, type: string): boolean {
  return encode(args).includes(`["${type}"`);
}

/** The reasons for leaving out what only Java's reflection has. */
export const NOT_IN_JAVASCRIPT = {
  transients: "JavaScript has no transient or static fields; non-enumerable properties are skipped",
  upToClass: "a property does not know which class of the hierarchy set it",
  builder:
    "it takes only the constructor's arguments and `forceAccessible`, which has no meaning here",
};
