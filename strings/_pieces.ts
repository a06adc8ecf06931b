/**
 * Collects a result of many small pieces. Concatenating keeps every piece alive until the string is
 * read, which slows the garbage collector as the text grows; joining in batches lets them go.
 */
export class Pieces {
  #done = "";
  #batch: string[] = [];

  /** Appends a piece. */
  add(piece: string): void {
    if (this.#batch.push(piece) < 4096) return;
    this.#done += this.#batch.join("");
    this.#batch = [];
  }

  /** Returns everything so far, followed by `last`. */
  finish(last: string): string {
    return this.#done + this.#batch.join("") + last;
  }
}
