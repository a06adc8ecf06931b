/** A longer text could take more than a 512 MB heap to assemble. */
const MAX_TEXT_LENGTH = 100_000_000;

const CHUNK_LENGTH = 8192;

/** What Java escapes in a JSON string: all but ASCII, and `/` too. */
const ESCAPED = /[^ !#-.0-[\]-\x7f]/;
const EVERY_ESCAPED = /[^ !#-.0-[\]-\x7f]/g;

/** A text that grows by many small pieces, and takes little more memory than its characters. */
export class Output {
  private chunks = "";
  private tail = "";

  get length(): number {
    return this.chunks.length + this.tail.length;
  }

  /** Returns a text that goes on from here and leaves this one as it is. */
  copy(): Output {
    return Object.assign(new Output(), this);
  }

  /** Adds `text`, or throws a `RangeError` if the whole gets too long. */
  write(text: string): void {
    if (this.tail.length + text.length < CHUNK_LENGTH) this.tail += text;
    else this.endChunk(text);
  }

  /** Adds `text` as a JSON string with Java's escapes. */
  writeJson(text: string): void {
    if (!ESCAPED.test(text)) return this.write(`"${text}"`);
    this.write('"');
    // An engine holds every match of one `replace` at once.
    for (let i = 0; i < text.length; i += CHUNK_LENGTH) {
      this.write(text.slice(i, i + CHUNK_LENGTH).replace(EVERY_ESCAPED, escapeUnit));
    }
    this.write('"');
  }

  toString(): string {
    return this.chunks + this.tail;
  }

  private endChunk(text: string): void {
    if (this.length + text.length > MAX_TEXT_LENGTH) {
      throw new RangeError(`Cannot print the value: the limit is ${MAX_TEXT_LENGTH} characters`);
    }
    // `+` only links its operands, where `join` copies them and lets go of each small piece.
    this.chunks += [this.tail, text].join("");
    this.tail = "";
  }
}

/** Returns Java's escape for one UTF-16 unit. */
export function escapeUnit(unit: string): string {
  const short = '"\\/\b\f\n\r\t'.indexOf(unit);
  return short >= 0
    ? `\\${'"\\/bfnrt'[short]}`
    : `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
