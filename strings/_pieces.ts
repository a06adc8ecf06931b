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
