import { wrongType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { attempt, causeOf, isError, read, WALK_LIMIT } from "./_inspect.ts";

/**
 * Yields `thrown`, then its `cause`, and so on, lazily. An absent `thrown` yields nothing.
 *
 * The chain ends at a cause that is absent or cannot be read, before a value that it already
 * holds, and after 1,000,000 values. Its members need not be errors.
 *
 * @example
 * ```ts
 * import { stream } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("save failed", { cause: "disk full" });
 * assertEquals([...stream(error)], [error, "disk full"]);
 * ```
 */
export function* stream(thrown: unknown): IterableIterator<unknown> {
  const seen = new Set<unknown>();
  for (let link = thrown; link != null && !seen.has(link); link = causeOf(link)) {
    yield link;
    if (seen.add(link).size === WALK_LIMIT) return;
  }
}

/**
 * Calls `action` with `thrown` and then with each of its causes. An absent `thrown` gives no calls.
 *
 * @example
 * ```ts
 * import { forEach } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const lines: string[] = [];
 * forEach(new Error("a", { cause: new TypeError("b") }), (link) => lines.push(String(link)));
 * assertEquals(lines, ["Error: a", "TypeError: b"]);
 * ```
 */
export function forEach(thrown: unknown, action: (link: unknown) => void): void {
  for (const link of stream(thrown)) action(link);
}

/**
 * Lists `thrown` and its causes, the root cause last. An absent `thrown` gives an empty array.
 *
 * @example
 * ```ts
 * import { getThrowableList } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("save failed", { cause: 28 });
 * assertEquals(getThrowableList(error), [error, 28]);
 * ```
 */
export function getThrowableList(thrown: unknown): unknown[] {
  return [...stream(thrown)];
}

/**
 * Another name for {@linkcode getThrowableList}.
 *
 * @example
 * ```ts
 * import { getThrowables } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getThrowables("boom"), ["boom"]);
 * assertEquals(getThrowables(null), []);
 * ```
 */
export function getThrowables(thrown: unknown): unknown[] {
  return getThrowableList(thrown);
}

/**
 * Counts `thrown` and its causes. An absent `thrown` gives 0.
 *
 * @example
 * ```ts
 * import { getThrowableCount } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getThrowableCount(new Error("a", { cause: new Error("b") })), 2);
 * ```
 */
export function getThrowableCount(thrown: unknown): number {
  return getThrowableList(thrown).length;
}

/**
 * Returns the last value in the chain of causes: `thrown` itself if it has no cause, and in a cycle
 * the value that closes it. An absent `thrown` gives `null`. For a result that is typed as an
 * `Error`, use `getRootError`.
 *
 * @example
 * ```ts
 * import { getRootCause } from "@commons-ts/lang/exception";
 * import { assertStrictEquals } from "@std/assert";
 *
 * const root = new RangeError("port 70000");
 * assertStrictEquals(getRootCause(new Error("cannot start", { cause: root })), root);
 * ```
 */
export function getRootCause(thrown: unknown): unknown {
  return getThrowableList(thrown).at(-1) ?? null;
}

/**
 * Returns the direct cause of `thrown`, or `null` if there is none or `thrown` is absent.
 *
 * It tries each of `names` in turn, as a method or a property, and takes the first that gives an
 * error. The name `"getCause"` also stands for `cause`, which may hold any value. Absent `names`
 * are those of {@linkcode getDefaultCauseMethodNames}, and an absent name is skipped.
 *
 * @throws {TypeError} If `names` is present and not an array.
 *
 * @example
 * ```ts
 * import { getCause } from "@commons-ts/lang/exception";
 * import { assertEquals, assertStrictEquals } from "@std/assert";
 *
 * assertEquals(getCause(new Error("a", { cause: "b" })), "b");
 *
 * const originalError = new Error("timeout");
 * assertStrictEquals(getCause({ originalError }, ["originalError"]), originalError);
 * ```
 */
export function getCause(thrown: unknown, names?: Nullable<readonly Nullable<string>[]>): unknown {
  // A number is the index that `errors.map(getCause)` passes.
  if (names == null || typeof names === "number") names = getDefaultCauseMethodNames();
  if (!Array.isArray(names)) {
    throw wrongType(names, "names", "an array");
  }
  for (const name of names) {
    if (name == null) continue;
    const cause = name === "getCause" || name === "cause" ? causeOf(thrown) : null;
    if (cause != null) return cause;
    const member = read(thrown, name);
    const found = typeof member === "function" ? attempt(() => member.call(thrown)) : member;
    if (isError(found)) return found;
  }
  return null;
}

/**
 * Returns a new array of the names that {@linkcode getCause} tries by default.
 *
 * @example
 * ```ts
 * import { getDefaultCauseMethodNames } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getDefaultCauseMethodNames()[0], "getCause");
 * ```
 */
export function getDefaultCauseMethodNames(): string[] {
  return [
    "getCause",
    "getNextException",
    "getTargetException",
    "getException",
    "getSourceException",
    "getRootCause",
    "getCausedByException",
    "getNested",
    "getLinkedException",
    "getNestedException",
    "getLinkedCause",
    "getThrowable",
  ];
}
