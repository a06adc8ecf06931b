import { startStackAtCaller } from "../internal/error_stack.ts";
import { headlineOf } from "./_describe.ts";
import { attempt, classNamesOf, UNCHECKED_NAMES } from "./_inspect.ts";

/**
 * What {@linkcode wrapAndThrow} puts around a checked value, which becomes its `cause`.
 *
 * @example
 * ```ts
 * import { UndeclaredThrowableError, wrapAndThrow } from "@commons-ts/lang/exception";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => wrapAndThrow("boom"), UndeclaredThrowableError);
 * assertEquals(error.cause, "boom");
 * ```
 */
export class UndeclaredThrowableError extends Error {
  /** Always `"UndeclaredThrowableError"`. */
  override name = "UndeclaredThrowableError";

  /** Wraps `cause`, which may be any value, and takes its name and message as the message. */
  constructor(cause: unknown) {
    super(headlineOf(cause), { cause });
    startStackAtCaller(this);
  }
}

/**
 * Tells whether `thrown` reports a mistake in the program: a `TypeError`, `RangeError`,
 * `ReferenceError`, `SyntaxError`, `EvalError` or `URIError` of any realm, or a subclass. An absent
 * value gives `false`.
 *
 * @example
 * ```ts
 * import { isUnchecked } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isUnchecked(new TypeError("x is not a function")), true);
 * assertEquals(isUnchecked(new Error("disk full")), false);
 * ```
 */
export function isUnchecked(thrown: unknown): boolean {
  return classNamesOf(thrown).some((name) => UNCHECKED_NAMES.includes(name));
}

/**
 * Tells whether `thrown` is present and not {@linkcode isUnchecked}.
 *
 * @example
 * ```ts
 * import { isChecked } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isChecked(new Error("disk full")), true);
 * assertEquals(isChecked(null), false);
 * ```
 */
export function isChecked(thrown: unknown): boolean {
  return thrown != null && !isUnchecked(thrown);
}

/**
 * Throws `thrown` if it {@linkcode isUnchecked}, and otherwise returns it, even an absent one. At
 * the top of a `catch` block, it keeps bugs from being handled as expected failures.
 *
 * @example
 * ```ts
 * import { throwUnchecked } from "@commons-ts/lang/exception";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(throwUnchecked(new Error("disk full")).message, "disk full");
 * assertThrows(() => throwUnchecked(new TypeError("bug")), TypeError, "bug");
 * ```
 */
export function throwUnchecked<T>(thrown: T): T {
  if (isUnchecked(thrown)) throw thrown;
  return thrown;
}

/**
 * Throws `thrown` as it is, even an absent one. Unlike `throw`, it is an expression.
 *
 * @example
 * ```ts
 * import { rethrow } from "@commons-ts/lang/exception";
 * import { assertThrows } from "@std/assert";
 *
 * const ports = new Map<string, number>();
 * assertThrows(() => ports.get("http") ?? rethrow(new Error("no port")), Error, "no port");
 * ```
 */
export function rethrow(thrown: unknown): never {
  throw thrown;
}

/**
 * Another name for {@linkcode rethrow}: as in Java, it throws and never returns.
 *
 * @example
 * ```ts
 * import { asRuntimeException } from "@commons-ts/lang/exception";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => asRuntimeException(new Error("disk full")), Error, "disk full");
 * ```
 */
export function asRuntimeException(thrown: unknown): never {
  throw thrown;
}

/**
 * Throws `thrown` as it is if it {@linkcode isUnchecked} or is already wrapped. Any other value,
 * even an absent one, is thrown as the cause of an {@linkcode UndeclaredThrowableError}.
 *
 * @example
 * ```ts
 * import { wrapAndThrow } from "@commons-ts/lang/exception";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => wrapAndThrow(new TypeError("bug")), TypeError, "bug");
 * assertThrows(() => wrapAndThrow(new Error("disk full")), Error, "Error: disk full");
 * ```
 */
export function wrapAndThrow(thrown: unknown): never {
  const isWrapped = attempt(() => thrown instanceof UndeclaredThrowableError);
  throw isWrapped || isUnchecked(thrown) ? thrown : new UndeclaredThrowableError(thrown);
}
