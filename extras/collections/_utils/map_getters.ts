/**
 * Reads a value of a map or a record as a given type. An absent map, an absent value and one that
 * cannot be converted all give the default.
 *
 * @module
 */
import { wrongType } from "../../../internal/checks.ts";
import { parseNumber } from "../../../internal/decimal_format/parse.ts";
import { styleFormat } from "../../../internal/decimal_format/pattern.ts";
import { isPlainObject } from "../../../internal/kind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { hasMethods, isMap } from "../_base/checks.ts";
import { show } from "../_base/text.ts";

/** A map, or a record such as parsed JSON, of which only own properties count. It may be absent. */
export type Lookup<K, V = unknown> = Nullable<
  { get(key: K): V | undefined } | Readonly<Record<string, V>>
>;

/** Reads `key` as a `T`. A default that is a function is called with the key when it is needed. */
export interface Getter<T, Otherwise> {
  <K>(map: Lookup<K>, key: K): T | Otherwise;
  <K>(map: Lookup<K>, key: K, defaultValue: T | ((key: K) => T)): T;
  <K>(map: Lookup<K>, key: K, defaultValue: Nullable<T> | ((key: K) => Nullable<T>)): T | Otherwise;
}

/** Returns the value of `key`, or `null`. */
export function getObject<K, V>(map: Lookup<K, V>, key: K): NonNullable<V> | null;
/** Returns the value of `key`, or `defaultValue` if it is absent. */
export function getObject<K, V, Default>(
  map: Lookup<K, V>,
  key: K,
  defaultValue: Default,
): NonNullable<V> | Default;
export function getObject<K>(map: Lookup<K>, key: K, defaultValue: unknown = null): unknown {
  if (map == null) return defaultValue;
  if (typeof map !== "object") throw wrongType(map, "map", "a map or a record");
  if (hasMethods(map, "get")) return (map as Map<K, unknown>).get(key) ?? defaultValue;
  const name = key as string;
  return (Object.hasOwn(map, name) ? (map as Record<string, unknown>)[name] : null) ?? defaultValue;
}

/** Returns the text of the value of `key`, or the default, which is `null` unless given. */
export const getString: Getter<string, null> = /* @__PURE__ */ getter(show, null);

/**
 * Returns the value of `key` as a boolean, or the default, which is `null` unless given. A string is
 * `true` if it says so in any case, and a number if its whole part is not 0.
 */
export const getBoolean: Getter<boolean, null> = /* @__PURE__ */ getter(toBoolean, null);

/** Is {@linkcode getBoolean} with `false` in place of `null`. */
export const getBooleanValue: Getter<boolean, false> = /* @__PURE__ */ getter(toBoolean, false);

/**
 * Returns the value of `key` as a number, or the default, which is `null` unless given. A string is
 * read as Java reads it in English: from its start, with commas, as far as it is a number.
 *
 * @example
 * ```ts
 * import { MapUtils } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const settings = { limit: "1,200 rows", retries: null };
 *
 * assertEquals(MapUtils.getNumber(settings, "limit"), 1200);
 * assertEquals(MapUtils.getNumber(settings, "retries", 3), 3);
 * ```
 */
export const getNumber: Getter<number, null> = /* @__PURE__ */ getter(toDouble, null);

/** Is {@linkcode getNumber} with 0 in place of `null`. */
export const getDoubleValue: Getter<number, 0> = /* @__PURE__ */ getter(toDouble, 0);

/** Is {@linkcode getNumber}, cast to 32 bits as in Java. */
export const getInteger: Getter<number, null> = /* @__PURE__ */ getter(toInt, null);

/** Is {@linkcode getInteger} with 0 in place of `null`. */
export const getIntValue: Getter<number, 0> = /* @__PURE__ */ getter(toInt, 0);

/** Is {@linkcode getNumber}, cast to a bigint of 64 bits as in Java. */
export const getLong: Getter<bigint, null> = /* @__PURE__ */ getter(toLong, null);

/** Is {@linkcode getLong} with `0n` in place of `null`. */
export const getLongValue: Getter<bigint, 0n> = /* @__PURE__ */ getter(toLong, 0n);

/** Returns the value of `key` if it is a map or a plain record, or else the default or `null`. */
export const getMap: Getter<NonNullable<Lookup<unknown>>, null> = /* @__PURE__ */ getter(
  toMap,
  null,
);

function getter<T, const Otherwise>(
  convert: (value: unknown) => T | null,
  otherwise: Otherwise,
): Getter<T, Otherwise> {
  return <K>(map: Lookup<K>, key: K, defaultValue?: unknown) => {
    const value = getObject(map, key);
    return (value === null ? null : convert(value)) ??
      (typeof defaultValue === "function" ? defaultValue(key) : defaultValue) ?? otherwise;
  };
}

function toMap(value: unknown): NonNullable<Lookup<unknown>> | null {
  return isMap(value) || isPlainObject(value) ? value as Record<string, unknown> : null;
}

function toBoolean(value: unknown): boolean | null {
  if (typeof value === "boolean") return value;
  if (typeof value === "string") return /^true$/i.test(value);
  const whole = toInt(value);
  return whole === null ? null : whole !== 0;
}

function toDouble(value: unknown): number | null {
  const number = toNumeric(value);
  return number === null ? null : Number(number);
}

/** Java's cast wraps a `long` around, and holds a `double` within range. */
function toInt(value: unknown): number | null {
  const number = toNumeric(value);
  if (typeof number === "bigint") return Number(BigInt.asIntN(32, number));
  return number === null ? null : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, number)) | 0;
}

function toLong(value: unknown): bigint | null {
  const number = toNumeric(value);
  if (typeof number !== "number") return number === null ? null : BigInt.asIntN(64, number);
  if (number >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(-(2 ** 63), number)) || 0);
}

/** A string that spells a whole number is a `long` in Java, and so a bigint here. */
function toNumeric(value: unknown): number | bigint | null {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value !== "string") return null;
  const number = parseNumber(styleFormat("number", "en"), value, { index: 0 });
  return number && Number.isSafeInteger(number) ? BigInt(number) : number;
}
