import { checkType, wrongType } from "../internal/checks.ts";
import { isObject } from "../internal/kind.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { hasEquals } from "../internal/structure/kinds.ts";
import type { Class } from "../internal/structure/scope.ts";
import { keySet, readExclude } from "./_arguments.ts";
import { Equality, reflectEquality } from "./_equality/equality.ts";
import type { FieldNames, ReflectionEqualsOptions } from "./options.ts";

const OPTIONS = ["exclude", "recursive", "symbols"] as const;

/**
 * Writes an `equals` method one field at a time. Once a pair differs, later ones are not compared.
 *
 * @example
 * ```ts
 * import { EqualsBuilder } from "@commons-ts/lang/builder";
 * import { assert, assertFalse } from "@std/assert";
 *
 * assert(new EqualsBuilder().append("Ada", "Ada").append([1, NaN], [1, NaN]).isEquals());
 * assertFalse(EqualsBuilder.reflectionEquals({ id: 1, x: 0 }, { id: 2, x: 0 }));
 * assert(EqualsBuilder.reflectionEquals({ id: 1, x: 0 }, { id: 2, x: 0 }, { exclude: ["id"] }));
 * ```
 */
export class EqualsBuilder {
  /** @ignore */
  declare readonly [STATE]: {
    /** Whether every pair so far was equal. */
    allEqual: boolean;
    /** The properties that reflection leaves out. */
    exclude: ReadonlySet<PropertyKey> | undefined;
    /** Whether to look past `equals` methods. */
    recursive: boolean;
    /** The classes whose `equals` counts all the same. */
    bypass: readonly Class[] | undefined;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Starts with no difference found. */
  constructor() {
    this[STATE] = { allEqual: true, exclude: undefined, recursive: false, bypass: undefined };
  }

  /**
   * Returns whether two objects have equal own enumerable properties, and one's class is or extends
   * the other's. `#private` fields are invisible to it. Values are compared as by
   * {@linkcode EqualsBuilder.append}, and two absent arguments are equal.
   *
   * The `equals` method of `left` itself is not called, so that method can be written with this
   * one. The exception is an object with no visible state, which otherwise equals only itself.
   *
   * @throws {TypeError} If `options` is not an options object.
   */
  static reflectionEquals(
    left: unknown,
    right: unknown,
    options?: ReflectionEqualsOptions,
  ): boolean {
    const exclude = readExclude(options, OPTIONS);
    return reflectEquality({
      left,
      right,
      exclude,
      recursive: options?.recursive,
      symbols: options?.symbols,
    });
  }

  /**
   * Compares two values by their contents. `null` equals `undefined`, `NaN` equals itself and `0`
   * differs from `-0`. An object's own `equals` method decides for it.
   *
   * @throws {RangeError} If `equals` methods call back in more than 256 levels deep.
   */
  append(left: unknown, right: unknown): this {
    if (this[STATE].recursive) return this.reflectionAppend(left, right);
    this[STATE].allEqual &&= new Equality().test(left, right);
    return this;
  }

  /**
   * Adds the result of `super.equals`.
   *
   * @throws {TypeError} If it is not a boolean.
   */
  appendSuper(superEquals: boolean): this {
    checkType(superEquals, "superEquals", "boolean");
    this[STATE].allEqual &&= superEquals;
    return this;
  }

  /** Compares two objects as `reflectionEquals` does, with the settings of this builder. */
  reflectionAppend(left: unknown, right: unknown): this {
    const { exclude, recursive, bypass } = this[STATE];
    this[STATE].allEqual &&=
      isObject(left) && hasEquals(left) && bypass?.some((type) => left instanceof type)
        ? new Equality().test(left, right)
        : reflectEquality({ left, right, exclude, recursive, bypass });
    return this;
  }

  /** Names the properties that reflection leaves out, in place of any named before. */
  setExcludeFields(...names: FieldNames): this {
    this[STATE].exclude = keySet(names.flat(), "names");
    return this;
  }

  /**
   * Sets whether `append` and `reflectionAppend` look past the `equals` methods of nested objects
   * and leave out the excluded properties at every depth.
   */
  setTestRecursive(testRecursive: boolean): this {
    checkType(testRecursive, "testRecursive", "boolean");
    this[STATE].recursive = testRecursive;
    return this;
  }

  /** Names the classes whose `equals` method reflection calls instead. `null` means none. */
  setBypassReflectionClasses(
    classes: Nullable<readonly (abstract new (...args: never[]) => unknown)[]>,
  ): this {
    if (classes != null && !Array.isArray(classes)) throw wrongType(classes, "classes", "an array");
    for (const type of classes ?? []) checkType(type, "an item of classes", "function");
    this[STATE].bypass = classes?.slice();
    return this;
  }

  /** Returns whether every pair so far was equal, which is `true` when there was none. */
  isEquals(): boolean {
    return this[STATE].allEqual;
  }

  /** The same as {@linkcode EqualsBuilder.isEquals}. */
  build(): boolean {
    return this[STATE].allEqual;
  }

  /** Forgets the pairs compared so far and keeps the settings. */
  reset(): void {
    this[STATE].allEqual = true;
  }
}
