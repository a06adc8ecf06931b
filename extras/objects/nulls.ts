import type { Nullable } from "../../internal/nullable.ts";

/** The first present value among the types `T`, or `null` if all of them may be absent. */
export type FirstPresent<T extends readonly unknown[]> = T extends
  readonly [infer First, ...infer Rest]
  ? NonNullable<First> | (First & (null | undefined) extends never ? never : FirstPresent<Rest>)
  : NonNullable<T[number]> | null;

/** A stand-in for `null`, for where `null` itself has another meaning. It survives serialization. */
export const NULL: unique symbol = /* @__PURE__ */ Symbol.for("@commons-ts/lang NULL");

/**
 * Tells whether no value is `null` or `undefined`. No values give `true`.
 *
 * @example
 * ```ts
 * import { allNotNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(allNotNull(0, "", false), true);
 * ```
 */
export function allNotNull(...values: unknown[]): boolean {
  return values.every((value) => value != null);
}

/**
 * Tells whether every value is `null` or `undefined`. No values give `true`.
 *
 * @example
 * ```ts
 * import { allNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(allNull(null, undefined), true);
 * ```
 */
export function allNull(...values: unknown[]): boolean {
  return values.every((value) => value == null);
}

/**
 * Tells whether some value is neither `null` nor `undefined`. No values give `false`.
 *
 * @example
 * ```ts
 * import { anyNotNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(anyNotNull(null, 0), true);
 * ```
 */
export function anyNotNull(...values: unknown[]): boolean {
  return values.some((value) => value != null);
}

/**
 * Tells whether some value is `null` or `undefined`. No values give `false`.
 *
 * @example
 * ```ts
 * import { anyNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(anyNull(1, undefined), true);
 * ```
 */
export function anyNull(...values: unknown[]): boolean {
  return values.some((value) => value == null);
}

/**
 * Returns `value` if it is present, and otherwise `fallback`, or `null` if that is absent too.
 *
 * @example
 * ```ts
 * import { defaultIfNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultIfNull(0, 5), 0);
 * assertEquals(defaultIfNull(undefined, 5), 5);
 * ```
 */
export function defaultIfNull<T, F>(value: T, fallback: F): FirstPresent<[T, F]> {
  return (value ?? fallback ?? null) as FirstPresent<[T, F]>;
}

/**
 * Returns the first value that is neither `null` nor `undefined`, or `null` if there is none.
 *
 * @example
 * ```ts
 * import { firstNonNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(firstNonNull(null, "", "a"), "");
 * ```
 */
export function firstNonNull<T extends unknown[]>(...values: T): FirstPresent<T> {
  return (values.find((value) => value != null) ?? null) as FirstPresent<T>;
}

/**
 * Calls `suppliers` in turn until one gives a present value, and returns that, or else `null`.
 * An absent supplier is skipped.
 *
 * @example
 * ```ts
 * import { getFirstNonNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getFirstNonNull(() => null, () => 2, () => 3), 2);
 * ```
 */
export function getFirstNonNull<T>(
  ...suppliers: Nullable<() => Nullable<T>>[]
): NonNullable<T> | null {
  for (const supplier of suppliers) {
    const value = supplier?.();
    if (value != null) return value;
  }
  return null;
}

/**
 * Works like {@linkcode defaultIfNull}, but a `fallback` that is a function is called for the
 * value, and only when it is needed.
 *
 * @example
 * ```ts
 * import { getIfNull } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getIfNull(null, () => "made"), "made");
 * assertEquals(getIfNull(null, "given"), "given");
 * ```
 */
export function getIfNull<T, F>(
  value: T,
  fallback: F,
): FirstPresent<[T, F extends () => infer Supplied ? Supplied : F]> {
  return (value ?? (typeof fallback === "function" ? fallback() : fallback) ?? null) as never;
}
