/**
 * `Validate`: argument checks that narrow their argument and fail with Java's messages.
 *
 * Every check takes an optional {@linkcode Message} with its values, which is built only on failure.
 *
 * @example
 * ```ts
 * import { isTrue, notBlank } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * function greet(name: string | null, times: number): string {
 *   notBlank(name, "a name is required");
 *   isTrue(times > 0, "times must be positive: %d", times);
 *   return name.repeat(times);
 * }
 *
 * assertThrows(() => greet("Ada", -1), RangeError, "times must be positive: -1");
 * ```
 *
 * @module
 */
export type { Comparable, NaturallyOrdered } from "../../internal/natural_order.ts";
export type { Nullable } from "../../internal/nullable.ts";
export type { Class } from "../objects/classes.ts";
export * from "./validate.ts";
export type { Message } from "./message.ts";

/** The members of Java's `Validate`. */
export * as Validate from "./validate.ts";
