/**
 * Streams the lines of a log, however it was saved.
 *
 * @module
 */
import { stripVTControlCharacters } from "node:util";

/** The rest of a longer line is dropped, so that a file with no line breaks cannot fill the heap. */
const MAX_LINE_LENGTH = 16_384;

/** The time to normalize a run of marks is quadratic in its length, and no script needs more. */
const PILED_MARKS = /(\p{M}{4})\p{M}+/gu;

/** Yields the lines that are not blank, a batch at a time. */
export async function* readLines(
  content: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let unfinished = "";
  for await (const bytes of content) {
    // A byte-order mark knows better than the option. Bytes that do not decode become U+FFFD.
    decoder ??= new TextDecoder(unicodeOf(bytes) ?? encoding);
    const lines = (unfinished + decoder.decode(bytes, { stream: true })).split(/[\r\n]/)
      .map((line) => line.slice(0, MAX_LINE_LENGTH));
    unfinished = lines.pop()!;
    yield clean(lines);
  }
  yield clean([unfinished + (decoder?.decode() ?? "")]);
}

/** Tells Unicode by its byte-order mark, and UTF-16 also by the zero half of a first Latin letter. */
function unicodeOf([a, b, c, d]: Uint8Array): string | null {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a + b === 0 && d > 0 || a > 0 && c + d === 0) {
    throw new Error("it is UTF-32: save it as UTF-8");
  }
  if (a === 0xff && b === 0xfe || a > 0 && b === 0) return "utf-16le";
  return a === 0xfe && b === 0xff || a === 0 && b > 0 ? "utf-16be" : null;
}

/** Evens out what looks alike on a screen: colours, no-break spaces and the two forms of an accent. */
function clean(lines: string[]): string[] {
  return lines.map((line) => line.includes("\x1b") ? stripVTControlCharacters(line) : line)
    .map((line) =>
      /[\x80-\uffff]/.test(line)
        ? line.replace(/[\u00a0\u202f]/g, " ").replace(PILED_MARKS, "$1").normalize()
        : line
    )
    .filter((line) => line.trim() !== "");
}
