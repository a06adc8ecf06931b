/**
 * Some versions of V8 copy the whole input for every segment, which is quadratic on long text, so
 * the segmenter sees a short window at a time.
 */
const WINDOW = 128;
/** Below this code nothing joins a neighbour, except for CR and LF. */
const FIRST_MARK = 0x300;

let segmenter: Intl.Segmenter | undefined;

/** Returns the graphemes of `text`, or the first `limit` of them, in linear time. */
export function segment(text: string, limit: number = Infinity): string[] {
  const found: string[] = [];
  let start = 0;
  while (start < text.length && found.length < limit) {
    const code = text.charCodeAt(start);
    const next = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
    if (code < FIRST_MARK && next < FIRST_MARK && code !== 0x0d) found.push(text[start++]);
    else start = readWindow(text, start, found, limit);
  }
  return found;
}

/**
 * Adds at least one grapheme from the boundary `start` on, and returns the boundary reached. A
 * boundary depends only on the text since the last one and on the next code point, so all but a
 * window's last segment are final.
 */
function readWindow(text: string, start: number, found: string[], limit: number): number {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  for (let size = WINDOW;; size *= 2) {
    let end = Math.min(start + size, text.length);
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    let position = start;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      if (position + segment.length === end && end < text.length) break;
      found.push(segment);
      position += segment.length;
      // A window that grew to fit one long grapheme is too costly to read any further.
      if (size > WINDOW || found.length === limit) break;
    }
    if (position > start) return position;
  }
}
