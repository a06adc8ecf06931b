import type { Nullable } from "../../internal/nullable.ts";
import type { RandomSource } from "../../internal/random.ts";
import { ALPHABETIC, ALPHANUMERIC, drawAscii, GRAPH, NUMERIC, PRINT } from "./_ascii.ts";
import { drawRequest } from "./_request.ts";

/**
 * Returns `count` UTF-16 units of any assigned characters, other than private-use ones and unpaired
 * surrogates. The other overloads narrow the choice.
 *
 * @throws {RangeError} If `count` is not an integer from 0 to 2^28, if a range is empty or out of
 * bounds, or if no character can satisfy the request.
 *
 * @example
 * ```ts
 * import { random } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(random(8, "abcdef0123456789"), /^[a-f0-9]{8}$/);
 * assertMatch(random(4, 0x3b1, 0x3ca, true, false), /^[α-ω]{4}$/);
 * ```
 */
export function random(count: number): string;
/** Returns `count` ASCII letters, digits or both. With neither, any character may come. */
export function random(count: number, letters: boolean, numbers: boolean): string;
/**
 * Returns `count` UTF-16 units drawn from `chars`, keeping surrogate pairs whole. A character that
 * is listed twice is twice as likely. Absent `chars` allow any character; empty ones allow none.
 */
export function random(
  count: number,
  chars: Nullable<string | readonly string[]>,
  ...more: string[]
): string;
/**
 * Returns `count` UTF-16 units drawn from the code points from `start` up to but not `end`, or from
 * those indexes of `chars`. When both are 0, that is all of `chars`, or else ASCII if `letters` or
 * `numbers` is set. Those two keep only letters, digits or both.
 */
export function random(
  count: number,
  start: number,
  end: number,
  letters: boolean,
  numbers: boolean,
  chars?: Nullable<string | readonly string[]>,
  ...more: string[]
): string;
/** Does the same, drawing on `source`. */
export function random(
  count: number,
  start: number,
  end: number,
  letters: boolean,
  numbers: boolean,
  chars: Nullable<string | readonly string[]>,
  source: RandomSource,
): string;
export function random(count: number, ...rest: unknown[]): string {
  return drawRequest(count, rest);
}

/**
 * Returns `length` ASCII letters. With `maxLength`, the length is random, from `length` up to but
 * not including `maxLength`.
 *
 * @throws {RangeError} If a length is not an integer from 0 to 2^28, or `maxLength` is the smaller.
 *
 * @example
 * ```ts
 * import { randomAlphabetic } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomAlphabetic(8), /^[a-zA-Z]{8}$/);
 * ```
 */
export function randomAlphabetic(length: number, maxLength?: number): string {
  return drawAscii(ALPHABETIC, length, maxLength);
}

/**
 * Returns `length` ASCII letters and digits. With `maxLength`, the length is random, from `length`
 * up to but not including `maxLength`.
 *
 * @throws {RangeError} If a length is not an integer from 0 to 2^28, or `maxLength` is the smaller.
 *
 * @example
 * ```ts
 * import { randomAlphanumeric } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomAlphanumeric(8), /^[a-zA-Z0-9]{8}$/);
 * ```
 */
export function randomAlphanumeric(length: number, maxLength?: number): string {
  return drawAscii(ALPHANUMERIC, length, maxLength);
}

/**
 * Returns `length` ASCII digits. With `maxLength`, the length is random, from `length` up to but
 * not including `maxLength`.
 *
 * @throws {RangeError} If a length is not an integer from 0 to 2^28, or `maxLength` is the smaller.
 *
 * @example
 * ```ts
 * import { randomNumeric } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomNumeric(8), /^[0-9]{8}$/);
 * ```
 */
export function randomNumeric(length: number, maxLength?: number): string {
  return drawAscii(NUMERIC, length, maxLength);
}

/**
 * Returns `length` printable ASCII characters, space included. With `maxLength`, the length is
 * random, from `length` up to but not including `maxLength`.
 *
 * @throws {RangeError} If a length is not an integer from 0 to 2^28, or `maxLength` is the smaller.
 *
 * @example
 * ```ts
 * import { randomAscii } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomAscii(8), /^[ -~]{8}$/);
 * ```
 */
export function randomAscii(length: number, maxLength?: number): string {
  return drawAscii(PRINT, length, maxLength);
}

/**
 * Returns `length` visible ASCII characters, without space. With `maxLength`, the length is random,
 * from `length` up to but not including `maxLength`.
 *
 * @throws {RangeError} If a length is not an integer from 0 to 2^28, or `maxLength` is the smaller.
 *
 * @example
 * ```ts
 * import { randomGraph } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomGraph(8), /^[!-~]{8}$/);
 * ```
 */
export function randomGraph(length: number, maxLength?: number): string {
  return drawAscii(GRAPH, length, maxLength);
}

/**
 * Does what {@linkcode randomAscii} does; Java has both names.
 *
 * @example
 * ```ts
 * import { randomPrint } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomPrint(8), /^[ -~]{8}$/);
 * ```
 */
export function randomPrint(length: number, maxLength?: number): string {
  return randomAscii(length, maxLength);
}
