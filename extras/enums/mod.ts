/**
 * `EnumUtils` for TypeScript enums, `as const` objects and subclasses of {@linkcode Enum}.
 *
 * The members of an object are its own enumerable properties in order, apart from functions and the
 * reverse keys of a numeric enum.
 *
 * @example
 * ```ts
 * import { EnumUtils } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Level = { Low: 1, High: 2 } as const;
 * assertEquals(EnumUtils.getEnumIgnoreCase(Level, "HIGH"), Level.High);
 * assertEquals(EnumUtils.getEnum(Level, "toString"), null);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export * from "./enum_utils.ts";
export { Enum } from "./enum.ts";
export type * from "./types.ts";

/** The members of Java's `EnumUtils`. */
export * as EnumUtils from "./enum_utils.ts";
