import { messageOf, nameOf } from "./_describe.ts";
import { getRootCause } from "./chain.ts";

/**
 * Returns `Name: message` for any thrown value, and `""` for an absent one.
 *
 * The name is the error's `name`, or that of its class if it only inherits a built-in name. A value
 * with no message shows its class and its text.
 *
 * @example
 * ```ts
 * import { getMessage } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * class HttpError extends Error {}
 * assertEquals(getMessage(new HttpError("503")), "HttpError: 503");
 * assertEquals(getMessage("boom"), "String: boom");
 * assertEquals(getMessage({ code: 28 }), 'Object: {"code":28}');
 * ```
 */
export function getMessage(thrown: unknown): string {
  return thrown == null ? "" : `${nameOf(thrown)}: ${messageOf(thrown)}`;
}

/**
 * Returns {@linkcode getMessage} of the root cause, and `""` if `thrown` is absent.
 *
 * @example
 * ```ts
 * import { getRootCauseMessage } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("cannot start", { cause: new RangeError("port 70000") });
 * assertEquals(getRootCauseMessage(error), "RangeError: port 70000");
 * ```
 */
export function getRootCauseMessage(thrown: unknown): string {
  return getMessage(getRootCause(thrown));
}
