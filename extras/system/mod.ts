/**
 * `SystemUtils`: the runtime, the operating system and the user. Nothing here asks for a
 * permission, and what cannot be known is `null`.
 *
 * @example
 * ```ts
 * import { IS_OS_WINDOWS, LINE_SEPARATOR } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(LINE_SEPARATOR === "\r\n", IS_OS_WINDOWS);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export * from "./system_utils.ts";
export type * from "./types.ts";

/** The members of Java's `SystemUtils`. */
export * as SystemUtils from "./system_utils.ts";
