import { checkChar, checkInteger, checkPresent, checkType } from "../internal/checks.ts";
import { hashDouble, hashLong } from "../internal/java_hash.ts";
import { isObject } from "../internal/kind.ts";
import { STATE, stateful } from "../internal/state.ts";
import {
  appendHashes,
  appendReflection,
  hashFloat,
  hashPrimitive,
  INITIAL,
  MULTIPLIER,
} from "../internal/structure/hash_code.ts";
import { unbox } from "../internal/structure/kinds.ts";
import { readExclude } from "./_arguments.ts";
import type { ReflectionHashCodeOptions } from "./options.ts";

function checkOdd(value: number, name: string): void {
  if (typeof value !== "number" || (value | 0) !== value || value % 2 === 0) {
    throw new RangeError(`Cannot use ${String(value)} as ${name}: expected an odd 32-bit integer`);
  }
}

/**
 * Writes a `hashCode` method one field at a time, with Java's result bit for bit.
 *
 * @example
 * ```ts
 * import { HashCodeBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new HashCodeBuilder(17, 37).append(45).toHashCode(), 674);
 * assertEquals(HashCodeBuilder.reflectionHashCode({ age: 45, id: 9 }, { exclude: ["id"] }), 674);
 * ```
 */
export class HashCodeBuilder {
  /** @ignore */
  declare readonly [STATE]: {
    /** What the total is multiplied by before each value. */
    readonly multiplier: number;
    /** The hash code so far. */
    total: number;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Starts from `initial`, and multiplies by `multiplier` before each value is added.
   *
   * @throws {RangeError} Unless both are odd 32-bit integers.
   */
  constructor(initial: number = INITIAL, multiplier: number = MULTIPLIER) {
    checkOdd(initial, "initial");
    checkOdd(multiplier, "multiplier");
    this[STATE] = { multiplier, total: initial };
  }

  /**
   * Hashes the own enumerable properties of `object` in the order of their names, as Java does with
   * fields. `#private` fields are invisible to it. A boolean property counts as a `Boolean`, since
   * Java's reflection boxes it.
   *
   * The `hashCode` method of `object` itself is not called, so that method can be written with this
   * one. The exception is an object with no visible state.
   *
   * @throws {TypeError} If `object` is absent or `options` is not an options object.
   * @throws {RangeError} Unless `initial` and `multiplier` are odd 32-bit integers.
   */
  static reflectionHashCode(object: unknown, options?: ReflectionHashCodeOptions): number {
    checkPresent(object, "object");
    const exclude = readExclude(options, ["exclude", "initial", "multiplier"]);
    const { total, multiplier } = new HashCodeBuilder(options?.initial, options?.multiplier)[STATE];
    return appendReflection(total, multiplier, object, exclude);
  }

  /**
   * Adds a value: a 32-bit integer as `int`, any other number as `double`, a bigint as `long`, a
   * boolean as `boolean`, an array or a typed array element by element, and anything else by
   * `hashCode(value)`. `null` and `undefined` count as 0, and an empty array adds nothing.
   *
   * @throws {TypeError} If a `hashCode` method returns something other than an integer.
   * @throws {RangeError} If `hashCode` methods call back in more than 256 levels deep.
   */
  append(value: unknown): this {
    const state = this[STATE];
    value = unbox(value);
    if (typeof value === "boolean") return addHash(this, value ? 0 : 1);
    if (!isObject(value)) return addHash(this, hashPrimitive(value));
    state.total = appendHashes(state.total, state.multiplier, [value]);
    return this;
  }

  /**
   * Adds a `long`. A bigint beyond 64 bits wraps.
   *
   * @throws {RangeError} If `value` is neither a bigint nor an integer.
   */
  appendLong(value: number | bigint): this {
    if (typeof value !== "bigint") checkInteger(value, "a long");
    return addHash(this, hashLong(BigInt(value)));
  }

  /**
   * Adds a `double`, even if `value` is a whole number.
   *
   * @throws {TypeError} If `value` is not a number.
   */
  appendDouble(value: number): this {
    checkType(value, "a double", "number");
    return addHash(this, hashDouble(value));
  }

  /**
   * Adds `value` rounded to a `float`.
   *
   * @throws {TypeError} If `value` is not a number.
   */
  appendFloat(value: number): this {
    checkType(value, "a float", "number");
    return addHash(this, hashFloat(value));
  }

  /**
   * Adds a `char`.
   *
   * @throws {RangeError} Unless `value` is one UTF-16 unit.
   */
  appendChar(value: string): this {
    checkChar(value, "a char");
    return addHash(this, value.charCodeAt(0));
  }

  /**
   * Adds the result of `super.hashCode`.
   *
   * @throws {RangeError} If it is not an integer.
   */
  appendSuper(superHashCode: number): this {
    checkInteger(superHashCode, "superHashCode");
    return addHash(this, superHashCode | 0);
  }

  /** Returns the hash code so far, a signed 32-bit integer. */
  toHashCode(): number {
    return this[STATE].total;
  }

  /** The same as {@linkcode HashCodeBuilder.toHashCode}. */
  build(): number {
    return this[STATE].total;
  }

  /** The same as {@linkcode HashCodeBuilder.toHashCode}, so that mixing up the two does no harm. */
  hashCode(): number {
    return this[STATE].total;
  }

  /** Returns whether `other` is a builder with the same hash code so far. */
  equals(other: unknown): boolean {
    return other instanceof HashCodeBuilder && other[STATE].total === this[STATE].total;
  }
}

/** Folds one hash into the total. */
function addHash<Self extends HashCodeBuilder>(builder: Self, hash: number): Self {
  const state = builder[STATE];
  state.total = (Math.imul(state.total, state.multiplier) + hash) | 0;
  return builder;
}
