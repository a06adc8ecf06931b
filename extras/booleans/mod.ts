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
export * from "./boolean_utils.ts";

/** The members of Java's `BooleanUtils`. */
export * as BooleanUtils from "./boolean_utils.ts";
