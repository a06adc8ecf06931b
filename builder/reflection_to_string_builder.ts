import { checkType, wrongType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE } from "../internal/state.ts";
import { readNames } from "./_arguments.ts";
import type { FieldNames, ReflectionToStringOptions } from "./options.ts";
import { ToStringBuilder } from "./to_string_builder.ts";
import type { ToStringStyle } from "./to_string_style.ts";

/**
 * A {@linkcode ToStringBuilder} whose text ends with the own enumerable properties of its object,
 * after whatever was appended. `#private` fields are invisible to it.
 *
 * @example
 * ```ts
 * import { ReflectionToStringBuilder, ToStringStyle } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const login = { user: "ada", password: "secret" };
 * const builder = new ReflectionToStringBuilder(login, ToStringStyle.NO_CLASS_NAME_STYLE);
 * builder.setExcludeFieldNames("password").append("tries", 2);
 * assertEquals(builder.toString(), "[tries=2,user=ada]");
 * ```
 */
export class ReflectionToStringBuilder extends ToStringBuilder {
  /** @ignore */
  declare readonly [STATE]: ToStringBuilder[typeof STATE] & {
    /** The properties that are left out. */
    exclude: PropertyKey[];
    /** The only properties to print, or none for all. */
    include: PropertyKey[];
    /** Whether absent properties are left out. */
    excludeNullValues: boolean;
  };

  /** Takes what the constructor of {@linkcode ToStringBuilder} takes. */
  constructor(object: unknown, style?: Nullable<ToStringStyle>) {
    super(object, style);
    Object.assign(this[STATE], { exclude: [], include: [], excludeNullValues: false });
  }

  /** The same as {@linkcode ToStringBuilder.reflectionToString}. */
  static override toString(
    object?: unknown,
    styleOrOptions?: Nullable<ToStringStyle | ReflectionToStringOptions>,
  ): string {
    return ToStringBuilder.reflectionToString(object, styleOrOptions);
  }

  /** Prints `object` in the default style, without the named properties. */
  static toStringExclude(object: unknown, ...names: FieldNames): string {
    return ToStringBuilder.reflectionToString(object, { exclude: readNames(names) });
  }

  /** Prints only the named properties of `object`, or all if none is named, in the default style. */
  static toStringInclude(object: unknown, ...names: FieldNames): string {
    return ToStringBuilder.reflectionToString(object, { include: readNames(names) });
  }

  /** Returns a copy of the names that are left out. */
  getExcludeFieldNames(): PropertyKey[] {
    return [...this[STATE].exclude];
  }

  /** Names the properties to leave out, in place of any named before. */
  setExcludeFieldNames(...names: FieldNames): this {
    this[STATE].exclude = readNames(names);
    return this;
  }

  /** Returns a copy of the only names that are printed, which is empty if all are. */
  getIncludeFieldNames(): PropertyKey[] {
    return [...this[STATE].include];
  }

  /**
   * Names the only properties to print; none means all. One that is also excluded makes `toString`
   * throw a `RangeError`.
   */
  setIncludeFieldNames(...names: FieldNames): this {
    this[STATE].include = readNames(names);
    return this;
  }

  /** Returns whether properties that are `null` or `undefined` are left out. */
  isExcludeNullValues(): boolean {
    return this[STATE].excludeNullValues;
  }

  /** Sets whether properties that are `null` or `undefined` are left out. */
  setExcludeNullValues(excludeNullValues: boolean): this {
    checkType(excludeNullValues, "excludeNullValues", "boolean");
    this[STATE].excludeNullValues = excludeNullValues;
    return this;
  }

  /**
   * Adds an array or a typed array without a name and, as in Java, with no separator after it.
   *
   * @throws {TypeError} If `array` is neither, or in a JSON style.
   */
  reflectionAppendArray(array: ArrayLike<unknown>): this {
    if (!Array.isArray(array) && !ArrayBuffer.isView(array)) {
      throw wrongType(array, "array", "an array");
    }
    return this.append(null, array, true).omitSeparator();
  }

  /** Returns the settings of this builder. */
  protected override reflectionOptions(): Omit<ReflectionToStringOptions, "style"> {
    const { exclude, include, excludeNullValues } = this[STATE];
    return { exclude, include, excludeNullValues };
  }
}
