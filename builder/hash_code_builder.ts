import { checkChar, checkInteger, checkPresent, checkType } from "../internal/checks.ts";
import { hashDouble, hashLong } from "../internal/java_hash.ts";
import { isObject } from "../internal/kind.ts";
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
  /** What the total is multiplied by before each value. */
  private readonly multiplier: number;
  /** The hash code so far. */
  private total: number;

  /**
   * Starts from `initial`, and multiplies by `multiplier` before each value is added.
   *
   * @throws {RangeError} Unless both are odd 32-bit integers.
   */
  constructor(initial: number = INITIAL, multiplier: number = MULTIPLIER) {
    checkOdd(initial, "initial");
    checkOdd(multiplier, "multiplier");
    this.total = initial;
    this.multiplier = multiplier;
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
    const builder = new HashCodeBuilder(options?.initial, options?.multiplier);
    return appendReflection(builder.total, builder.multiplier, object, exclude);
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
    value = unbox(value);
    if (typeof value === "boolean") return this.addHash(value ? 0 : 1);
    if (!isObject(value)) return this.addHash(hashPrimitive(value));
    this.total = appendHashes(this.total, this.multiplier, [value]);
    return this;
  }

  /**
   * Adds a `long`. A bigint beyond 64 bits wraps.
   *
   * @throws {RangeError} If `value` is neither a bigint nor an integer.
   */
  appendLong(value: number | bigint): this {
    if (typeof value !== "bigint") checkInteger(value, "a long");
    return this.addHash(hashLong(BigInt(value)));
  }

  /**
   * Adds a `double`, even if `value` is a whole number.
   *
   * @throws {TypeError} If `value` is not a number.
   */
  appendDouble(value: number): this {
    checkType(value, "a double", "number");
    return this.addHash(hashDouble(value));
  }

  /**
   * Adds `value` rounded to a `float`.
   *
   * @throws {TypeError} If `value` is not a number.
   */
  appendFloat(value: number): this {
    checkType(value, "a float", "number");
    return this.addHash(hashFloat(value));
  }

  /**
   * Adds a `char`.
   *
   * @throws {RangeError} Unless `value` is one UTF-16 unit.
   */
  appendChar(value: string): this {
    checkChar(value, "a char");
    return this.addHash(value.charCodeAt(0));
  }

  /**
   * Adds the result of `super.hashCode`.
   *
   * @throws {RangeError} If it is not an integer.
   */
  appendSuper(superHashCode: number): this {
    checkInteger(superHashCode, "superHashCode");
    return this.addHash(superHashCode | 0);
  }

  /** Returns the hash code so far, a signed 32-bit integer. */
  toHashCode(): number {
    return this.total;
  }

  /** The same as {@linkcode HashCodeBuilder.toHashCode}. */
  build(): number {
    return this.total;
  }

  /** The same as {@linkcode HashCodeBuilder.toHashCode}, so that mixing up the two does no harm. */
  hashCode(): number {
    return this.total;
  }

  /** Returns whether `other` is a builder with the same hash code so far. */
  equals(other: unknown): boolean {
    return other instanceof HashCodeBuilder && other.total === this.total;
  }

  /** Folds one hash into the total. */
  private addHash(hash: number): this {
    this.total = (Math.imul(this.total, this.multiplier) + hash) | 0;
    return this;
  }
}
