/**
 * Uniform draws of each Java number type. An absent `source` is the host's secure one.
 *
 * @module
 */
import { checkInteger } from "../../internal/checks.ts";
import { randomBelow, type RandomSource, randomWord } from "../../internal/random.ts";

type Source = RandomSource | undefined;

const MAX_INT = 0x7fffffff;
const MAX_LONG = 0x7fffffffffffffffn;
const MAX_FLOAT = 3.4028234663852886e38;
/** A draw is rejected less than half the time, so a working source never misses this often. */
const MAX_DRAWS = 1000;

export function drawBoolean(source: Source): boolean {
  return (randomWord(source) & 1) === 1;
}

export function drawBytes(source: Source, count: number): Uint8Array {
  checkInteger(count, "count");
  if (count < 0) throw new RangeError(`Cannot draw ${count} bytes: the count is negative`);
  const bytes = new Uint8Array(count);
  for (let i = 0, word = 0; i < count; i++, word >>>= 8) {
    if (i % 4 === 0) word = randomWord(source);
    bytes[i] = word;
  }
  return bytes;
}

export function drawInt(source: Source, start?: number, end?: number): number {
  if (start === undefined && end === undefined) return randomBelow(MAX_INT, source);
  checkInteger(start!, "startInclusive");
  checkInteger(end!, "endExclusive");
  checkBounds(start!, end!, Number.MAX_SAFE_INTEGER);
  return start === end ? start! : start! + randomBelow(end! - start!, source);
}

export function drawLong(source: Source, start?: bigint | number, end?: bigint | number): bigint {
  if (start === undefined && end === undefined) return drawLong(source, 0n, MAX_LONG);
  const [low, high] = [toBigInt(start, "startInclusive"), toBigInt(end, "endExclusive")];
  checkBounds(low, high, MAX_LONG);
  if (low === high) return low;
  const bits = (high - low - 1n).toString(2).length;
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const word = BigInt(randomWord(source)) << 32n | BigInt(randomWord(source));
    const value = low + BigInt.asUintN(bits, word);
    if (value < high) return value;
  }
  throw new RangeError(
    `Cannot draw from ${low} to ${high}: the source gave ${MAX_DRAWS} unusable values in a row`,
  );
}

export function drawDouble(source: Source, start?: number, end?: number): number {
  if (start === undefined && end === undefined) return drawDouble(source, 0, Number.MAX_VALUE);
  checkBounds(start!, end!, Infinity);
  if (start === end) return start!;
  const value = start! + randomBelow(2 ** 53, source) / 2 ** 53 * (end! - start!);
  return value < end! ? value : nextDown(new Float64Array([end!]));
}

export function drawFloat(source: Source, start?: number, end?: number): number {
  if (start === undefined && end === undefined) return drawFloat(source, 0, MAX_FLOAT);
  checkBounds(start!, end!, Infinity);
  const [low, high] = [Math.fround(start!), Math.fround(end!)];
  if (low === high) return low;
  const value = Math.fround(drawDouble(source, low, high));
  return value < high ? value : nextDown(new Float32Array([high]));
}

/** Returns the value just below the positive one in `box`, for a draw that rounded up to its end. */
function nextDown(box: Float32Array | Float64Array): number {
  if (box instanceof Float32Array) new Uint32Array(box.buffer)[0]--;
  else new BigUint64Array(box.buffer)[0]--;
  return box[0];
}

function toBigInt(value: bigint | number | undefined, name: string): bigint {
  if (typeof value !== "bigint") checkInteger(value!, name);
  return BigInt(value!);
}

function checkBounds<T extends number | bigint>(start: T, end: T, limit: T): void {
  const cause = typeof start !== typeof limit || typeof end !== typeof limit
    ? "expected two numbers"
    : start < 0
    ? "the start is negative"
    : !(start <= end)
    ? "expected a start that is at most the end"
    : end > limit && `the end is above ${limit}`;
  if (cause) throw new RangeError(`Cannot draw from ${start} to ${end}: ${cause}`);
}
