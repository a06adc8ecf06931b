import { javaFormat } from "../internal/java_format.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { toJSONValue } from "./_json_value.ts";
import { checkStyle } from "./_printing/object_text.ts";
import { plainText } from "./_printing/printer.ts";
import { ToStringBuilder } from "./to_string_builder.ts";
import type { ToStringStyle } from "./to_string_style.ts";

/** An object that can list how it differs from another. */
export interface Diffable<T> {
  /** Returns the fields in which `other` differs from this object. */
  diff(other: T): DiffResult<T>;
}

/**
 * One field that differs, with its value on each side.
 *
 * @example
 * ```ts
 * import { DiffBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const [diff] = DiffBuilder.reflectionDiff({ age: 36 }, { age: 37 });
 * assertEquals([diff.getFieldName(), diff.getLeft(), diff.getRight()], ["age", 36, 37]);
 * assertEquals(diff.toString(), "[age: 36, 37]");
 * ```
 */
export class Diff<T = unknown> {
  /** The name of the field. Like the two values, it is a property so that logs and JSON show it. */
  readonly fieldName: string;
  /** The value on the left side. */
  readonly left: T;
  /** The value on the right side. */
  readonly right: T;

  /** Records that `fieldName` is `left` on one side and `right` on the other. */
  constructor(fieldName: string, left: T, right: T) {
    this.fieldName = fieldName;
    this.left = left;
    this.right = right;
    Object.freeze(this);
  }

  /** Returns the name of the field, with dots if it comes from a nested result. */
  getFieldName(): string {
    return this.fieldName;
  }

  /** Returns the value on the left side. */
  getLeft(): T {
    return this.left;
  }

  /** Returns the value on the right side. */
  getRight(): T {
    return this.right;
  }

  /** Returns the value on the left side, under the name that Java's `Map.Entry` gives it. */
  getKey(): T {
    return this.left;
  }

  /** Returns the value on the right side, under the name that Java's `Map.Entry` gives it. */
  getValue(): T {
    return this.right;
  }

  /**
   * Returns the name and the two values for `JSON.stringify`. At any depth, a set or a map becomes
   * an array, an error gets its name and message, and a `bigint`, `NaN` or a `RegExp` is text.
   */
  toJSON(): unknown {
    return { ...this, left: toJSONValue(this.left), right: toJSONValue(this.right) };
  }

  /** Returns `[name: left, right]`. */
  toString(): string {
    return `[${this.fieldName}: ${plainText(this.left)}, ${plainText(this.right)}]`;
  }
}

/**
 * The fields in which two objects differ, in the order in which they were compared.
 *
 * @example
 * ```ts
 * import { DiffBuilder, ToStringStyle } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const result = DiffBuilder.reflectionDiff({ id: 1, age: 36 }, { id: 1, age: 37 });
 * assertEquals(result.getNumberOfDiffs(), 1);
 * assertEquals(result.toString(ToStringStyle.NO_CLASS_NAME_STYLE), "[age=36] differs from [age=37]");
 * ```
 */
export class DiffResult<T = unknown> implements Iterable<Diff> {
  /** @ignore */
  declare readonly [STATE]: {
    /** The left object. */
    readonly left: T;
    /** The right object. */
    readonly right: T;
    /** The differences. */
    readonly diffs: readonly Diff[];
    /** The default layout of `toString`. */
    readonly style: ToStringStyle;
    /** What joins the two sides in `toString`. */
    readonly format: string;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Holds a copy of `diffs`. Results usually come from a `DiffBuilder`. */
  constructor(left: T, right: T, diffs: Iterable<Diff>, style: ToStringStyle, format: string) {
    this[STATE] = { left, right, diffs: Object.freeze([...diffs]), style, format };
  }

  /** What `toString` returns when nothing differs: the empty string. */
  static get OBJECTS_SAME_STRING(): "" {
    return "";
  }

  /** Returns the differences as a frozen array. */
  getDiffs(): readonly Diff[] {
    return this[STATE].diffs;
  }

  /** Returns how many fields differ. */
  getNumberOfDiffs(): number {
    return this[STATE].diffs.length;
  }

  /** Returns the left object. */
  getLeft(): T {
    return this[STATE].left;
  }

  /** Returns the right object. */
  getRight(): T {
    return this[STATE].right;
  }

  /** Returns the style that `toString` uses when it is given none. */
  getToStringStyle(): ToStringStyle {
    return this[STATE].style;
  }

  /** Iterates over the differences. */
  [Symbol.iterator](): IterableIterator<Diff> {
    return this[STATE].diffs.values();
  }

  /** Returns the differences, so that `JSON.stringify` writes them as an array. */
  toJSON(): readonly Diff[] {
    return this[STATE].diffs;
  }

  /**
   * Prints each object with only the fields that differ, or returns `""` if there are none.
   *
   * @throws {TypeError} If `style` is present and not a `ToStringStyle`.
   */
  toString(style?: Nullable<ToStringStyle>): string {
    const state = this[STATE];
    const layout = checkStyle(style ?? state.style);
    if (state.diffs.length === 0) return "";
    const left = new ToStringBuilder(state.left, layout);
    const right = new ToStringBuilder(state.right, layout);
    for (const diff of state.diffs) {
      left.append(diff.fieldName, diff.left);
      right.append(diff.fieldName, diff.right);
    }
    return javaFormat(state.format, left.toString(), right.toString());
  }
}
