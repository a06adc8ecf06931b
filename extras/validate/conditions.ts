import { explain, type Message } from "./message.ts";

/**
 * Asserts a condition on an argument.
 *
 * @throws {RangeError} If `condition` is false or absent.
 *
 * @example
 * ```ts
 * import { isTrue } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * const port = 70000;
 * assertThrows(() => isTrue(port < 65536, "bad port %d", port), RangeError, "bad port 70000");
 * ```
 */
export function isTrue(
  condition: boolean,
  message?: Message,
  ...values: unknown[]
): asserts condition {
  if (!condition) {
    throw new RangeError(explain(message, values, "The validated expression is false"));
  }
}

/**
 * Asserts a condition on the state of an object, where Java throws `IllegalStateException`.
 *
 * @throws {Error} If `condition` is false or absent.
 *
 * @example
 * ```ts
 * import { validState } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * const isOpen = false;
 * assertThrows(() => validState(isOpen, "already closed"), Error, "already closed");
 * ```
 */
export function validState(
  condition: boolean,
  message?: Message,
  ...values: unknown[]
): asserts condition {
  if (!condition) throw new Error(explain(message, values, "The validated state is false"));
}
