import { checkType } from "../internal/checks.ts";
import { doubleToString, floatToString } from "../internal/java_number.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { checkStyle, ObjectText } from "./_printing/object_text.ts";
import type { ReflectionToStringOptions } from "./options.ts";
import { ToStringStyle } from "./to_string_style.ts";

let defaultStyle: ToStringStyle | undefined;

/**
 * Writes a `toString` method one field at a time.
 *
 * @example
 * ```ts
 * import { ToStringBuilder, ToStringStyle } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * class Person {
 *   name = "Ada";
 *   scores = [3, 4.5];
 * }
 * const ada = new Person();
 * const builder = new ToStringBuilder(ada, ToStringStyle.SHORT_PREFIX_STYLE);
 * assertEquals(builder.append("name", ada.name).toString(), "Person[name=Ada]");
 * assertEquals(
 *   ToStringBuilder.reflectionToString(ada, ToStringStyle.JSON_STYLE),
 *   '{"name":"Ada","scores":[3,4.5]}',
 * );
 * ```
 */
export class ToStringBuilder {
  /** @ignore */
  declare readonly [STATE]: {
    /** What is being printed. */
    readonly object: unknown;
    /** The layout. */
    readonly style: ToStringStyle;
    /** The text so far. */
    readonly text: ObjectText;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Starts the text of `object`. An absent `style` means the default one, and an absent `object`
   * has no class name or brackets and ends in the style's text for `null`.
   *
   * @throws {TypeError} If `style` is not a `ToStringStyle`.
   */
  constructor(object: unknown, style?: Nullable<ToStringStyle>) {
    object ??= null;
    style = checkStyle(style ?? ToStringBuilder.getDefaultStyle());
    this[STATE] = { object, style, text: new ObjectText(object, style.getSettings()) };
  }

  /** Returns the style of builders that are given none. It starts out as `DEFAULT_STYLE`. */
  static getDefaultStyle(): ToStringStyle {
    return defaultStyle ?? ToStringStyle.DEFAULT_STYLE;
  }

  /**
   * Sets the style of builders that are given none, for the whole program.
   *
   * @throws {TypeError} If `style` is not a `ToStringStyle`.
   */
  static setDefaultStyle(style: ToStringStyle): void {
    defaultStyle = checkStyle(style);
  }

  /**
   * Prints the own enumerable properties of `object` in the order of their names, as Java does with
   * fields. `#private` fields are invisible to it. An absent `object` gives the text for `null`.
   * The `toString` method of `object` itself is not called, so it can be written with this one.
   *
   * @throws {TypeError} If the second argument is neither a style nor an options object.
   * @throws {RangeError} If a property is both included and excluded, or the text passes
   * 100,000,000 characters.
   */
  static reflectionToString(
    object: unknown,
    styleOrOptions?: Nullable<ToStringStyle | ReflectionToStringOptions>,
  ): string {
    const options = styleOrOptions instanceof ToStringStyle
      ? { style: styleOrOptions }
      : styleOrOptions;
    return new ToStringBuilder(object, options?.style)[STATE].text.finishWithFields(options);
  }

  /**
   * Adds a value without a name.
   *
   * @throws {TypeError} In a JSON style.
   */
  append(value: unknown): this;
  /**
   * Adds a field. A whole number is printed as Java prints a `long` and any other as a `double`, a
   * date in ISO 8601, a plain object like a `Map`, and any other object by its own `toString`. With
   * `fullDetail` false, a collection is summarized by its size and anything else by its class.
   *
   * @throws {TypeError} In a JSON style, if `name` is absent or `fullDetail` is false.
   * @throws {RangeError} If `toString` methods call back in more than 256 levels deep, or the text
   * passes 100,000,000 characters.
   */
  append(name: Nullable<string>, value: unknown, fullDetail?: boolean): this;
  append(...args: [unknown, unknown?, boolean?]): this {
    if (args.length < 2) this[STATE].text.addValue(null, args[0], undefined);
    else this[STATE].text.addValue(args[0], args[1], args[2]);
    return this;
  }

  /**
   * Adds a field as Java prints a `double`, so that 2 is `2.0`.
   *
   * @throws {TypeError} If `value` is not a number, or `name` is absent in a JSON style.
   */
  appendDouble(name: Nullable<string>, value: number): this {
    checkType(value, "a double", "number");
    this[STATE].text.addNumber(name, value, doubleToString);
    return this;
  }

  /**
   * Adds a field as Java prints a `float`, with no more digits than 32 bits hold.
   *
   * @throws {TypeError} If `value` is not a number, or `name` is absent in a JSON style.
   */
  appendFloat(name: Nullable<string>, value: number): this {
    checkType(value, "a float", "number");
    this[STATE].text.addNumber(name, Math.fround(value), floatToString);
    return this;
  }

  /**
   * Adds the class name and identity of `object`, with no separator after them.
   *
   * @throws {TypeError} If `object` is absent, or in a JSON style.
   */
  appendAsObjectToString(object: unknown): this {
    this[STATE].text.addIdentity(object);
    return this;
  }

  /** Adds the fields in the result of `super.toString`, as {@linkcode appendToString} does. */
  appendSuper(superToString: Nullable<string>): this {
    return this.appendToString(superToString);
  }

  /**
   * Adds the fields in a text that was built in the same style. A text that is absent or lacks the
   * style's brackets adds nothing. In a JSON style, one that is not JSON becomes the field `super`.
   */
  appendToString(text: Nullable<string>): this {
    if (text != null) {
      checkType(text, "text", "string");
      this[STATE].text.addFieldsOf(text);
    }
    return this;
  }

  /** Returns the object that is being printed, or `null`. */
  getObject(): unknown {
    return this[STATE].object;
  }

  /** Returns the style in use. */
  getStyle(): ToStringStyle {
    return this[STATE].style;
  }

  /** Returns the finished text. The builder stays usable. */
  toString(): string {
    const options = this.reflectionOptions();
    return options ? this[STATE].text.finishWithFields(options) : this[STATE].text.finish();
  }

  /** The same as {@linkcode ToStringBuilder.toString}. */
  build(): string {
    return this.toString();
  }

  /** Lets the next field follow the last one directly. It has no effect in a JSON style. */
  protected omitSeparator(): this {
    this[STATE].text.omitSeparator();
    return this;
  }

  /** A subclass returns options here to have the object's properties follow the appended fields. */
  protected reflectionOptions(): Omit<ReflectionToStringOptions, "style"> | null {
    return null;
  }
}
