/**
 * Passes over what a screen does not show: colour codes, and the direction marks of Windows.
 *
 * @module
 */
import type { FoundDate } from "./_place.ts";

// deno-lint-ignore no-control-regex
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\([A-Z])|[\u200e\u200f]/g;

/** Returns a line as a screen shows it. */
export function withoutEscapes(line: string): string {
  // Three searches for a character are quicker than one by the expression.
  const hasEscapes = line.includes("\x1b") || line.includes("\u200e") || line.includes("\u200f");
  return hasEscapes ? line.replace(ESCAPE, "") : line;
}

/** Moves the indexes of what was found in `withoutEscapes(line)` to where they are in `line`. */
export function amongEscapes(found: FoundDate, line: string): FoundDate {
  let { start, end } = found;
  for (const { index, 0: { length } } of line.matchAll(ESCAPE)) {
    if (index >= end) break;
    if (index <= start) start += length;
    end += length;
  }
  return { ...found, start, end };
}
