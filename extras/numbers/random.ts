/**
 * Random numbers, from `crypto.getRandomValues` unless another source is asked for.
 *
 * @module
 */
import type { Nullable } from "../../internal/nullable.ts";
import type { RandomSource } from "../../internal/random.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { drawBoolean, drawBytes, drawDouble, drawFloat, drawInt, drawLong } from "./_draw.ts";

/**
 * Returns `true` or `false`, each equally likely.
 *
 * @example
 * ```ts
 * import { nextBoolean } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(typeof nextBoolean(), "boolean");
 * ```
 */
export function nextBoolean(): boolean {
  return drawBoolean(undefined);
}

/**
 * Returns `count` random bytes. Throws a `RangeError` if `count` is negative.
 *
 * @example
 * ```ts
 * import { nextBytes } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nextBytes(16).length, 16);
 * ```
 */
export function nextBytes(count: number): Uint8Array {
  return drawBytes(undefined, count);
}

/**
 * Returns an integer from 0 up to but not including 2^31 - 1.
 *
 * @example
 * ```ts
 * import { nextInt } from "@commons-ts/lang/extras/numbers";
 * import { assert } from "@std/assert";
 *
 * assert([1, 2, 3, 4, 5, 6].includes(nextInt(1, 7)));
 * ```
 */
export function nextInt(): number;
/**
 * Returns an integer in the range, each equally likely, or the start if the bounds are equal. Throws
 * a `RangeError` unless they are safe integers, in order and not negative.
 */
export function nextInt(startInclusive: number, endExclusive: number): number;
export function nextInt(start?: number, end?: number): number {
  return drawInt(undefined, start, end);
}

/**
 * Returns a bigint from 0 up to but not including 2^63 - 1.
 *
 * @example
 * ```ts
 * import { nextLong } from "@commons-ts/lang/extras/numbers";
 * import { assert } from "@std/assert";
 *
 * assert(nextLong(2n ** 60n, 2n ** 61n) >= 2n ** 60n);
 * ```
 */
export function nextLong(): bigint;
/**
 * Returns a bigint in the range, each equally likely, or the start if the bounds are equal. Throws a
 * `RangeError` unless they are 64-bit integers, in order and not negative.
 */
export function nextLong(startInclusive: bigint | number, endExclusive: bigint | number): bigint;
export function nextLong(start?: bigint | number, end?: bigint | number): bigint {
  return drawLong(undefined, start, end);
}

/**
 * Returns a number from 0 up to but not including `Number.MAX_VALUE`. As in Java, that is not the
 * range of `Math.random`.
 *
 * @example
 * ```ts
 * import { nextDouble } from "@commons-ts/lang/extras/numbers";
 * import { assert } from "@std/assert";
 *
 * assert(nextDouble(0, 1) < 1);
 * ```
 */
export function nextDouble(): number;
/**
 * Returns a number in the range, or the start if the bounds are equal. Throws a `RangeError` unless
 * they are in order and not negative.
 */
export function nextDouble(startInclusive: number, endExclusive: number): number;
export function nextDouble(start?: number, end?: number): number {
  return drawDouble(undefined, start, end);
}

/**
 * Returns a 32-bit float from 0 up to but not including the largest one.
 *
 * @example
 * ```ts
 * import { nextFloat } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * const value = nextFloat(1, 2);
 * assertEquals(Math.fround(value), value);
 * ```
 */
export function nextFloat(): number;
/**
 * Returns a 32-bit float between the bounds, which are rounded to floats first, or the start if they
 * are equal. Throws a `RangeError` unless they are in order and not negative.
 */
export function nextFloat(startInclusive: number, endExclusive: number): number;
export function nextFloat(start?: number, end?: number): number {
  return drawFloat(undefined, start, end);
}

/**
 * What Java calls an instance of `RandomUtils`: the same draws, from one source of randomness.
 *
 * @example
 * ```ts
 * import { RandomNumbers } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * const repeatable = new RandomNumbers((words) => words.fill(7));
 * assertEquals(repeatable.randomInt(0, 5), 2);
 * ```
 */
export class RandomNumbers {
  /** @ignore */
  declare readonly [STATE]: { readonly source: RandomSource | undefined };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Draws from `source`, or from `crypto.getRandomValues` if it is absent. A draw throws a
   * `TypeError` if `source` returns a fraction instead of filling its argument.
   */
  constructor(source?: Nullable<RandomSource>) {
    this[STATE] = { source: source ?? undefined };
  }

  /** Like {@linkcode nextBoolean}, from this source. */
  randomBoolean(): boolean {
    return drawBoolean(this[STATE].source);
  }

  /** Like {@linkcode nextBytes}, from this source. */
  randomBytes(count: number): Uint8Array {
    return drawBytes(this[STATE].source, count);
  }

  /** Like {@linkcode nextInt} with no bounds, from this source. */
  randomInt(): number;
  /** Like {@linkcode nextInt} with bounds, from this source. */
  randomInt(startInclusive: number, endExclusive: number): number;
  randomInt(start?: number, end?: number): number {
    return drawInt(this[STATE].source, start, end);
  }

  /** Like {@linkcode nextLong} with no bounds, from this source. */
  randomLong(): bigint;
  /** Like {@linkcode nextLong} with bounds, from this source. */
  randomLong(startInclusive: bigint | number, endExclusive: bigint | number): bigint;
  randomLong(start?: bigint | number, end?: bigint | number): bigint {
    return drawLong(this[STATE].source, start, end);
  }

  /** Like {@linkcode nextDouble} with no bounds, from this source. */
  randomDouble(): number;
  /** Like {@linkcode nextDouble} with bounds, from this source. */
  randomDouble(startInclusive: number, endExclusive: number): number;
  randomDouble(start?: number, end?: number): number {
    return drawDouble(this[STATE].source, start, end);
  }

  /** Like {@linkcode nextFloat} with no bounds, from this source. */
  randomFloat(): number;
  /** Like {@linkcode nextFloat} with bounds, from this source. */
  randomFloat(startInclusive: number, endExclusive: number): number;
  randomFloat(start?: number, end?: number): number {
    return drawFloat(this[STATE].source, start, end);
  }
}

/**
 * Returns an instance that draws from `crypto.getRandomValues`.
 *
 * @example
 * ```ts
 * import { secure } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(secure().randomBytes(32).length, 32);
 * ```
 */
export function secure(): RandomNumbers {
  return new RandomNumbers();
}

/**
 * Returns the same as {@linkcode secure}, since a host has one secure source.
 *
 * @example
 * ```ts
 * import { secureStrong } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(secureStrong().randomInt(4, 5), 4);
 * ```
 */
export function secureStrong(): RandomNumbers {
  return secure();
}

/**
 * Returns an instance for draws that need not be secret. It is the same as {@linkcode secure}.
 *
 * @example
 * ```ts
 * import { insecure } from "@commons-ts/lang/extras/numbers";
 * import { assert } from "@std/assert";
 *
 * assert(insecure().randomDouble(0, 1) < 1);
 * ```
 */
export function insecure(): RandomNumbers {
  return secure();
}
