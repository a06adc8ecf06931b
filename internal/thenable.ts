import { isObject } from "./kind.ts";

/** Tells whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
}

/** Gives up on a promise, whose rejection would otherwise end the process. */
export function abandon(promise: unknown): void {
  Promise.resolve(promise).catch(() => {});
}
