/**
 * The functions of Java's `FactoryUtils`.
 *
 * @module
 */
import { fail, nothing } from "./cases.ts";
import type { Factory } from "./types.ts";

export { prototypeFactory } from "./copies.ts";

/** Returns a factory that returns `value` itself each time. */
export function constantFactory<T>(value: T): Factory<T> {
  return () => value;
}

/** Returns a factory that returns `null`. */
export function nullFactory(): Factory<null> {
  return nothing;
}

/** Returns a factory that throws an `Error`, for a case that must not be reached. */
export function exceptionFactory(): Factory<never> {
  return () => fail("exceptionFactory");
}
