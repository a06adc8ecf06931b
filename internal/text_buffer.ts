import { detach } from "./detach.ts";

const PIECES_PER_BLOCK = 1024;

/**
 * Joins any number of pieces in memory that is in proportion to their length. With `+=`, each piece
 * costs 32 bytes or more, and keeps alive the string that it was cut from.
 */
export class TextBuffer {
  private blocks = "";
  private recent = "";
  private pieces = 0;

  add(piece: string): void {
    this.recent += detach(piece);
    if (++this.pieces % PIECES_PER_BLOCK !== 0) return;
    this.blocks += detach(this.recent);
    this.recent = "";
  }

  toString(): string {
    return this.pieces > 1 ? detach(this.blocks + this.recent) : this.recent;
  }
}

/**
 * `text.replace(pattern, replace)` for a global pattern that matches no empty text. The built-in
 * method takes some 50 bytes for each match, so 20 MB of line breaks would fill the heap.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (found: string) => string,
): string {
  let result: TextBuffer | undefined;
  let copied = 0;
  while (true) {
    // `replace` may have used the pattern too.
    pattern.lastIndex = copied;
    const match = pattern.exec(text);
    if (!match) break;
    (result ??= new TextBuffer()).add(text.slice(copied, match.index) + replace(match[0]));
    copied = match.index + match[0].length;
  }
  result?.add(text.slice(copied));
  return result?.toString() ?? text;
}
