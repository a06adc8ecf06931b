/**
 * Java's `BooleanUtils`: booleans that may be absent, and their conversion from and to text and
 * integers.
 *
 * ```ts
 * import { isNotFalse, toBoolean, toStringYesNo } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBoolean("Off"), false);
 * assertEquals(isNotFalse(undefined), true);
 * assertEquals(toStringYesNo(true), "yes");
 * ```
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export * from "./logic.ts";
export * from "./read.ts";
export * from "./values.ts";
export * from "./write.ts";
