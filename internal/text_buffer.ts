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
