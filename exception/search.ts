import { checkInteger } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { attempt, classNamesOf, isBuiltInName, read } from "./_inspect.ts";
import { stream } from "./chain.ts";
import { UndeclaredThrowableError } from "./throwing.ts";

/**
 * A class to search for, which may be abstract or have a private constructor. A built-in error
 * class also stands for its twins in other realms.
 */
export interface ErrorClass<T = unknown> {
  /** What its instances inherit from. */
  readonly prototype: T;
  /** Its name. */
  readonly name: string;
  /** Tells whether `value` is one of its instances. */
  [Symbol.hasInstance](value: unknown): boolean;
}

type Match = (link: unknown, type: ErrorClass) => boolean;

/** Lists the classes of an error from another realm, if `type` is one that has a twin there. */
function foreignClassNames(link: unknown, type: ErrorClass): string[] {
  const isBuiltIn = isBuiltInName(type.name) && read(globalThis, type.name) === type;
  return isBuiltIn && !(link instanceof Error) ? classNamesOf(link) : [];
}

function isInstance(link: unknown, type: ErrorClass): boolean {
  return link instanceof type || foreignClassNames(link, type).includes(type.name);
}

function isExactly(link: unknown, type: ErrorClass): boolean {
  return (typeof link === "object" && Object.getPrototypeOf(link) === type.prototype) ||
    foreignClassNames(link, type)[0] === type.name;
}

function find(
  thrown: unknown,
  type: Nullable<ErrorClass>,
  fromIndex: number,
  matches: Match,
): { index: number; link: unknown } {
  checkInteger(fromIndex, "fromIndex");
  if (type != null) {
    let index = 0;
    for (const link of stream(thrown)) {
      if (index >= fromIndex && attempt(() => matches(link, type))) return { index, link };
      index++;
    }
  }
  return { index: -1, link: null };
}

/**
 * Returns the position in the chain of causes of the first instance of `type` or of a subclass,
 * from `fromIndex` on. It gives -1 if there is none, or if `thrown` or `type` is absent.
 *
 * @throws {RangeError} If `fromIndex` is not an integer. A negative one counts as 0.
 *
 * @example
 * ```ts
 * import { indexOfType } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("a", { cause: new TypeError("b") });
 * assertEquals(indexOfType(error, TypeError), 1);
 * assertEquals(indexOfType(error, Error, 1), 1);
 * ```
 */
export function indexOfType(
  thrown: unknown,
  type: Nullable<ErrorClass>,
  fromIndex: number = 0,
): number {
  return find(thrown, type, fromIndex, isInstance).index;
}

/**
 * Returns the position in the chain of causes of the first value whose class is exactly `type`,
 * from `fromIndex` on. It gives -1 if there is none, or if `thrown` or `type` is absent.
 *
 * @throws {RangeError} If `fromIndex` is not an integer. A negative one counts as 0.
 *
 * @example
 * ```ts
 * import { indexOfThrowable } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfThrowable(new TypeError("a", { cause: new Error("b") }), Error), 1);
 * ```
 */
export function indexOfThrowable(
  thrown: unknown,
  type: Nullable<ErrorClass>,
  fromIndex: number = 0,
): number {
  return find(thrown, type, fromIndex, isExactly).index;
}

/**
 * Returns the first instance of `type` or of a subclass in the chain of causes, from `fromIndex`
 * on. It gives `null` if there is none, or if `thrown` or `type` is absent.
 *
 * @throws {RangeError} If `fromIndex` is not an integer. A negative one counts as 0.
 *
 * @example
 * ```ts
 * import { throwableOfType } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * class HttpError extends Error {
 *   status = 503;
 * }
 * const error = new Error("sync failed", { cause: new HttpError() });
 * assertEquals(throwableOfType(error, HttpError)?.status, 503);
 * ```
 */
export function throwableOfType<T>(
  thrown: unknown,
  type: Nullable<ErrorClass<T>>,
  fromIndex: number = 0,
): T | null {
  return find(thrown, type, fromIndex, isInstance).link as T | null;
}

/**
 * Returns the first value in the chain of causes whose class is exactly `type`, from `fromIndex`
 * on. It gives `null` if there is none, or if `thrown` or `type` is absent.
 *
 * @throws {RangeError} If `fromIndex` is not an integer. A negative one counts as 0.
 *
 * @example
 * ```ts
 * import { throwableOfThrowable } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new TypeError("a", { cause: new Error("b") });
 * assertEquals(throwableOfThrowable(error, Error)?.message, "b");
 * ```
 */
export function throwableOfThrowable<T>(
  thrown: unknown,
  type: Nullable<ErrorClass<T>>,
  fromIndex: number = 0,
): T | null {
  return find(thrown, type, fromIndex, isExactly).link as T | null;
}

/**
 * Tells whether `thrown` is an instance of `type`, after taking off the wrapper that
 * `wrapAndThrow` adds. As in Java it looks no further: {@linkcode throwableOfType} searches the
 * whole chain. It gives `false` if either argument is absent.
 *
 * @example
 * ```ts
 * import { hasCause, UndeclaredThrowableError } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const cause = new DOMException("disk full");
 * assertEquals(hasCause(new UndeclaredThrowableError(cause), DOMException), true);
 * assertEquals(hasCause(new Error("cannot save", { cause }), DOMException), false);
 * ```
 */
export function hasCause(thrown: unknown, type: Nullable<ErrorClass>): boolean {
  return type != null &&
    !!attempt(() =>
      isInstance(thrown instanceof UndeclaredThrowableError ? thrown.cause : thrown, type)
    );
}
