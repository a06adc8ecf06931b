import { stripEnd, trim } from "../../strings/trim.ts";

/**
 * Breaks `text` into lines of at most `width`: at its line breaks and tabs, else at the last space
 * that fits, else inside a word. Lines after the first are indented by `indent`.
 */
export function wrap(text: string, width: number, indent: number): string[] {
  const lines: string[] = [];
  let padding = "";
  for (let rest = text;;) {
    // Only the part that can reach this line is copied, which keeps long texts linear.
    const line = padding + rest.slice(0, width + 1);
    const end = findBreak(line, width);
    if (end < 0) return [...lines, lines.length > 0 ? line : stripEnd(line)];
    const isInPadding = end < padding.length;
    const cut = isInPadding ? width : end;
    lines.push(stripEnd(line.slice(0, cut)));
    rest = trim(rest.slice(cut - padding.length));
    padding = " ".repeat(indent < width ? indent : 1);
  }
}

/** Returns where the first line of `text` ends, or -1 if all of it fits. */
function findBreak(text: string, width: number): number {
  for (const forced of "\n\t") {
    const index = text.indexOf(forced);
    if (index >= 0 && index <= width) return index + 1;
  }
  if (text.length <= width) return -1;
  const space = Math.max(text.lastIndexOf(" ", width), text.lastIndexOf("\r", width));
  return space > 0 ? space : width;
}
