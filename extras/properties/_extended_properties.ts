import { checkString, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { trim } from "../../strings/trim.ts";
import { toByte, toDouble, toFloat, toInt, toLong, toShort } from "../numbers/convert.ts";
import type { FileContent, Files } from "../../internal/files.ts";
import { lookUp } from "../../internal/named_values.ts";
import { STATE } from "../../internal/state.ts";
import { readEntries, splitValues, writeEntry } from "./_extended_syntax.ts";
import { Allowance, interpolator } from "./_interpolate.ts";
import { readPropertiesText } from "./_parse.ts";
import { entriesOf, type PropertyEntries, toCommentLines } from "./_stringify.ts";

/** The options of {@linkcode ExtendedProperties.load}. */
export interface LoadOptions {
  /** The files that `include = name` lines may name. One that is not among them is skipped. */
  includes?: Nullable<Files>;
}

/** The options of an {@linkcode ExtendedProperties}. */
export interface ExtendedPropertiesOptions extends LoadOptions {
  /** Where the getters look for a key that has no value here. */
  defaults?: Nullable<ExtendedProperties>;
}

/** The one value of a key, or all of them if it has several. */
export type PropertyValue = string | readonly string[];

/** A value to store. Text is split at its commas; the items of a list are not. */
export type PropertyInput = string | number | bigint | boolean | readonly string[];

/** Also ends a file that includes itself. */
const MAX_INCLUDES = 256;

/**
 * Properties with several values per key, typed getters and `${key}` interpolation. It is also a
 * `ReadonlyMap` of the values as written.
 *
 * A typed getter returns its default for a key without a value, and throws a `RangeError` if there
 * is none, or if the value is not of the type. For a key with several values it throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { ExtendedProperties } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * const config = new ExtendedProperties("hosts = a, b\nport = 80\nurl = http://a:${port}");
 * assertEquals(config.getList("hosts"), ["a", "b"]);
 * assertEquals(config.getInt("port"), 80);
 * assertEquals(config.getString("url"), "http://a:80");
 * ```
 */
export class ExtendedProperties implements Iterable<[string, PropertyValue]> {
  /** @ignore */
  declare readonly [STATE]: {
    lists: Map<string, string[]>;
    defaults: ExtendedProperties | null;
  };

  /** Creates the properties, empty if `content` is absent. See {@linkcode ExtendedProperties.load}. */
  constructor(content?: Nullable<FileContent>, options?: Nullable<ExtendedPropertiesOptions>) {
    const { defaults = null, includes } = checkOptions(options, ["defaults", "includes"]);
    if (defaults !== null && !(defaults instanceof ExtendedProperties)) {
      throw wrongType(defaults, "defaults", "an ExtendedProperties");
    }
    this[STATE] = { lists: new Map(), defaults };
    if (content != null) this.load(content, { includes });
  }

  /** Converts plain properties, and splits their values at commas. */
  static convertProperties(properties: PropertyEntries): ExtendedProperties {
    const converted = new ExtendedProperties();
    for (const [key, value] of entriesOf(properties)) converted.setProperty(key, value);
    return converted;
  }

  /**
   * Adds the values in a file to those that are there.
   *
   * @throws {RangeError} If it has an `include` line and there are no `includes`, it includes
   * more than 256 files, or it is XML. Nothing is added then.
   */
  load(content: FileContent, options?: Nullable<LoadOptions>): void {
    const { includes } = checkOptions(options, ["includes"]);
    let included = 0;
    function* read(file: FileContent): Generator<[string, string]> {
      for (const [key, value] of readEntries(readPropertiesText(file))) {
        if (key.toLowerCase() !== "include") yield [key, value];
        else if (includes && ++included <= MAX_INCLUDES) {
          yield* read(lookUp(includes, value, "includes") ?? "");
        } else {
          const reason = includes
            ? `the limit is ${MAX_INCLUDES} files`
            : "pass it in { includes }";
          throw new RangeError(`Cannot include ${quote(value)}: ${reason}`);
        }
      }
    }
    for (const [key, value] of [...read(content)]) this.addProperty(key, value);
  }

  /**
   * Returns the text of a file, with a line for each value and `header` as a comment.
   *
   * @throws {RangeError} For what the format cannot hold, such as an empty value or a line break.
   */
  save(header?: Nullable<string>): string {
    const lines = [...this[STATE].lists].flatMap(([key, list]) =>
      list.map((one) => writeEntry(key, one))
    );
    return [...toCommentLines(header), ...lines, ""].join("\n");
  }

  /** Adds values to those of `key`. */
  addProperty(key: string, value: PropertyInput): void {
    checkString(key, "key");
    const list = this[STATE].lists.get(key) ?? [];
    for (const one of toValues(value)) list.push(one);
    if (list.length > 0) this[STATE].lists.set(key, list);
  }

  /** Replaces the values of `key`, and moves it to the end. */
  setProperty(key: string, value: PropertyInput): void {
    const values = toValues(value);
    this.clearProperty(key);
    this.addProperty(key, values);
  }

  /** Removes `key`. */
  clearProperty(key: string): void {
    this[STATE].lists.delete(key);
  }

  /** Takes every key of `other`, in place of the values that it has here. */
  combine(other: ExtendedProperties): void {
    for (const [key, list] of [...other[STATE].lists]) this.setProperty(key, list);
  }

  /** Returns the keys that start with `prefix`, without it and the character after it, or `null`. */
  subset(prefix: string): ExtendedProperties | null {
    const subset = new ExtendedProperties();
    for (const key of this.getKeys(prefix)) {
      const name = key === prefix ? key : key.slice(prefix.length + 1);
      subset[STATE].lists.set(name, [...this[STATE].lists.get(key)!]);
    }
    return subset.size > 0 ? subset : null;
  }

  /**
   * Returns a copy in which every value is interpolated, for the getters that do not interpolate.
   *
   * @throws {RangeError} As {@linkcode ExtendedProperties.getString} does. The values share one limit:
   * ten million added characters, plus five for each of their own.
   */
  interpolated(): ExtendedProperties {
    return interpolateAll(this, new Allowance(lengthOf(this)));
  }

  /** Returns the keys that start with `prefix`, in the order in which they were added. */
  getKeys(prefix: string = ""): string[] {
    return [...this[STATE].lists.keys()].filter((key) => key.startsWith(prefix));
  }

  /** Returns the value or values of `key` as written, or `null`. */
  getProperty(key: string): PropertyValue | null {
    return this.get(key) ?? this[STATE].defaults?.getProperty(key) ?? null;
  }

  /**
   * Returns the first value of `key`, or else `defaultValue` or `null`, with each `${key}` replaced.
   *
   * @throws {RangeError} If keys refer to each other in a loop, nest over 100 deep, or add over ten
   * million characters.
   */
  getString(key: string, defaultValue: string): string;
  /** Returns `null` if `key` has no value and `defaultValue` is absent. */
  getString(key: string, defaultValue?: Nullable<string>): string | null;
  getString(key: string, defaultValue: Nullable<string> = null): string | null {
    const text = this[STATE].lists.get(key)?.[0] ??
      (this[STATE].defaults ? this[STATE].defaults.getString(key, defaultValue) : defaultValue);
    return text?.includes("${") ? interpolatorOf(this, new Allowance())(text) : text;
  }

  /** Returns the values of `key`, or else `defaultValue`. */
  getList(key: string, defaultValue: Nullable<readonly string[]> = []): string[] {
    return [...find(this, key) ?? defaultValue ?? []];
  }

  /** Returns the values of `key`, which may be none. */
  getStringArray(key: string): string[] {
    return this.getList(key);
  }

  /**
   * Reads the values of `key` as `name=value` pairs.
   *
   * @throws {RangeError} If one has no `=` after its name.
   */
  getProperties(key: string): Map<string, string> {
    return new Map(
      this.getList(key).map((pair) => {
        const equals = pair.indexOf("=");
        if (equals <= 0) throw badValue(key, pair, "name=value");
        return [trim(pair.slice(0, equals)), trim(pair.slice(equals + 1))];
      }),
    );
  }

  /** Returns `true` for `true`, `on` or `yes` in any case, and `false` for any other value. */
  getBoolean<Default extends boolean | null = never>(
    key: string,
    defaultValue?: Default,
  ): boolean | Default {
    return convert(this, key, defaultValue, "a boolean", (text) => /^(?:true|on|yes)$/i.test(text));
  }

  /** Returns an integer of 8 bits. */
  getByte<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return convert(this, key, defaultValue, "an integer of 8 bits", (text) => toByte(text, null));
  }

  /** Returns an integer of 16 bits. */
  getShort<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return convert(this, key, defaultValue, "an integer of 16 bits", (text) => toShort(text, null));
  }

  /** Returns an integer of 32 bits. */
  getInt<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return convert(this, key, defaultValue, "an integer of 32 bits", (text) => toInt(text, null));
  }

  /** The same as {@linkcode ExtendedProperties.getInt}. */
  getInteger<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return this.getInt(key, defaultValue);
  }

  /** Returns an integer of 64 bits. */
  getLong<Default extends bigint | null = never>(
    key: string,
    defaultValue?: Default,
  ): bigint | Default {
    return convert(this, key, defaultValue, "an integer of 64 bits", (text) => toLong(text, null));
  }

  /** Returns a number rounded to 32 bits. */
  getFloat<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return convert(this, key, defaultValue, "a number", (text) => toFloat(text, null));
  }

  /** Returns a number. */
  getDouble<Default extends number | null = never>(
    key: string,
    defaultValue?: Default,
  ): number | Default {
    return convert(this, key, defaultValue, "a number", (text) => toDouble(text, null));
  }

  /** The number of keys. Like the rest of the `Map` protocol, it ignores the defaults. */
  get size(): number {
    return this[STATE].lists.size;
  }

  /** Returns whether `key` has a value. */
  has(key: string): boolean {
    return this[STATE].lists.has(key);
  }

  /** Returns the value or values of `key` as written. */
  get(key: string): PropertyValue | undefined {
    const list = this[STATE].lists.get(key);
    return list && (list.length > 1 ? [...list] : list[0]);
  }

  /** Iterates over the keys. */
  keys(): MapIterator<string> {
    return this[STATE].lists.keys();
  }

  /** Iterates over the value or values of each key. */
  values(): MapIterator<PropertyValue> {
    return toMap(this).values();
  }

  /** Iterates over the keys with their values. */
  entries(): MapIterator<[string, PropertyValue]> {
    return toMap(this).entries();
  }

  /** Iterates over the keys with their values. */
  [Symbol.iterator](): MapIterator<[string, PropertyValue]> {
    return this.entries();
  }

  /** Calls `action` for each key. */
  forEach(action: (value: PropertyValue, key: string, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }
}

function toValues(value: PropertyInput): readonly string[] {
  if (typeof value === "string") return splitValues(value);
  if (["number", "bigint", "boolean"].includes(typeof value)) return [`${value}`];
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw wrongType(value, "value", "text, a number, a boolean or a list of texts");
}

function badValue(key: string, text: string, expected: string): RangeError {
  const hint = text.includes("${") ? "; call interpolated() first" : "";
  return new RangeError(`Cannot use ${quote(text)} as ${quote(key)}: expected ${expected}${hint}`);
}

/** Copies the keys with their values. */
function toMap(properties: ExtendedProperties): Map<string, PropertyValue> {
  return new Map(properties.getKeys().map((key) => [key, properties.get(key)!]));
}

/** Returns the values of `key`, from here or from the defaults. */
function find(properties: ExtendedProperties, key: string): string[] | undefined {
  const { lists, defaults } = properties[STATE];
  return lists.get(key) ?? (defaults ? find(defaults, key) : undefined);
}

/** Reads the one value of `key` with `read`, which gives `null` for text of another type. */
function convert<T, Default>(
  properties: ExtendedProperties,
  key: string,
  defaultValue: Default | undefined,
  expected: string,
  read: (text: string) => T | null,
): T | Default {
  const list = find(properties, key);
  if (!list) {
    if (defaultValue !== undefined) return defaultValue;
    throw new RangeError(`Cannot read ${quote(key)}: it has no value and no default`);
  }
  if (list.length > 1) {
    throw new TypeError(`Cannot read ${quote(key)} as ${expected}: it has ${list.length} values`);
  }
  const value = read(list[0]);
  if (value === null) throw badValue(key, list[0], expected);
  return value;
}

/** As in Java, a key with several values gives `[a, b]`. */
function interpolatorOf(
  properties: ExtendedProperties,
  allowance: Allowance,
): (text: string) => string {
  return interpolator((key) => {
    const value = properties.getProperty(key);
    return typeof value === "object" && value ? `[${value.join(", ")}]` : value;
  }, allowance);
}

function interpolateAll(properties: ExtendedProperties, allowance: Allowance): ExtendedProperties {
  const { lists, defaults } = properties[STATE];
  const copy = new ExtendedProperties(null, {
    defaults: defaults && interpolateAll(defaults, allowance),
  });
  const interpolate = interpolatorOf(properties, allowance);
  for (const [key, list] of lists) copy[STATE].lists.set(key, list.map(interpolate));
  return copy;
}

/** Returns the length of all the values, with those of the defaults. */
function lengthOf(properties: ExtendedProperties): number {
  const { lists, defaults } = properties[STATE];
  let length = defaults ? lengthOf(defaults) : 0;
  for (const list of lists.values()) for (const value of list) length += value.length;
  return length;
}
