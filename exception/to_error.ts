import { define } from "./_define.ts";
import { isErrorLike, messageOf } from "./_describe.ts";
import { isError, read } from "./_inspect.ts";
import { getRootCause } from "./chain.ts";

/**
 * Returns an error of any realm as it is, and wraps any other value, even an absent one, in an
 * `Error` whose `cause` is that value. It never throws.
 *
 * The message is the value's text. An object with a `message` lends that instead, along with its
 * `name` and `stack` if it has them.
 *
 * @example
 * ```ts
 * import { toError } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toError("boom").message, "boom");
 * assertEquals(toError({ code: 28 }).cause, { code: 28 });
 * assertEquals(toError({ name: "QuotaError", message: "full" }).name, "QuotaError");
 * ```
 */
export function toError(thrown: unknown): Error {
  if (isError(thrown)) return thrown;
  const error = new Error(messageOf(thrown), { cause: thrown });
  for (const key of isErrorLike(thrown) ? ["name", "stack"] : []) {
    const text = read(thrown, key);
    if (typeof text === "string" && text) define(error, key, text, false);
  }
  return error;
}

/**
 * Returns the root cause of `thrown` as an `Error`, by way of {@linkcode toError}, so that a `catch`
 * block can read its `message` with no cast. It never throws, even for an absent `thrown`.
 *
 * @example
 * ```ts
 * import { getRootError } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * try {
 *   throw new Error("cannot start", { cause: new RangeError("port 70000") });
 * } catch (error) {
 *   assertEquals(getRootError(error).message, "port 70000");
 * }
 * ```
 */
export function getRootError(thrown: unknown): Error {
  return toError(getRootCause(thrown) ?? thrown);
}
