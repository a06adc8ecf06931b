/**
 * How many pieces are concatenated, which is the fastest way to build a result of ordinary size.
 */
const FEW_PIECES = 16_384;

/**
 * Collects a result of many small pieces. Concatenating keeps every piece alive until the string is
 * read, which slows the garbage collector as the text grows; joining in batches lets them go.
 */
export class Pieces {
  #done = "";
  #count = 0;
  #batch: string[] | undefined;

  /** Appends a piece. */
  add(piece: string): void {
    if (this.#count++ < FEW_PIECES) this.#done += piece;
    else if ((this.#batch ??= []).push(piece) === 4096) {
      this.#done += this.#batch.splice(0).join("");
    }
  }

  /** Returns everything so far, followed by `last`. */
  finish(last: string): string {
    return this.#done + (this.#batch?.join("") ?? "") + last;
  }
}

/**
 * `replace` for a global `pattern` that never matches nothing, and a `replacement` without `$`. The
 * built-in one concatenates, so long text goes through {@linkcode Pieces}.
 */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  replacement: string | ((match: string) => string),
): string {
  if (text.length <= 16_384) return text.replace(pattern, replacement as string);
  const result = new Pieces();
  let start = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    result.add(
      text.slice(start, index) +
        (typeof replacement === "string" ? replacement : replacement(match)),
    );
    start = index + match.length;
  }
  return result.finish(text.slice(start));
}
