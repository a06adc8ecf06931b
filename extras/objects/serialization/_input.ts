import * as format from "./_format.ts";

/** Up to this length a loop beats a call of `TextDecoder`. */
const SHORT_TEXT = 12;

let utf8: { decode(bytes: Uint8Array): string } | undefined;

/** Reads primitives and counts from the payload of an envelope. */
export class Input {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #end: number;
  readonly #strings: string[] = [];
  #position = format.HEADER_SIZE;

  constructor(bytes: Uint8Array) {
    format.checkSeal(bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#end = bytes.length - format.CHECKSUM_SIZE;
  }

  /** Refuses a payload that has a right checksum and yet breaks the format. */
  malformed(reason: string): never {
    format.refuse(`the input is malformed before byte ${this.#position}: ${reason}`);
  }

  /** Refuses a payload that goes on after its value. */
  checkEnd(): void {
    if (this.#position < this.#end) this.malformed("more follows the value");
  }

  tag(): number {
    return this.#bytes[this.#advance(1)];
  }

  count(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 53; scale *= 128) {
      const byte = this.tag();
      value += (byte & 127) * scale;
      if (byte < 128 && value < 2 ** 53) return value;
    }
    this.malformed("a count is too large");
  }

  /** Reads a string, in full or by reference. */
  string(tag: number = this.tag()): string {
    if (tag === format.STRING_REFERENCE) {
      return this.#strings[this.count()] ?? this.malformed("a string reference leads nowhere");
    }
    if (tag !== format.UTF8 && tag !== format.UTF16) this.malformed("expected a string");
    const length = this.count();
    const start = this.#advance(length);
    const text = tag === format.UTF8 ? this.#utf8(start) : this.#utf16(start);
    this.#strings.push(text);
    return text;
  }

  /** Reads the primitive that starts with `tag`. */
  primitive(tag: number): unknown {
    switch (tag) {
      case format.UNDEFINED:
        return undefined;
      case format.NULL:
        return null;
      case format.FALSE:
      case format.TRUE:
        return tag === format.TRUE;
      case format.INTEGER:
        return this.count();
      case format.NEGATIVE_INTEGER:
        return 0 - this.count();
      case format.FLOAT:
        return this.#view.getFloat64(this.#advance(8), true);
      case format.BIGINT:
        return this.#magnitude();
      case format.NEGATIVE_BIGINT:
        return -this.#magnitude();
      case format.UTF8:
      case format.UTF16:
      case format.STRING_REFERENCE:
        return this.string(tag);
      case format.SYMBOL:
        return Symbol.for(this.string());
      default:
        this.malformed(`the tag ${tag} is unknown or out of place`);
    }
  }

  /** Reads one value of a head. It must be written in full, so that a few bytes cannot cost much. */
  literal(): unknown {
    const tag = this.tag();
    if (tag > format.BYTES || tag === format.NULL) this.malformed(`a head has the tag ${tag}`);
    return tag === format.BYTES ? this.#block() : this.primitive(tag);
  }

  /** Returns a copy of a counted run of bytes, in a buffer of its own. */
  #block(): Uint8Array {
    const start = this.#advance(this.count());
    return this.#bytes.slice(start, this.#position);
  }

  #magnitude(): bigint {
    const digits = Array.from(this.#block(), (byte) => byte.toString(16).padStart(2, "0"));
    try {
      return BigInt(`0x0${digits.reverse().join("")}`);
    } catch (cause) {
      format.refuse(`a bigint of ${digits.length} bytes is too large for this runtime`, { cause });
    }
  }

  #utf8(start: number): string {
    const bytes = this.#bytes;
    const end = this.#position;
    if (end - start <= SHORT_TEXT) {
      let text = "";
      let i = start;
      while (i < end && bytes[i] < 128) text += String.fromCharCode(bytes[i++]);
      if (i === end) return text;
    }
    utf8 ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    try {
      // Browsers do not decode from shared memory.
      return utf8.decode(bytes.slice(start, end));
    } catch {
      this.malformed("a string is not UTF-8");
    }
  }

  #utf16(start: number): string {
    if ((this.#position - start) % 2) this.malformed("a UTF-16 string has an odd length");
    let text = "";
    for (let i = start; i < this.#position; i += 2) {
      text += String.fromCharCode(this.#view.getUint16(i, true));
    }
    return text;
  }

  /** Moves past `length` bytes and returns where they start. */
  #advance(length: number): number {
    const start = this.#position;
    if (length > this.#end - start) this.malformed("a value runs past the end");
    this.#position += length;
    return start;
  }
}
