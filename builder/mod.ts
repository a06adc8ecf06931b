/**
 * Equality, hash codes, ordering, text and differences for any value: Commons Lang's builders, with
 * Java's results where Java has them and sound ones for JavaScript's own values.
 *
 * @example
 * ```ts
 * import { EqualsBuilder, HashCodeBuilder } from "@commons-ts/lang/builder";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const a = { id: 1, tags: new Set(["x", "y"]) };
 * const b = { tags: new Set(["y", "x"]), id: 1 };
 * assert(EqualsBuilder.reflectionEquals(a, b));
 * assertEquals(HashCodeBuilder.reflectionHashCode(a), HashCodeBuilder.reflectionHashCode(b));
 * ```
 *
 * @module
 */
export type { Nullable } from "../internal/nullable.ts";
export { type Compared, CompareToBuilder } from "./compare_to_builder.ts";
export { DiffBuilder, type DiffBuilderSetup } from "./diff_builder.ts";
export { Diff, type Diffable, DiffResult } from "./diff_result.ts";
export { EqualsBuilder } from "./equals_builder.ts";
export { HashCodeBuilder } from "./hash_code_builder.ts";
export type {
  FieldNames,
  ReflectionDiffOptions,
  ReflectionEqualsOptions,
  ReflectionHashCodeOptions,
  ReflectionOptions,
  ReflectionToStringOptions,
} from "./options.ts";
export {
  MultilineRecursiveToStringStyle,
  RecursiveToStringStyle,
} from "./recursive_to_string_style.ts";
export {
  ReflectionDiffBuilder,
  type ReflectionDiffBuilderSetup,
} from "./reflection_diff_builder.ts";
export { ReflectionToStringBuilder } from "./reflection_to_string_builder.ts";
export { StandardToStringStyle } from "./standard_to_string_style.ts";
export { ToStringBuilder } from "./to_string_builder.ts";
export {
  type ToStringSettings,
  ToStringStyle,
  type ToStringStyleOptions,
} from "./to_string_style.ts";
export { deepCompare, deepEquals, hashCode } from "./values.ts";
