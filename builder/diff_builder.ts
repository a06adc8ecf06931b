import { checkPresent, checkType, wrongType } from "../internal/checks.ts";
import { javaFormat } from "../internal/java_format.ts";
import { isObject } from "../internal/kind.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkOptions } from "../internal/options.ts";
import { fieldsOf, STATE, stateful } from "../internal/state.ts";
import { fieldKeys, type Fields, hasEquals, kindOf } from "../internal/structure/kinds.ts";
import { readExclude } from "./_arguments.ts";
import { callEquals, Equality } from "./_equality/equality.ts";
import { checkStyle } from "./_printing/object_text.ts";
import { Diff, DiffResult } from "./diff_result.ts";
import type { ReflectionDiffOptions, ReflectionOptions } from "./options.ts";
import { ToStringStyle } from "./to_string_style.ts";

const FORMAT = "%s differs from %s";

/** Collects the arguments of a {@linkcode DiffBuilder}. It comes from `DiffBuilder.builder()`. */
export interface DiffBuilderSetup<T> {
  /** Sets the left object, which is required. */
  setLeft(left: T): this;
  /** Sets the right object, which is required. */
  setRight(right: T): this;
  /** Sets the layout of the result's `toString`. An absent one means `DEFAULT_STYLE`. */
  setStyle(style: Nullable<ToStringStyle>): this;
  /** Sets whether two objects that are the same, or equal by `equals`, have no differences. */
  setTestObjectsEquals(testObjectsEquals: boolean): this;
  /**
   * Sets the Java format string that joins the two sides in the result's `toString`. An absent one
   * means `"%s differs from %s"`.
   *
   * @throws {RangeError} If it cannot format two strings.
   */
  setToStringFormat(format: Nullable<string>): this;
  /** Returns the builder. It throws as the constructor of {@linkcode DiffBuilder} does. */
  build(): DiffBuilder<T>;
}

/**
 * Lists the fields in which two objects differ. Fields are compared as `deepEquals` compares them.
 *
 * @example
 * ```ts
 * import { DiffBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const before = { name: "Ada", tags: ["x"] };
 * const after = { name: "Ada", tags: ["x", "y"] };
 * const result = new DiffBuilder(before, after)
 *   .append("name", before.name, after.name)
 *   .append("tags", before.tags, after.tags)
 *   .build();
 * assertEquals(result.getDiffs().map(String), ["[tags: {x}, {x,y}]"]);
 * ```
 */
export class DiffBuilder<T = unknown> {
  /** @ignore */
  declare readonly [STATE]: {
    /** The left object. */
    readonly left: T;
    /** The right object. */
    readonly right: T;
    /** The layout of the result. */
    readonly style: ToStringStyle;
    /** Whether the objects are known to have no differences. */
    areEqual: boolean;
    /** The differences so far. */
    diffs: Diff[];
    /** What joins the two sides in the text of the result. */
    format: string;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Starts comparing two objects. Unless `testObjectsEquals` is false, they have no differences,
   * whatever is appended, if they are the same object or the `equals` method of `left` says so.
   *
   * @throws {TypeError} If either is absent, or `style` is present and not a `ToStringStyle`.
   */
  constructor(
    left: T,
    right: T,
    style?: Nullable<ToStringStyle>,
    testObjectsEquals: boolean = true,
  ) {
    checkPresent(left, "left");
    checkPresent(right, "right");
    checkType(testObjectsEquals, "testObjectsEquals", "boolean");
    this[STATE] = {
      left,
      right,
      style: checkStyle(style ?? ToStringStyle.DEFAULT_STYLE),
      areEqual: testObjectsEquals && (Object.is(left, right) ||
        (isObject(left) && isObject(right) && hasEquals(left) && callEquals(left, right))),
      diffs: [],
      format: FORMAT,
    };
  }

  /** Returns an object that collects the constructor's arguments, and a format, by name. */
  static builder<T>(): DiffBuilderSetup<T> {
    let left: T, right: T, style: Nullable<ToStringStyle>;
    let testObjectsEquals = true;
    let format = FORMAT;
    const setup: DiffBuilderSetup<T> = {
      setLeft: (value) => (left = value, setup),
      setRight: (value) => (right = value, setup),
      setStyle: (value) => (style = value, setup),
      setTestObjectsEquals: (value) => (testObjectsEquals = value, setup),
      setToStringFormat(value) {
        // Trying it now puts the error where the mistake is, not in a later log line.
        javaFormat(value ??= FORMAT, "", "");
        format = value;
        return setup;
      },
      build() {
        const builder = new DiffBuilder(left, right, style, testObjectsEquals);
        builder[STATE].format = format;
        return builder;
      },
    };
    return setup;
  }

  /**
   * Lists the own enumerable properties in which two objects differ, as
   * {@linkcode DiffBuilder.reflectionAppend} finds them. Objects that are equal by their own
   * `equals` have no differences.
   *
   * @throws {TypeError} If either is absent, or `options` is not an options object.
   */
  static reflectionDiff<T>(left: T, right: T, options?: ReflectionDiffOptions): DiffResult<T> {
    const { style } = checkOptions(options, ["exclude", "style"]);
    return new DiffBuilder(left, right, style).reflectionAppend(options).build();
  }

  /**
   * Adds the differences of a nested result, each named `fieldName.its name`.
   *
   * @throws {TypeError} If `fieldName` is not a string or `result` is not a `DiffResult`.
   */
  append(fieldName: string, result: DiffResult): this;
  /**
   * Adds a difference unless the two values are equal. `null` equals `undefined`.
   *
   * @throws {TypeError} If `fieldName` is not a string.
   */
  append(fieldName: string, left: unknown, right: unknown): this;
  append(fieldName: string, ...values: unknown[]): this {
    if (this[STATE].areEqual) return this;
    checkType(fieldName, "fieldName", "string");
    const [left, right] = values;
    if (values.length < 2) {
      if (!(left instanceof DiffResult)) {
        throw wrongType(left, "result", "a DiffResult, or two values");
      }
      for (const diff of left) this.append(`${fieldName}.${diff.fieldName}`, diff.left, diff.right);
    } else if (!new Equality().test(left, right)) {
      this[STATE].diffs.push(new Diff(fieldName, left ?? null, right ?? null));
    }
    return this;
  }

  /**
   * Adds a difference for each own enumerable property that differs, whatever the classes of the two
   * objects. `#private` fields are invisible to it, and a property that one side lacks is `null`
   * there. Values that are more than their properties, such as arrays, maps and objects with no
   * visible state, are compared whole, under the name `""`.
   *
   * @throws {TypeError} If `options` is not an options object.
   */
  reflectionAppend(options?: ReflectionOptions): this {
    const exclude = readExclude(options, ["exclude"]);
    const { left, right, areEqual, diffs } = this[STATE];
    if (areEqual) return this;
    const [leftFields, rightFields] = [left, right].map((side) => fieldMap(side, exclude));
    if (!leftFields || !rightFields) return this.append("", left, right);
    // A property that only leads back to the two objects is no further difference between them.
    const equality = new Equality({ left, right, exclude });
    for (const key of new Set([...leftFields.keys(), ...rightFields.keys()])) {
      const a = leftFields.get(key) ?? null;
      const b = rightFields.get(key) ?? null;
      if (leftFields.has(key) !== rightFields.has(key) || !equality.test(a, b)) {
        diffs.push(new Diff(String(key), a, b));
      }
    }
    return this;
  }

  /** Returns a builder that goes on from here and leaves this one as it is. */
  copy(): DiffBuilder<T> {
    const state = this[STATE];
    const copy = new DiffBuilder(state.left, state.right, state.style, false);
    Object.assign(copy[STATE], state, { diffs: [...state.diffs] });
    return copy;
  }

  /** Returns the differences so far. Later appends do not change the result. */
  build(): DiffResult<T> {
    const { left, right, diffs, style, format } = this[STATE];
    return new DiffResult(left, right, diffs, style, format);
  }
}

/** Returns the properties of a record or an error, and `null` for any other value. */
function fieldMap(
  value: unknown,
  exclude: ReadonlySet<PropertyKey> | undefined,
): Map<PropertyKey, unknown> | null {
  if (!isObject(value)) return null;
  const kind = kindOf(value);
  if (kind !== "record" && kind !== "error") return null;
  const fields = fieldsOf(value) as Fields;
  return new Map(fieldKeys(fields, kind, exclude).map((key) => [key, fields[key]]));
}
