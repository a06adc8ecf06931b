/**
 * The `@std/assert` functions that the tests use, on top of `node:assert`, for machines that
 * cannot reach JSR. None of them passes where its namesake fails.
 *
 * @module
 */
import node from "node:assert/strict";

type ErrorClass<E extends Error> = abstract new (...args: never[]) => E;

/** Asserts that `value` is truthy. */
export function assert(value: unknown, message?: string): asserts value {
  node.ok(value, message ?? "Expected a truthy value");
}

/** Asserts that `value` is falsy. */
export function assertFalse(value: unknown, message?: string): void {
  node.ok(!value, message ?? "Expected a falsy value");
}

/** Asserts deep equality, getters of class instances included. */
export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  node.deepEqual(actual, expected, ...optional(message));
  assertSameHiddenState(actual, expected, [], message);
}

/** Asserts that both are the same value by `Object.is`. */
export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): void {
  node.equal(actual, expected, ...optional(message));
}

/** Asserts that `actual` matches `pattern`. */
export function assertMatch(
  actual: string,
  pattern: RegExp,
  message?: string,
): void {
  node.match(actual, pattern, ...optional(message));
}

/** Asserts that `actual` contains `part`. */
export function assertStringIncludes(
  actual: string,
  part: string,
  message?: string,
): void {
  node.ok(
    actual.includes(part),
    message ?? `Expected "${actual}" to contain "${part}"`,
  );
}

/** Asserts that `run` throws, optionally an instance of `type` whose message contains `part`. */
export function assertThrows<E extends Error>(
  run: () => unknown,
  type?: ErrorClass<E>,
  part?: string,
): E {
  try {
    run();
  } catch (error) {
    return checkError(error, type, part);
  }
  node.fail("Expected the function to throw");
}

/** Asserts that `run` returns a promise that rejects. Throwing at once is a failure. */
export async function assertRejects<E extends Error>(
  run: () => PromiseLike<unknown>,
  type?: ErrorClass<E>,
  part?: string,
): Promise<E> {
  return await run().then(
    () => node.fail("Expected the promise to reject"),
    (error) => checkError(error, type, part),
  );
}

function checkError<E extends Error>(
  error: unknown,
  type?: ErrorClass<E>,
  part?: string,
): E {
  if (type) {
    node.ok(
      error instanceof Error && error instanceof type,
      `Expected ${type.name}, got ${error}`,
    );
    if (part !== undefined) assertStringIncludes(error.message, part);
  }
  return error as E;
}

/** Node treats an explicit `undefined` message as a message. */
function optional(message: string | undefined): [] | [string] {
  return message === undefined ? [] : [message];
}

/**
 * Compares what std does and Node skips: an instance's non-enumerable properties and inherited
 * getters, under names and symbols alike.
 */
function assertSameHiddenState(
  a: unknown,
  b: unknown,
  ancestors: unknown[],
  message?: string,
): void {
  if (!isObject(a) || !isObject(b)) {
    return node.equal(a, b, ...optional(message));
  }
  if (a === b || ancestors.includes(a) || ArrayBuffer.isView(a)) return;
  const compare = (x: unknown, y: unknown): void =>
    assertSameHiddenState(x, y, [...ancestors, a], message);
  node.equal(
    Object.getPrototypeOf(a),
    Object.getPrototypeOf(b),
    ...optional(message),
  );
  if (a instanceof Map || a instanceof Set) {
    // Collections are unordered, and Node has already matched their primitive members.
    const [x, y] = [a, b as Set<unknown>].map((members) => [...members].flat().filter(isObject));
    return compare(x, y);
  }
  if (Symbol.toStringTag in a && "toJSON" in a) {
    return compare(String(a), String(b));
  }
  const isPlain = Object.getPrototypeOf(a) === Object.prototype;
  for (const key of isPlain ? keysOf({ ...a, ...b }) : new Set([...keysOf(a), ...keysOf(b)])) {
    compare(Reflect.get(a, key), Reflect.get(b, key));
  }
}

function keysOf(value: object | null): (string | symbol)[] {
  if (
    value === null || value === Object.prototype || value === Array.prototype
  ) return [];
  return [...Reflect.ownKeys(value), ...keysOf(Object.getPrototypeOf(value))];
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
