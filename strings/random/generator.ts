import type { Nullable } from "../../internal/nullable.ts";
import type { RandomSource } from "../../internal/random.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { ALPHABETIC, ALPHANUMERIC, drawAscii, GRAPH, NUMERIC, PRINT } from "./_ascii.ts";
import { drawRequest } from "./_request.ts";

/**
 * The functions of this module as methods, named `next` where they are named `random`, over a
 * source of your choice. They throw what those functions throw.
 *
 * @example
 * ```ts
 * import { RandomStrings } from "@commons-ts/lang/strings/random";
 * import { assertEquals } from "@std/assert";
 *
 * let word = 0;
 * const counting = new RandomStrings((words) => words.forEach((_, i) => words[i] = word++));
 * assertEquals(counting.nextAlphabetic(4), "ABCD");
 * ```
 */
export class RandomStrings {
  /** @ignore */
  declare readonly [STATE]: { readonly source: RandomSource | undefined };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Draws on `source`, or on `crypto.getRandomValues` if it is absent. */
  constructor(source?: Nullable<RandomSource>) {
    this[STATE] = { source: source ?? undefined };
  }

  /** Returns `count` UTF-16 units of any assigned characters, as `random(count)` does. */
  next(count: number): string;
  /** Returns `count` ASCII letters, digits or both. With neither, any character may come. */
  next(count: number, letters: boolean, numbers: boolean): string;
  /**
   * Returns `count` UTF-16 units drawn from `chars`, keeping surrogate pairs whole. A character
   * that is listed twice is twice as likely. Absent `chars` allow any character; empty ones allow
   * none.
   */
  next(count: number, chars: Nullable<string | readonly string[]>, ...more: string[]): string;
  /**
   * Returns `count` UTF-16 units drawn from the code points from `start` up to but not `end`, or
   * from those indexes of `chars`. When both are 0, that is all of `chars`, or else ASCII if
   * `letters` or `numbers` is set. Those two keep only letters, digits or both.
   */
  next(
    count: number,
    start: number,
    end: number,
    letters: boolean,
    numbers: boolean,
    chars?: Nullable<string | readonly string[]>,
    ...more: string[]
  ): string;
  next(count: number, ...rest: unknown[]): string {
    return drawRequest(count, rest, this[STATE].source);
  }

  /**
   * Returns `length` ASCII letters.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextAlphabetic(length: number, maxLength?: number): string {
    return drawAscii(ALPHABETIC, length, maxLength, this[STATE].source);
  }

  /**
   * Returns `length` ASCII letters and digits.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextAlphanumeric(length: number, maxLength?: number): string {
    return drawAscii(ALPHANUMERIC, length, maxLength, this[STATE].source);
  }

  /**
   * Returns `length` ASCII digits.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextNumeric(length: number, maxLength?: number): string {
    return drawAscii(NUMERIC, length, maxLength, this[STATE].source);
  }

  /**
   * Returns `length` printable ASCII characters, space included.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextAscii(length: number, maxLength?: number): string {
    return drawAscii(PRINT, length, maxLength, this[STATE].source);
  }

  /**
   * Returns `length` visible ASCII characters, without space.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextGraph(length: number, maxLength?: number): string {
    return drawAscii(GRAPH, length, maxLength, this[STATE].source);
  }

  /**
   * Returns `length` printable ASCII characters, space included.
   * With `maxLength`, the length is random, from `length` up to but not including `maxLength`.
   */
  nextPrint(length: number, maxLength?: number): string {
    return drawAscii(PRINT, length, maxLength, this[STATE].source);
  }
}

/**
 * Returns a generator that draws on `crypto.getRandomValues`.
 *
 * @example
 * ```ts
 * import { secure } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(secure().nextNumeric(6), /^[0-9]{6}$/);
 * ```
 */
export function secure(): RandomStrings {
  return new RandomStrings();
}

/**
 * Returns what {@linkcode secure} does: JavaScript has one secure source.
 *
 * @example
 * ```ts
 * import { secureStrong } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(secureStrong().nextNumeric(6), /^[0-9]{6}$/);
 * ```
 */
export function secureStrong(): RandomStrings {
  return new RandomStrings();
}

/**
 * Returns what {@linkcode secure} does, for code that asked Java for a cheaper source.
 *
 * @example
 * ```ts
 * import { insecure } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(insecure().nextNumeric(6), /^[0-9]{6}$/);
 * ```
 */
export function insecure(): RandomStrings {
  return new RandomStrings();
}
