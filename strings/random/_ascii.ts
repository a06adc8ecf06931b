import { checkInteger } from "../../internal/checks.ts";
import { randomBelow, type RandomSource } from "../../internal/random.ts";

/** Half of the longest string that V8 can hold. */
const MAX_COUNT = 2 ** 28;
const CHUNK_LENGTH = 4096;

export const NUMERIC = "0123456789";
export const ALPHABETIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const ALPHANUMERIC = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const GRAPH =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";
export const PRINT =
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/** Throws a `RangeError` unless `count` is a length that a random string may have. */
export function checkCount(count: number, name: string): void {
  checkInteger(count, name);
  if (count < 0 || count > MAX_COUNT) {
    throw new RangeError(`Cannot use ${count} as ${name}: expected 0 to ${MAX_COUNT}`);
  }
}

/** Returns `count` UTF-16 units of code points from `draw`, which is told how many are left. */
export function fill(count: number, draw: (left: number) => number): string {
  let output = "";
  while (output.length < count) {
    const codes = [];
    for (let left = count - output.length; left > 0 && codes.length < CHUNK_LENGTH;) {
      const code = draw(left);
      codes.push(code);
      left -= code > 0xffff ? 2 : 1;
    }
    output += String.fromCodePoint(...codes);
  }
  return output;
}

/** Draws from an ASCII `alphabet`: `min` characters, or from `min` up to but not `max`. */
export function drawAscii(
  alphabet: string,
  min: number,
  max: number = min,
  source?: RandomSource,
): string {
  checkCount(min, "a length");
  checkCount(max, "a length");
  if (max < min) throw new RangeError(`Cannot use ${max} as maxLength: expected at least ${min}`);
  const count = max === min ? min : min + randomBelow(max - min, source);
  return fill(count, () => alphabet.charCodeAt(randomBelow(alphabet.length, source)));
}
