const ASCII = 128;

/** A character class or an anchor. The host's engine tests it, at one place at a time. */
export class Leaf {
  readonly #regex: RegExp;
  /** For each ASCII character: 1 for a member, -1 for another, 0 if it has not been tested. */
  readonly #members: number[] = new Array(ASCII).fill(0);

  constructor(source: string) {
    this.#regex = new RegExp(source, "uy");
  }

  /** Tells whether it matches at `index`. */
  holds(text: string, index: number): boolean {
    this.#regex.lastIndex = index;
    return this.#regex.test(text);
  }

  /** Returns the end of the character at `index` if that is a member, or else -1. */
  pass(text: string, index: number): number {
    if (index >= text.length) return -1;
    const unit = text.charCodeAt(index);
    if (unit >= ASCII) return this.holds(text, index) ? this.#regex.lastIndex : -1;
    return (this.#members[unit] ||= this.holds(text, index) ? 1 : -1) > 0 ? index + 1 : -1;
  }
}
