import type { Nullable } from "./nullable.ts";

/**
 * Fills `words` with uniformly random 32-bit values, as `crypto.getRandomValues` does. Pass one to
 * make results repeatable in a test.
 */
export type RandomSource = (words: Uint32Array<ArrayBuffer>) => unknown;

const WORD = 2 ** 32;
const MAX_BOUND = 2 ** 53;
const POOL_WORDS = 1024;
/** A draw is rejected less than half the time, so a working source never misses this often. */
const MAX_DRAWS = 1000;

// One call to `crypto.getRandomValues` costs as much as hundreds of draws, hence the pool.
let pool: Uint32Array<ArrayBuffer> | undefined;
let unusedWords = 0;

/** Returns 32 random bits as an unsigned integer, from `crypto.getRandomValues` by default. */
export function randomWord(source?: Nullable<RandomSource>): number {
  if (source != null) {
    const words = new Uint32Array(1);
    const returned = typeof source === "function" ? source(words) : NaN;
    // `Math.random` fits the type, and would silently make every draw 0.
    if (typeof returned === "number" && returned !== 0 && words[0] === 0) {
      throw new TypeError(
        "Cannot draw from this source: expected a function that fills the Uint32Array it is given",
      );
    }
    return words[0];
  }
  pool ??= new Uint32Array(POOL_WORDS);
  if (unusedWords === 0) {
    crypto.getRandomValues(pool);
    unusedWords = POOL_WORDS;
  }
  const word = pool[--unusedWords];
  // What has been handed out may be part of a secret, so the pool does not keep it.
  pool[unusedWords] = 0;
  return word;
}

/**
 * Returns an integer from 0 up to but not including `bound`, each equally likely. A draw from the
 * incomplete last block of `bound` values is rejected, since it would favour the small results.
 */
export function randomBelow(bound: number, source?: Nullable<RandomSource>): number {
  if (!Number.isInteger(bound) || bound < 1 || bound > MAX_BOUND) {
    throw new RangeError(`Cannot draw a number below ${bound}: expected an integer from 1 to 2^53`);
  }
  const span = bound > WORD ? MAX_BOUND : WORD;
  const limit = span - span % bound;
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const word = randomWord(source);
    const value = span === WORD ? word : (word >>> 11) * WORD + randomWord(source);
    if (value < limit) return value % bound;
  }
  throw new RangeError(
    `Cannot draw a number below ${bound}: the source gave ${MAX_DRAWS} unusable values in a row`,
  );
}
