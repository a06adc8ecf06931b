import { checkPresent } from "../../internal/checks.ts";
import { hashString } from "../../internal/java_hash.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { entriesOf, entryOf, register } from "./_members.ts";

/** The type of the members of `E`: a TypeScript enum, an object or a subclass of `Enum`. */
export type EnumMember<E> = E extends { readonly prototype: Enum } ? Extract<E[keyof E], Enum>
  : Exclude<E[keyof E], (...args: never[]) => unknown>;

/**
 * The base of an enum whose members are objects with fields and methods. Each instance becomes a
 * member of its class. A subclass has its parent's members and then its own.
 *
 * @example
 * ```ts
 * import { Enum } from "@commons-ts/lang/extras/enums";
 * import { assertEquals, assertStrictEquals } from "@std/assert";
 *
 * class Shape extends Enum {
 *   static readonly CIRCLE = new Shape("circle");
 * }
 * class FancyShape extends Shape {
 *   static readonly STAR = new FancyShape("star");
 * }
 *
 * assertEquals(FancyShape.getEnumList().map((shape) => shape.getName()), ["circle", "star"]);
 * assertStrictEquals(FancyShape.getEnum("circle"), Shape.CIRCLE);
 * assertEquals(Shape.getEnum("star"), null);
 * ```
 */
export abstract class Enum {
  /** The name of the member, unique in its class. */
  readonly name: string;

  /**
   * Adds a member to the class.
   *
   * @throws {RangeError} If `name` is absent or empty, or the class has or inherits that name.
   */
  protected constructor(name: string) {
    const type = this.getEnumClass();
    if (typeof name !== "string" || !name) {
      throw new RangeError(`Cannot add a member to ${type.name}: expected a non-empty name`);
    }
    if (entryOf(type, name)) {
      throw new RangeError(`Cannot add "${name}" to ${type.name}: the name is taken`);
    }
    this.name = name;
    register(type, name, this);
  }

  /** Returns the member called `name`, or `null` if there is none or `name` is absent. */
  static getEnum<E extends object>(this: E, name: Nullable<string>): EnumMember<E> | null {
    return (entryOf(this, name as string)?.[1] ?? null) as EnumMember<E> | null;
  }

  /** Returns the members in the order they were created, inherited ones first, as a new array. */
  static getEnumList<E extends object>(this: E): EnumMember<E>[] {
    return entriesOf(this).map(([, member]) => member as EnumMember<E>);
  }

  /** Returns the members by name, as a new map. */
  static getEnumMap<E extends object>(this: E): Map<string, EnumMember<E>> {
    return new Map(entriesOf(this)) as Map<string, EnumMember<E>>;
  }

  /** Iterates over the members, in the order of {@linkcode Enum.getEnumList}. */
  static iterator<E extends object>(this: E): IterableIterator<EnumMember<E>> {
    return (new Map(entriesOf(this)) as Map<string, EnumMember<E>>).values();
  }

  /** Returns the name of the member. */
  getName(): string {
    return this.name;
  }

  /**
   * Returns the class that the member belongs to. An anonymous subclass, which gives one member
   * methods of its own, counts as its parent. Override this to choose another ancestor.
   */
  getEnumClass(): { readonly prototype: Enum; readonly name: string } {
    let type = this.constructor;
    while (!type.name && Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type);
    return type;
  }

  /** Tells whether `other` is this member, even if one of the two is behind a proxy. */
  equals(other: unknown): boolean {
    return this === other ||
      (other instanceof Enum && other.name === this.name && other.constructor === this.constructor);
  }

  /** Returns Java's hash code of the name, which is the same in every run. */
  hashCode(): number {
    return hashString(this.name);
  }

  /**
   * Orders members by name, giving -1, 0 or 1.
   *
   * @throws {TypeError} If `other` is absent or no one class lists both members.
   */
  compareTo(other: Enum): number {
    checkPresent(other, "other");
    if (!(other instanceof Enum && (isListedWith(this, other) || isListedWith(other, this)))) {
      throw new TypeError(`Cannot compare ${this} with a value from outside its enum`);
    }
    return this.name < other.name ? -1 : +(this.name > other.name);
  }

  /** Returns the class and the name, as in `Shape[circle]`. */
  toString(): string {
    return `${this.getEnumClass().name}[${this.name}]`;
  }

  /** Returns the name, which {@linkcode Enum.getEnum} turns back into the member. */
  toJSON(): string {
    return this.name;
  }
}

function isListedWith(member: Enum, other: Enum): boolean {
  return other.equals(entryOf(member.getEnumClass(), other.name)?.[1]);
}
