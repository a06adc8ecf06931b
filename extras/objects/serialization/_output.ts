import * as format from "./_format.ts";
import { Refusal } from "./_parts.ts";

const MAX_SIZE = 2 ** 31 - 1;
/** Up to this length a loop beats a call of `TextEncoder`. */
const SHORT_TEXT = 64;

/** Writes primitives and counts into a growing envelope. */
export class Output {
  #bytes = new Uint8Array(256);
  #length = format.HEADER_SIZE;
  readonly #strings = new Map<string, number>();
  #stringCount = 0;

  /** Writes a tag or a count: seven bits a byte, lowest first. Every tag fits one byte. */
  count(value: number): void {
    this.#reserve(8);
    for (; value >= 128; value = Math.floor(value / 128)) {
      this.#bytes[this.#length++] = value % 128 | 128;
    }
    this.#bytes[this.#length++] = value;
  }

  /** Writes a primitive, with a reference for a string that has been written before. */
  primitive(value: unknown): void {
    const index = typeof value === "string" ? this.#strings.get(value) : undefined;
    if (index !== undefined) return this.#tagged(format.STRING_REFERENCE, index);
    if (typeof value !== "symbol") return this.literal(value);
    const key = Symbol.keyFor(value);
    if (key === undefined) throw new Refusal("only a symbol from Symbol.for can be stored");
    this.count(format.SYMBOL);
    this.primitive(key);
  }

  /** Writes bytes, or a primitive that is not a symbol, in full. */
  literal(value: unknown): void {
    if (typeof value === "string") this.#string(value);
    else if (typeof value === "number") this.#number(value);
    else if (typeof value === "boolean") this.count(value ? format.TRUE : format.FALSE);
    else if (typeof value === "bigint") this.#bigint(value);
    else if (value == null) this.count(value === null ? format.NULL : format.UNDEFINED);
    else if (value instanceof Uint8Array) this.#block(format.BYTES, value);
    else throw new Refusal(`a ${typeof value} cannot be stored`);
  }

  /** Returns the sealed envelope, in a buffer of exactly its size. */
  finish(): Uint8Array<ArrayBuffer> {
    this.#reserve(format.CHECKSUM_SIZE);
    const bytes = this.#bytes.slice(0, this.#length + format.CHECKSUM_SIZE);
    format.seal(bytes);
    return bytes;
  }

  #number(value: number): void {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      return this.#tagged(value < 0 ? format.NEGATIVE_INTEGER : format.INTEGER, Math.abs(value));
    }
    this.count(format.FLOAT);
    this.#reserve(8);
    const view = new DataView(this.#bytes.buffer, this.#length, 8);
    // Engines differ in the bits they give a NaN, and equal values should give equal bytes.
    if (Number.isNaN(value)) view.setBigUint64(0, 0x7ff8000000000000n, true);
    else view.setFloat64(0, value, true);
    this.#length += 8;
  }

  #bigint(value: bigint): void {
    const hex = (value < 0 ? -value : value).toString(16);
    const magnitude = new Uint8Array(Math.ceil(hex.length / 2)).map((_, i) =>
      parseInt(hex.substring(hex.length - 2 * i - 2, hex.length - 2 * i), 16)
    );
    this.#block(value < 0 ? format.NEGATIVE_BIGINT : format.BIGINT, magnitude);
  }

  #string(text: string): void {
    this.#strings.set(text, this.#stringCount++);
    if (text.length <= SHORT_TEXT && this.#ascii(text)) return;
    // With the `u` flag, this matches only a surrogate that is not part of a pair.
    if (!/[\ud800-\udfff]/u.test(text)) {
      return this.#block(format.UTF8, new TextEncoder().encode(text));
    }
    // UTF-8 has no way to write half of a surrogate pair.
    const units = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) units.setUint16(2 * i, text.charCodeAt(i), true);
    this.#block(format.UTF16, new Uint8Array(units.buffer));
  }

  /** Writes a short `text` if it is all ASCII, and tells whether it was. */
  #ascii(text: string): boolean {
    this.#reserve(2 + text.length);
    const bytes = this.#bytes;
    const start = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 128) return false;
      bytes[start + 2 + i] = code;
    }
    bytes[start] = format.UTF8;
    bytes[start + 1] = text.length;
    this.#length += 2 + text.length;
    return true;
  }

  #tagged(tag: number, value: number): void {
    this.count(tag);
    this.count(value);
  }

  #block(tag: number, block: Uint8Array): void {
    this.#tagged(tag, block.length);
    this.#reserve(block.length);
    this.#bytes.set(block, this.#length);
    this.#length += block.length;
  }

  #reserve(extra: number): void {
    const needed = this.#length + extra;
    if (needed <= this.#bytes.length) return;
    if (needed > MAX_SIZE) throw new Refusal("the bytes would pass the limit of 2 GiB");
    const larger = new Uint8Array(Math.min(MAX_SIZE, Math.max(needed, 2 * this.#bytes.length)));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
