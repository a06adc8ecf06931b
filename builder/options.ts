import type { Nullable } from "../internal/nullable.ts";
import type { ToStringStyle } from "./to_string_style.ts";

/** Property names, each given alone or in an array. Absent ones are skipped. */
export type FieldNames = Nullable<PropertyKey | readonly Nullable<PropertyKey>[]>[];

/** Options of every reflection form. */
export interface ReflectionOptions {
  /** Properties to leave out of the object itself. Objects nested in it keep theirs. */
  readonly exclude?: readonly PropertyKey[] | undefined;
}

/** Options of `EqualsBuilder.reflectionEquals`. */
export interface ReflectionEqualsOptions extends ReflectionOptions {
  /**
   * Java's `testRecursive`: nested objects are compared by their properties even if they have an
   * `equals` method, and `exclude` applies at every depth. The default is `false`.
   */
  readonly recursive?: boolean | undefined;
  /**
   * Whether to compare the symbol keys of plain objects that have string keys too, which takes about
   * twice as long. Those of every other object always count. The default is `false`.
   */
  readonly symbols?: boolean | undefined;
}

/** Options of `HashCodeBuilder.reflectionHashCode`. */
export interface ReflectionHashCodeOptions extends ReflectionOptions {
  /** The odd number to start from. The default is 17. */
  readonly initial?: number | undefined;
  /** The odd number to multiply by before each property is added. The default is 37. */
  readonly multiplier?: number | undefined;
}

/** Options of `ToStringBuilder.reflectionToString`. */
export interface ReflectionToStringOptions extends ReflectionOptions {
  /** The layout. The default is `ToStringBuilder.getDefaultStyle()`. */
  readonly style?: ToStringStyle | undefined;
  /** The only properties to print. Absent or empty, it means all of them. */
  readonly include?: readonly PropertyKey[] | undefined;
  /** Whether to leave out properties that are `null` or `undefined`. The default is `false`. */
  readonly excludeNullValues?: boolean | undefined;
}

/** Options of `DiffBuilder.reflectionDiff`. */
export interface ReflectionDiffOptions extends ReflectionOptions {
  /** The layout of the result's `toString()`. The default is `ToStringStyle.DEFAULT_STYLE`. */
  readonly style?: ToStringStyle | undefined;
}
