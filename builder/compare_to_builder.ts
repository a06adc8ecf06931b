import { checkPresent, checkType } from "../internal/checks.ts";
import { isObject } from "../internal/kind.ts";
import { STATE, stateful } from "../internal/state.ts";
import {
  hasEquals,
  haveRelatedClasses,
  haveSameClass,
  kindOf,
  unbox,
} from "../internal/structure/kinds.ts";
import { NO_SCOPE } from "../internal/structure/scope.ts";
import { typeName } from "../internal/type_name.ts";
import { readExclude } from "./_arguments.ts";
import { type LeafComparator, Ordering } from "./_ordering/ordering.ts";
import {
  callCompareTo,
  checkOrder,
  comparableClass,
  compareContents,
  isInCompareTo,
} from "./_ordering/rules.ts";
import type { ReflectionOptions } from "./options.ts";

/** What a comparator given to `CompareToBuilder.append` receives: arrays are taken apart first. */
export type Compared<T> = T extends readonly (infer Element)[] ? Compared<Element> : NonNullable<T>;

function refusePair(a: unknown, b: unknown, cause: string): never {
  throw new TypeError(`Cannot compare ${typeName(a)} with ${typeName(b)}: ${cause}`);
}

/** Throws if the order of two values that differ would be arbitrary, where Java would throw too. */
function checkComparable(a: unknown, b: unknown): void {
  if (a === null || b === null) return;
  if (typeof a !== typeof b) refusePair(a, b, "their types differ");
  if (typeof a === "function" || typeof a === "symbol") refusePair(a, b, "they have no order");
  if (!isObject(a) || !isObject(b)) return;
  const type = comparableClass(a);
  if (type !== comparableClass(b)) refusePair(a, b, "their types differ");
  if (type) return;
  const kind = kindOf(a);
  if (kind !== kindOf(b) || !haveSameClass(a, b, kind)) refusePair(a, b, "their types differ");
  if (kind === "hidden" || hasEquals(a)) refusePair(a, b, "they have no compareTo method");
}

/**
 * Writes a `compareTo` method, or a comparator for `sort`, one field at a time. The first pair that
 * differs decides, and later ones are not compared.
 *
 * @example
 * ```ts
 * import { CompareToBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const people = [{ name: "Bo", age: 9 }, { name: "Al", age: 9 }, { name: "Cy", age: null }];
 * people.sort((a, b) => new CompareToBuilder().append(a.age, b.age).append(a.name, b.name).build());
 * assertEquals(people.map(({ name }) => name), ["Cy", "Al", "Bo"]);
 * ```
 */
export class CompareToBuilder {
  /** @ignore */
  declare readonly [STATE]: {
    /** The order of the first pair that differed, or 0. */
    comparison: number;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Starts with no difference found. */
  constructor() {
    this[STATE] = { comparison: 0 };
  }

  /**
   * Orders two objects by their own enumerable properties: those of a class instance in the order
   * in which the class sets them, and those of a plain object by name. `#private` fields are
   * invisible to it. Property values are ordered as by `deepCompare`.
   *
   * The `compareTo` method of `left` itself is not called, so that method can be written with this
   * one. The exception is an object with no visible state.
   *
   * @throws {TypeError} If only one is absent, if neither's class is or extends the other's, or if
   * they have neither visible state nor `compareTo`.
   */
  static reflectionCompare(left: unknown, right: unknown, options?: ReflectionOptions): number {
    const exclude = readExclude(options, ["exclude"]);
    const a = unbox(left);
    const b = unbox(right);
    if (Object.is(a, b)) return 0;
    checkPresent(left, "left");
    checkPresent(right, "right");
    if (!isObject(a) || !isObject(b)) return new CompareToBuilder().append(a, b).toComparison();
    const kind = kindOf(a);
    const otherKind = kindOf(b);
    if (kind === "hidden" || otherKind === "hidden") {
      const type = comparableClass(a);
      if (type && type === comparableClass(b) && !isInCompareTo(a, b)) return callCompareTo(a, b);
      if (type) refusePair(a, b, "they have no visible state to compare");
      return new CompareToBuilder().append(a, b).toComparison();
    }
    if (kind !== otherKind || !haveRelatedClasses(a, b, kind)) {
      refusePair(a, b, "their types differ");
    }
    // A cycle that comes back to this pair must meet the same leniency as the pair itself.
    const isLenient = exclude || !haveSameClass(a, b, kind);
    const ordering = new Ordering(isLenient ? { left, right, exclude } : NO_SCOPE);
    return ordering.finish(compareContents(a, b, kind, ordering, exclude));
  }

  /**
   * Orders two values of one type as `deepCompare` does: `null` and `undefined` first, `NaN` last,
   * strings by UTF-16 unit, arrays by length and then by element, and an object by its own
   * `compareTo` if it has one. A `comparator` decides for whatever is neither absent nor an array.
   *
   * @throws {TypeError} If, without a comparator, their types differ or they have no order of their
   * own, like two functions; or if a comparator or `compareTo` returns `NaN` or no number.
   * @throws {RangeError} If `compareTo` methods call back in more than 256 levels deep.
   */
  append<T>(
    left: T,
    right: T,
    comparator?: ((a: Compared<T>, b: Compared<T>) => number) | null,
  ): this {
    if (comparator != null) checkType(comparator, "comparator", "function");
    if (this[STATE].comparison !== 0) return this;
    const order = new Ordering(NO_SCOPE, (comparator ?? undefined) as LeafComparator).compare(
      left,
      right,
    );
    if (order !== 0 && !comparator) checkComparable(unbox(left), unbox(right));
    this[STATE].comparison = order;
    return this;
  }

  /**
   * Adds the result of `super.compareTo`.
   *
   * @throws {TypeError} If it is `NaN` or not a number.
   */
  appendSuper(superCompareTo: number): this {
    const order = checkOrder(superCompareTo, "super.compareTo()");
    this[STATE].comparison ||= order;
    return this;
  }

  /** Returns a negative number if the left side is less, a positive one if it is greater, or 0. */
  toComparison(): number {
    return this[STATE].comparison;
  }

  /** The same as {@linkcode CompareToBuilder.toComparison}. */
  build(): number {
    return this[STATE].comparison;
  }
}
